using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Routing;
using ModelLang.Routing.Search;

namespace ModelLang.Pipeline.Routes;

/// <summary>
/// Bounds the cost of routes by rounded capacity cuts, and hands the exact solver those cuts and the arcs that no good plan can use.
/// It uses only the <see cref="RouteFacts"/>. Costs here are to be made small.
/// </summary>
sealed class RouteBound(RouteModel routes, RouteFacts facts)
{
    const int Patience = 10;
    readonly RouteRelaxation relaxation = new(facts);
    readonly double? unitsInOne = facts.HasOnlyArcCosts
        ? ExactScale.Of([.. facts.Arcs.Select(each => each.Cost).Distinct()], out _)
        : null;
    ArcBound? root;
    IReadOnlyList<CapacityCut> rootCuts = [];
    double[] surcharges = [];

    /// <summary>Null until there is one.</summary>
    public double? Bound { get; private set; }

    public void Cut(Dispatcher dispatcher, SolveClock clock, Action raised)
    {
        int[] all = [.. Enumerable.Range(1, routes.Nodes - 1)];
        relaxation.AddCuts([
            new(all, facts.Loads.Select(load => load.RoutesFor(load.Demands.Sum())).DefaultIfEmpty().Max()),
        ]);
        foreach (var bound in new CutRounds(facts, relaxation, dispatcher, clock).Run(Patience))
        {
            if (!double.IsFinite(bound.Value) || bound.Value < root?.Value)
                continue;
            root = bound;
            Bound = double.IsFinite(facts.LeastOtherCost) ? Total(bound.Value) : null;
            raised();
        }
        rootCuts = relaxation.Cuts;
        surcharges = Array.ConvertAll(facts.Arcs, each => Surcharge(each.Arc, each.Cost));
    }

    /// <summary>Goes on by branching, among the arcs that the incumbent leaves.</summary>
    /// <param name="main">The solve, whose incumbent may improve meanwhile.</param>
    /// <param name="clock">The time for it.</param>
    /// <param name="raised">Called whenever the bound may have risen.</param>
    public void Branch(Attempt main, SolveClock clock, Action raised)
    {
        if (root is null || Bound is null || Incumbent() is not { } known)
            return;
        var kept = Usable(known).Select(arc => relaxation.Pairs.Of(arc.Tail, arc.Head)).ToHashSet();
        relaxation.KeepOnly(kept.Contains);
        var tree = new RouteTree(relaxation, new(facts, relaxation, main.Dispatcher, clock), clock);
        foreach (double value in tree.Explore(root.Value, IsEnough))
        {
            // The plans that were left out are worse than the incumbent, and say nothing beyond it.
            Bound = Math.Max(Bound.Value, Math.Min(known, Total(value)));
            raised();
        }

        double? Incumbent() => main.Problem.Sense * main.Incumbents.Best?.Objective;

        bool IsEnough(double value) => Incumbent() is { } best && best - Total(value) <= main.Settings.Allowance(best);
    }

    public Tightening Tighten(double? incumbent)
    {
        Arc[] usable = [.. Usable(incumbent)];
        var kept = usable.Select(arc => arc.Column).ToHashSet();
        var byHead = usable.ToLookup(arc => arc.Head);
        // With an index for each vehicle the cuts could outweigh the model many times, so the small ones go first.
        List<LinearForm> cuts = [];
        long room = SearchTuning.CutTerms + 2L * routes.Arcs.Length;
        foreach (
            var cut in rootCuts
                .OrderBy(cut => Math.Min(cut.Customers.Length, routes.Nodes - cut.Customers.Length))
                .TakeWhile(_ => room > 0)
        )
        {
            cuts.Add(FormOf(cut, byHead));
            room -= cuts[^1].Columns.Length;
        }
        return new(cuts, [.. routes.Arcs.Select(arc => arc.Column).Where(column => !kept.Contains(column))]);
    }

    /// <summary>
    /// A bound on the objective from one on the arcs' cost. Where every cost is a multiple of some unit, so is their sum.
    /// </summary>
    double Total(double arcCost) =>
        facts.LeastOtherCost
        + (
            unitsInOne is { } units && double.IsFinite(arcCost)
                ? Math.Ceiling(units * (arcCost - CutRounds.Slack(arcCost))) / units
                : arcCost
        );

    /// <summary>The incumbent's cost, if there is one, rules out each arc that would lift the bound above it.</summary>
    IEnumerable<Arc> Usable(double? incumbent)
    {
        double? room = incumbent - facts.LeastOtherCost - root?.Value + 100 * CutRounds.Slack(incumbent ?? 0);
        return facts.Arcs.Where((_, place) => !(surcharges[place] > room)).Select(each => each.Arc);
    }

    double Surcharge(Arc arc, double cost)
    {
        int pair = relaxation.Pairs.Of(arc.Tail, arc.Head);
        return root is null ? 0 : Math.Max(0, root.ReducedCosts[pair]) + cost - relaxation.Pairs.Costs[pair];
    }

    /// <summary>Where each customer is entered once, the arcs into the set say the same as those within it, and may be fewer.</summary>
    LinearForm FormOf(CapacityCut cut, ILookup<int, Arc> byHead)
    {
        var members = cut.Customers.ToHashSet();
        var arcs = cut
            .Customers.SelectMany(node => byHead[node])
            .ToLookup(arc => members.Contains(arc.Tail), arc => arc.Column);
        int[] within = [.. arcs[true]],
            entering = [.. arcs[false]];
        return entering.Length < within.Length && cut.Customers.All(node => facts.Visits[node].Lower == 1)
            ? new(entering, [.. entering.Select(_ => 1.0)], -cut.Routes)
            : new(within, [.. within.Select(_ => -1.0)], cut.MostArcs);
    }
}
