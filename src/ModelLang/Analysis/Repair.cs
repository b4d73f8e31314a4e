using ModelLang.Diagnostics;
using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Analysis;

/// <summary>A right-hand side, with all constants gathered into it, and the value that it would have to take.</summary>
sealed record SideChange(int Row, string Symbol, string Name, Span Span, double From, double To);

/// <summary>The change of right-hand sides with the least total size that gives an infeasible problem a solution.</summary>
/// <param name="Status">Optimal if the total is proved least, feasible if not, and infeasible if no such change is enough.</param>
/// <param name="Changes">Empty unless the status is one of the first two.</param>
sealed record Repair(SolveStatus Status, IReadOnlyList<SideChange> Changes)
{
    public double Total => Changes.Sum(change => Math.Abs(change.To - change.From));

    /// <summary>Several lines, or none if the time ran out with nothing found.</summary>
    public string Text
    {
        get
        {
            var text = new Outline();
            if (Status == SolveStatus.Infeasible)
                text.Line(Explanations.NoRepair);
            else if (Changes.Count > 0)
                text.Line(Explanations.Repair(Total, Status == SolveStatus.Optimal));
            foreach (var group in Changes.GroupBy(change => (change.Symbol, change.Span)).Take(25))
            {
                text.Group(group.Key.Symbol + Outline.Place(group.Key.Span), [.. group],
                    change => $"{change.Name}: from {Numbers.Readable(change.From)} to {Numbers.Readable(change.To)}");
            }
            return text.ToString();
        }
    }

    public static Repair Find(Problem problem, Solver solver, SolverSession session, SolveClock clock)
    {
        var elastic = new Elastic(problem);
        var solution = new TrialSolver(problem, solver, session.Aside(), clock).Solve(elastic.Problem, clock.SecondsLeft);
        List<SideChange> changes = [];
        foreach (var (row, column, upwards) in elastic.Stretches.Where(
            each => solution.HasValues && solution.ColumnLevels[each.Column] > 1e-9))
        {
            var name = problem.RowNames[row];
            double from = upwards ? problem.RowUpper[row] : problem.RowLower[row];
            double to = from + (upwards ? 1 : -1) * solution.ColumnLevels[column];
            changes.Add(new(row, problem.Families[name.Family].Name, problem.Describe(name), problem.SpanOf(name), from, to));
        }
        return new(solution.Status, changes);
    }
}
