using ModelLang.Diagnostics;
using ModelLang.Pipeline.Routes;
using ModelLang.Problems;
using ModelLang.Routing;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>
/// Solves a problem that needs a search. One plan gives a verdict, and the next tries to refute it. A plan that fails, or is refuted by
/// a checked solution, is dropped: the next takes its place, and is put to the same test.
/// </summary>
sealed class IntegerSolve(
    Dispatcher dispatcher,
    Plans plans,
    SolveClock clock,
    ConfirmationBudget budget,
    RouteModel? routes = null
)
{
    /// <summary>Two solvers' tolerances differ, so a bound this near to the optimum confirms it.</summary>
    const double Agreement = 1e-5;

    /// <summary>A solution that holds only within the check's tolerance may owe this much of its objective to that.</summary>
    const double OwedToTolerance = 1e-4;

    readonly Problem problem = plans.First.Problem;
    readonly Incumbents incumbents = new(plans.First.Problem, clock);
    readonly FixedIntegers fixedIntegers = new(dispatcher, clock);
    readonly List<string> notes = [];
    RouteAid? aid;
    Solution? fallback;
    TimeSpan confirming;

    public Solution Run()
    {
        using var routing = routes is null
            ? null
            : new RouteAid(routes, new(plans.First, dispatcher, clock, incumbents));
        if (routing is not null && Preparation.Within(clock, problem, plans.All().OfType<RowPlan>().FirstOrDefault) is { } rows)
        {
            aid = routing;
            aid.Open(rows);
        }
        Solution? result = null;
        foreach (var plan in plans.All())
        {
            result = Try(plan);
            if (result is not null)
                break;
            // The cuts for routes may be what was wrong, so the next plan goes without them.
            aid?.Stop();
            aid = null;
            incumbents.ForgetBound();
        }
        budget.Spend(clock, confirming);
        result ??= incumbents.Best?.WithBound(problem, null, SolveReasons.Unproved) ?? fallback!;
        if (result.Status == SolveStatus.Error)
            return result;
        if (result is { HasValues: true, IntegersFixed: false } && clock.Settings.WantsMarginals)
            result = fixedIntegers.WithMarginals(plans, result);
        return notes.Count == 0 ? result : result.WithNote(string.Join(' ', notes));
    }

    /// <summary>Null if the plan is dropped.</summary>
    Solution? Try(Plan plan)
    {
        var attempt = new Attempt(plan, dispatcher, clock.Part(), incumbents)
        {
            Tightening = clock.IsOver ? null : aid?.Tighten(),
        };
        using var second = new SecondOpinion(
            aid is { IsSmall: true } ? attempt with { Tightening = null } : attempt,
            clock,
            () => plans.All().SkipWhile(each => each != plan).Skip(1).FirstOrDefault()
        );
        var claim = IsProvedByRoutes()
            ? attempt.Unfinished(new(Outcome.Stopped))
            : plan.Solve(attempt with { Meanwhile = Meanwhile });
        claim = aid is null ? claim : WithRoutes(claim, aid);
        if (claim.Status == SolveStatus.Error)
        {
            fallback ??= claim;
            return Drop(SolveReasons.StoodIn(claim.Reason));
        }
        if (
            !clock.IsOver
            && attempt.Clock.IsOver
            && claim.Reason != SolveReasons.GapReached
            && second.HasWaitedLong
            && claim.Status is SolveStatus.Limit or SolveStatus.Feasible
        )
            return Drop(SolveReasons.Outstayed(claim.Solver));
        incumbents.Offer(claim);
        return Judge(claim, second);

        void Meanwhile()
        {
            if (aid is not { IsSearching: true })
                second.UseIdleCore();
            bool isStuck = second.HasWaitedLong && (clock.Settings.Solver is null || plan.InventsBounds);
            if (isStuck || IsProvedByRoutes())
                attempt.Clock.EndWithin(0);
        }
    }

    /// <summary>The solver does not hear of the routing search's later plans, nor of the bound from the cuts, so it may not know.</summary>
    bool IsProvedByRoutes() => aid is { IsSmall: false } && incumbents.IsGoodEnough;

    /// <summary>A search that ended with a gap takes the best plan and the best bound from anywhere, which may close it.</summary>
    Solution WithRoutes(Solution claim, RouteAid routing)
    {
        routing.Stop();
        incumbents.Offer(claim);
        if (claim.Status is not (SolveStatus.Limit or SolveStatus.Feasible))
            return claim;
        incumbents.Report(claim.InventedBoundOf is null ? claim.Bound : null);
        string? stopped = incumbents.IsGoodEnough ? null : claim.Reason;
        return incumbents.Best?.WithBound(problem, incumbents.Bound, stopped)
            ?? claim with
            {
                Bound = incumbents.Bound,
            };
    }

    Solution? Judge(Solution claim, SecondOpinion second)
    {
        if (claim.ConfirmedBy is not null)
            return claim;
        if (claim.HasValues && !problem.Cost.Span.ContainsAnyExcept(0.0))
            return claim.WithBound(problem, claim.Objective, null) with { ConfirmedBy = Solution.Certificate };

        bool isVerdict = claim.Status is not (SolveStatus.Limit or SolveStatus.Feasible);
        var before = clock.Elapsed;
        var opinion = second.Within(
            !isVerdict ? 0
            : claim.InventedBoundOf is null ? budget.After(clock)
            : double.PositiveInfinity
        );
        confirming += clock.Elapsed - before;
        if (opinion is { Status: SolveStatus.Unbounded, ConfirmedBy: not null })
            return claim.Status == SolveStatus.Unbounded
                ? claim with
                {
                    ConfirmedBy = opinion.ConfirmedBy,
                }
                : Overturn(claim, opinion);
        if (Refutation(claim) is { } better)
        {
            Overturn(claim, better);
            return null;
        }
        if (opinion is { InventedBoundOf: not null } or { Status: SolveStatus.Error })
            opinion = null;
        if (!isVerdict)
            return BestSoFar(claim, opinion);
        if (opinion is not null && Confirms(opinion, claim))
            return claim with { ConfirmedBy = SolverNames.Word(opinion.Solver) };
        return claim.InventedBoundOf is null ? claim : Unproved(claim, opinion?.Bound);
    }

    Solution? Drop(string note)
    {
        notes.Add(note);
        return null;
    }

    Solution Overturn(Solution claim, Solution better)
    {
        notes.Add(
            claim.InventedBoundOf is { } column
                ? SolveReasons.FoundBeyondInventedBound(column, better.Solver)
                : SolveReasons.Overturned(
                    claim.Solver,
                    claim.Status,
                    claim.HasValues ? claim.Objective : null,
                    better.Solver
                )
        );
        return better;
    }

    /// <summary>A checked solution that the claim says cannot exist, or null.</summary>
    Solution? Refutation(Solution claim)
    {
        if (incumbents.Best is not { } best)
            return null;
        if (claim.Status == SolveStatus.Infeasible)
            return best;
        double? bound = claim.InventedBoundOf is null || claim.Status == SolveStatus.Optimal ? claim.Bound : null;
        if (!problem.Beats(best.Objective, bound))
            return null;
        // A solver can use its tolerance on rows to shave a little off the objective. With the integers fixed, that gain is gone.
        var exact = best.IntegersFixed || !problem.HasContinuous ? best : fixedIntegers.Solve(plans, best);
        bool stands = exact is null
            ? problem.Beats(best.Objective, bound, OwedToTolerance)
            : problem.Beats(exact.Objective, bound);
        return stands ? exact ?? best : null;
    }

    bool Confirms(Solution opinion, Solution claim) =>
        claim.HasValues
            ? opinion.Bound is not null && !problem.Beats(opinion.Bound, claim.Objective, Agreement)
            : opinion.Status == claim.Status;

    /// <summary>
    /// A search that was cut short ends with the best that anyone has found. One that reached its gap keeps its own solution.
    /// </summary>
    Solution BestSoFar(Solution claim, Solution? opinion)
    {
        double? bound = claim.InventedBoundOf is null ? claim.Bound : null;
        if (claim.HasValues && claim.Reason == SolveReasons.GapReached)
            return claim.InventedBoundOf is null ? claim : Unproved(claim, null);
        if (opinion?.Bound is { } other && !(problem.Sense * other < problem.Sense * bound))
            bound = other;
        var best =
            claim.HasValues && !problem.Beats(incumbents.Best?.Objective, claim.Objective) ? claim : incumbents.Best;
        return best?.WithBound(problem, bound, claim.Reason) ?? claim with { Bound = bound };
    }

    /// <summary>An invented bound may have cut off the optimum, or every solution.</summary>
    Solution Unproved(Solution claim, double? bound)
    {
        string reason = SolveReasons.InventedBound(claim.InventedBoundOf!);
        return claim.HasValues
            ? claim.WithBound(problem, bound, reason)
            : claim with
            {
                Status = SolveStatus.Limit,
                Bound = null,
                Reason = reason,
            };
    }
}
