using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Solvers;

namespace ModelLang.Analysis;

/// <summary>
/// Solves loosened copies of a problem within a time budget. Loosening can take away a bound that a big M needs; such a copy is solved
/// with every unbounded variable held within a hundred times the largest number that the whole problem states or implies.
/// </summary>
sealed class TrialSolver(Problem whole, Solver solver, SolveClock budget) : IDisposable
{
    readonly SolverSession session = new();
    double? reach;

    /// <summary>It may change the copy's bounds. A copy that no solver takes has the status <see cref="SolveStatus.Error"/>.</summary>
    public Solution Solve(Problem copy, double seconds) =>
        (solver == Solver.CpSat && Try(copy, Solver.CpSat, seconds) is { Status: not SolveStatus.Limit } native ? native : null)
        ?? Try(copy, Solver.Highs, seconds) ?? Try(Boxed(copy), Solver.Highs, seconds) ?? new(SolveStatus.Error, Solver.Highs);

    public void Dispose() => session.Dispose();

    Solution? Try(Problem copy, Solver chosen, double seconds)
    {
        try
        {
            return session.Solve(copy, budget.Aside().Settings with { Solver = chosen, TimeLimit = Math.Min(seconds, budget.SecondsLeft) });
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
