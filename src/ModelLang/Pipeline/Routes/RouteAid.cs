using ModelLang.Routing;
using ModelLang.Routing.Search;

namespace ModelLang.Pipeline.Routes;

/// <summary>
/// What a solve gains from its routes. Before the exact solver starts: a first plan, a bound, and cuts. Beside it: a search for better
/// plans, on another core.
/// </summary>
sealed class RouteAid(RouteModel routes, Attempt main) : IDisposable
{
    /// <summary>Up to this size the solvers need no help, so the second opinion is given none, and tests our cuts too.</summary>
    const int MostNodesOfSmall = 8;

    readonly SolveClock searching = main.Clock.Part();
    readonly RouteBound? bound = routes.Facts is { } facts ? new(routes, facts) : null;
    Task? beside;

    public bool IsSearching => beside is { IsCompleted: false };

    public bool IsSmall => routes.Nodes <= MostNodesOfSmall;

    /// <summary>In the problem's own sense.</summary>
    public double? Bound => main.Problem.Sense * bound?.Bound;

    /// <summary>Returns when the exact solver may start. Proposals are completed under the given plan.</summary>
    public void Open(RowPlan plan)
    {
        bool hasCoreToSpare = !IsSmall && main.Settings.Threads != 1 && Environment.ProcessorCount > 1;
        var opened = new TaskCompletionSource();
        if (hasCoreToSpare)
            beside = Task.Factory.StartNew(
                () => Search(searching),
                default,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        else
            Search(
                IsSmall || double.IsInfinity(searching.SecondsLeft) ? null : searching.Part(searching.SecondsLeft / 2)
            );
        var bounding = main.Clock.Part(
            IsAllCapacity()
                ? SearchTuning.WholeBoundShare * main.Clock.SecondsLeft
                : Math.Min(SearchTuning.MostBoundSeconds, SearchTuning.BoundShare * main.Clock.SecondsLeft)
        );
        bound?.Cut(main.Dispatcher, bounding, ReportBound);
        Task.WaitAny(opened.Task, beside ?? opened.Task);
        if (
            !IsSmall
            && new SolveProgress(default, main.Incumbents.Best?.Objective, Bound).Gap <= SearchTuning.WidestGapToBranch
        )
            bound?.Branch(main, bounding, ReportBound);

        void ReportBound() => main.Incumbents.Report(Bound);

        void Search(SolveClock? later)
        {
            var planner = new RoutePlanner(routes, plan, main);
            planner.Open(searching, mayRepair: !IsSmall);
            var strict = IsSmall ? null : OpenStrictly(plan);
            opened.SetResult();
            if (later is null)
                return;
            Squeeze(plan, later);
            strict?.Continue(later.Part(Math.Min(SearchTuning.StrictShare * later.SecondsLeft, SearchTuning.MostStrictSeconds)));
            planner.Continue(later);
        }
    }

    /// <summary>A search for plans that pay no penalty. Null unless its first plan is the best so far.</summary>
    RoutePlanner? OpenStrictly(RowPlan plan)
    {
        if (routes.ReadStrictly?.Invoke() is not { HasEverySolution: true } strict)
            return null;
        var before = main.Incumbents.Best;
        var planner = new RoutePlanner(strict, plan, main);
        planner.Open(searching, mayRepair: false);
        return main.Incumbents.Best == before ? null : planner;
    }

    /// <summary>Asks for plans that beat the best by a share, which is halved whenever the search finds none.</summary>
    void Squeeze(RowPlan plan, SolveClock clock)
    {
        for (double share = SearchTuning.FirstSqueeze; share >= SearchTuning.LastSqueeze && !clock.IsOver;)
        {
            if (main.Incumbents.Best is not { } before || routes.ReadBelow?.Invoke(before.ColumnLevels, share) is not { } below)
                return;
            if (!below.HasEverySolution)
                return;
            new RoutePlanner(below, plan, main).Open(clock, mayRepair: false);
            share /= main.Incumbents.Best == before ? 2 : 1;
        }
    }

    /// <summary>Null where the rows imply no cuts.</summary>
    public Tightening? Tighten() => bound?.Tighten(main.Problem.Sense * main.Incumbents.Best?.Objective);

    /// <summary>Ends the search, and throws what a host's listener threw in it.</summary>
    public void Stop()
    {
        Dispose();
        beside?.GetAwaiter().GetResult();
    }

    public void Dispose()
    {
        searching.EndWithin(0);
        if (beside is not null)
            Task.WaitAny(beside);
    }

    /// <summary>Whether the cuts say all that the model does, so that branching on them is the quickest way to a proof.</summary>
    bool IsAllCapacity() =>
        routes is { IsComplete: true, SideRows: [] }
        && routes.Vehicles.All(vehicle =>
            vehicle.Kind == routes.Vehicles[0].Kind && vehicle.Kind is { Resources: [], Holds: [], Capacities: [_] }
        );
}
