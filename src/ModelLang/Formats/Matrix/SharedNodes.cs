using ModelLang.Problems;

namespace ModelLang.Formats.Matrix;

/// <summary>Chooses the defined columns that a file names, and does not write out where they are used.</summary>
static class SharedNodes
{
    const int DeepestNesting = 12;

    /// <summary>Those that are used more than once, and enough others to keep the nesting shallow. Inner ones come first.</summary>
    public static IEnumerable<int> Of(Problem problem)
    {
        int[] uses = new int[problem.ColumnCount], depths = new int[problem.ColumnCount];
        var forms = problem.Definitions.SelectMany(definition => definition.Operands)
            .Concat(problem.Implications.SelectMany(implication => implication.Conditions).Select(condition => condition.Form))
            .Append(problem.ObjectiveForm());
        foreach (int column in forms.SelectMany(form => form.Columns).Concat(problem.TermColumns.Span.ToArray()))
            uses[column]++;
        foreach (var definition in problem.Definitions)
        {
            int depth = 1 + definition.Operands.SelectMany(operand => operand.Columns).Select(column => depths[column]).Append(0).Max();
            if (uses[definition.Column] > 1 || depth > DeepestNesting)
                yield return definition.Column;
            else
                depths[definition.Column] = depth;
        }
    }
}
