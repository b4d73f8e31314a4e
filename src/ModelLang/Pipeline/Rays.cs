using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>Tells an unbounded problem from an infeasible one. It is unbounded if it has a solution and an endless direction.</summary>
static class Rays
{
    /// <summary>What a problem is, of which a back end has said that it has no optimum.</summary>
    public static Solution Decide(Attempt attempt, Request request, Reply reply)
    {
        var solver = attempt.Solver;
        // Presolve takes it that an optimum exists, and so can call an unbounded problem infeasible.
        var relaxed = request.Relaxed();
        double[]? ray =
            Verified(relaxed, reply.Outcome == Outcome.Unbounded ? reply.Ray : [])
            ?? Improving(attempt.Dispatcher, relaxed, attempt.Clock);
        if (reply.Outcome == Outcome.Infeasible && ray is null)
            return Answer.NothingAsGoodAs(attempt.Cutoff, solver);

        if (
            !reply.HasSolution
            || !attempt.Check(reply.Levels).HasValues
            || request.Switches.Length + request.OrderedSets.Length > 0
        )
        {
            var any = attempt.RunAside(request.WithoutObjective() with { Basis = null });
            if (any.Outcome is Outcome.Infeasible or Outcome.UnboundedOrInfeasible)
                return Infeasible(attempt, request, any);
            if (!any.HasSolution)
                return attempt.Unfinished(any);
            if (attempt.Check(any.Levels) is { HasValues: false } rejected)
                return rejected;
            if (request.Switches.Length + request.OrderedSets.Length > 0)
                return DecideWithLogic(attempt, request, reply, any);
        }
        return ray is null ? Unfounded(attempt) : Answer.Unbounded(attempt.Problem, solver, ray);
    }

    /// <summary>A back end's word that a problem is infeasible, with its proof if that holds.</summary>
    public static Solution Infeasible(Attempt attempt, Request request, Reply reply)
    {
        var claim = new Solution(SolveStatus.Infeasible, attempt.Solver);
        double[]? proof =
            reply.Ray.Length == 0 ? null : Array.Find([reply.Ray, Certificates.WithoutDust(reply.Ray)], Holds);
        return proof is null
            ? claim
            : claim with
            {
                ConfirmedBy = Solution.Certificate,
                Ray = proof[..attempt.Problem.RowCount],
            };

        bool Holds(double[] weights) => Certificates.ShowInfeasible(request, weights);
    }

    /// <summary>A verified direction in which a linear program's objective improves without end, or null if none is found.</summary>
    public static double[]? Improving(Dispatcher dispatcher, Request lp, SolveClock clock)
    {
        if (!CanRunAway(lp))
            return null;
        var cone = lp with
        {
            Constant = 0,
            ColumnLower = Directions(lp.ColumnLower, -1),
            ColumnUpper = Directions(lp.ColumnUpper, 1),
            RowLower = Directions(lp.RowLower, double.NegativeInfinity),
            RowUpper = Directions(lp.RowUpper, double.PositiveInfinity),
            Basis = null,
        };
        foreach (var backEnd in dispatcher.BackEnds.Where(backEnd => backEnd.Has(Capability.Rows)))
        {
            var reply = dispatcher.Run(backEnd, cone, clock);
            if (Verified(lp, reply.Levels) is { } ray)
                return ray;
            if (reply is { Outcome: Outcome.Optimal, Objective: 0 })
                break;
        }
        return null;
    }

    /// <summary>A direction of the relaxation may break the logic, so one is sought with the logic held as it is at a solution.</summary>
    static Solution DecideWithLogic(Attempt attempt, Request request, Reply claim, Reply any)
    {
        foreach (var point in new[] { claim, any }.Where(point => point.HasSolution))
        {
            var piece = request.Around(point.Levels);
            if (Improving(attempt.Dispatcher, piece, attempt.Clock) is { } ray)
                return Answer.Unbounded(attempt.Problem, attempt.Solver, ray);
        }
        if (claim.Outcome == Outcome.Infeasible && attempt.Cutoff is not null)
            return Answer.NothingAsGoodAs(attempt.Cutoff, attempt.Solver);
        return claim.Outcome == Outcome.Infeasible ? Unfounded(attempt) : new(SolveStatus.Unbounded, attempt.Solver);
    }

    static Solution Unfounded(Attempt attempt) =>
        attempt.Clock.IsOver
            ? attempt.Unfinished(new(Outcome.Stopped))
            : new(SolveStatus.Error, attempt.Solver)
            {
                Reason = SolveReasons.SolverFailed(attempt.Solver, SolveReasons.NoDirection),
            };

    static double[]? Verified(Request lp, double[] steps) =>
        Certificates.EndlessDirection(lp, Certificates.WithoutDust(steps)) ?? Certificates.EndlessDirection(lp, steps);

    static bool CanRunAway(Request lp)
    {
        for (int column = 0; column < lp.ColumnCount; column++)
        {
            double cost = lp.Sense * lp.Cost.Span[column];
            if (cost != 0 && !IsLimit(cost > 0 ? lp.ColumnLower.Span[column] : lp.ColumnUpper.Span[column]))
                return true;
        }
        return false;
    }

    static bool IsLimit(double bound) => Math.Abs(bound) < 1e20;

    /// <summary>A direction may not move at all towards a side that has a limit.</summary>
    static double[] Directions(ReadOnlyMemory<double> limits, double free) =>
        Array.ConvertAll(limits.ToArray(), limit => IsLimit(limit) ? 0 : free);
}
