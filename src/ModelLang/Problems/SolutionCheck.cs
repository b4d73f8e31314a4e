using ModelLang.Diagnostics;

namespace ModelLang.Problems;

/// <summary>
/// Judges a solver's values by the problem as written: its rows, bounds, integrality and logic, with no big-M in between.
/// </summary>
static class SolutionCheck
{
    /// <summary>Twice what the solvers allow themselves.</summary>
    public const double Tolerance = 2e-6;

    const double Noise = 1e-11;

    /// <summary>
    /// The levels of the problem's own columns, which lead <paramref name="values"/>: integers rounded, noise around zero removed, and
    /// each defined column set to what its definition says.
    /// </summary>
    public static double[] Settle(Problem problem, double[] values)
    {
        double[] levels = values.Length == problem.ColumnCount ? values : values[..problem.ColumnCount];
        var kinds = problem.Kinds.Span;
        for (int column = 0; column < levels.Length; column++)
        {
            if (kinds[column] is ColumnKind.Integer or ColumnKind.SemiInteger)
                levels[column] = Math.Round(levels[column]) + 0.0;
            else if (Math.Abs(levels[column]) < Noise && problem.ColumnLower[column] <= 0 && problem.ColumnUpper[column] >= 0)
                levels[column] = 0;
        }
        foreach (var definition in problem.Definitions)
            levels[definition.Column] = definition.ValueAt(levels) + 0.0;
        return levels;
    }

    public static double Objective(Problem problem, ReadOnlySpan<double> levels)
    {
        var cost = problem.Cost.Span;
        double objective = problem.ObjectiveConstant;
        for (int column = 0; column < cost.Length; column++)
            objective += cost[column] * levels[column];
        return objective;
    }

    /// <summary>The first thing that settled levels break, as a sentence, or null if they are a solution.</summary>
    public static string? Violation(Problem problem, double[] levels, out double[] rowLevels)
    {
        rowLevels = new double[problem.RowCount];
        return BrokenRow(problem, levels, rowLevels) ?? BrokenBound(problem, levels) ?? BrokenSet(problem, levels)
            ?? BrokenCircuit(problem, levels);
    }

    static string? BrokenRow(Problem problem, double[] levels, double[] rowLevels)
    {
        ReadOnlySpan<int> starts = problem.RowStart.Span, columns = problem.TermColumns.Span;
        ReadOnlySpan<double> values = problem.TermValues.Span, lower = problem.RowLower.Span, upper = problem.RowUpper.Span;
        Dictionary<int, Implication>? enforced = null;
        for (int row = 0; row < rowLevels.Length; row++)
        {
            double level = 0;
            for (int term = starts[row]; term < starts[row + 1]; term++)
                level += values[term] * levels[columns[term]];
            rowLevels[row] = level;
            double excess = Math.Max(lower[row] - level, level - upper[row]);
            if (excess <= Tolerance || excess <= ToleranceOf(problem, row, levels))
                continue;
            enforced ??= problem.Implications.ToDictionary(implication => implication.Row);
            if (!enforced.TryGetValue(row, out var when) || AllHold(when.Conditions, levels))
                return SolveReasons.Broken(problem.DescribeRow(row), excess);
        }
        return null;
    }

    static bool AllHold(Condition[] conditions, double[] levels) => Array.TrueForAll(conditions, condition => condition.HoldsAt(levels));

    /// <summary>Integer terms are exact, so they widen the tolerance only by their rounding. Otherwise a big M would hide a leak.</summary>
    static double ToleranceOf(Problem problem, int row, double[] levels)
    {
        var columns = problem.ColumnsOf(row);
        var values = problem.ValuesOf(row);
        double tolerance = 0;
        for (int term = 0; term < columns.Length; term++)
            tolerance += Math.Abs(values[term] * levels[columns[term]]) * (problem.IsInteger(columns[term]) ? 1e-14 : 1e-8);
        return Tolerance + tolerance;
    }

    static string? BrokenBound(Problem problem, double[] levels)
    {
        ReadOnlySpan<double> lower = problem.ColumnLower.Span, upper = problem.ColumnUpper.Span;
        for (int column = 0; column < levels.Length; column++)
        {
            double level = levels[column], excess = Math.Max(lower[column] - level, level - upper[column]);
            if (!(excess <= Tolerance + 1e-9 * Math.Abs(level)) && !(problem.IsSemi(column) && Math.Abs(level) <= Tolerance))
                return SolveReasons.BrokenBound(problem.DescribeColumn(column), excess);
        }
        return null;
    }

    static string? BrokenSet(Problem problem, double[] levels)
    {
        foreach (var set in problem.SosSets)
        {
            int[] used = [.. set.Positions.Where((_, member) => Math.Abs(levels[set.Columns[member]]) > Tolerance)];
            if (used.Length > 0 && used[^1] - used[0] >= set.Type)
                return SolveReasons.BrokenLogic(problem.Describe(set.Name));
        }
        return null;
    }

    static string? BrokenCircuit(Problem problem, double[] levels)
    {
        foreach (var circuit in problem.Circuits)
        {
            if (!IsOneCycle(circuit, levels))
                return SolveReasons.BrokenLogic(problem.DescribeRow(circuit.Row));
        }
        return null;
    }

    static bool IsOneCycle(Circuit circuit, double[] levels)
    {
        int[] next = new int[circuit.Nodes.Length], leaving = new int[next.Length], entering = new int[next.Length];
        foreach (var arc in circuit.Arcs)
        {
            double chosen = arc.Chosen.ValueAt(levels);
            if (Math.Abs(chosen) <= Tolerance)
                continue;
            if (Math.Abs(chosen - 1) > Tolerance)
                return false;
            next[arc.Tail] = arc.Head;
            leaving[arc.Tail]++;
            entering[arc.Head]++;
        }
        if (leaving.AsSpan().ContainsAnyExcept(1) || entering.AsSpan().ContainsAnyExcept(1))
            return false;
        int[] visited = [.. Enumerable.Range(0, next.Length).Where(node => next[node] != node)];
        if (visited.Length == 0)
            return true;
        int length = 1;
        for (int node = next[visited[0]]; node != visited[0]; node = next[node])
            length++;
        return length == visited.Length;
    }
}
