using ModelLang.Problems;
using ModelLang.Routing;
using ModelLang.Routing.Search;
using ModelLang.Solvers;

namespace ModelLang.Pipeline.Routes;

/// <summary>Two customers are next to each other on a route, in either order, or they are not.</summary>
readonly record struct Branch(int One, int Other, bool AreJoined)
{
    public Interval Sides => AreJoined ? Interval.AtLeast(1) : Interval.AtMost(0);
}

/// <summary>
/// The linear program of degree rows and capacity cuts, over the pairs of nodes, whichever vehicle drives them. It holds only the pairs and
/// cuts that matter so far. Rows 2j and 2j + 1 are those into and out of node j; the cuts follow, and then the branches.
/// </summary>
sealed class RouteRelaxation
{
    /// <summary>A cut that has been slack for so many rounds is dropped.</summary>
    const int Patience = 4;

    readonly RouteFacts facts;
    readonly int nodes;
    readonly bool mustVisitAll;
    readonly List<int> pairs = [];
    readonly bool[] isHeld;
    readonly List<(CapacityCut Cut, int SlackRounds)> cuts = [];
    List<BasisStatus>? columnStatuses, rowStatuses;
    Dictionary<Branch, BasisStatus> branchStatuses = [];

    public RouteRelaxation(RouteFacts facts)
    {
        (this.facts, nodes) = (facts, facts.Visits.Length);
        (Costs, isHeld) = (new double[nodes * nodes], new bool[nodes * nodes]);
        mustVisitAll = facts.Visits.Skip(1).All(visits => visits.Lower == 1);
        Array.Fill(Costs, double.PositiveInfinity);
        foreach (var (arc, cost) in facts.Arcs)
            Costs[PairOf(arc)] = Math.Min(Costs[PairOf(arc)], cost);
        AddNearest(SearchTuning.NearestArcs);
    }

    /// <summary>The cheapest arc of each pair.</summary>
    public double[] Costs { get; }

    /// <summary>Pairs of nodes that must, or must not, be next to each other on a route. Each is a row.</summary>
    public Branch[] Branches { get; set; } = [];

    public IReadOnlyList<CapacityCut> Cuts => [.. cuts.Select(each => each.Cut)];

    public int PairOf(Arc arc) => arc.Tail * nodes + arc.Head;

    /// <summary>Adds the depot's pairs, and so many of each node's cheapest, both ways. False if it had them all.</summary>
    public bool AddNearest(int count)
    {
        int before = pairs.Count;
        for (int node = 0; node < nodes; node++)
        {
            foreach (int other in Enumerable.Range(0, nodes).OrderBy(other => Costs[node * nodes + other]).Take(node == 0 ? nodes : count).Append(0))
            {
                AddPair(node * nodes + other);
                AddPair(other * nodes + node);
            }
        }
        return pairs.Count > before;
    }

    /// <summary>Adds the pairs that would lower the objective most. False if none would.</summary>
    public bool AddCheap(double[] reducedCosts, double tolerance)
    {
        int[] cheap = [.. Enumerable.Range(0, Costs.Length).Where(pair => !isHeld[pair] && reducedCosts[pair] < -tolerance)];
        foreach (int pair in cheap.OrderBy(pair => reducedCosts[pair]).Take(2 * nodes))
            AddPair(pair);
        return cheap.Length > 0;
    }

    /// <summary>Holds just these pairs from now on. The others count as missing.</summary>
    public void KeepOnly(Func<int, bool> isKept)
    {
        (columnStatuses, rowStatuses) = (null, null);
        pairs.Clear();
        Array.Clear(isHeld);
        for (int pair = 0; pair < Costs.Length; pair++)
        {
            Costs[pair] = isKept(pair) ? Costs[pair] : double.PositiveInfinity;
            AddPair(pair);
        }
    }

    public void AddCuts(IEnumerable<CapacityCut> more)
    {
        foreach (var cut in more)
        {
            cuts.Add((cut, 0));
            rowStatuses?.Add(BasisStatus.Basic);
        }
    }

    public IEnumerable<(int Tail, int Head, double Level)> ArcsAt(double[] levels) =>
        levels.Select((level, column) => (pairs[column] / nodes, pairs[column] % nodes, level));

