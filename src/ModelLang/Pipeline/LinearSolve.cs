using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>
/// Solves a linear program. One method follows another until a verdict has a certificate, or two solvers agree on it.
/// Nearly every problem takes one run.
/// </summary>
sealed class LinearSolve(Dispatcher dispatcher, Plans plans, SolveClock clock, ConfirmationBudget budget)
{
    readonly Problem problem = plans.First.Problem;
    readonly List<Solution> verdicts = [];

    public Solution Run(Basis? start)
    {
        var incumbents = new Incumbents(problem, clock);
        Solution? failure = null;
        SolveClock? confirming = null;
        foreach (var (plan, method) in Ladder())
        {
            // Half of what is left, so that a method which is slow on this problem leaves time for the next.
            var timed = confirming?.Part(confirming.SecondsLeft / 2) ?? clock;
            var attempt = new Attempt(plan, dispatcher, timed, incumbents) { IsSecondOpinion = confirming is not null };
            var basis =
                plan != plans.First ? null
                : method == Method.Usual ? start
                : verdicts.FirstOrDefault()?.Basis;
            var answer = LinearRun.Solve(attempt, plan, plan.Request with { Method = method, Basis = basis });
            if (answer.Status == SolveStatus.Error)
                failure ??= answer;
            else if (answer.Status is not (SolveStatus.Limit or SolveStatus.Feasible))
                verdicts.Add(answer);
            else if (confirming is null)
                return answer;
            if (verdicts.Count == 0)
                continue;
            if (clock.Settings.Confirm == Confirmation.Off || Settled() is not null)
                break;
            confirming ??= clock.Part(budget.After(clock));
        }
        budget.Spend(clock, confirming?.Elapsed ?? default);
        if (verdicts.Count == 0)
            return failure!;
        var result = Settled() ?? Likeliest();
        if (!Agree(verdicts[0], result))
            return result.WithNote(
                SolveReasons.Overturned(verdicts[0].Solver, verdicts[0].Status, verdicts[0].Objective, result.Solver)
            );
        return failure is not null && result.Solver != plans.First.BackEnd.Name
            ? result.WithNote(SolveReasons.StoodIn(failure.Reason))
            : result;
    }

    IEnumerable<(RowPlan Plan, Method Method)> Ladder()
    {
        foreach (var plan in plans.All().OfType<RowPlan>().Where(plan => plan.Request.IsLinear))
        {
            yield return (plan, Method.Usual);
            yield return (plan, Method.Careful);
        }
        foreach (
            var plan in plans
                .All()
                .OfType<RowPlan>()
                .Where(plan => plan.Request.IsLinear && plan.BackEnd.Has(Capability.InteriorPoint))
        )
            yield return (plan, Method.Interior);
    }

    /// <summary>
    /// The verdict that needs no further run, if there is one. Of two solvers that agree, the first one's solution stays.
    /// </summary>
    Solution? Settled()
    {
        var last = verdicts[^1];
        var earlier = verdicts.Find(verdict => verdict.Solver != last.Solver && Agree(verdict, last));
        if (last.ConfirmedBy is not null)
            return earlier is null ? last : earlier with { ConfirmedBy = last.ConfirmedBy, Ray = last.Ray };
        return earlier is not null && Agree(earlier, Likeliest())
            ? earlier with
            {
                ConfirmedBy = SolverNames.Word(last.Solver),
            }
            : null;
    }

    /// <summary>With no proof, a checked solution beats a bare word, and a better one beats a worse.</summary>
    Solution Likeliest() =>
        verdicts.Aggregate(
            (best, other) =>
                other.HasValues
                && (best.Status == SolveStatus.Infeasible || problem.Beats(other.Objective, best.Objective))
                    ? other
                    : best
        );

    bool Agree(Solution one, Solution other) =>
        one.Status == other.Status
        && !problem.Beats(one.Objective, other.Objective)
        && !problem.Beats(other.Objective, one.Objective);
}
