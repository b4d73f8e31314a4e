using ModelLang.Problems;

namespace ModelLang.Tests.Problems;

/// <summary>Finds an optimum by trying every whole point. It shares no code with the product's check or rewrites.</summary>
sealed class BruteForce(Problem problem)
{
    const int Reach = 5;
    readonly double[] point = new double[problem.ColumnCount];

    /// <summary>Null when there is no solution.</summary>
    public double? Optimum(int column = 0)
    {
        if (column == point.Length)
            return Holds() ? problem.ObjectiveConstant + Enumerable.Range(0, column).Sum(each => problem.Cost[each] * point[each]) : null;
        var results = Candidates(column).Select(value =>
        {
            point[column] = value;
            return Optimum(column + 1);
        });
        return problem.Maximize ? results.Max() : results.Min();
    }

    IEnumerable<double> Candidates(int column) => problem.Definitions.Find(definition => definition.Column == column) is { } defined
        ? [Evaluate(defined.Kind, [.. defined.Operands.Select(Value)])]
        : Enumerable.Range(-Reach, 2 * Reach + 1).Select(value => (double)value).Where(value =>
            (value >= problem.ColumnLower[column] && value <= problem.ColumnUpper[column]) || (value == 0 && problem.IsSemi(column)));

    static double Evaluate(DefinitionKind kind, double[] operands) => kind switch
    {
        DefinitionKind.Product => operands[0] * operands[1],
        DefinitionKind.Abs => Math.Abs(operands[0]),
        DefinitionKind.Min => operands.Min(),
        _ => operands.Max(),
    };

    double Value(LinearForm form) => form.Constant + form.Columns.Zip(form.Values, (column, value) => value * point[column]).Sum();

    bool Holds() => Enumerable.Range(0, problem.RowCount).All(Holds) && problem.SosSets.All(Holds) && problem.Circuits.All(Holds);

    bool Holds(int row) =>
        (Value(problem.FormOf(row)) is var level && level >= problem.RowLower[row] - 1e-9 && level <= problem.RowUpper[row] + 1e-9)
        || problem.Implications.Exists(implication => implication.Row == row && !implication.Conditions.All(Holds));

    bool Holds(Condition condition) => (condition.Comparison, Value(condition.Form))
        is (Comparison.Less, < 0) or (Comparison.LessOrEqual, <= 0) or (Comparison.Equal, 0)
        or (Comparison.NotEqual, not 0) or (Comparison.GreaterOrEqual, >= 0) or (Comparison.Greater, > 0);

    bool Holds(SosSet set) => set.Positions.Where((_, member) => point[set.Columns[member]] != 0).ToArray() switch
    {
        [] or [_] => true,
        [var first, var second] => set.Type == 2 && second == first + 1,
        _ => false,
    };

    bool Holds(Circuit circuit)
    {
        var chosen = circuit.Arcs.Where(arc => Value(arc.Chosen) != 0).ToList();
        if (chosen.Count != circuit.Nodes.Length || chosen.Exists(arc => Value(arc.Chosen) != 1)
            || chosen.DistinctBy(arc => arc.Tail).Count() != chosen.Count || chosen.DistinctBy(arc => arc.Head).Count() != chosen.Count)
            return false;
        var left = chosen.Where(arc => arc.Tail != arc.Head).ToDictionary(arc => arc.Tail, arc => arc.Head);
        for (int node = left.Keys.FirstOrDefault(); left.Remove(node, out int next);)
            node = next;
        return left.Count == 0;
    }
}
