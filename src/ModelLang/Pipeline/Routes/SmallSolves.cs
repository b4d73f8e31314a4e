using ModelLang.Problems;
using ModelLang.Routing;
using ModelLang.Routing.Search;
using ModelLang.Solvers;

namespace ModelLang.Pipeline.Routes;

/// <summary>
/// Solves the problem as written with most of its arcs fixed: to complete a proposal, to repair one that other rows reject, and to improve
/// the incumbent. Whatever comes of it goes through the check, and is offered as an incumbent.
/// </summary>
sealed class SmallSolves(Terrain terrain, RowPlan plan, Attempt main, int seed)
{
    const double Gap = 1e-4;
    readonly RouteModel routes = terrain.Model;
    readonly Random random = new(seed);
    int freed = SearchTuning.FreedCustomers;

    /// <summary>
    /// Whether the proposal's arcs are those of a solution. Other variables' arcs are used only if there is none without them.
    /// </summary>
    public bool Complete(Proposal proposal, SolveClock clock)
    {
        var chosen = proposal.Columns.ToHashSet();
        var held = routes.Arcs.Select(arc => (arc.Column, chosen.Contains(arc.Column) ? 1.0 : 0)).ToList();
        var unused = routes.OtherArcs.Where(arc => arc.Tail != arc.Head).Select(arc => (arc.Column, 0.0)).ToList();
        return Solve([.. held, .. unused], [], clock).Found || (unused.Count > 0 && Solve(held, [], clock).Found);
    }

    /// <summary>
    /// Frees the pairs of the proposal and the incumbent for any vehicle, and the depot's arcs; then more and more near pairs.
    /// </summary>
    public void Repair(Proposal proposal, SolveClock clock)
    {
        var chosen = proposal.Columns.ToHashSet();
        double[] levels = main.Incumbents.Best?.ColumnLevels ?? [];
        var pairs = routes
            .Arcs.Concat(routes.OtherArcs)
            .Where(arc => chosen.Contains(arc.Column) || (levels.Length > 0 && levels[arc.Column] > 0.5))
            .Select(arc => (arc.Tail, arc.Head))
            .ToHashSet();
        for (int nearest = 1; nearest < 2 * routes.Nodes && !clock.IsOver; nearest *= 3)
        {
            foreach (int node in terrain.Customers)
                pairs.UnionWith(
                    terrain.Nearest[node].Take(nearest).SelectMany(other => new[] { (node, other), (other, node) })
                );
            var closed = routes
                .Arcs.Concat(routes.OtherArcs)
                .Where(arc => arc.Tail != 0 && arc.Head != 0 && !pairs.Contains((arc.Tail, arc.Head)));
            if (
                Solve(
                    closed.Select(arc => (arc.Column, 0.0)),
                    levels,
                    clock.Part(2 * SearchTuning.SmallSolveSeconds)
                ).Found
            )
                return;
        }
    }

    /// <summary>
    /// Frees the arcs around one customer after another. It takes more customers while that is quick, and fewer while it is not.
    /// </summary>
    public void Improve(SolveClock clock)
    {
        while (!clock.IsOver && main.Incumbents.Best is { ColumnLevels: var levels })
        {
            var isFree = Neighbourhood(levels);
            var held = routes
                .Arcs.Where(arc => !isFree(arc))
                .Concat(routes.OtherArcs.Where(arc => !isFree(arc with { Vehicle = -1 })));
            var slice = clock.Part(SearchTuning.SmallSolveSeconds);
            bool finished = Solve(held.Select(arc => (arc.Column, levels[arc.Column])), levels, slice).Finished;
            bool wasQuick = slice.Elapsed.TotalSeconds < 0.2 * SearchTuning.SmallSolveSeconds;
            if (finished && freed >= routes.Nodes)
                return;
            freed = finished ? freed + (wasQuick ? 1 : 0) : Math.Max(2, freed - 1);
        }
    }

    /// <summary>
    /// The arcs at some near customers, to each other, to the depot and to the nodes that they are joined to now. Those are open to the
    /// vehicles that call there, and to one more.
    /// </summary>
    Func<Arc, bool> Neighbourhood(double[] levels)
    {
        var inner = terrain
            .Nearest[random.Next(1, routes.Nodes)]
            .Take(2 * freed)
            .Where(_ => random.Next(2) == 0)
            .ToHashSet();
        var driven = Array.FindAll(routes.Arcs, IsCut);
        var ends = driven.Concat(routes.OtherArcs.Where(IsCut)).SelectMany(arc => new[] { arc.Tail, arc.Head });
        HashSet<int> outer = [0, .. inner, .. ends];
        HashSet<int> vehicles = [-1, random.Next(routes.Vehicles.Length), .. driven.Select(arc => arc.Vehicle)];
        return arc => outer.Contains(arc.Tail) && outer.Contains(arc.Head) && vehicles.Contains(arc.Vehicle);

        bool IsCut(Arc arc) => levels[arc.Column] > 0.5 && (inner.Contains(arc.Tail) || inner.Contains(arc.Head));
    }

    (bool Found, bool Finished) Solve(IEnumerable<(int Column, double Level)> held, double[] start, SolveClock clock)
    {
        var whole = plan.Request;
        // A column that the model itself has fixed stays as it is, and the rows will tell if that clashes.
        var limits = held.Where(each => whole.ColumnLower.Span[each.Column] < whole.ColumnUpper.Span[each.Column]);
        int[] known = [.. Enumerable.Range(0, start.Length).Where(plan.Problem.IsInteger)];
        var request = whole.WithBounds(limits.Select(each => (each.Column, Interval.Exactly(each.Level)))) with
        {
            StartColumns = known,
            StartLevels = Array.ConvertAll(known, column => start[column]),
            Gap = Gap,
            Threads = 1,
        };
        if (clock.IsOver || Remainder.Of(request) is not { } remainder)
            return (false, !clock.IsOver);
        var reply =
            remainder.Request.ColumnCount == 0
                ? new Reply(Outcome.Optimal) { Objective = remainder.Request.Constant }
                : main.Dispatcher.Run(plan.BackEnd, remainder.Request, clock);
        if (!reply.HasSolution)
            return (false, reply.Outcome != Outcome.Stopped);
        double[] values = remainder.Expand(reply.Levels);
        var solution = Answer.Checked(plan.Problem, main.Solver, plan.LevelsOf(values));
        if (!solution.HasValues)
            solution = new FixedIntegers(main.Dispatcher, clock).Solve(plan, main.Solver, values) ?? solution;
        return (main.Incumbents.Offer(solution), reply.Outcome == Outcome.Optimal);
    }
}
