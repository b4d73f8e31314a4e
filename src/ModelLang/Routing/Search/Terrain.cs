namespace ModelLang.Routing.Search;

/// <summary>What the search works out once from a model: costs in which a missing arc is merely dear, and who is near whom.</summary>
sealed class Terrain
{
    readonly Dictionary<VehicleKind, Prices> prices = new(ReferenceEqualityComparer.Instance);
    readonly double[] distances;

    public Terrain(RouteModel model)
    {
        Model = model;
        VehicleKind[] kinds =
        [
            .. model.Vehicles.Select(vehicle => vehicle.Kind).Distinct<VehicleKind>(ReferenceEqualityComparer.Instance),
        ];
        double[] cheapest = [.. kinds[0].Costs];
        double largest = 0;
        foreach (double[] costs in kinds.Select(kind => kind.Costs))
        {
            for (int place = 0; place < costs.Length; place++)
            {
                cheapest[place] = Math.Min(cheapest[place], costs[place]);
                largest = double.IsFinite(costs[place]) ? Math.Max(largest, Math.Abs(costs[place])) : largest;
            }
        }
        Penalty = 10 * largest + 1;
        foreach (var kind in kinds)
            prices[kind] = new(kind, model.Nodes, Penalty, prices.Count);
        distances = Distances(cheapest);
        Nearest =
        [
            .. Enumerable
                .Range(0, model.Nodes)
                .Select(node => Customers.OrderBy(other => Distance(node, other)).ToArray()),
        ];
        Unit = Customers.Select(Spread).Where(double.IsFinite).DefaultIfEmpty().Average();
    }

    public RouteModel Model { get; }

    /// <summary>More than any plan can save by using one missing arc, or by leaving out a customer.</summary>
    public double Penalty { get; }

    /// <summary>For each node, the customers from the nearest, which for a customer is itself.</summary>
    public int[][] Nearest { get; }

    /// <summary>What a slightly worse choice of arc costs.</summary>
    public double Unit { get; }

    public int Kinds => prices.Count;

    public IEnumerable<int> Customers => Enumerable.Range(1, Model.Nodes - 1);

    public Prices PricesOf(Vehicle vehicle) => prices[vehicle.Kind];

    public double Distance(int one, int other) => distances[one * Model.Nodes + other];

    /// <summary>
    /// The cheaper way between two nodes, less the cheapest ways out of the one and into the other. That takes out a prize or a fee that is
    /// part of every arc at a node, and leaves what it says of their places.
    /// </summary>
    double[] Distances(double[] costs)
    {
        int nodes = Model.Nodes;
        bool isSymmetric = Customers.All(one =>
            Customers.All(other => costs[one * nodes + other] == costs[other * nodes + one])
        );
        if (!isSymmetric)
        {
            Reduce(costs, (node, other) => node * nodes + other);
            Reduce(costs, (node, other) => other * nodes + node);
        }
        double[] both = new double[costs.Length];
        for (int place = 0; place < both.Length; place++)
            both[place] =
                place / nodes == place % nodes
                    ? double.NegativeInfinity
                    : Math.Min(costs[place], costs[place % nodes * nodes + place / nodes]);
        return both;
    }

    void Reduce(double[] costs, Func<int, int, int> placeOf)
    {
        for (int node = 0; node < Model.Nodes; node++)
        {
            double least = Enumerable.Range(0, Model.Nodes).Min(other => costs[placeOf(node, other)]);
            for (int other = 0; other < Model.Nodes && double.IsFinite(least); other++)
                costs[placeOf(node, other)] -= least;
        }
    }

    double Spread(int node)
    {
        double[] near =
        [
            .. Nearest[node].Skip(1).Take(10).Select(other => Distance(node, other)).Where(double.IsFinite),
        ];
        return near.Length < 2 ? double.NaN : near[^1] - near[0];
    }
}

/// <summary>A kind of vehicle's costs, laid out so that those from a node and those to it are each in one run.</summary>
sealed class Prices
{
    public Prices(VehicleKind kind, int nodes, double penalty, int number)
    {
        (From, To, Number) = (new double[nodes][], new double[nodes][], number);
        for (int node = 0; node < nodes; node++)
        {
            From[node] = [.. Enumerable.Range(0, nodes).Select(head => Price(node, head))];
            To[node] = [.. Enumerable.Range(0, nodes).Select(tail => Price(tail, node))];
        }
        MostInAll = kind.Capacities.Max(capacities => capacities.Sum());

        double Price(int tail, int head) => tail == head ? 0 : Math.Min(penalty, kind.Costs[tail * nodes + head]);
    }

    public double[][] From { get; }

    public double[][] To { get; }

    /// <summary>The kind's number, from 0.</summary>
    public int Number { get; }

    /// <summary>The most that its loads can add up to.</summary>
    public double MostInAll { get; }
}
