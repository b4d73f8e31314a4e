using ModelLang.Diagnostics;

namespace ModelLang.Problems;

/// <summary>A single row, column or node that no solution can satisfy, which a solve can name with no solver.</summary>
sealed record Contradiction(string Reason, int? Row, int? Column)
{
    public static Contradiction? Find(Problem problem) => InColumns(problem) ?? InRows(problem) ?? InCircuits(problem);

    static Contradiction? InColumns(Problem problem)
    {
        for (int column = 0; column < problem.ColumnCount; column++)
        {
            if (!problem.BoundsOf(column).IsEmpty || problem.IsSemi(column))
                continue;
            var (lower, upper) = (problem.ColumnLower[column], problem.ColumnUpper[column]);
            return new(SolveReasons.EmptyBounds(problem.DescribeColumn(column), lower, upper), null, column);
        }
        return null;
    }

    static Contradiction? InRows(Problem problem)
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
            string reason = sides.IsEmpty
                ? SolveReasons.EmptySides(problem.DescribeRow(row), sides.Lower, sides.Upper)
                : SolveReasons.FalseRow(problem.DescribeRow(row), sides.Lower, sides.Upper);
            return new(reason, row, null);
        }
        return null;
    }

    static Contradiction? InCircuits(Problem problem)
    {
        foreach (var circuit in problem.Circuits)
        {
            bool[] left = new bool[circuit.Nodes.Length], entered = new bool[circuit.Nodes.Length];
            foreach (var arc in circuit.Arcs.Where(arc => arc.Chosen is not { Columns: [], Constant: 0 }))
                left[arc.Tail] = entered[arc.Head] = true;
            for (int node = 0; node < left.Length; node++)
            {
                if (left[node] && entered[node])
                    continue;
                string label = problem.Labels.Text(circuit.Nodes[node]);
                return new(SolveReasons.StrandedNode(problem.DescribeRow(circuit.Row), label, left[node]), circuit.Row, null);
            }
        }
        return null;
    }
}
