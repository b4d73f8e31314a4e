using ModelLang.Text;

namespace ModelLang.Problems;

/// <summary>A linear expression over distinct columns.</summary>
sealed record LinearForm(int[] Columns, double[] Values, double Constant)
{
    public bool HasWholeNumbers => double.IsInteger(Constant) && Array.TrueForAll(Values, double.IsInteger);

    public static LinearForm Of(int column) => new([column], [1], 0);

    public static LinearForm Number(double constant) => new([], [], constant);

    public static LinearForm operator *(double factor, LinearForm form) =>
        factor == 0 ? Number(0) : new(form.Columns, Array.ConvertAll(form.Values, value => factor * value), factor * form.Constant);

    public static LinearForm operator +(LinearForm form, double constant) => form with { Constant = form.Constant + constant };

    public static LinearForm operator +(LinearForm left, LinearForm right) => Sum([left, right]);

    public static LinearForm operator -(LinearForm form) => -1 * form;

    public static LinearForm operator -(LinearForm form, double constant) => form + -constant;

    public static LinearForm operator -(double constant, LinearForm form) => -form + constant;

    public static LinearForm operator -(LinearForm left, LinearForm right) => left + -right;

    /// <summary>Adds forms, keeping columns in order of first mention and dropping those that cancel.</summary>
    public static LinearForm Sum(IEnumerable<LinearForm> forms)
    {
        var terms = new OrderedDictionary<int, double>();
        double constant = 0;
        foreach (var form in forms)
        {
            constant += form.Constant;
            for (int term = 0; term < form.Columns.Length; term++)
            {
                double sum = terms.GetValueOrDefault(form.Columns[term]) + form.Values[term];
                terms[form.Columns[term]] = Math.Abs(sum) <= 1e-14 * Math.Abs(form.Values[term]) ? 0 : sum;
            }
        }
        var kept = terms.Where(term => term.Value != 0).ToArray();
        return new(Array.ConvertAll(kept, term => term.Key), Array.ConvertAll(kept, term => term.Value), constant);
    }

    public double ValueAt(ReadOnlySpan<double> levels)
    {
        double value = Constant;
        for (int term = 0; term < Columns.Length; term++)
            value += Values[term] * levels[Columns[term]];
        return value;
    }
}

enum Comparison { Less, LessOrEqual, Equal, NotEqual, GreaterOrEqual, Greater }

/// <summary>
/// <c>form comparison 0</c>. The form has at least one term, all on integer columns or on defined ones; the reformulation refuses
/// a form that can take a fractional value. <c>y = 0</c> and a bare binary <c>y</c> (as <c>y - 1 = 0</c>) are the common cases.
/// </summary>
sealed record Condition(LinearForm Form, Comparison Comparison)
{
    public bool HoldsAt(ReadOnlySpan<double> levels)
    {
        double value = Form.ValueAt(levels);
        return Comparison.Accepts(Math.Abs(value) <= 1e-9 ? 0 : Math.Sign(value));
    }
}

/// <summary>
/// The row need hold only when all the conditions do. <c>a &lt;&gt; b</c> is an empty, false row under the condition <c>a - b = 0</c>.
/// </summary>
sealed record Implication(int Row, Condition[] Conditions, Span Span);

/// <summary>
/// The chosen arcs form one cycle. <see cref="Row"/> is an empty, free row that carries the name. <see cref="Nodes"/> are labels.
/// A node whose self-arc is chosen is skipped, a node with no self-arc must be visited, and all may be skipped.
/// </summary>
sealed record Circuit(int Row, int[] Nodes, CircuitArc[] Arcs, Span Span);

/// <summary>
/// Tail and head are positions in <see cref="Circuit.Nodes"/>. <see cref="Chosen"/> must be 0 or 1: a binary, <c>1 - y</c>, a constant,
/// or any integer form.
/// </summary>
readonly record struct CircuitArc(int Tail, int Head, LinearForm Chosen);

