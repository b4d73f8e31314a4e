namespace ModelLang.Routing;

/// <summary>
/// Something that accumulates along a route, such as time. On an arc from i to j, <c>value(j) ≥ value(i) + Step(i, j)</c>, and each
/// value lies between its node's earliest and latest. The depot's value is 0 at both ends, so the steps from it and to it hold the limits
/// at the start and the end. A step of minus infinity says nothing.
/// </summary>
sealed class Resource
{
    const double Same = 1e-9;

    public Resource(int nodes)
    {
        (Nodes, Steps, Earliest, Latest) = (nodes, new double[nodes * nodes], new double[nodes], new double[nodes]);
        Array.Fill(Steps, double.NegativeInfinity);
        Earliest.AsSpan(1).Fill(double.NegativeInfinity);
        Latest.AsSpan(1).Fill(double.PositiveInfinity);
    }

    public int Nodes { get; }

    public double[] Steps { get; }

    public double[] Earliest { get; }

    public double[] Latest { get; }

    public ref double Step(int tail, int head) => ref Steps[tail * Nodes + head];

    /// <summary>Whether no route can take the arc, even with the tolerance on rows and bounds.</summary>
    public bool RulesOut(Arc arc) =>
        Earliest[arc.Tail] + Step(arc.Tail, arc.Head) > Latest[arc.Head] + 1e-5 + 1e-7 * Math.Abs(Latest[arc.Head]);

    /// <summary>Whether it rises on every arc between customers, so that no cycle can miss the depot.</summary>
    public bool AlwaysRises(Arc[] arcs) =>
        arcs.All(arc => arc.Tail == 0 || arc.Head == 0 || Step(arc.Tail, arc.Head) > 1e-4);

    public bool IsSameAs(Resource other) =>
        Earliest.SequenceEqual(other.Earliest)
        && Latest.SequenceEqual(other.Latest)
        && Steps.SequenceEqual(other.Steps);

    /// <summary>
    /// A load that every route over these arcs keeps to, and whether it says all that the resource does. A step is taken as the demand of
    /// its head, or else of its tail.
    /// </summary>
    public (Load Load, bool IsExact)? AsLoad(Arc[] arcs)
    {
        var byHead = AsLoadOfHeads(arcs);
        if (byHead is { IsExact: true })
            return byHead;
        var byTail = Shifted(LeastSteps(arcs, arc => arc.Tail)).AsLoadOfHeads(arcs);
        return byTail is { IsExact: true } || Fullness(byTail?.Load) > Fullness(byHead?.Load) ? byTail : byHead;

        static double Fullness(Load? load) => load is null ? 0 : load.Demands.Sum() / load.Capacity;
    }

    /// <summary>For each node, the least step between customers that has it at one end; infinite where there is none.</summary>
    double[] LeastSteps(Arc[] arcs, Func<Arc, int> end)
    {
        double[] least = new double[Nodes];
        least.AsSpan(1).Fill(double.PositiveInfinity);
        foreach (var arc in arcs.Where(arc => arc.Tail != 0 && arc.Head != 0))
            least[end(arc)] = Math.Min(least[end(arc)], Step(arc.Tail, arc.Head));
        return least;
    }

    /// <summary>The same resource, with each node's value counted so much higher.</summary>
    Resource Shifted(double[] shifts)
    {
        shifts = Array.ConvertAll(shifts, shift => double.IsFinite(shift) ? shift : 0);
        var shifted = new Resource(Nodes);
        for (int tail = 0; tail < Nodes; tail++)
        {
            (shifted.Earliest[tail], shifted.Latest[tail]) = (
                Earliest[tail] + shifts[tail],
                Latest[tail] + shifts[tail]
            );
            for (int head = 0; head < Nodes; head++)
                shifted.Step(tail, head) = Step(tail, head) - shifts[tail] + shifts[head];
        }
        return shifted;
    }

    /// <summary>
    /// A route's value starts at no less than <c>floor + demand</c>, gains each later demand, and ends at no more than the ceiling.
    /// </summary>
    (Load Load, bool IsExact)? AsLoadOfHeads(Arc[] arcs)
    {
        double[] demands = LeastSteps(arcs, arc => arc.Head);
        int[] firsts = [.. arcs.Where(arc => arc.Tail == 0).Select(arc => arc.Head)];
        int[] lasts = [.. arcs.Where(arc => arc.Head == 0).Select(arc => arc.Tail)];
        if (
            demands.Any(demand => demand < 0)
            || !firsts.Any(node => double.IsFinite(demands[node]))
            || lasts.Length == 0
        )
            return null;
        double floor = firsts.Min(node => Start(node) - (double.IsFinite(demands[node]) ? demands[node] : 0));
        double ceiling = lasts.Max(End);
        if (!double.IsFinite(ceiling - floor) || ceiling <= floor)
            return null;
        // A customer that only the depot leads to has no step to tell its demand.
        foreach (int node in Enumerable.Range(1, Nodes - 1).Where(node => double.IsInfinity(demands[node])))
            demands[node] = firsts.Contains(node) ? Start(node) - floor : 0;
        bool isExact =
            arcs.All(arc => arc.Tail == 0 || arc.Head == 0 || Step(arc.Tail, arc.Head) <= demands[arc.Head] + Same)
            && firsts.All(node => Start(node) <= floor + demands[node] + Same)
            && lasts.All(node => End(node) >= ceiling - Same)
            && Enumerable
                .Range(1, Nodes - 1)
                .All(node => Earliest[node] <= floor + demands[node] + Same && Latest[node] >= ceiling - Same);
        return (new(demands, ceiling - floor), isExact);

        double Start(int node) => Math.Max(Earliest[node], Step(0, node));

        double End(int node) => Math.Min(Latest[node], -Step(node, 0));
    }
}
