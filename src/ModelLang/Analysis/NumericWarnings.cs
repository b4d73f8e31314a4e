using ModelLang.Diagnostics;
using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Reformulation;

namespace ModelLang.Analysis;

/// <summary>
/// Warns of numbers that a solver's tolerances cannot resolve, once for each equation. CP-SAT computes exactly and needs none of these.
/// A problem whose coefficients are all of ordinary size costs one pass over them.
/// </summary>
static class NumericWarnings
{
    /// <summary>An integer may be off by 1e-6, so at this size a closed switch lets ten units through.</summary>
    const double LargeM = 1e7;

    const double WideRow = 1e10, WideObjective = 1e13, Tiny = 1e-9, Huge = 1e13;

    public static List<Diagnostic> Of(Problem problem) => Of(problem, Plans.InRowsAlone(problem));

    /// <param name="problem">The problem as written.</param>
    /// <param name="form">It in rows alone. Logic that cannot be restated is an error elsewhere, and no matter for a warning.</param>
    public static List<Diagnostic> Of(Problem problem, Linearization? form)
    {
        List<Diagnostic> warnings = [];
        var (least, most) = Extremes(problem.TermValues.Span);
        HashSet<int> warned = [];
        for (int row = 0; (most >= LargeM * least || least < Tiny || most >= Huge) && row < problem.RowCount; row++)
        {
            if (!warned.Contains(problem.RowNames[row].Family) && OfRow(problem, row) is { } warning
                && warned.Add(problem.RowNames[row].Family))
                warnings.Add(warning);
        }
        (least, most) = Extremes(problem.Cost.Span);
        if (problem.ObjectiveName is { } objective && most > 0 && most >= WideObjective * least)
            warnings.Add(AnalysisMessages.CoefficientRange(problem.SpanOf(objective), problem.Describe(objective), least, most));
        if (form is not null)
            warnings.AddRange(DerivedBigMs(problem, form));
        return warnings;
    }

    static (double Least, double Most) Extremes(ReadOnlySpan<double> values)
    {
        double least = double.PositiveInfinity, most = 0;
        foreach (double value in values)
        {
            double size = Math.Abs(value);
            least = size < least && size > 0 ? size : least;
            most = size > most ? size : most;
        }
        return (least, most);
    }

    static Diagnostic? OfRow(Problem problem, int row)
    {
        var values = problem.ValuesOf(row);
        var (least, most) = Extremes(values);
        var at = problem.SpanOf(problem.RowNames[row]);
        for (int term = 0; most >= LargeM * Math.Max(1, least) && term < values.Length; term++)
        {
            int column = problem.ColumnsOf(row)[term];
            if (Math.Abs(values[term]) == most && problem.IsInteger(column) && problem.BoundsOf(column) == new Interval(0, 1))
                return AnalysisMessages.WrittenBigM(at, problem.DescribeRow(row), problem.DescribeColumn(column), most);
        }
        return most >= WideRow * least || least < Tiny || most >= Huge
            ? AnalysisMessages.CoefficientRange(at, problem.DescribeRow(row), least, most)
            : null;
    }

    static List<Diagnostic> DerivedBigMs(Problem problem, Linearization form)
    {
        return
        [
            .. from big in form.BigMs
               where big.Value >= LargeM * Math.Max(1, Extremes(big.Form.Values).Least)
               let families = big.Form.Columns.Select(column => problem.Families[problem.ColumnNames[column].Family])
               let names = Outline.Few([.. families.Where(family => !family.IsHelper).Select(family => family.Name).Distinct()])
               select AnalysisMessages.DerivedBigM(big.Origin.Span, big.Origin.Describe(form.Linear), big.Value, names),
        ];
    }
}
