namespace ModelLang.Routing;

/// <summary>The arcs within these customers number at most the customers less the routes that their demand needs.</summary>
sealed record CapacityCut(int[] Customers, int Routes)
{
    public int MostArcs => Customers.Length - Routes;

    /// <summary>Tells one set of customers from another, whatever their order.</summary>
    public ulong Key { get; } = Customers.Aggregate(0UL, (sum, node) => sum + Scatter((ulong)node));

    static ulong Scatter(ulong value)
    {
        value *= 0x9E3779B97F4A7C15;
        value = (value ^ (value >> 31)) * 0xD6E8FEB86659FD93;
        return value ^ (value >> 29);
    }
}

/// <summary>
/// Finds rounded capacity inequalities that fractional arcs break. A set grows from each customer, and from each cut already known, by the
/// customer that is most tightly joined to it. With one route enough for all, these are the inequalities against subtours.
/// </summary>
sealed class CapacityCuts
{
    const double Worthwhile = 0.01;
    readonly List<(int Other, double Level)>[] neighbours;
    readonly double[] joined;
    readonly bool[] inside;
    readonly List<int> members = [],
        frontier = [];
    readonly Dictionary<ulong, (CapacityCut Cut, double Excess)> found = [];
    Load load = new([], 0);
    double within,
        demand;

    CapacityCuts(int nodes, IEnumerable<(int Tail, int Head, double Level)> arcs)
    {
        neighbours = [.. Enumerable.Range(0, nodes).Select(_ => new List<(int, double)>())];
        (joined, inside) = (new double[nodes], new bool[nodes]);
        foreach (var (tail, head, level) in arcs.Where(arc => arc.Tail != 0 && arc.Head != 0 && arc.Level > 1e-7))
        {
            neighbours[tail].Add((head, level));
            neighbours[head].Add((tail, level));
        }
    }

    /// <summary>Those most broken for their size come first: large sets overlap, and make the linear program slow.</summary>
    public static List<CapacityCut> Broken(
        int nodes,
        IEnumerable<(int Tail, int Head, double Level)> arcs,
        Load[] loads,
        IReadOnlyList<CapacityCut> known
    )
    {
        var search = new CapacityCuts(nodes, arcs);
        foreach (var load in loads)
        {
            search.load = load;
            for (int seed = 1; seed < nodes; seed++)
                search.Grow([seed]);
            foreach (var cut in known)
                search.Vary(cut.Customers);
        }
        return
        [
            .. search
                .found.Values.OrderByDescending(each => each.Excess / each.Cut.Customers.Length)
                .Select(each => each.Cut),
        ];
    }

    /// <summary>Keeps the most broken set on the way, for each number of routes.</summary>
    void Grow(int[] start)
    {
        Begin(start);
        (int size, int routes, double most) = (0, 0, Worthwhile);
        while (true)
        {
            int needed = load.RoutesFor(demand);
            if (needed != routes)
            {
                Keep(size, routes, most);
                (size, routes, most) = (0, needed, Worthwhile);
            }
            if (Excess(within, members.Count, demand) > most)
                (size, most) = (members.Count, Excess(within, members.Count, demand));
            if (frontier.Count == 0)
                break;
            Add(Tightest());
        }
        Keep(size, routes, most);
    }

    /// <summary>Of two that are joined alike, the one with more demand.</summary>
    int Tightest()
    {
        (int tightest, double most) = (0, 0);
        foreach (int node in frontier)
        {
            double pull = joined[node] + 1e-4 * load.Demands[node] / load.Capacity;
            if (pull > most)
                (tightest, most) = (node, pull);
        }
        return tightest;
    }

    /// <summary>Tries a known set with one customer swapped for another or left out, and then lets it grow.</summary>
    void Vary(int[] customers)
    {
        Begin(customers);
        (int leaving, int entering, double most) = (0, 0, Worthwhile);
        int[] others = [.. frontier, 0];
        foreach (int member in customers.Where(member => joined[member] < 2 - 1e-6))
        {
            foreach (int other in others)
            {
                double arcs = within - joined[member] + joined[other] - Between(member, other);
                double excess = Excess(
                    arcs,
                    members.Count - (other == 0 ? 1 : 0),
                    demand - load.Demands[member] + load.Demands[other]
                );
                if (excess > most)
                    (leaving, entering, most) = (member, other, excess);
            }
        }
        Grow([.. customers.Where(member => member != leaving).Append(entering).Where(member => member != 0)]);
    }

    double Between(int one, int other)
    {
        double total = 0;
        foreach (var arc in neighbours[one])
            total += arc.Other == other ? arc.Level : 0;
        return total;
    }

    double Excess(double arcs, int size, double carried) => arcs - size + load.RoutesFor(carried);

    void Keep(int size, int routes, double excess)
    {
        if (size == 0)
            return;
        var cut = new CapacityCut([.. members.Take(size)], routes);
        if (excess > found.GetValueOrDefault(cut.Key).Excess)
            found[cut.Key] = (cut, excess);
    }

    void Begin(int[] customers)
    {
        Array.Clear(joined);
        Array.Clear(inside);
        members.Clear();
        frontier.Clear();
        (within, demand) = (0, 0);
        Array.ForEach(customers, Add);
    }

    void Add(int node)
    {
        members.Add(node);
        frontier.Remove(node);
        inside[node] = true;
        within += joined[node];
        demand += load.Demands[node];
        foreach (var (other, level) in neighbours[node])
        {
            if (!inside[other] && joined[other] == 0)
                frontier.Add(other);
            joined[other] += level;
        }
    }
}
