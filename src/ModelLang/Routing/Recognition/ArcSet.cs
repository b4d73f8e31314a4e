namespace ModelLang.Routing.Recognition;

/// <summary>A guess at which columns are the arcs of routes. The rows have yet to bear it out.</summary>
sealed class ArcSet
{
    readonly int[] places;

    public ArcSet(Arc[] arcs, int nodes, int vehicles, int columns)
    {
        (Arcs, Nodes, Vehicles, places) = (arcs, nodes, vehicles, new int[columns]);
        for (int place = 0; place < arcs.Length; place++)
            places[arcs[place].Column] = place + 1;
    }

    /// <summary>No arc is a loop.</summary>
    public Arc[] Arcs { get; }

    public int Nodes { get; }

    public int Vehicles { get; }

    /// <summary>Each vehicle's arcs are those of one circuit of the problem, in order.</summary>
    public bool AreCircuits { get; init; }

    /// <summary>The arcs of other variables between the same nodes.</summary>
    public Arc[] Others { get; init; } = [];

    /// <summary>Node 0 is known to be the depot.</summary>
    public bool HasDepot { get; init; }

    public Arc this[int column] => Arcs[places[column] - 1];

    public bool Has(int column) => places[column] > 0;

    public bool IsDepot(int node) => HasDepot && node == 0;

    public ArcSet Where(Func<Arc, bool> keep) =>
        new([.. Arcs.Where(keep)], Nodes, Vehicles, places.Length)
        {
            AreCircuits = AreCircuits,
            Others = Others,
            HasDepot = HasDepot,
        };

    /// <summary>The same arcs with these nodes as node 0. An arc between two of them is no longer one.</summary>
    public ArcSet WithDepot(IReadOnlyCollection<int> depots)
    {
        int[] numbers = new int[Nodes];
        int count = 1;
        foreach (int node in Enumerable.Range(0, Nodes).Except(depots))
            numbers[node] = count++;
        return new(Renumber(Arcs), count, Vehicles, places.Length)
        {
            AreCircuits = AreCircuits,
            Others = Renumber(Others),
            HasDepot = true,
        };

        Arc[] Renumber(Arc[] some) =>
            [
                .. some.Select(arc => arc with { Tail = numbers[arc.Tail], Head = numbers[arc.Head] })
                    .Where(arc => arc.Tail != arc.Head),
            ];
    }
}
