namespace ModelLang.Problems;

/// <summary>
/// A statement about the operands of a <see cref="DefinedColumn"/>, which it names by position. Negations stand only at its leaves.
/// </summary>
abstract record Claim
{
    public static Claim True { get; } = new Connected(NeedsAll: true, []);

    public static Claim False { get; } = new Connected(NeedsAll: false, []);

    /// <summary>The sign of a difference of two levels, which is zero within the tolerance of a row.</summary>
    public static int Compare(double left, double right)
    {
        double size = double.IsInteger(left) || double.IsInfinity(left) ? 0 : 1e-8 * Math.Abs(left);
        return Math.Abs(left - right) <= SolutionCheck.Tolerance + size ? 0 : left.CompareTo(right);
    }

    public abstract Claim Negation();

    /// <summary>Values count as equal within the tolerance of a row, so that a claim and its negation never both hold.</summary>
    public abstract bool HoldsAt(LinearForm[] operands, double[] levels);

    protected static int SignAt(LinearForm form, double[] levels)
    {
        double size = 0;
        for (int term = 0; term < form.Columns.Length; term++)
        {
            double level = levels[form.Columns[term]];
            size += Math.Abs(form.Values[term] * level) * (double.IsInteger(level) ? 1e-14 : 1e-8);
        }
        double value = form.ValueAt(levels);
        return Math.Abs(value) <= SolutionCheck.Tolerance + size ? 0 : value < 0 ? -1 : 1;
    }
}

/// <summary><c>operand comparison 0</c>.</summary>
sealed record Comparing(int Operand, Comparison Comparison) : Claim
{
    public override Claim Negation() => new Comparing(Operand, Comparison.Opposite());

    public override bool HoldsAt(LinearForm[] operands, double[] levels) => Comparison.Accepts(SignAt(operands[Operand], levels));
}

/// <summary>All of the parts hold, or at least one does.</summary>
sealed record Connected(bool NeedsAll, Claim[] Parts) : Claim
{
    public override Claim Negation() => new Connected(!NeedsAll, Array.ConvertAll(Parts, part => part.Negation()));

    public override bool HoldsAt(LinearForm[] operands, double[] levels) =>
        Array.Exists(Parts, part => part.HoldsAt(operands, levels) != NeedsAll) != NeedsAll;
}

/// <summary>No two of a run of operands are equal; or, if it is denied, some two are.</summary>
sealed record Differing(int First, int Count, bool IsDenied) : Claim
{
    public override Claim Negation() => this with { IsDenied = !IsDenied };

    public static bool AreApart(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted.Zip(sorted.Skip(1)).All(pair => pair.Second - pair.First > SolutionCheck.Tolerance);
    }

    public override bool HoldsAt(LinearForm[] operands, double[] levels) =>
        AreApart(operands.Skip(First).Take(Count).Select(operand => operand.ValueAt(levels))) != IsDenied;
}

static class Comparisons
{
    /// <summary>Whether it holds of a value with this sign.</summary>
    public static bool Accepts(this Comparison comparison, int sign) => comparison switch
    {
        Comparison.Less => sign < 0,
        Comparison.LessOrEqual => sign <= 0,
        Comparison.Equal => sign == 0,
        Comparison.NotEqual => sign != 0,
        Comparison.GreaterOrEqual => sign >= 0,
        _ => sign > 0,
    };

    public static Comparison Opposite(this Comparison comparison) => comparison switch
    {
        Comparison.Less => Comparison.GreaterOrEqual,
        Comparison.LessOrEqual => Comparison.Greater,
        Comparison.Equal => Comparison.NotEqual,
        Comparison.NotEqual => Comparison.Equal,
        Comparison.GreaterOrEqual => Comparison.Less,
        _ => Comparison.LessOrEqual,
    };

    public static string Spelling(this Comparison comparison) => comparison switch
    {
        Comparison.Less => "<",
        Comparison.LessOrEqual => "<=",
        Comparison.Equal => "=",
        Comparison.NotEqual => "<>",
        Comparison.GreaterOrEqual => ">=",
        _ => ">",
    };

    /// <summary>The values for which it holds, if they include their ends: that is, for <c>&lt;=</c>, <c>=</c> and <c>&gt;=</c>.</summary>
    public static Interval? ClosedSides(this Comparison comparison) => comparison switch
    {
        Comparison.LessOrEqual => Interval.AtMost(0),
        Comparison.Equal => Interval.Exactly(0),
        Comparison.GreaterOrEqual => Interval.AtLeast(0),
        _ => null,
    };
}
