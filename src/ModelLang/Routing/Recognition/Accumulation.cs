using ModelLang.Problems;

namespace ModelLang.Routing.Recognition;

/// <summary>
/// Puts links together into resources. A column belongs to the node that all its links have in common, and linked columns belong to one
/// resource. A column that falls along the route, as a remaining load does, counts negated; so each column has two signed numbers.
/// </summary>
sealed class Accumulation
{
    const int NoNode = -1;
    readonly Rules rules;
    readonly VisitBounds visits;
    readonly List<Link> links;
    readonly Dictionary<int, (int One, int Other)> homes = [];
    readonly Dictionary<(int Earlier, int Later), double> waits = [];

    public Accumulation(Rules rules, Degrees degrees)
    {
        (this.rules, visits) = (rules, new(rules, degrees));
        links = Links.Of(rules, visits);
        foreach (var link in links.Where(link => link is { Plus: >= 0, Minus: >= 0 }))
        {
            Narrow(link.Plus, link.Arc);
            Narrow(link.Minus, link.Arc);
        }
        foreach (
            var rule in rules.All.Where(rule => rule is { Conditions: [], OnArcs.Columns: [], Rest.Columns.Length: 2 })
        )
            ReadWait(rule);
        // What a rule says of the depot's own columns alone concerns a vehicle that stays at home.
        foreach (var rule in rules.All.Where(rule => rules.Arcs.HasDepot && rule.Rest.Columns.Length == 2))
        {
            int[] linked = Array.FindAll(rule.Rest.Columns, homes.ContainsKey);
            bool isOfDepot = linked.Length == 2 || (linked.Length == 1 && rule.OnArcs.Columns.Length + rule.Conditions.Length == 0);
            rule.IsRead |= isOfDepot && linked.All(column => MayBeAt(column, 0));
        }
    }

    /// <summary>The arcs along which something passes from a column of one node to a column of the other.</summary>
    public IEnumerable<Arc> LinkedArcs => Steps().Select(step => step.Link.Arc);

    /// <summary>
    /// Whether no link owes anything to the assumption that two customers do not form a cycle, or the links themselves rule that out.
    /// </summary>
    public bool IsCertain()
    {
        if (links.TrueForAll(link => link.LeastOnCycle == link.Least))
            return true;
        var least = links
            .GroupBy(link => (link.Arc.Tail, link.Arc.Head, link.Arc.Vehicle, link.Plus, link.Minus))
            .ToDictionary(same => same.Key, same => same.Max(link => link.LeastOnCycle));
        var ruledOut = least
            .Where(each => each.Value + least.GetValueOrDefault(Back(each.Key), double.NegativeInfinity) > 1e-4)
            .Select(each => (each.Key.Tail, each.Key.Head, each.Key.Vehicle))
            .ToHashSet();
        return links.TrueForAll(link =>
            link.LeastOnCycle == link.Least || ruledOut.Contains((link.Arc.Tail, link.Arc.Head, link.Arc.Vehicle))
        );

        static (int, int, int, int, int) Back((int Tail, int Head, int Vehicle, int Plus, int Minus) key) =>
            (key.Head, key.Tail, key.Vehicle, key.Minus, key.Plus);
    }

    /// <summary>The resources of each vehicle. Node 0 must be the depot.</summary>
    public ILookup<int, Resource> Resources()
    {
        var steps = Steps().Where(step => step.Link.Arc is { Tail: not 0, Head: not 0 }).ToList();
        var joined = new Partition(2 * (homes.Keys.DefaultIfEmpty().Max() + 1));
        steps.ForEach(step => joined.Join(step.From, step.To));
        var ofDepot = links
            .Where(link => (link.Arc.Tail == 0 || link.Arc.Head == 0) && (link.Plus < 0 || link.Minus < 0))
            .ToLookup(link => link.Arc.Vehicle);
        return steps
            .GroupBy(step => (step.Link.Arc.Vehicle, joined.Find(step.From)))
            .Where(same => same.Any(step => step.Link.Least > 0))
            .ToLookup(same => same.Key.Vehicle, same => Build([.. same], ofDepot[same.Key.Vehicle]));
    }

    static int Signed(int column, bool negated) => 2 * column + (negated ? 1 : 0);

    Interval BoundsAt(int node, int vehicle, int signed)
    {
        visits.MarkRead(node, vehicle, signed / 2);
        return (signed % 2 == 0 ? 1 : -1) * visits.At(node, vehicle, signed / 2);
    }

    void Narrow(int column, Arc arc)
    {
        var (one, other) = homes.GetValueOrDefault(column, (arc.Tail, arc.Head));
        homes[column] = (
            one == arc.Tail || one == arc.Head ? one : NoNode,
            other == arc.Tail || other == arc.Head ? other : NoNode
        );
    }

