using ModelLang.Problems;

namespace ModelLang.Routing.Recognition;

/// <summary>Puts together what the patterns have read: first the facts, which need every rule to be sound, and then the guesses.</summary>
sealed class RouteAssembly
{
    readonly Rules rules;
    readonly Degrees degrees;
    readonly int nodes;
    readonly Accumulation accumulation;
    readonly ILookup<int, Resource> resources;
    readonly ILookup<int, Load> carried;
    readonly ILookup<int, Hold> holds;

    public RouteAssembly(Rules rules, Degrees degrees)
    {
        (this.rules, this.degrees, nodes) = (rules, degrees, rules.Arcs.Nodes);
        accumulation = new(rules, degrees);
        resources = accumulation.Resources();
        (carried, holds) = new CarriedLoads(rules, degrees).Read();
    }

    IEnumerable<int> Customers => Enumerable.Range(1, nodes - 1);

    IEnumerable<int> Vehicles => Enumerable.Range(0, rules.Arcs.Vehicles);

    public RouteModel Model(string name)
    {
        var limits = new VehicleLimits(rules, degrees);
        limits.Read();
        var facts = Facts(limits);
        Fittings.AssumeVisits(rules, degrees);
        limits.Read();
        var fittings = new Fittings(rules, limits).Find();
        // The guesses may have made degree rows of rules that were not.
        var guessed = new Degrees(rules);
        var (costs, otherCosts) = rules.Split(rules.Objective);
        bool knowsCosts = otherCosts.Columns.Length <= fittings.Count(each => each.Cost > 0);
        bool isComplete = knowsCosts && rules.All.TrueForAll(rule => rule.IsRead || rule.IsPure);
        var costOf = costs.Columns.Zip(costs.Values).ToDictionary();
        var isBarred = Barring();
        List<VehicleKind> kinds = [];
        Vehicle[] vehicles =
        [
            .. Vehicles.Select(vehicle =>
                Assemble(
                    vehicle,
                    [.. limits.ArcsOf(vehicle).Where(arc => !isBarred(arc))],
                    costOf,
                    limits,
                    fittings,
                    kinds
                )
            ),
        ];
        return new(nodes, rules.Arcs.Arcs, vehicles, degrees.Visits(0))
        {
            Name = name,
            IsOptional =
            [
                .. Enumerable.Range(0, nodes).Select(node => isComplete && node > 0 && guessed.Visits(node).Lower < 1),
            ],
            SideRows =
            [
                .. rules
                    .All.Where(rule => rule is { IsPure: true, IsRead: false })
                    .Select(rule => (rule.OnArcs, rule.Sides)),
            ],
            OtherArcs = rules.Arcs.Others,
            IsComplete = isComplete,
            HasEverySolution = isComplete || (knowsCosts && Customers.All(node => guessed.Visits(node).Lower >= 1)),
            Facts = facts,
        };
    }

    RouteFacts? Facts(VehicleLimits limits)
    {
        Interval[] visits = [.. Enumerable.Range(0, nodes).Select(node => degrees.Visits(node))];
        if (
            Customers.Any(node => visits[node].Upper > 1)
            || visits.Any(count => count.IsEmpty)
            || !accumulation.IsCertain()
        )
            return null;
        Arc[][] possible =
        [
            .. Vehicles.Select(vehicle =>
                Array.FindAll(
                    limits.ArcsOf(vehicle),
                    arc => !resources[vehicle].Any(resource => resource.RulesOut(arc))
                )
            ),
        ];
        var loads = Vehicles.Select(vehicle => SureLoads(vehicle, possible[vehicle], limits)).ToList();
        var (costs, otherCosts) = rules.Split(rules.Objective);
        var costOf = costs.Columns.Zip(costs.Values).ToDictionary();
        var arcs = possible.SelectMany(own => own).Select(arc => (arc, costOf.GetValueOrDefault(arc.Column)));
        return new(visits, [.. arcs], rules.RangeOf(otherCosts).Lower, [.. Telling([.. Common(loads)])])
        {
            HasOnlyArcCosts = otherCosts.Columns.Length == 0,
        };
    }

    /// <summary>A limit on a vehicle's whole sum is a limit on a route only if every arc of it is on a route through the depot.</summary>
    List<Load> SureLoads(int vehicle, Arc[] arcs, VehicleLimits limits)
    {
        List<Load> loads =
        [
            .. carried[vehicle],
            .. resources[vehicle].Select(resource => resource.AsLoad(arcs)?.Load).OfType<Load>(),
        ];
        bool hasNoSubtours =
            (rules.Arcs.AreCircuits && degrees.Visits(vehicle, 0).Lower >= 1)
            || resources[vehicle].Any(resource => resource.AlwaysRises(arcs))
            || loads.Exists(load => load.RulesOutSubtours);
        if (!hasNoSubtours)
            return loads;
        loads.AddRange(limits.Loads.Where(each => each.Vehicle == vehicle).Select(each => each.Load));
        loads.Add(new([0, .. Customers.Select(_ => 1.0)], nodes));
        return loads;
    }

    /// <summary>
    /// The loads that every vehicle has, with the largest capacity of any. A demand beyond that, or next to nothing, is cut back.
    /// </summary>
    static IEnumerable<Load> Common(List<List<Load>> byVehicle)
    {
        foreach (var load in byVehicle[0])
        {
            double capacity = byVehicle.Max(own =>
                own.Where(other => other.Demands.SequenceEqual(load.Demands)).Min(other => (double?)other.Capacity)
                ?? double.PositiveInfinity
            );
            if (double.IsFinite(capacity))
                yield return new(
                    Array.ConvertAll(load.Demands, demand => demand <= 1e-4 ? 0 : Math.Min(demand, capacity)),
                    capacity
                );
        }
    }

