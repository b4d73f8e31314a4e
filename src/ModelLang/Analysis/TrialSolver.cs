using ModelLang.Diagnostics;
using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Reformulation;

namespace ModelLang.Analysis;

/// <summary>
/// Solves loosened copies of a problem within a time budget. Loosening can take away a bound that a product or an extreme needs; such a
/// copy is solved with every unbounded variable held within a hundred times the largest number that the whole problem states or implies.
/// </summary>
sealed class TrialSolver(Problem whole, Solver solver, SolverSession session, SolveClock budget)
{
    double? reach;

    /// <summary>It may change the copy's bounds. A copy that no solver takes has the status <see cref="SolveStatus.Error"/>.</summary>
    public Solution Solve(Problem copy, double seconds)
    {
        var solution = Try(copy, solver, seconds);
        if (solution is null || solution is { Status: SolveStatus.Limit, InventedBoundOf: not null })
            solution = Try(copy, null, seconds);
        if (solution is null || solution is { Status: SolveStatus.Limit, InventedBoundOf: not null })
            solution = Try(Boxed(copy), null, seconds);
        return solution ?? new(SolveStatus.Error, solver);
    }

    Solution? Try(Problem copy, Solver? chosen, double seconds)
    {
        try
        {
            double limit = Math.Min(seconds, budget.SecondsLeft);
            return session.Solve(copy, budget.Settings with { Solver = chosen, TimeLimit = limit, WantsMarginals = false });
        }
        catch (DiagnosticException)
        {
            return null;
        }
    }

    Problem Boxed(Problem copy)
    {
        reach ??= Reach();
        foreach (int column in Enumerable.Range(0, copy.ColumnCount).Except(copy.Definitions.Select(definition => definition.Column)))
            (copy.ColumnLower[column], copy.ColumnUpper[column]) = copy.BoundsOf(column).Intersect(new(-reach.Value, reach.Value));
        return copy;
    }

    double Reach()
    {
        var ranges = new Ranges(whole);
        return 100 * Enumerable.Range(0, whole.ColumnCount).Select(ranges.Implied)
            .Concat(Enumerable.Range(0, whole.RowCount).Select(whole.SidesOf))
            .SelectMany(range => new[] { range.Lower, range.Upper }).Where(double.IsFinite).Select(Math.Abs).Append(100).Max();
    }
}
