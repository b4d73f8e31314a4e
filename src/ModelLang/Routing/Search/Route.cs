namespace ModelLang.Routing.Search;

/// <summary>One route of a vehicle, with what it takes to tell at once whether a customer fits anywhere in it.</summary>
sealed class Route
{
    const double Tolerance = 1e-7;
    readonly VehicleKind kind;
    readonly int nodes;
    readonly double[] loads,
        trial,
        legs;

    /// <summary>For each resource and place: the least value that the stops so far allow, and the most that the later ones do.</summary>
    readonly double[][] earliest,
        latest;

    readonly HoldProfile[] holds;
    int lastFitting;

    public Route(Terrain terrain, int vehicle)
    {
        (VehicleNumber, Vehicle, nodes) = (vehicle, terrain.Model.Vehicles[vehicle], terrain.Model.Nodes);
        (kind, Prices) = (Vehicle.Kind, terrain.PricesOf(Vehicle));
        (Stops, legs) = (new int[nodes + 1], new double[nodes]);
        (loads, trial) = (new double[kind.Demands.Length], new double[kind.Demands.Length]);
        earliest = Array.ConvertAll(kind.Resources, _ => new double[nodes + 1]);
        latest = Array.ConvertAll(kind.Resources, _ => new double[nodes + 1]);
        holds = Array.ConvertAll(kind.Holds, hold => new HoldProfile(hold));
        Refresh();
    }

    public int VehicleNumber { get; }

    public Vehicle Vehicle { get; }

    public Prices Prices { get; }

    /// <summary>The depot, the customers, and the depot again.</summary>
    public int[] Stops { get; }

    /// <summary>The number of customers.</summary>
    public int Count { get; private set; }

    public Span<int> Customers => Stops.AsSpan(1, Count);

    /// <summary>With the penalty for each missing arc.</summary>
    public double Cost { get; private set; }

    /// <summary>
    /// Whether it keeps its loads and resources. Taking a customer out can break one, where a detour is quicker than the direct way.
    /// </summary>
    public bool IsWithinLimits { get; private set; }

    /// <summary>The column of the arc that leaves the stop at a place, or -1 if it is missing.</summary>
    public int ColumnAfter(int place) => Vehicle.Columns[Stops[place] * nodes + Stops[place + 1]];

    public void Set(ReadOnlySpan<int> customers)
    {
        customers.CopyTo(Stops.AsSpan(1));
        Count = customers.Length;
        Refresh();
    }

    public void Insert(int customer, int after)
    {
        Stops.AsSpan(after + 1, Count - after).CopyTo(Stops.AsSpan(after + 2));
        Stops[after + 1] = customer;
        Count++;
        Refresh();
    }

    public bool HasRoomFor(int customer)
    {
        for (int load = 0; load < loads.Length; load++)
            trial[load] = loads[load] + kind.Demands[load][customer];
        return Carries(trial);
    }

    /// <summary>
    /// The place after which a customer adds least, if that is less than the cost to beat, which it then becomes. Else -1.
    /// </summary>
    public int CheapestPlace(int customer, ref double toBeat, Random random)
    {
        double[] to = Prices.To[customer],
            from = Prices.From[customer];
        int best = -1;
        for (int place = 0; place <= Count; place++)
        {
            double added = to[Stops[place]] + from[Stops[place + 1]] - legs[place];
            if (
                added < toBeat
                && Admits(customer, place)
                && (Count == 0 || random.NextDouble() >= SearchTuning.BlinkChance)
            )
                (best, toBeat) = (place, added);
        }
        return best;
    }

    bool Admits(int customer, int after)
    {
        foreach (var hold in holds)
        {
            if (!hold.Admits(customer, after))
                return false;
        }
        for (int each = 0; each < earliest.Length; each++)
        {
            var resource = kind.Resources[each];
            double value = Math.Max(
                resource.Earliest[customer],
                earliest[each][after] + resource.Step(Stops[after], customer)
            );
            if (
                value > resource.Latest[customer] + Tolerance
                || value + resource.Step(customer, Stops[after + 1]) > latest[each][after + 1] + Tolerance
            )
                return false;
        }
        return true;
    }

    bool Carries(double[] amounts)
    {
        var fittings = kind.Capacities;
        if (Fits(amounts, fittings[lastFitting]))
            return true;
        if (fittings.Length == 1 || amounts.Sum() > Prices.MostInAll + Tolerance)
            return false;
        for (int fitting = 0; fitting < fittings.Length; fitting++)
        {
            if (!Fits(amounts, fittings[fitting]))
                continue;
            lastFitting = fitting;
            return true;
        }
        return false;
    }

    static bool Fits(double[] amounts, double[] capacities)
    {
        for (int load = 0; load < amounts.Length; load++)
        {
            if (amounts[load] > capacities[load] + Tolerance)
                return false;
        }
        return true;
    }

    void Refresh()
    {
        Stops[Count + 1] = 0;
        double cost = 0;
        for (int place = 0; place <= Count; place++)
        {
            legs[place] = Prices.From[Stops[place]][Stops[place + 1]];
            cost += legs[place];
        }
        for (int load = 0; load < loads.Length; load++)
        {
            double total = 0;
            double[] demands = kind.Demands[load];
            foreach (int customer in Customers)
                total += demands[customer];
            loads[load] = total;
        }
        (Cost, IsWithinLimits) = (cost, Count == 0 || Carries(loads));
        for (int each = 0; each < earliest.Length; each++)
            Schedule(kind.Resources[each], earliest[each], latest[each]);
        foreach (var hold in holds)
        {
            hold.Follow(Customers);
            IsWithinLimits &= hold.Fits;
        }
    }

    void Schedule(Resource resource, double[] least, double[] most)
    {
        most[Count + 1] = 0;
        for (int place = Count; place > 0; place--)
            most[place] = Math.Min(
                resource.Latest[Stops[place]],
                most[place + 1] - resource.Step(Stops[place], Stops[place + 1])
            );
        for (int place = 1; place <= Count; place++)
        {
            least[place] = Math.Max(
                resource.Earliest[Stops[place]],
                least[place - 1] + resource.Step(Stops[place - 1], Stops[place])
            );
            IsWithinLimits &= least[place] <= most[place] + Tolerance;
        }
    }
}
