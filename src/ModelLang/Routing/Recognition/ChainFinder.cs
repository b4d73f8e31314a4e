using ModelLang.Problems;

namespace ModelLang.Routing.Recognition;

/// <summary>
/// Finds arcs where no labels show them, as in a flat listing or a variable indexed by arc numbers. A binary that makes one column exceed
/// another is an arc between those two. Any other binary that shares a row of ones with all the arcs out of a node, or into it, is that
/// node's arc to or from the depot.
/// </summary>
static class ChainFinder
{
    public static ArcSet? Guess(Problem problem)
    {
        var conditions = problem.Implications.ToDictionary(
            implication => implication.Row,
            implication => implication.Conditions
        );
        var columns = new Partition(problem.ColumnCount);
        List<Arc> steps = [];
        for (int row = 0; row < problem.RowCount; row++)
        {
            if (StepOf(problem, row, conditions.GetValueOrDefault(row)) is not { } step)
                continue;
            steps.Add(step);
            columns.Join(step.Tail, step.Head);
        }
        if (steps.GroupBy(step => columns.Find(step.Tail)).MaxBy(same => same.Count()) is not { } longest)
            return null;
        Dictionary<int, int> nodes = new() { [-1] = 0 };
        Dictionary<int, Arc> arcs = [];
        foreach (var step in longest)
            arcs.TryAdd(
                step.Column,
                step with
                {
                    Tail = ArcFinder.Number(nodes, step.Tail),
                    Head = ArcFinder.Number(nodes, step.Head),
                }
            );
        var ofDepot = Enumerable
            .Range(0, problem.RowCount)
            .SelectMany(row => DepotArcs(problem, row, arcs))
            .DistinctBy(arc => arc.Column);
        return new([.. arcs.Values, .. ofDepot], nodes.Count, 1, problem.ColumnCount);
    }

    /// <summary>Its tail and head are columns. Of two binaries in a row, the arc is the one with the larger coefficient.</summary>
    static Arc? StepOf(Problem problem, int row, Condition[]? conditions)
    {
        if (problem.ColumnsOf(row).Length is < 2 or > 4)
            return null;
        var form = double.IsFinite(problem.RowLower[row]) ? problem.FormOf(row) : -problem.FormOf(row);
        var terms = form.Columns.Zip(form.Values).ToLookup(term => ArcFinder.IsBinary(problem, term.First));
        if (
            terms[false].OrderBy(term => term.Second).ToArray() is not [var tail, var head]
            || tail.Second != -head.Second
        )
            return null;
        int binary = conditions is [{ Form.Columns: [var condition] }]
            ? condition
            : terms[true]
                .Where(term => term.Second < 0)
                .OrderBy(term => term.Second)
                .Select(term => term.First)
                .FirstOrDefault(-1);
        return binary >= 0 && ArcFinder.IsBinary(problem, binary) ? new(binary, tail.First, head.First, 0) : null;
    }

    static Arc[] DepotArcs(Problem problem, int row, Dictionary<int, Arc> arcs)
    {
        if (problem.RowLower[row] != problem.RowUpper[row] || problem.ValuesOf(row).ContainsAnyExcept(1.0, -1.0))
            return [];
        var form = problem.FormOf(row);
        return [.. form.Columns.Zip(form.Values).GroupBy(term => term.Second, term => term.First).SelectMany(Complete)];

        IEnumerable<Arc> Complete(IEnumerable<int> columns)
        {
            var known = columns.Where(arcs.ContainsKey).Select(column => arcs[column]).ToList();
            var rest = columns.Where(column => !arcs.ContainsKey(column) && problem.ColumnUpper[column] > 0).ToList();
            if (known.Count < 2 || rest is not [var other] || !ArcFinder.IsBinary(problem, other))
                return [];
            return known.TrueForAll(arc => arc.Tail == known[0].Tail) ? [new(other, known[0].Tail, 0, 0)]
                : known.TrueForAll(arc => arc.Head == known[0].Head) ? [new(other, 0, known[0].Head, 0)]
                : [];
        }
    }
}
