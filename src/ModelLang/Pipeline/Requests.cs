using ModelLang.Problems;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>Makes requests from problems, and from other requests. Arrays that do not change are shared.</summary>
static class Requests
{
    /// <summary>A problem's own arrays, with the bounds of integers made whole. Any logic in it is ignored.</summary>
    public static Request Of(Problem problem)
    {
        var request = Relaxation(problem);
        if (!problem.HasIntegers)
            return request;
        int[] integrality = new int[problem.ColumnCount];
        double[] lower = new double[integrality.Length],
            upper = new double[integrality.Length];
        for (int column = 0; column < integrality.Length; column++)
        {
            integrality[column] = problem.IsInteger(column) ? 1 : 0;
            (lower[column], upper[column]) = problem.BoundsOf(column);
        }
        return request with { Integrality = integrality, ColumnLower = lower, ColumnUpper = upper };
    }

    /// <summary>A problem's rows and bounds alone, as a linear program.</summary>
    public static Request Relaxation(Problem problem) =>
        new()
        {
            Maximize = problem.Maximize,
            Constant = problem.ObjectiveConstant,
            Cost = problem.Cost.Memory,
            ColumnLower = problem.ColumnLower.Memory,
            ColumnUpper = problem.ColumnUpper.Memory,
            RowLower = problem.RowLower.Memory,
            RowUpper = problem.RowUpper.Memory,
            RowStart = problem.RowStart.Memory,
            TermColumns = problem.TermColumns.Memory,
            TermValues = problem.TermValues.Memory,
        };

    /// <summary>The linear program with no integrality, no switched row and no ordered set.</summary>
    public static Request Relaxed(this Request request) =>
        request.WithoutRows(Array.ConvertAll(request.Switches, each => each.Row)) with
        {
            Integrality = default,
            Switches = [],
            OrderedSets = [],
            StartColumns = [],
        };

    /// <summary>
    /// The linear program of the points whose switches are set as at these levels, and whose ordered sets use the same members.
    /// </summary>
    public static Request Around(this Request request, double[] levels)
    {
        double[] lower = request.ColumnLower.ToArray(),
            upper = request.ColumnUpper.ToArray();
        foreach (var (_, column) in request.Switches)
            lower[column] = upper[column] = Math.Round(levels[column]);
        foreach (int column in request.OrderedSets.SelectMany(set => Unused(set, levels)))
            lower[column] = upper[column] = 0;
        var off = Array.FindAll(request.Switches, each => levels[each.Column] < 0.5);
        return (request with { ColumnLower = lower, ColumnUpper = upper, Switches = off }).Relaxed();
    }

    public static Request WithoutObjective(this Request request) =>
        request with
        {
            Cost = new double[request.ColumnCount],
            Constant = 0,
        };

    public static Request WithBounds(this Request request, IEnumerable<(int Column, Interval Bounds)> changes)
    {
        double[] lower = request.ColumnLower.ToArray(),
            upper = request.ColumnUpper.ToArray();
        foreach (var (column, bounds) in changes)
            (lower[column], upper[column]) = bounds;
        return request with { ColumnLower = lower, ColumnUpper = upper };
    }

    /// <summary>Holds the integers among the leading columns at these levels, rounded.</summary>
    public static Request WithIntegersAt(this Request request, Request kinds, double[] levels) =>
        request.WithBounds(
            Enumerable
                .Range(0, Math.Min(levels.Length, kinds.Integrality.Length))
                .Where(column => kinds.Integrality.Span[column] == 1)
                .Select(column => (column, Interval.Exactly(Math.Round(levels[column]))))
        );

    /// <summary>Adds the row <c>cut ≥ 0</c> for each cut. A basis gains them as basic.</summary>
    public static Request WithCuts(this Request request, IReadOnlyList<LinearForm> cuts)
    {
        List<int> starts = [.. request.RowStart.Span],
            columns = [.. request.TermColumns.Span];
        List<double> values = [.. request.TermValues.Span];
        foreach (var cut in cuts)
        {
            columns.AddRange(cut.Columns);
            values.AddRange(cut.Values);
            starts.Add(columns.Count);
        }
        double[] lower = [.. request.RowLower.Span, .. cuts.Select(cut => -cut.Constant)];
        double[] upper = [.. request.RowUpper.Span, .. cuts.Select(_ => double.PositiveInfinity)];
        return request with
        {
            RowStart = starts.ToArray(),
            TermColumns = columns.ToArray(),
            TermValues = values.ToArray(),
            RowLower = lower,
            RowUpper = upper,
            Basis = request.Basis is { } basis
                ? basis with
                {
                    Rows = [.. basis.Rows, .. cuts.Select(_ => BasisStatus.Basic)],
                }
                : null,
        };
    }

    /// <summary>Leaves these rows free.</summary>
    public static Request WithoutRows(this Request request, int[] rows)
    {
        if (rows.Length == 0)
            return request;
        double[] lower = request.RowLower.ToArray(),
            upper = request.RowUpper.ToArray();
        foreach (int row in rows)
            (lower[row], upper[row]) = Interval.All;
        return request with { RowLower = lower, RowUpper = upper };
    }

    static IEnumerable<int> Unused(OrderedSet set, double[] levels) =>
        set.Columns.Where(column => Math.Abs(levels[column]) <= SolutionCheck.Tolerance / 2);
}
