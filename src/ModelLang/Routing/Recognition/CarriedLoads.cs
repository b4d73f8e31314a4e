namespace ModelLang.Routing.Recognition;

/// <summary>
/// Reads a load that is written as a flow: each arc has a column for what it carries, which is zero unless the arc is chosen, and at each
/// customer the flow changes by the demand. A route's demand is then at most what its arc from or to the depot can carry.
/// </summary>
sealed class CarriedLoads
{
    readonly Rules rules;
    readonly Degrees degrees;
    readonly Dictionary<int, Carrier> carriers = [];

    public CarriedLoads(Rules rules, Degrees degrees)
    {
        (this.rules, this.degrees) = (rules, degrees);
        foreach (var rule in rules.All.Where(rule => rule.Rest.Columns.Length == 1))
            ReadCarrier(rule);
        Balances = carriers.Count == 0 ? [] : [.. rules.All.Select(ReadBalance).OfType<Balance>()];
    }

    List<Balance> Balances { get; }

    /// <summary>The nodes at which a flow changes the way that it does at most nodes, and so not the depot.</summary>
    public IEnumerable<int> Customers()
    {
        int sign = Math.Sign(Balances.Sum(balance => Math.Sign(balance.Drop)));
        return sign == 0 ? [] : Balances.Where(balance => sign * balance.Drop >= 0).Select(balance => balance.Node);
    }

    /// <summary>The loads of each vehicle. Node 0 must be the depot.</summary>
    public ILookup<int, Load> Loads()
    {
        var atCustomers = Balances.FindAll(balance => balance.Node != 0);
        var joined = new Partition(carriers.Keys.DefaultIfEmpty().Max() + 1);
        foreach (var flows in atCustomers.Select(balance => balance.Rule.Rest.Columns))
            Array.ForEach(flows, flow => joined.Join(flow, flows[0]));
        return (
            from commodity in atCustomers.GroupBy(balance => joined.Find(balance.Rule.Rest.Columns[0]))
            let load = LoadOf([.. commodity])
            where load is not null
            from vehicle in VehiclesOf(commodity)
            select (vehicle, load)
        ).ToLookup(each => each.vehicle, each => each.load);
    }

    IEnumerable<int> VehiclesOf(IEnumerable<Balance> commodity) =>
        commodity
            .SelectMany(balance => balance.Rule.Rest.Columns)
            .SelectMany(flow => carriers[flow].Arcs)
            .Select(arc => arc.Vehicle)
            .Distinct();

    Load? LoadOf(List<Balance> commodity)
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
        flows.ForEach(flow => carriers[flow.Key].Rule.IsRead = true);
        return new(demands, Math.Min(capacity, demands.Sum()));
    }

    /// <summary>Either <c>flow ≤ most × arc</c>, or <c>arc = 0 implies flow ≤ 0</c>. The arc may be a sum over the vehicles.</summary>
    void ReadCarrier(Rule rule)
    {
        int flow = rule.Rest.Columns[0];
        double size = rule.Rest.Values[0];
        var onArcs =
            rule.Conditions is [var only] && Rule.Holds(only, null) && rule.OnArcs.Columns.Length == 0
                ? only.Form
                : rule.OnArcs;
        bool isSwitched =
            rule.Conditions.Length == (onArcs == rule.OnArcs ? 0 : 1)
            && onArcs.Columns.Length > 0
            && onArcs.Columns.All(rules.Arcs.Has);
        if (
            !isSwitched
            || (1 / size * rule.Sides).Upper != 0
            || rules.BoundsOf(flow).Lower != 0
            || rules.IsBinary(flow)
        )
            return;
        var arcs = Array.ConvertAll(onArcs.Columns, column => rules.Arcs[column]);
        double most = rule.Conditions.Length > 0 ? double.PositiveInfinity : onArcs.Values.Max(value => -value / size);
        if (most >= 0 && arcs.All(arc => arc.Tail == arcs[0].Tail && arc.Head == arcs[0].Head))
            carriers.TryAdd(flow, new(arcs, Math.Min(most, rules.BoundsOf(flow).Upper), rule));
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

    sealed record Carrier(Arc[] Arcs, double Most, Rule Rule);

    sealed record Balance(Rule Rule, int Node, double Drop);
}
