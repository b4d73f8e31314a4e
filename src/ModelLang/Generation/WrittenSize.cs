using ModelLang.Problems;

namespace ModelLang.Generation;

/// <summary>The size of a problem as the model wrote it: helper columns give way to the terms that they stand for.</summary>
readonly record struct WrittenSize(int Rows, int Columns, long Nonzeros, int Integers)
{
    public static WrittenSize Of(Problem problem)
    {
        var forms = problem
            .Implications.SelectMany(implication => implication.Conditions.Select(condition => condition.Form))
            .Concat(problem.Circuits.SelectMany(circuit => circuit.Arcs.Select(arc => arc.Chosen)));
        long nonzeros =
            problem.TermColumns.Count
            + (problem.Implications.Count + problem.Circuits.Count == 0 ? 0 : forms.Sum(form => (long)form.Columns.Length));
        int rows = problem.RowCount;
        if (problem.Definitions.Count > 0)
        {
            var extra = new long[problem.ColumnCount];
            foreach (var definition in problem.Definitions)
                extra[definition.Column] = definition.Operands.Sum(form => form.Columns.Sum(column => 1 + extra[column])) - 1;
            foreach (int column in problem.TermColumns.Span)
                nonzeros += extra[column];
            foreach (var piecewise in problem.Definitions.Where(definition => definition.Curve is not null))
                (rows, nonzeros) = (rows - 1, nonzeros - 1 - extra[piecewise.Column]);
        }
        var kinds = System.Runtime.InteropServices.MemoryMarshal.AsBytes(problem.Kinds.Span);
        int integers = kinds.Count((byte)ColumnKind.Integer) + kinds.Count((byte)ColumnKind.SemiInteger);
        return new(rows, problem.ColumnCount - problem.Definitions.Count, nonzeros, integers);
    }
}