    public Request ToRequest()
    {
        var leaving = Enumerable.Range(0, pairs.Count).ToLookup(column => pairs[column] / nodes);
        var entering = Enumerable.Range(0, pairs.Count).ToLookup(column => pairs[column] % nodes);
        List<int> starts = [0], columns = [];
        List<double> values = [];
        for (int node = 0; node < nodes; node++)
        {
            AddRow(entering[node], []);
            AddRow(leaving[node], IsExact(node) ? [] : entering[node]);
        }
        bool[] inside = new bool[nodes];
        foreach (var (cut, _) in cuts)
        {
            Array.Clear(inside);
            Array.ForEach(cut.Customers, node => inside[node] = true);
            bool counted = !IsByEntries(cut);
            AddRow(cut.Customers.SelectMany(node => entering[node]).Where(column => inside[pairs[column] / nodes] == counted), []);
        }
        foreach (var (one, other, _) in Branches)
            AddRow(leaving[one].Where(column => pairs[column] % nodes == other).Concat(entering[one].Where(column => pairs[column] / nodes == other)), []);
        Interval[] sides = [.. Enumerable.Range(0, starts.Count - 1).Select(SidesOf)];
        return new()
        {
            Cost = pairs.Select(pair => Costs[pair]).ToArray(),
            ColumnLower = new double[pairs.Count],
            ColumnUpper = Enumerable.Repeat(1.0, pairs.Count).ToArray(),
            RowLower = Array.ConvertAll(sides, each => each.Lower),
            RowUpper = Array.ConvertAll(sides, each => each.Upper),
            RowStart = starts.ToArray(),
            TermColumns = columns.ToArray(),
            TermValues = values.ToArray(),
            Basis = columnStatuses is null ? null : new([.. columnStatuses], [.. rowStatuses!, .. Branches.Select(branch => branchStatuses.GetValueOrDefault(branch, BasisStatus.Basic))]),
        };

        void AddRow(IEnumerable<int> plus, IEnumerable<int> minus)
        {
            columns.AddRange(plus);
            values.AddRange(Enumerable.Repeat(1.0, columns.Count - values.Count));
            columns.AddRange(minus);
            values.AddRange(Enumerable.Repeat(-1.0, columns.Count - values.Count));
            starts.Add(columns.Count);
        }
    }

    /// <summary>
    /// The bound that any row weights give over all the pairs, <c>Σ weight × side + Σ min(0, reduced cost)</c>, with those reduced costs.
    /// It is our own arithmetic, and holds whatever the solver's weights are.
    /// </summary>
    public (double Bound, double[] ReducedCosts) Price(double[] duals)
    {
        double[] weights = [.. duals.Select((dual, row) => double.IsFinite(dual > 0 ? SidesOf(row).Lower : SidesOf(row).Upper) ? dual : 0)];
        double bound = weights.Select((weight, row) => (weight * SidesOf(row)).Lower).Sum();
        double[] reduced = [.. Costs];
        for (int pair = 0; pair < reduced.Length; pair++)
        {
            int tail = pair / nodes, head = pair % nodes;
            reduced[pair] -= weights[2 * head] + weights[2 * tail + 1] - (IsExact(head) ? 0 : weights[2 * head + 1]);
        }
        foreach (var (place, (cut, _)) in cuts.Index().Where(each => weights[2 * nodes + each.Index] != 0))
        {
            foreach (int tail in IsByEntries(cut) ? Enumerable.Range(0, nodes).Except(cut.Customers) : cut.Customers)
            {
                foreach (int head in cut.Customers)
                    reduced[tail * nodes + head] -= weights[2 * nodes + place];
            }
        }
        foreach (var (place, (one, other, _)) in Branches.Index())
        {
            reduced[one * nodes + other] -= weights[2 * nodes + cuts.Count + place];
            reduced[other * nodes + one] -= weights[2 * nodes + cuts.Count + place];
        }
        return (bound + reduced.Sum(cost => Math.Min(0, cost)), reduced);
    }

    /// <summary>Keeps a solve's basis for the next, and drops the cuts that have long been slack.</summary>
    public void Follow(Basis? basis)
    {
        if (basis is null)
            return;
        (columnStatuses, rowStatuses) = ([.. basis.Columns], [.. basis.Rows[..^Branches.Length]]);
        branchStatuses = Branches.Zip(basis.Rows[^Branches.Length..]).ToDictionary();
        for (int cut = cuts.Count - 1; cut >= 0; cut--)
        {
            int slackRounds = basis.Rows[2 * nodes + cut] == BasisStatus.Basic ? cuts[cut].SlackRounds + 1 : 0;
            cuts[cut] = (cuts[cut].Cut, slackRounds);
            if (slackRounds <= Patience)
                continue;
            cuts.RemoveAt(cut);
            rowStatuses.RemoveAt(2 * nodes + cut);
        }
    }

    /// <summary>A node with a set number of visits is left so often. Any other is left as often as it is entered.</summary>
    bool IsExact(int node) => facts.Visits[node].Lower == facts.Visits[node].Upper;

    /// <summary>Where each customer is entered once, the arcs into a set say the same as those within it, and for a large set are fewer.</summary>
    bool IsByEntries(CapacityCut cut) => mustVisitAll && cut.Customers.Length > SearchTuning.NearestArcs;

    Interval SidesOf(CapacityCut cut) => IsByEntries(cut) ? Interval.AtLeast(cut.Routes) : Interval.AtMost(cut.MostArcs);

    Interval SidesOf(int row) =>
        row >= 2 * nodes + cuts.Count ? Branches[row - 2 * nodes - cuts.Count].Sides
        : row >= 2 * nodes ? SidesOf(cuts[row - 2 * nodes].Cut)
        : row % 2 == 0 || IsExact(row / 2) ? facts.Visits[row / 2]
        : default;

    void AddPair(int pair)
    {
        if (isHeld[pair] || !double.IsFinite(Costs[pair]))
            return;
        isHeld[pair] = true;
        pairs.Add(pair);
        columnStatuses?.Add(BasisStatus.Lower);
    }
}
