using ModelLang.Problems;
using ModelLang.Routing;
using ModelLang.Routing.Search;

namespace ModelLang.Pipeline.Routes;

/// <summary>The number of times that some pairs are driven, less that of some others, lies within the sides.</summary>
sealed record PairRow(int[] Plus, int[] Minus, Interval Sides);

/// <summary>
/// Numbers the pairs of nodes, and states the rows of routes over them. Where direction makes no difference, the two ways between two
/// nodes are one pair, which halves the linear program and rids it of its ties.
/// </summary>
sealed class NodePairs
{
    readonly Interval[] visits;
    readonly int nodes;
    readonly bool mustVisitAll,
        isUndirected;

    public NodePairs(RouteFacts facts)
    {
        (visits, nodes) = (facts.Visits, facts.Visits.Length);
        Costs = new double[nodes * nodes];
        Array.Fill(Costs, double.PositiveInfinity);
        foreach (var (arc, cost) in facts.Arcs)
            Costs[Of(arc.Tail, arc.Head)] = Math.Min(Costs[Of(arc.Tail, arc.Head)], cost);
        mustVisitAll = visits.Skip(1).All(count => count.Lower == 1);
        isUndirected =
            mustVisitAll
            && facts.Loads.Any(load => load.RulesOutSubtours)
            && Enumerable.Range(0, Costs.Length).All(pair => Costs[pair] == Costs[Of(pair % nodes, pair / nodes)]);
        for (int pair = 0; pair < Costs.Length; pair++)
            Costs[pair] = Of(pair / nodes, pair % nodes) == pair ? Costs[pair] : double.PositiveInfinity;
    }

    /// <summary>The cheapest arc of each pair, or infinity.</summary>
    public double[] Costs { get; }

    IEnumerable<int> Nodes => Enumerable.Range(0, nodes);

    /// <summary>Without direction, each visit to a node counts twice: coming and going.</summary>
    int Ways => isUndirected ? 2 : 1;

    public int Of(int tail, int head) => isUndirected && tail > head ? head * nodes + tail : tail * nodes + head;

    /// <summary>How often a pair can be driven. Only a route of one customer takes a pair both ways.</summary>
    public double MostOf(int pair) => pair < nodes ? Ways : 1;

    public IEnumerable<PairRow> DegreeRows()
    {
        foreach (int node in Nodes)
        {
            int[] entering = Between(Nodes, [node]),
                leaving = Between([node], Nodes);
            yield return new(entering, [], Ways * visits[node]);
            if (!isUndirected)
                yield return visits[node].Lower == visits[node].Upper
                    ? new(leaving, [], visits[node])
                    : new(leaving, entering, default);
        }
    }

    /// <summary>
    /// Where each customer is entered once, the pairs into a set say the same as those within it. Of a large set, fewer are held.
    /// </summary>
    public PairRow RowOf(CapacityCut cut) =>
        mustVisitAll && cut.Customers.Length > SearchTuning.NearestArcs
            ? new(Between(Nodes.Except(cut.Customers), cut.Customers), [], Interval.AtLeast(Ways * cut.Routes))
            : new([.. Between(cut.Customers, cut.Customers).Distinct()], [], Interval.AtMost(cut.MostArcs));

    public PairRow RowOf(Branch branch)
    {
        int[] both = [Of(branch.One, branch.Other), Of(branch.Other, branch.One)];
        return new([.. both.Distinct()], [], branch.AreJoined ? Interval.AtLeast(1) : Interval.AtMost(0));
    }

    int[] Between(IEnumerable<int> tails, IEnumerable<int> heads)
    {
        List<int> found = [];
        int[] ends = [.. heads];
        foreach (int tail in tails)
        {
            foreach (int head in ends)
            {
                if (double.IsFinite(Costs[Of(tail, head)]))
                    found.Add(Of(tail, head));
            }
        }
        return [.. found];
    }
}
