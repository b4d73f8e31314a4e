using System.Diagnostics;
using ModelLang.Routing;
using ModelLang.Routing.Search;

namespace ModelLang.Pipeline.Routes;

/// <summary>Finds solutions from routes: by the routing search while the problem takes its proposals, and else by small solves.</summary>
sealed class RoutePlanner
{
    readonly RouteModel routes;
    readonly Incumbents incumbents;
    readonly Terrain terrain;
    readonly SmallSolves solves;
    readonly RouteSearch search;
    readonly int seed;
    readonly long openingSteps;
    Proposal? proposed;
    bool isWelcome;
    double secondsPerStep,
        secondsToComplete;

    public RoutePlanner(RouteModel routes, RowPlan plan, Attempt main)
    {
        (this.routes, incumbents, seed) = (routes, main.Incumbents, main.Settings.Seed ?? 0);
        terrain = new(routes);
        (search, solves) = (new(terrain, seed), new(terrain, plan, main, seed));
        openingSteps = Math.Min(
            SearchTuning.MostOpeningSteps,
            (long)SearchTuning.OpeningStepsPerPair * routes.Nodes * routes.Nodes
        );
    }

    /// <summary>While the problem takes the search's plans, and has no other solutions, small solves would find nothing better.</summary>
    bool IsSearchEnough => isWelcome && routes.HasEverySolution;

    /// <summary>A short search, whose result is the same on every run unless the time limit is near.</summary>
    public void Open(SolveClock clock, bool mayRepair)
    {
        Anneal(openingSteps, SearchTuning.OpeningShare * clock.SecondsLeft, clock, proposes: false);
        Propose(clock);
        if (isWelcome || !mayRepair)
            return;
        var repairing = clock.Part(SearchTuning.RepairShare * clock.SecondsLeft);
        if (search.Best.IsValid && TryShorterRoutes(repairing))
            return;
        solves.Repair(search.Best, repairing);
    }

    /// <summary>Ever longer searches, until the time is over or they gain nothing.</summary>
    public void Continue(SolveClock clock)
    {
        long steps = openingSteps;
        for (int idle = 0; idle < SearchTuning.MostIdleSearches && !clock.IsOver;)
        {
            var (before, started) = (incumbents.Best, clock.Elapsed);
            steps *= SearchTuning.Growth;
            // A search that found nothing valid may only have been too short.
            if (isWelcome || !search.Best.IsValid)
                SearchAgain(steps, clock);
            if (!IsSearchEnough)
                solves.Improve(
                    clock.Part(Math.Max((clock.Elapsed - started).TotalSeconds, 4 * SearchTuning.SmallSolveSeconds))
                );
            idle = incumbents.Best == before ? idle + 1 : 0;
        }
    }

    /// <summary>If the search after this one would not fit in the time, this one takes it all.</summary>
    void SearchAgain(long steps, SolveClock clock)
    {
        double available = (routes.IsComplete || IsSearchEnough ? 1 : 0.3) * clock.SecondsLeft - 3 * secondsToComplete - 0.1;
        bool isLast = (1 + SearchTuning.Growth) * steps * secondsPerStep > available;
        Anneal(isLast ? long.MaxValue : steps, available, clock, proposes: true);
        bool isNew = search.Best != proposed;
        Propose(clock);
        if (isNew && !isWelcome)
            solves.Repair(search.Best, clock);
    }

    void Anneal(long steps, double seconds, SolveClock clock, bool proposes)
    {
        var time = Stopwatch.StartNew();
        double nextProposal = 1;
        search.Anneal(taken =>
        {
            double elapsed = time.Elapsed.TotalSeconds;
            secondsPerStep = taken == 0 ? secondsPerStep : elapsed / taken;
            if (proposes && elapsed >= nextProposal)
            {
                Propose(clock);
                if (!isWelcome && search.Best.IsValid && !routes.IsComplete && elapsed > 0.3 * seconds)
                    return 1;
                nextProposal = time.Elapsed.TotalSeconds + Math.Max(1, 20 * secondsToComplete);
            }
            return clock.IsOver || seconds <= 0 ? 1 : Math.Max((double)taken / steps, elapsed / seconds);
        });
    }

    void Propose(SolveClock clock)
    {
        if (search.Best == proposed)
            return;
        proposed = search.Best;
        var completing = clock.Part(Math.Max(5 * SearchTuning.SmallSolveSeconds, 5 * secondsToComplete));
        isWelcome = proposed.IsValid && solves.Complete(proposed, completing);
        secondsToComplete = completing.Elapsed.TotalSeconds;
    }

    /// <summary>Rows that the search does not know often limit what one route can do, and shorter routes then keep them.</summary>
    bool TryShorterRoutes(SolveClock clock)
    {
        for (int stops = (routes.Nodes - 1) / 2; stops >= 1 && !clock.IsOver; stops = stops * 2 / 3)
        {
            var shorter = new RouteSearch(terrain, seed, stops);
            shorter.Anneal(taken => clock.IsOver ? 1 : 20.0 * taken / openingSteps);
            if (!shorter.Best.IsValid)
                return false;
            if (solves.Complete(shorter.Best, clock.Part(2 * SearchTuning.SmallSolveSeconds)))
                return true;
        }
        return false;
    }
}
