using ModelLang.Diagnostics;
using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>A product as <c>(Offset + Σ weight·bit) · Other</c>, where each bit is a form that is 0 or 1 in every solution.</summary>
sealed record BinaryFactor(double Offset, (double Weight, LinearForm Bit)[] Bits, LinearForm Other)
{
    /// <summary>
    /// Takes as the binary factor the operand that needs fewer bits. Null if neither is one, so that the product is not linear.
    /// </summary>
    public static BinaryFactor? Find(DefinedColumn product, Ranges ranges)
    {
        var (left, right) = (product.Operands[0], product.Operands[1]);
        var (first, second) = (Split(left, right, ranges), Split(right, left, ranges));
        return first is null || second?.Bits.Length < first.Bits.Length ? second : first;
    }

    public static BinaryFactor Of(DefinedColumn product, Problem problem, Ranges ranges)
    {
        return Find(product, ranges) ?? throw new DiagnosticException(
            LogicMessages.NoBinaryFactor(product.Span, Culprit(product.Operands[0]), Culprit(product.Operands[1])));

        string Culprit(LinearForm form) => problem.DescribeColumn(form.Columns.First(column => !IsTwoValued(column, ranges)));
    }

    static bool IsTwoValued(int column, Ranges ranges) =>
        IsFixed(column, ranges) || (ranges.IsWhole(column) && ranges.Implied(column) is var range && range.Upper - range.Lower <= 1);

    static bool IsFixed(int column, Ranges ranges) => ranges.Declared(column) is var range && range.Lower == range.Upper;

    static BinaryFactor? Split(LinearForm factor, LinearForm other, Ranges ranges)
    {
        if (factor.Columns.Length > 1 && ranges.IsWhole(factor) && ranges.Implied(factor).Whole() is var range
            && range.Upper - range.Lower == 1)
            return new(range.Lower, [(1, factor - range.Lower)], other);
        if (!factor.Columns.All(column => IsTwoValued(column, ranges)))
            return null;
        double offset = factor.Constant;
        List<(double, LinearForm)> bits = [];
        foreach (var (column, weight) in factor.Columns.Zip(factor.Values))
        {
            var declared = ranges.Declared(column);
            double least = declared.Upper - declared.Lower <= 1 ? declared.Lower : ranges.Implied(column).Lower;
            offset += weight * least;
            if (!IsFixed(column, ranges))
                bits.Add((weight, LinearForm.Of(column) - least));
        }
        return new(offset, [.. bits], other);
    }
}