    /// <summary>A load that one route can carry whole only rules out subtours, and one load that does so is enough.</summary>
    static IEnumerable<Load> Telling(Load[] loads)
    {
        var binding = Array.FindAll(loads, load => load.RoutesFor(load.Demands.Sum()) > 1);
        var others = loads.Except(binding).OrderByDescending(load => load.RulesOutSubtours).Take(1);
        return binding.Any(load => load.RulesOutSubtours) ? binding : binding.Concat(others);
    }

    /// <summary>Whether an arc clashes with one that is fixed, or with a customer that belongs to another vehicle.</summary>
    Func<Arc, bool> Barring()
    {
        var held = Array.FindAll(rules.Arcs.Arcs, arc => rules.BoundsOf(arc.Column).Lower == 1);
        HashSet<int> tails = [.. held.Select(arc => arc.Tail).Except([0])],
            heads = [.. held.Select(arc => arc.Head).Except([0])];
        int[] owners =
        [
            -1,
            .. Customers.Select(node =>
                Vehicles.FirstOrDefault(vehicle => degrees.Visits(vehicle, node).Lower >= 1, -1)
            ),
        ];
        return arc =>
            rules.BoundsOf(arc.Column).Lower < 1
            && (
                tails.Contains(arc.Tail)
                || heads.Contains(arc.Head)
                || IsAnothers(arc.Tail, arc.Vehicle)
                || IsAnothers(arc.Head, arc.Vehicle)
            );

        bool IsAnothers(int node, int vehicle) => owners[node] >= 0 && owners[node] != vehicle;
    }

    Vehicle Assemble(
        int vehicle,
        Arc[] arcs,
        Dictionary<int, double> costOf,
        VehicleLimits limits,
        List<Fitting> all,
        List<VehicleKind> kinds
    )
    {
        var fittings = all.FindAll(fitting => fitting.Vehicle == vehicle);
        var (costs, columns) = Tables(arcs, costOf, hire: fittings.Sum(fitting => fitting.Cost));
        List<Load> sums =
        [
            .. limits.Loads.Where(each => each.Vehicle == vehicle).Select(each => each.Load).DistinctBy(Signature),
        ];
        List<Resource> lengths =
        [
            .. limits.Lengths.Where(each => each.Vehicle == vehicle).Select(each => each.Resource),
        ];
        // The search keeps a limit on the whole vehicle only if it drives one route.
        var routes = degrees.Visits(vehicle, 0).Intersect(Interval.AtMost(sums.Count + lengths.Count > 0 ? 1 : nodes));
        List<Load> loads = [.. sums, .. carried[vehicle]];
        foreach (var resource in resources[vehicle])
        {
            if (resource.AsLoad(limits.ArcsOf(vehicle)) is { IsExact: true, Load: var load })
                loads.Add(load);
            else
                lengths.Add(resource);
        }
        if (costOf.Count == 0 && lengths.Count > 0 && fittings.TrueForAll(fitting => fitting.Cost == 0))
            PriceBy(lengths[0], costs);
        loads.RemoveAll(load => load.Demands.Sum() <= load.Capacity);
        var fitted =
            fittings.MaxBy(fitting => fitting.Demands.Length)
            ?? new(
                vehicle,
                [],
                [
                    [],
                ],
                0
            );
        double[][] capacities =
        [
            .. fitted.Capacities.Select(own => (double[])[.. own, .. loads.Select(load => load.Capacity)]),
        ];
        var kind = new VehicleKind(
            costs,
            [.. fitted.Demands, .. loads.Select(load => load.Demands)],
            capacities,
            [.. lengths]
        )
        {
            Holds = [.. holds[vehicle]],
        };
        if (kinds.Find(kind.IsSameAs) is { } known)
            return new(known, columns, routes);
        kinds.Add(kind);
        return new(kind, columns, routes);

        static (double, double) Signature(Load load) =>
            (load.Capacity, load.Demands.Select((demand, node) => demand * Math.Sqrt(node)).Sum());
    }

    /// <summary>Where arcs cost nothing, a search for the least of what is limited finds plans that keep the limit.</summary>
    void PriceBy(Resource resource, double[] costs)
    {
        for (int place = 0; place < costs.Length; place++)
        {
            if (double.IsFinite(costs[place]))
                costs[place] = Math.Max(0, resource.Steps[place]);
        }
        // A step to the depot has the limit taken off, so the step from it stands in.
        foreach (int customer in Customers.Where(customer => double.IsFinite(costs[customer * nodes])))
            costs[customer * nodes] = Math.Max(0, resource.Step(0, customer));
    }

    /// <summary>Of parallel arcs, as from two depots, the cheapest is used.</summary>
    (double[] Costs, int[] Columns) Tables(Arc[] arcs, Dictionary<int, double> costOf, double hire)
    {
        double[] costs = new double[nodes * nodes];
        int[] columns = new int[costs.Length];
        Array.Fill(costs, double.PositiveInfinity);
        Array.Fill(columns, -1);
        foreach (var arc in arcs)
        {
            int place = arc.Tail * nodes + arc.Head;
            double cost = costOf.GetValueOrDefault(arc.Column) + (arc.Tail == 0 ? hire : 0);
            if (cost < costs[place])
                (costs[place], columns[place]) = (cost, arc.Column);
        }
        return (costs, columns);
    }
}
