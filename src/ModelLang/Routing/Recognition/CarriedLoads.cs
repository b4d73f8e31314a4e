using ModelLang.Problems;

namespace ModelLang.Routing.Recognition;

/// <summary>
/// Reads a load that is written as a flow: each arc has a column for what it carries, which is zero unless the arc is chosen, and at each
/// customer the flow changes by the demand. A route's demand is then at most what its arc from or to the depot can carry. Several
/// flows may share an arc's room, as deliveries and pick-ups do.
/// </summary>
sealed class CarriedLoads
{
    readonly Rules rules;
    readonly Degrees degrees;
    readonly Dictionary<int, Carrier> carriers = [];

    /// <summary>The unconditional rules that have just one flow.</summary>
    readonly ILookup<int, Rule> floors;

    public CarriedLoads(Rules rules, Degrees degrees)
    {
        (this.rules, this.degrees) = (rules, degrees);
        foreach (var rule in rules.All.Where(rule => IsSumOfFlows(rule.Rest)))
            ReadCarrier(rule);
        floors = rules.All
            .Where(rule => rule is { Conditions: [], Rest.Columns: [var flow] } && carriers.ContainsKey(flow))
            .ToLookup(rule => rule.Rest.Columns[0]);
        Balances = carriers.Count == 0 ? [] : [.. rules.All.Select(ReadBalance).OfType<Balance>()];
    }

    List<Balance> Balances { get; }

    /// <summary>The nodes at which a flow changes the way that it does at most nodes, and so not the depot.</summary>
    public IEnumerable<int> Customers()
    {
        foreach (var commodity in Commodities(Balances))
        {
            int sign = Math.Sign(commodity.Sum(balance => Math.Sign(balance.Drop)));
            foreach (var balance in commodity.Where(balance => sign != 0 && sign * balance.Drop >= 0))
                yield return balance.Node;
        }
    }

    /// <summary>The loads and the shared holds of each vehicle. Node 0 must be the depot. Only the loads are sure.</summary>
    public (ILookup<int, Load> Loads, ILookup<int, Hold> Holds) Read()
    {
        var atCustomers = Balances.FindAll(balance => balance.Node != 0);
        var cargoes = Commodities(atCustomers).Select(CargoOf).OfType<Cargo>().ToList();
        var loads =
            from cargo in cargoes
            let load = new Load(cargo.Demands, Math.Min(cargo.Capacity, cargo.Demands.Sum()))
            from vehicle in cargo.Vehicles
            select (vehicle, load);
        var holds =
            from sharing in Sharing(cargoes)
            let hold = HoldOf(sharing)
            from vehicle in sharing[0].Vehicles
            select (vehicle, hold);
        return (loads.ToLookup(each => each.vehicle, each => each.load), holds.ToLookup(each => each.vehicle, each => each.hold));
    }

    /// <summary>Balances that have a flow in common are about the same goods.</summary>
    IEnumerable<List<Balance>> Commodities(List<Balance> balances)
    {
        var joined = new Partition(carriers.Keys.DefaultIfEmpty().Max() + 1);
        foreach (var flows in balances.Select(balance => balance.Rule.Rest.Columns))
            Array.ForEach(flows, flow => joined.Join(flow, flows[0]));
        return balances.GroupBy(balance => joined.Find(balance.Rule.Rest.Columns[0])).Select(same => same.ToList());
    }

    /// <summary>The groups of two or more cargoes whose flows stand in the same rules.</summary>
    static IEnumerable<List<Cargo>> Sharing(List<Cargo> cargoes)
    {
        var joined = new Partition(cargoes.Count);
        Dictionary<Rule, int> firstUsers = [];
        foreach (var (number, cargo) in cargoes.Index())
        {
            foreach (var carrier in cargo.Carriers)
            {
                if (!firstUsers.TryAdd(carrier.Rule, number))
                    joined.Join(number, firstUsers[carrier.Rule]);
            }
        }
        return cargoes.Index()
            .GroupBy(each => joined.Find(each.Index), each => each.Item)
            .Select(same => same.ToList())
            .Where(same => same.Count > 1);
    }

    Hold HoldOf(List<Cargo> sharing)
    {
        double[] delivered = new double[rules.Arcs.Nodes], collected = new double[rules.Arcs.Nodes];
        foreach (var cargo in sharing)
        {
            double[] totals = cargo.IsDelivered ? delivered : collected;
            for (int node = 0; node < totals.Length; node++)
                totals[node] += cargo.Demands[node];
        }
        return new(delivered, collected, sharing[0].Carriers.Max(carrier => carrier.Room));
    }