    bool MayBeAt(int column, int node) =>
        node != NoNode && homes.TryGetValue(column, out var home) && (home.One == node || home.Other == node);

    bool ShareANode(int column, int other) =>
        homes.TryGetValue(column, out var home) && (MayBeAt(other, home.One) || MayBeAt(other, home.Other));

    /// <summary>A node may have two columns, such as an arrival and a departure, with a plain row between them.</summary>
    void ReadWait(Rule rule)
    {
        foreach (var (_, form, least) in rule.AsLowerLimits())
        {
            if (form.Values[0] != -form.Values[1] || !ShareANode(form.Columns[0], form.Columns[1]))
                continue;
            var (plus, minus) =
                form.Values[0] > 0 ? (form.Columns[0], form.Columns[1]) : (form.Columns[1], form.Columns[0]);
            double wait = least / Math.Abs(form.Values[0]);
            waits[(Signed(minus, false), Signed(plus, false))] = waits[(Signed(plus, true), Signed(minus, true))] =
                wait;
            rule.IsRead = rules.Arcs.HasDepot;
        }
    }

    /// <summary>Each link between two nodes as <c>to ≥ from + least</c>, in signed columns.</summary>
    IEnumerable<(Link Link, int From, int To)> Steps()
    {
        foreach (var link in links.Where(link => link is { Plus: >= 0, Minus: >= 0 }))
        {
            if (MayBeAt(link.Minus, link.Arc.Tail) && MayBeAt(link.Plus, link.Arc.Head))
                yield return (link, Signed(link.Minus, false), Signed(link.Plus, false));
            else if (MayBeAt(link.Plus, link.Arc.Tail) && MayBeAt(link.Minus, link.Arc.Head))
                yield return (link, Signed(link.Plus, true), Signed(link.Minus, true));
        }
    }

    /// <summary>
    /// A node's value is that of the column that arcs lead to. A step from another column of the node includes the wait between them.
    /// </summary>
    Resource Build(List<(Link Link, int From, int To)> steps, IEnumerable<Link> ofDepot)
    {
        var resource = new Resource(rules.Arcs.Nodes);
        int vehicle = steps[0].Link.Arc.Vehicle;
        Dictionary<int, int> columns = [];
        steps.ForEach(step => columns.TryAdd(step.Link.Arc.Head, step.To));
        steps.ForEach(step => columns.TryAdd(step.Link.Arc.Tail, step.From));
        foreach (var (node, column) in columns)
            (resource.Earliest[node], resource.Latest[node]) = BoundsAt(node, vehicle, column);
        foreach (var ((arc, _, _, least, _), from, _) in steps.Where(step => step.To == columns[step.Link.Arc.Head]))
            Raise(arc, Wait(columns[arc.Tail], from) + least);

        Dictionary<int, int> departures = [];
        foreach (var leaving in steps.GroupBy(step => step.Link.Arc.Tail, step => step.From))
        {
            var (node, departure) = (leaving.Key, leaving.First());
            double wait = Wait(columns[node], departure);
            if (departure == columns[node] || !double.IsFinite(wait) || leaving.Any(from => from != departure))
                continue;
            departures[node] = departure;
            TakeWindow(resource, node, BoundsAt(node, vehicle, departure) - wait);
        }

        foreach (var link in ofDepot)
        {
            // The link says that this signed column is at least so much, and so that its negation is at most minus that.
            int floored = Signed(Math.Max(link.Plus, link.Minus), negated: link.Plus < 0);
            int capped = floored ^ 1;
            var (_, tail, head, _) = link.Arc;
            if (tail == 0 && columns.GetValueOrDefault(head, -1) == floored)
                Raise(link.Arc, link.Least);
            else if (head == 0 && columns.TryGetValue(tail, out int last) && departures.GetValueOrDefault(tail, capped) == capped)
                Raise(link.Arc, Wait(last, capped) + link.Least);
        }
        return resource;

        void Raise(Arc arc, double step) =>
            resource.Step(arc.Tail, arc.Head) = Math.Max(resource.Step(arc.Tail, arc.Head), step);
    }

    /// <summary>
    /// Where every step leaves from a later column, the node's value counts as at least that column's earliest, less the wait. It may then
    /// exceed the arrival, whose own limit no longer applies beyond that.
    /// </summary>
    static void TakeWindow(Resource resource, int node, Interval window)
    {
        resource.Earliest[node] = Math.Max(resource.Earliest[node], window.Lower);
        resource.Latest[node] = Math.Min(Math.Max(resource.Latest[node], window.Lower), window.Upper);
    }

    double Wait(int earlier, int later) =>
        earlier == later ? 0 : waits.GetValueOrDefault((earlier, later), double.NegativeInfinity);
}
