using ModelLang.Diagnostics;
using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>The linear problem under construction, with the steps that all rewrites share: naming helpers and sizing a big M.</summary>
sealed class LinearBuilder
{
    readonly HelperNames names;

    public LinearBuilder(Problem problem)
    {
        (Original, Linear) = (problem, problem.CopyColumns());
        names = new(Linear);
        var enforced = problem.Implications.Select(implication => implication.Row).ToHashSet();
        for (int row = 0; row < problem.RowCount; row++)
        {
            if (enforced.Contains(row))
                Linear.EndRow(problem.RowNames[row], double.NegativeInfinity, double.PositiveInfinity);
            else
                Linear.CopyRow(problem, row);
        }
    }

    public Problem Original { get; }

    public Problem Linear { get; }

    /// <summary>Worked out when a rewrite first asks, which none does of a smooth problem.</summary>
    public Ranges Ranges => field ??= new(Original);

    public List<(int Row, int Original)> StandIns { get; } = [];

    public Dictionary<int, BigM> BigMs { get; } = [];

    /// <summary>Whether the solver can switch a row itself, with no big M.</summary>
    public bool MaySwitch { get; init; }

    public List<RowSwitch> Switches { get; } = [];

    public EntryName Name(EntryName of, string suffix) => names.Of(of, suffix);

    public EntryName Name(EntryName of, string suffix, params ReadOnlySpan<int> labels) => names.Of(of, suffix, labels);

    public LinearForm AddBinary(EntryName name) => LinearForm.Of(Linear.AddColumn(name, 0, 1, ColumnKind.Integer));

    public LinearForm AddContinuous(EntryName name, Interval bounds) =>
        LinearForm.Of(Linear.AddColumn(name, bounds.Lower, bounds.Upper, ColumnKind.Continuous));

    /// <summary>A row with no terms that is true is left out.</summary>
    public void AddRow(EntryName name, LinearForm form, Interval sides)
    {
        if (form.Columns.Length > 0 || !sides.Contains(form.Constant))
            Linear.AddRow(name, form, sides);
    }

    public void AtMost(EntryName name, LinearForm left, LinearForm right) => AddRow(name, left - right, Interval.AtMost(0));

    public void AtLeast(EntryName name, LinearForm left, LinearForm right) => AddRow(name, left - right, Interval.AtLeast(0));

    /// <summary>
    /// The most that a form of the original columns can be, for use as a big M. An error names the variable that lacks a bound.
    /// </summary>
    public double Most(LinearForm form, Origin origin)
    {
        double most = Ranges.Implied(form).Upper;
        if (double.IsPositiveInfinity(most))
        {
            var (column, upper) = Ranges.Blame(form, upper: true);
            throw new DiagnosticException(
                LogicMessages.MissingBound(origin.Span, origin.Describe(Linear), Original.DescribeColumn(column), upper));
        }
        if (!BigMs.TryGetValue(origin.Name.Family, out var largest) || most > largest.Value)
            BigMs[origin.Name.Family] = new(most, origin, form);
        return Tidy(most);
    }

    public double Least(LinearForm form, Origin origin) => -Most(-form, origin);

    /// <summary>Keeps the last digits of a sum of bounds, such as 0.30000000000000004, out of exports.</summary>
    static double Tidy(double value) =>
        Math.Round(value, 9) is var near && Math.Abs(near - value) <= 1e-14 * Math.Max(1, Math.Abs(value)) ? near : value;
}
