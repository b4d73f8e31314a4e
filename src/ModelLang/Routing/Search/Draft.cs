namespace ModelLang.Routing.Search;

/// <summary>Routes as the columns of their arcs, and their cost.</summary>
/// <param name="Columns">The arcs that are chosen.</param>
/// <param name="Cost">Their cost.</param>
/// <param name="IsValid">Whether it keeps every rule that the search knows.</param>
sealed record Proposal(int[] Columns, double Cost, bool IsValid);

/// <summary>The plan that the search works on. A step changes some routes, and is then kept or undone.</summary>
sealed class Draft
{
    readonly Terrain terrain;
    readonly SideRows sideRows;
    readonly int[] used;
    readonly List<(Route Route, int Start, int Count)> changed = [];
    readonly List<int> formerStops = [],
        formerAbsent = [];

    public Draft(Terrain terrain)
    {
        (this.terrain, sideRows) = (terrain, new(terrain.Model.SideRows));
        (RouteOf, used) = (new Route?[terrain.Model.Nodes], new int[terrain.Model.Vehicles.Length]);
        Routes = [.. Enumerable.Range(0, used.Length).Select(vehicle => new Route(terrain, vehicle))];
        Absent = [.. terrain.Customers];
        formerAbsent.AddRange(Absent);
    }

    /// <summary>Each vehicle that may drive another route has an empty one among these.</summary>
    public List<Route> Routes { get; }

    public Route?[] RouteOf { get; }

    /// <summary>The customers on no route.</summary>
    public List<int> Absent { get; }

    /// <summary>The number of routes that have customers.</summary>
    public int Driven { get; private set; }

    public bool WasChanged(Route route)
    {
        foreach (var each in changed)
        {
            if (each.Route == route)
                return true;
        }
        return false;
    }

    public bool MayOpen(Route empty) =>
        Driven < terrain.Model.Fleet.Upper && used[empty.VehicleNumber] < empty.Vehicle.Routes.Upper;

    public bool MustOpen(Route empty) =>
        Driven < terrain.Model.Fleet.Lower || used[empty.VehicleNumber] < empty.Vehicle.Routes.Lower;

    /// <summary>Gives a route other customers. Those that it loses, and that no other route has taken, become absent.</summary>
    public void Set(Route route, ReadOnlySpan<int> customers)
    {
        Change(route);
        foreach (int customer in route.Customers)
        {
            if (RouteOf[customer] != route || customers.Contains(customer))
                continue;
            RouteOf[customer] = null;
            Absent.Add(customer);
        }
        Replace(route, customers);
    }

    /// <summary>The caller takes the customer off the list of the absent.</summary>
    public void Insert(Route route, int customer, int after)
    {
        Change(route);
        Count(route, -1);
        route.Insert(customer, after);
        Count(route, 1);
        RouteOf[customer] = route;
        if (route.Count == 1 && used[route.VehicleNumber] < route.Vehicle.Routes.Upper && !Routes.Exists(IsSpare))
            Routes.Add(new(terrain, route.VehicleNumber));

        bool IsSpare(Route other) => other.Count == 0 && other.VehicleNumber == route.VehicleNumber;
    }

    /// <summary>
    /// Ends a step's changes, and gives the plan's cost with a penalty for each fault. It is infinite if a route is past a limit.
    /// </summary>
    public double Score()
    {
        double cost = 0;
        foreach (var (route, _, _) in changed)
        {
            sideRows.Add(route, 1);
            cost += route.IsWithinLimits ? 0 : double.PositiveInfinity;
        }
        foreach (var route in Routes)
            cost += route.Cost;
        return cost + terrain.Penalty * (3 * Unserved() + Undriven() + sideRows.Broken + sideRows.Excess);
    }

    public int Unserved()
    {
        int count = 0;
        foreach (int customer in Absent)
            count += terrain.Model.IsOptional[customer] ? 0 : 1;
        return count;
    }

    public void Keep()
    {
        changed.Clear();
        formerStops.Clear();
        formerAbsent.Clear();
        formerAbsent.AddRange(Absent);
    }

    /// <summary>Takes back the step, which must have been scored.</summary>
    public void Undo()
    {
        foreach (var (route, start, count) in changed)
        {
            sideRows.Add(route, -1);
            Replace(route, System.Runtime.InteropServices.CollectionsMarshal.AsSpan(formerStops).Slice(start, count));
            sideRows.Add(route, 1);
        }
        Absent.Clear();
        Absent.AddRange(formerAbsent);
        foreach (int customer in Absent)
            RouteOf[customer] = null;
        Keep();
    }

    public Proposal ToProposal()
    {
        int[] columns =
        [
            .. Routes
                .Where(route => route.Count > 0)
                .SelectMany(route => Enumerable.Range(0, route.Count + 1).Select(route.ColumnAfter)),
        ];
        bool isValid = !columns.Contains(-1) && Unserved() + Undriven() + sideRows.Broken == 0;
        return new([.. columns.Where(column => column >= 0)], Routes.Sum(route => route.Cost), isValid);
    }

    double Undriven()
    {
        double lacking = 0;
        for (int vehicle = 0; vehicle < used.Length; vehicle++)
            lacking += Math.Max(0, terrain.Model.Vehicles[vehicle].Routes.Lower - used[vehicle]);
        return Math.Max(lacking, terrain.Model.Fleet.Lower - Driven);
    }

    void Replace(Route route, ReadOnlySpan<int> customers)
    {
        Count(route, -1);
        route.Set(customers);
        Count(route, 1);
        foreach (int customer in route.Customers)
            RouteOf[customer] = route;
    }

    void Count(Route route, int sign)
    {
        if (route.Count == 0)
            return;
        Driven += sign;
        used[route.VehicleNumber] += sign;
    }

    void Change(Route route)
    {
        if (WasChanged(route))
            return;
        changed.Add((route, formerStops.Count, route.Count));
        formerStops.AddRange(route.Customers);
        sideRows.Add(route, -1);
    }
}
