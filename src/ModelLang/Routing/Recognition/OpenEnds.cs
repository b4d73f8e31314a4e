using ModelLang.Problems;

namespace ModelLang.Routing.Recognition;

/// <summary>
/// Closes routes that never return. A row that lets a vehicle stay at a node, <c>out ≤ 1</c> or <c>out ≤ in</c>, gains its slack as a
/// column, and that is a free arc to a new last node. These arcs exist only for recognition: no solver sees them.
/// </summary>
static class OpenEnds
{
    /// <summary>Null unless some node is never entered, and most nodes have such a row.</summary>
    public static (Problem Problem, ArcSet Arcs)? Closed(Problem problem, ArcSet guess)
    {
        if (guess.AreCircuits || guess.Arcs.DistinctBy(arc => arc.Head).Count() != guess.Nodes - 1)
            return null;
        var enteredOnce = EnteredOnce(problem, guess);
        Dictionary<int, Arc> endings = [];
        HashSet<(int Node, int Vehicle)> ended = [];
        for (int row = 0; row < problem.RowCount; row++)
        {
            if (LeftBy(problem, guess, row, enteredOnce) is { } left && ended.Add((left.Tail, left.Vehicle)))
                endings[row] = new(problem.ColumnCount + endings.Count, left.Tail, guess.Nodes, left.Vehicle);
        }
        if (2 * endings.Count < guess.Nodes)
            return null;
        var closed = WithSlacks(problem, endings);
        return (closed, new([.. guess.Arcs, .. endings.Values], guess.Nodes + 1, guess.Vehicles, closed.ColumnCount));
    }

    /// <summary>The sign that turns a row with one side into one with an upper side.</summary>
    static int SignOf(Problem problem, int row) => double.IsFinite(problem.RowUpper[row]) ? 1 : -1;

    static Arc[]? ArcsOf(Problem problem, ArcSet guess, int row)
    {
        if (problem.ColumnsOf(row).IsEmpty || problem.ValuesOf(row).ContainsAnyExcept(1.0, -1.0) || problem.IsConditional(row))
            return null;
        int[] columns = problem.ColumnsOf(row).ToArray();
        return Array.TrueForAll(columns, guess.Has) ? Array.ConvertAll(columns, column => guess[column]) : null;
    }

    /// <summary>The nodes that a row lets at most one arc enter.</summary>
    static HashSet<int> EnteredOnce(Problem problem, ArcSet guess)
    {
        var entering = guess.Arcs.CountBy(arc => arc.Head).ToDictionary();
        HashSet<int> nodes = [];
        for (int row = 0; row < problem.RowCount; row++)
        {
            if (problem.RowUpper[row] != 1 || problem.ValuesOf(row).Contains(-1) || ArcsOf(problem, guess, row) is not { } arcs)
                continue;
            int node = arcs[0].Head;
            if (arcs.Length == entering[node] && arcs.All(arc => arc.Head == node))
                nodes.Add(node);
        }
        return nodes;
    }

    /// <summary>One of the arcs out, if the row is one whose slack is 0 or 1 and says that the vehicle stays.</summary>
    static Arc? LeftBy(Problem problem, ArcSet guess, int row, HashSet<int> enteredOnce)
    {
        if (double.IsFinite(problem.RowLower[row]) == double.IsFinite(problem.RowUpper[row]))
            return null;
        if (ArcsOf(problem, guess, row) is not { } arcs)
            return null;
        int sign = SignOf(problem, row);
        double most = sign > 0 ? problem.RowUpper[row] : -problem.RowLower[row];
        double[] values = problem.ValuesOf(row).ToArray();
        Arc[] leaving = [.. arcs.Where((_, term) => values[term] == sign)];
        Arc[] entering = [.. arcs.Where((_, term) => values[term] != sign)];
        if (leaving is not [var first, ..] || leaving.Any(arc => arc.Tail != first.Tail || arc.Vehicle != first.Vehicle))
            return null;
        bool fits = entering.Length == 0
            ? most == 1
            : most == 0 && enteredOnce.Contains(first.Tail) && entering.All(arc => arc.Head == first.Tail);
        return fits ? first : null;
    }

    static Problem WithSlacks(Problem problem, Dictionary<int, Arc> endings)
    {
        var closed = problem.CopyColumns();
        closed.Implications.AddRange(problem.Implications);
        closed.Definitions.AddRange(problem.Definitions);
        for (int row = 0; row < problem.RowCount; row++)
        {
            if (!endings.ContainsKey(row))
            {
                closed.CopyRow(problem, row);
                continue;
            }
            int slack = closed.AddColumn(problem.RowNames[row], 0, 1, ColumnKind.Integer);
            int sign = SignOf(problem, row);
            var side = Interval.Exactly(sign > 0 ? problem.RowUpper[row] : problem.RowLower[row]);
            closed.AddRow(problem.RowNames[row], problem.FormOf(row) + sign * LinearForm.Of(slack), side);
        }
        return closed;
    }
}