/// <summary>Whole forms of which no two are equal. Only a problem that was lowered for a solver that takes these has any.</summary>
sealed record DistinctForms(int Row, LinearForm[] Forms);

/// <summary>
/// <see cref="Choice"/> is its second operand where its first, which is 0 or 1, is 1, and else its third. <see cref="Function"/> is a
/// node of the expression graph. So is a product, <c>abs</c>, <c>min</c> or <c>max</c> that a nonlinear problem does not restate.
/// </summary>
enum DefinitionKind { Product, Abs, Min, Max, Truth, Piecewise, Choice, Floor, Trunc, Function }

/// <summary>
/// A helper column, added free and continuous, that equals a function of its operands. A product has two. It is linear if
/// one of them is binary: one binary column with any coefficient and constant, or an integer form within 0 and 1.
/// </summary>
sealed record DefinedColumn(int Column, DefinitionKind Kind, LinearForm[] Operands, Span Span)
{
    /// <summary>For a truth: the column is 1 where this holds of the operands, and else 0.</summary>
    public Claim? Claim { get; init; }

    /// <summary>
    /// The truth is the whole of one row, <c>column ≥ 1</c>, which is how a row of logic is stored. Nothing else uses it.
    /// </summary>
    public bool IsRequired { get; init; }

    /// <summary>The truth is the condition of a choice, where a continuous value may be kept a margin beyond a strict limit.</summary>
    public bool AllowsMargin { get; init; }

    /// <summary>For a function.</summary>
    public Operation Operation { get; init; }

    public ExpressionNode Node => new(
        Column,
        Kind switch
        {
            DefinitionKind.Product => Operation.Products,
            DefinitionKind.Abs => Operation.Abs,
            DefinitionKind.Min => Operation.Min,
            DefinitionKind.Max => Operation.Max,
            _ => Operation,
        },
        Operands);

    /// <summary>For a piecewise function of the one operand. A helper row keeps the operand between its ends.</summary>
    public Curve? Curve { get; init; }

    /// <summary>A level that misses a whole number only by a solver's tolerance counts as that number.</summary>
    public static double Snapped(double level) =>
        Math.Abs(level - Math.Round(level)) <= SolutionCheck.Tolerance ? Math.Round(level) : level;

    /// <summary>Whether it is whole in every solution, given which forms are.</summary>
    public bool IsWhole(Func<LinearForm, bool> isWhole) => Kind switch
    {
        DefinitionKind.Truth or DefinitionKind.Floor or DefinitionKind.Trunc => true,
        DefinitionKind.Choice => Operands.All(isWhole),
        DefinitionKind.Product or DefinitionKind.Abs or DefinitionKind.Min or DefinitionKind.Max => Operands.All(isWhole),
        _ => false,
    };

    public double ValueAt(double[] levels) => Kind switch
    {
        DefinitionKind.Function => ExpressionNode.Value(Operation, Operands, levels),
        DefinitionKind.Choice => Operands[Operands[0].ValueAt(levels) > 0.5 ? 1 : 2].ValueAt(levels),
        DefinitionKind.Floor => Math.Floor(Snapped(Operands[0].ValueAt(levels))),
        DefinitionKind.Trunc => Math.Truncate(Snapped(Operands[0].ValueAt(levels))),
        DefinitionKind.Truth => Claim!.HoldsAt(Operands, levels) ? 1 : 0,
        DefinitionKind.Piecewise => Curve!.ValueAt(Operands[0].ValueAt(levels), near: levels[Column]),
        DefinitionKind.Product => Operands[0].ValueAt(levels) * Operands[1].ValueAt(levels),
        DefinitionKind.Abs => Math.Abs(Operands[0].ValueAt(levels)),
        DefinitionKind.Min => Operands.Min(operand => operand.ValueAt(levels)),
        _ => Operands.Max(operand => operand.ValueAt(levels)),
    };
}

/// <summary>At most one column is nonzero (type 1), or two that are adjacent (type 2). Positions, which rise, give adjacency.</summary>
sealed record SosSet(EntryName Name, int Type, int[] Columns, int[] Positions);
