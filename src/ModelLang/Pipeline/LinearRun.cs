using ModelLang.Problems;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>One run of a linear program, whose verdict is certified if the duals or the ray that come with it hold.</summary>
static class LinearRun
{
    public static Solution Solve(Attempt attempt, RowPlan plan, Request request)
    {
        var reply = attempt.RunAside(request);
        if (reply.Outcome == Outcome.Optimal)
            return Optimum(attempt, plan, reply);
        if (
            reply.Outcome == Outcome.Infeasible
            && Rays.Infeasible(attempt, request, reply) is { ConfirmedBy: not null } proved
        )
            return proved;
        if (reply.Outcome is Outcome.Infeasible or Outcome.Unbounded or Outcome.UnboundedOrInfeasible)
            return Rays.Decide(attempt, request, reply);
        return reply.HasSolution && attempt.Check(reply.Levels) is { HasValues: true } point
            ? point with
            {
                Reason = attempt.Clock.StopReason,
            }
            : attempt.Unfinished(reply);
    }

    static Solution Optimum(Attempt attempt, RowPlan plan, Reply reply)
    {
        // Results show each level within its bounds, so that is the point to judge.
        double[] levels = reply.Levels;
        ReadOnlySpan<double> lower = plan.Request.ColumnLower.Span,
            upper = plan.Request.ColumnUpper.Span;
        for (int column = 0; column < levels.Length; column++)
            levels[column] =
                levels[column] < lower[column] ? lower[column]
                : levels[column] > upper[column] ? upper[column]
                : levels[column];
        bool certified =
            attempt.Settings.Confirm != Confirmation.Off
            && Certificates.ShowOptimum(plan.Request, levels, reply.RowDuals);
        var solution = Answer.Checked(plan.Problem, attempt.Solver, levels);
        if (!solution.HasValues)
            return solution;
        return solution.WithMarginals(plan.Form, reply) with
        {
            Status = SolveStatus.Optimal,
            Bound = solution.Objective,
            Basis = reply.Basis,
            Iterations = reply.Iterations,
            ConfirmedBy = certified ? Solution.Certificate : null,
        };
    }
}
