using ModelLang.Diagnostics;

namespace ModelLang.Problems;

/// <summary>Finds a single row, column or node that no solution can satisfy, so that a solve can name it and need no solver.</summary>
static class Contradiction
{
    public static string? Find(Problem problem) => InColumns(problem) ?? InRows(problem) ?? InCircuits(problem);

    static string? InColumns(Problem problem)
    {
        for (int column = 0; column < problem.ColumnCount; column++)
        {
            if (problem.BoundsOf(column).IsEmpty && !problem.IsSemi(column))
                return SolveReasons.EmptyBounds(problem.DescribeColumn(column), problem.ColumnLower[column], problem.ColumnUpper[column]);
        }
        return null;
    }

    static string? InRows(Problem problem)
    {
        var starts = problem.RowStart.Span;
        ReadOnlySpan<double> lower = problem.RowLower.Span, upper = problem.RowUpper.Span;
        HashSet<int>? enforced = null;
        for (int row = 0; row < lower.Length; row++)
        {
            var sides = new Interval(lower[row], upper[row]);
            bool isFalse = sides.IsEmpty || (starts[row] == starts[row + 1] && !sides.Contains(0));
            if (!isFalse || (enforced ??= [.. problem.Implications.Select(implication => implication.Row)]).Contains(row))
                continue;
            return sides.IsEmpty
                ? SolveReasons.EmptySides(problem.DescribeRow(row), sides.Lower, sides.Upper)
                : SolveReasons.FalseRow(problem.DescribeRow(row), sides.Lower, sides.Upper);
        }
        return null;
    }

    static string? InCircuits(Problem problem)
    {
        foreach (var circuit in problem.Circuits)
        {
            bool[] left = new bool[circuit.Nodes.Length], entered = new bool[circuit.Nodes.Length];
            foreach (var arc in circuit.Arcs.Where(arc => arc.Chosen is not { Columns: [], Constant: 0 }))
                left[arc.Tail] = entered[arc.Head] = true;
            for (int node = 0; node < left.Length; node++)
            {
                if (!left[node] || !entered[node])
                    return SolveReasons.StrandedNode(problem.DescribeRow(circuit.Row), problem.Labels.Text(circuit.Nodes[node]), left[node]);
            }
        }
        return null;
    }
}
