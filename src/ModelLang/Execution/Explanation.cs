using ModelLang.Analysis;
using ModelLang.Pipeline;
using ModelLang.Problems;

namespace ModelLang.Execution;

/// <summary>Adds to a solve's result why it is infeasible or unbounded, or on request what binds.</summary>
static class Explanation
{
    /// <summary>A set that is not proved minimal can be the whole model, which is no explanation.</summary>
    const int MostConflictMembers = 10_000;

    public static SolveResult Of(
        SolveResult result, Problem problem, Solution solution, SolverSession session, RunOptions options, CancellationToken cancellation)
    {
        var budget = options.ExplanationTime;
        if (solution.HasValues && options.Ranges && !cancellation.IsCancellationRequested)
        {
            var ranges = Sensitivity.Of(problem, solution, session.Dispatcher, new(new() { Cancellation = cancellation }));
            return result with
            {
                Explanation = ranges.Text,
                ColumnRanges =
                [
                    .. ranges.Columns.Select(column => new ColumnRange(
                        column.Name,
                        column.Level,
                        column.Marginal,
                        column.Cost,
                        column.CostRange?.Lower,
                        column.CostRange?.Upper
                    )),
                ],
                RowRanges =
                [
                    .. ranges.Rows.Select(row => new RowRange(
                        row.Name,
                        row.Level,
                        row.Slack,
                        row.Marginal,
                        row.Side,
                        row.SideRange?.Lower,
                        row.SideRange?.Upper
                    )),
                ],
            };
        }
        if (budget <= TimeSpan.Zero || cancellation.IsCancellationRequested)
            return result;
        if (solution.Status == SolveStatus.Unbounded)
        {
            var runaway = Runaway.Find(problem, solution.Ray, session, Within(budget));
            return result with { Explanation = runaway.Text, Runaway = [.. runaway.Columns.Select(column => column.Name)] };
        }
        if (solution.Status != SolveStatus.Infeasible)
            return result;
        var conflict = Conflict.Find(problem, solution.Solver, session, Within(budget));
        return result with
        {
            Explanation =
                (conflict.Summary == solution.Reason ? conflict with { Summary = "" } : conflict).Text
                + Repair.Find(problem, solution.Solver, session, Within(budget / 2)).Text,
            Conflict =
            [
                .. conflict
                    .Members.Take(MostConflictMembers)
                    .Select(member => new ConflictMember(member.Name, member.Span.Locate().File, member.Span.Locate().Line)),
            ],
            ConflictIsMinimal = conflict.IsMinimal,
        };

        SolveClock Within(TimeSpan time) =>
            new(new()
            {
                TimeLimit = time.TotalSeconds,
                Confirm = options.Confirm,
                Routing = false,
                Threads = options.Threads,
                Cancellation = cancellation,
            });
    }
}
