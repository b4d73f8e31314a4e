using ModelLang.Problems;
using ModelLang.Routing;
using ModelLang.Routing.Search;
using ModelLang.Solvers;

namespace ModelLang.Pipeline.Routes;

/// <summary>Two customers are next to each other on a route, in either order, or they are not.</summary>
readonly record struct Branch(int One, int Other, bool AreJoined);

/// <summary>
/// The linear program of degree rows, capacity cuts and branches, in that order. Its columns are pairs of nodes, whichever vehicle drives
/// them, and it holds only the pairs and cuts that matter so far.
/// </summary>
sealed class RouteRelaxation
{
    /// <summary>A cut that has been slack for so many rounds is dropped.</summary>
    const int Patience = 4;

    readonly int nodes;
    readonly NodePairs pairs;
    readonly PairRow[] degreeRows;
    readonly List<(CapacityCut Cut, PairRow Row, int SlackRounds)> cuts = [];
    readonly List<int> held = [];

    /// <summary>For each pair, its column, or -1.</summary>
    readonly int[] columnOf;

    List<BasisStatus>? columnStatuses,
        rowStatuses;
    Dictionary<Branch, BasisStatus> branchStatuses = [];

    public RouteRelaxation(RouteFacts facts)
    {
        (nodes, pairs) = (facts.Visits.Length, new(facts));
        degreeRows = [.. pairs.DegreeRows()];
        columnOf = [.. pairs.Costs.Select(_ => -1)];
        AddNearest(SearchTuning.NearestArcs);
    }

    public NodePairs Pairs => pairs;

    public Branch[] Branches { get; set; } = [];

    public IReadOnlyList<CapacityCut> Cuts => [.. cuts.Select(each => each.Cut)];

    IEnumerable<PairRow> Rows => degreeRows.Concat(cuts.Select(each => each.Row)).Concat(Branches.Select(pairs.RowOf));

    /// <summary>Adds the depot's pairs, and so many of each node's cheapest, both ways. False if it had them all.</summary>
    public bool AddNearest(int count)
    {
        int before = held.Count;
        for (int node = 1; node < nodes; node++)
        {
            foreach (
                int other in Enumerable
                    .Range(0, nodes)
                    .OrderBy(other => pairs.Costs[pairs.Of(node, other)])
                    .Take(count)
                    .Append(0)
            )
            {
                Hold(pairs.Of(node, other));
                Hold(pairs.Of(other, node));
            }
        }
        return held.Count > before;
    }

    /// <summary>Adds the pairs that would lower the objective most. False if none would.</summary>
    public bool AddCheap(double[] reducedCosts, double tolerance)
    {
        int[] cheap =
        [
            .. Enumerable
                .Range(0, columnOf.Length)
                .Where(pair => reducedCosts[pair] < -tolerance && columnOf[pair] < 0),
        ];
        foreach (int pair in cheap.OrderBy(pair => reducedCosts[pair]).Take(2 * nodes))
            Hold(pair);
        return cheap.Length > 0;
    }

    /// <summary>The other pairs count as missing from now on.</summary>
    public void KeepOnly(Func<int, bool> isKept)
    {
        int[] before = [.. held];
        (columnStatuses, rowStatuses) = (null, null);
        held.Clear();
        for (int pair = 0; pair < columnOf.Length; pair++)
            (columnOf[pair], pairs.Costs[pair]) = (-1, isKept(pair) ? pairs.Costs[pair] : double.PositiveInfinity);
        Array.ForEach(before, Hold);
    }

    public void AddCuts(IEnumerable<CapacityCut> more)
    {
        foreach (var cut in more)
        {
            cuts.Add((cut, pairs.RowOf(cut), 0));
            rowStatuses?.Add(BasisStatus.Basic);
        }
    }

    public IEnumerable<(int Tail, int Head, double Level)> ArcsAt(double[] levels) =>
        levels.Select((level, column) => (held[column] / nodes, held[column] % nodes, level));

    public Request ToRequest()
    {
        List<int> starts = [0],
            columns = [];
        List<double> values = [],
            lower = [],
            upper = [];
        foreach (var (plus, minus, sides) in Rows)
        {
            AddTerms(plus, 1);
            AddTerms(minus, -1);
            starts.Add(columns.Count);
            lower.Add(sides.Lower);
            upper.Add(sides.Upper);
        }
        var ofBranches = Branches.Select(branch => branchStatuses.GetValueOrDefault(branch, BasisStatus.Basic));
        return new()
        {
            Cost = held.Select(pair => pairs.Costs[pair]).ToArray(),
            ColumnLower = new double[held.Count],
            ColumnUpper = held.Select(pairs.MostOf).ToArray(),
            RowLower = lower.ToArray(),
            RowUpper = upper.ToArray(),
            RowStart = starts.ToArray(),
            TermColumns = columns.ToArray(),
            TermValues = values.ToArray(),
            Basis = columnStatuses is null ? null : new([.. columnStatuses], [.. rowStatuses!, .. ofBranches]),
        };

        void AddTerms(int[] some, double value)
        {
            foreach (int pair in some)
            {
                if (columnOf[pair] < 0)
                    continue;
                columns.Add(columnOf[pair]);
                values.Add(value);
            }
        }
    }

    /// <summary>
    /// The bound that any row weights give over all the pairs, <c>Σ weight × side + Σ min(0, reduced cost)</c>, with those reduced costs.
    /// It is our own arithmetic, and holds whatever the solver's weights are.
    /// </summary>
    public (double Bound, double[] ReducedCosts) Price(double[] weights)
    {
        double bound = 0;
        double[] reduced = [.. pairs.Costs];
        foreach (var ((plus, minus, sides), weight) in Rows.Zip(weights))
        {
            double least = (weight * sides).Lower;
            if (weight == 0 || double.IsInfinity(least))
                continue;
            bound += least;
            foreach (int pair in plus)
                reduced[pair] -= weight;
            foreach (int pair in minus)
                reduced[pair] += weight;
        }
        for (int pair = 0; pair < reduced.Length; pair++)
            bound += reduced[pair] < 0 ? reduced[pair] * pairs.MostOf(pair) : 0;
        return (bound, reduced);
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
            int slackRounds = basis.Rows[degreeRows.Length + cut] == BasisStatus.Basic ? cuts[cut].SlackRounds + 1 : 0;
            cuts[cut] = cuts[cut] with { SlackRounds = slackRounds };
            if (slackRounds <= Patience)
                continue;
            cuts.RemoveAt(cut);
            rowStatuses.RemoveAt(degreeRows.Length + cut);
        }
    }

    void Hold(int pair)
    {
        if (columnOf[pair] >= 0 || !double.IsFinite(pairs.Costs[pair]))
            return;
        columnOf[pair] = held.Count;
        held.Add(pair);
        columnStatuses?.Add(BasisStatus.Lower);
    }
}