    Cargo? CargoOf(List<Balance> commodity)
    {
        int sign =
            commodity.TrueForAll(balance => balance.Drop >= 0) ? 1
            : commodity.TrueForAll(balance => balance.Drop <= 0) ? -1
            : 0;
        var flows = commodity.SelectMany(balance => balance.Rule.Rest.Columns).CountBy(flow => flow).ToList();
        // A flow that is counted at only one of its two customers could come from nothing.
        bool isConserved = flows.TrueForAll(flow =>
            flow.Value == (carriers[flow.Key].Arcs[0] is { Tail: not 0, Head: not 0 } ? 2 : 1)
        );
        if (sign == 0 || !isConserved || commodity.DistinctBy(balance => balance.Node).Count() != commodity.Count)
            return null;
        // Where the vehicles have a flow each, a demand that does not depend on the visit could be met by another vehicle.
        if (
            commodity.Exists(balance =>
                balance.Rule.OnArcs.Columns.Length == 0 && degrees.Visits(balance.Node).Lower < 1
            )
        )
            return null;
        double[] demands = new double[rules.Arcs.Nodes];
        commodity.ForEach(balance => demands[balance.Node] = sign * balance.Drop);
        double capacity = flows
            .Select(flow => carriers[flow.Key])
            .Where(carrier => (sign > 0 ? carrier.Arcs[0].Tail : carrier.Arcs[0].Head) == 0)
            .Select(carrier => carrier.Most)
            .DefaultIfEmpty()
            .Max();
        if (commodity.Count < demands.Length - 1 || !(capacity > 0))
            return null;
        commodity.ForEach(balance => balance.Rule.IsRead = true);
        foreach (var (flow, _) in flows)
        {
            var carrier = carriers[flow];
            carrier.Rule.IsRead = true;
            double demand = demands[sign > 0 ? carrier.Arcs[0].Head : carrier.Arcs[0].Tail];
            foreach (var floor in floors[flow].Where(floor => AsksAtMost(floor, demand, carrier)))
                floor.IsRead = true;
        }
        return new(demands, capacity, IsDelivered: sign > 0, [.. flows.Select(flow => carriers[flow.Key])]);
    }

    /// <summary>Whether a rule says no more than <c>flow ≥ demand × arc</c>, which the balance at that customer implies.</summary>
    static bool AsksAtMost(Rule rule, double demand, Carrier carrier)
    {
        double size = rule.Rest.Values[0];
        return 1 / size * rule.Sides is { Lower: <= 0, Upper: double.PositiveInfinity }
            && rule.OnArcs.Columns.All(column => Array.Exists(carrier.Arcs, arc => arc.Column == column))
            && rule.OnArcs.Values.All(value => -value / size <= demand);
    }

    static bool IsSumOfFlows(LinearForm form) => form.Values.Length > 0 && !form.Values.AsSpan().ContainsAnyExcept(form.Values[0]);

    /// <summary>Either <c>flow ≤ most × arc</c>, or <c>arc = 0 implies flow ≤ 0</c>. Each may be a sum.</summary>
    void ReadCarrier(Rule rule)
    {
        int[] flows = rule.Rest.Columns;
        double size = rule.Rest.Values[0];
        var onArcs =
            rule.Conditions is [var only] && Rule.Holds(only, null) && rule.OnArcs.Columns.Length == 0
                ? only.Form
                : rule.OnArcs;
        bool isSwitched =
            rule.Conditions.Length == (onArcs == rule.OnArcs ? 0 : 1)
            && onArcs.Columns.Length > 0
            && onArcs.Columns.All(rules.Arcs.Has);
        if (!isSwitched || (1 / size * rule.Sides).Upper != 0)
            return;
        if (flows.Any(flow => rules.BoundsOf(flow).Lower != 0 || rules.IsBinary(flow)))
            return;
        var arcs = Array.ConvertAll(onArcs.Columns, column => rules.Arcs[column]);
        double most = rule.Conditions.Length > 0 ? double.PositiveInfinity : onArcs.Values.Max(value => -value / size);
        if (most < 0 || !arcs.All(arc => arc.Tail == arcs[0].Tail && arc.Head == arcs[0].Head))
            return;
        foreach (int flow in flows)
            carriers.TryAdd(flow, new(arcs, Math.Min(most, rules.BoundsOf(flow).Upper), most, rule));
    }

    /// <summary><c>in − out = drop</c>, or <c>in − out = drop × visit</c>.</summary>
    Balance? ReadBalance(Rule rule)
    {
        var flows = rule.Rest;
        if (
            rule.Conditions.Length > 0
            || rule.Sides.Lower != rule.Sides.Upper
            || flows.Columns.Length < 2
            || !flows.Columns.All(carriers.ContainsKey)
        )
            return null;
        var first = carriers[flows.Columns[0]].Arcs[0];
        foreach (var (node, inward) in new[] { (first.Head, flows.Values[0]), (first.Tail, -flows.Values[0]) })
        {
            bool fits = flows
                .Columns.Zip(flows.Values)
                .All(term =>
                    term.Second == inward
                        ? carriers[term.First].Arcs[0].Head == node
                        : term.Second == -inward && carriers[term.First].Arcs[0].Tail == node
                );
            if (!fits)
                continue;
            if (rule.OnArcs.Columns.Length == 0)
                return new(rule, node, rule.Sides.Lower / inward);
            double visit = rule.OnArcs.Values[0];
            bool onVisit =
                rule.Sides.Lower == 0
                && !rule.OnArcs.Values.AsSpan().ContainsAnyExcept(visit)
                && degrees.VisitOf(rule.OnArcs.Columns) == node;
            return onVisit ? new(rule, node, -visit / inward) : null;
        }
        return null;
    }

    /// <summary>The arcs that carry a flow: at most so much of it, in room that the rule may share with other flows.</summary>
    sealed record Carrier(Arc[] Arcs, double Most, double Room, Rule Rule);

    /// <summary>One kind of goods, which leaves the depot or is brought to it.</summary>
    sealed record Cargo(double[] Demands, double Capacity, bool IsDelivered, Carrier[] Carriers)
    {
        public IEnumerable<int> Vehicles => Carriers.SelectMany(carrier => carrier.Arcs).Select(arc => arc.Vehicle).Distinct();
    }

    sealed record Balance(Rule Rule, int Node, double Drop);
}
