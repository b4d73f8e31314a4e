using ModelLang.Problems;

namespace ModelLang.Routing.Recognition;

/// <summary>What the rules say of how often each node is entered and left, in all and by each vehicle.</summary>
sealed class Degrees
{
    readonly ArcSet arcs;

    /// <summary>By vehicle and node. The last vehicle stands for all of them.</summary>
    readonly Side[,] entering,
        leaving;

    readonly bool[,] balanced;

    public Degrees(Rules rules)
    {
        arcs = rules.Arcs;
        (entering, leaving) = (new Side[All + 1, arcs.Nodes], new Side[All + 1, arcs.Nodes]);
        balanced = new bool[All + 1, arcs.Nodes];
        foreach (var arc in arcs.Arcs)
        {
            foreach (int vehicle in (ReadOnlySpan<int>)[arc.Vehicle, All])
            {
                entering[vehicle, arc.Head].AddArc(rules.BoundsOf(arc.Column));
                leaving[vehicle, arc.Tail].AddArc(rules.BoundsOf(arc.Column));
            }
        }
        foreach (var rule in rules.All.Where(rule => rule.IsPure && rule.OnArcs.Columns.Length > 0))
            rule.IsRead |= Read(rule) && arcs.HasDepot;
    }

    int All => arcs.Vehicles;

    /// <summary>Whether each vehicle leaves the node as often as it enters.</summary>
    public bool IsBalanced(int node) =>
        Enumerable
            .Range(0, All)
            .All(vehicle =>
            {
                Interval enters = Narrowest(entering, vehicle, node),
                    leaves = Narrowest(leaving, vehicle, node);
                return balanced[vehicle, node] || (enters == leaves && enters.Lower == enters.Upper);
            });

    /// <summary>How often a balanced node is visited.</summary>
    public Interval Visits(int node)
    {
        var total = Enumerable
            .Range(0, All)
            .Aggregate(default(Interval), (sum, vehicle) => sum + Visits(vehicle, node));
        return total.Intersect(entering[All, node].Count).Intersect(leaving[All, node].Count);
    }

    public Interval Visits(int vehicle, int node) =>
        Narrowest(entering, vehicle, node).Intersect(Narrowest(leaving, vehicle, node));

    /// <summary>The customer whose visit by one vehicle these arcs count, if they do.</summary>
    public int? VisitOf(int[] columns)
    {
        var first = arcs[columns[0]];
        int? node =
            Covers(entering, columns, first.Vehicle, first.Head, arc => arc.Head) ? first.Head
            : Covers(leaving, columns, first.Vehicle, first.Tail, arc => arc.Tail) ? first.Tail
            : null;
        return node == 0 ? null : node;
    }

    Interval Narrowest(Side[,] sides, int vehicle, int node) =>
        sides[vehicle, node].Arcs == sides[All, node].Arcs
            ? sides[vehicle, node].Count.Intersect(sides[All, node].Count)
            : sides[vehicle, node].Count;

    bool Read(Rule rule)
    {
        var form = rule.OnArcs;
        double size = Math.Abs(form.Values[0]);
        if (form.Values.AsSpan().ContainsAnyExcept(size, -size))
            return false;
        int[] plus = [.. form.Columns.Where((_, term) => form.Values[term] > 0)],
            minus = [.. form.Columns.Except(plus)];
        if (plus.Length > 0 && minus.Length > 0)
            return rule.Sides == default && (ReadBalance(plus, minus) || ReadBalance(minus, plus));
        var count = 1 / form.Values[0] * rule.Sides;
        count = new Interval(count.Lower - 1e-5, count.Upper + 1e-5).Whole();
        return ReadCount(entering, form.Columns, count, arc => arc.Head)
            | ReadCount(leaving, form.Columns, count, arc => arc.Tail);
    }

    bool ReadCount(Side[,] sides, int[] columns, Interval count, Func<Arc, int> end)
    {
        var first = arcs[columns[0]];
        int node = end(first);
        bool any = false;
        foreach (int vehicle in (ReadOnlySpan<int>)[first.Vehicle, All])
        {
            if (!Covers(sides, columns, vehicle, node, end))
                continue;
            sides[vehicle, node].Count = sides[vehicle, node].Count.Intersect(count);
            any = true;
        }
        return any;
    }

    bool ReadBalance(int[] enters, int[] leaves)
    {
        var (_, _, node, own) = arcs[enters[0]];
        foreach (int vehicle in (ReadOnlySpan<int>)[own, All])
        {
            if (
                Covers(entering, enters, vehicle, node, arc => arc.Head)
                && Covers(leaving, leaves, vehicle, node, arc => arc.Tail)
            )
                return balanced[vehicle, node] = true;
        }
        return false;
    }

    /// <summary>Whether the columns are all of a vehicle's arcs at one side of a node.</summary>
    bool Covers(Side[,] sides, int[] columns, int vehicle, int node, Func<Arc, int> end) =>
        columns.Length == sides[vehicle, node].Arcs
        && Array.TrueForAll(
            columns,
            column => end(arcs[column]) == node && (vehicle == All || arcs[column].Vehicle == vehicle)
        );

    struct Side
    {
        public int Arcs;
        public Interval Count;

        public void AddArc(Interval bounds) => (Arcs, Count) = (Arcs + 1, Count + bounds);
    }
}
