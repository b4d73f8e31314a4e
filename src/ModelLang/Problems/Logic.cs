using ModelLang.Text;

namespace ModelLang.Problems;

/// <summary>A linear expression over distinct columns.</summary>
sealed record LinearForm(int[] Columns, double[] Values, double Constant)
{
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
        int sign = Math.Abs(value) <= 1e-9 ? 0 : Math.Sign(value);
        return Comparison switch
        {
            Comparison.Less => sign < 0,
            Comparison.LessOrEqual => sign <= 0,
            Comparison.Equal => sign == 0,
            Comparison.NotEqual => sign != 0,
            Comparison.GreaterOrEqual => sign >= 0,
            _ => sign > 0,
        };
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

enum DefinitionKind { Product, Abs, Min, Max }

/// <summary>
/// A helper column, added free and continuous, that equals a function of its operands. A product has two, of which the reformulation
/// must find one that is binary: one binary column with any coefficient and constant, or an integer form within 0 and 1.
/// </summary>
sealed record DefinedColumn(int Column, DefinitionKind Kind, LinearForm[] Operands, Span Span)
{
    public double ValueAt(double[] levels) => Kind switch
    {
        DefinitionKind.Product => Operands[0].ValueAt(levels) * Operands[1].ValueAt(levels),
        DefinitionKind.Abs => Math.Abs(Operands[0].ValueAt(levels)),
        DefinitionKind.Min => Operands.Min(operand => operand.ValueAt(levels)),
        _ => Operands.Max(operand => operand.ValueAt(levels)),
    };
}

/// <summary>At most one column is nonzero (type 1), or two that are adjacent (type 2). Positions, which rise, give adjacency.</summary>
sealed record SosSet(EntryName Name, int Type, int[] Columns, int[] Positions);
