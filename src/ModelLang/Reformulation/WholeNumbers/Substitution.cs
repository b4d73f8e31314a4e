using ModelLang.Diagnostics;
using ModelLang.Problems;

namespace ModelLang.Reformulation.WholeNumbers;

/// <summary>A continuous column with what gives its value: an equality row, a definition, or with neither its own fixed bounds.</summary>
readonly record struct SubstitutionStep(int Column, int? Row, DefinedColumn? Definition);

/// <summary>Finds an order in which every continuous column follows from the integers and the columns before it.</summary>
sealed class Substitution
{
    readonly Problem problem;
    readonly bool[] known;
    readonly List<SubstitutionStep> steps = [];

    Substitution(Problem problem)
    {
        this.problem = problem;
        known = [.. Enumerable.Range(0, problem.ColumnCount).Select(problem.IsInteger)];
        if (!problem.HasContinuous)
            return;
        var defined = problem.Definitions.Select(definition => definition.Column).ToHashSet();
        for (int column = 0; column < known.Length; column++)
        {
            if (!known[column] && !problem.IsSemi(column) && !defined.Contains(column)
                && problem.ColumnLower[column] == problem.ColumnUpper[column])
                Take(new(column, null, null));
        }
        Follow(Sources(), defined);
    }

    public static bool IsComplete(Problem problem) => !new Substitution(problem).known.Contains(false);

    /// <summary>Refuses, by name, a continuous column that nothing defines.</summary>
    public static List<SubstitutionStep> Of(Problem problem)
    {
        var substitution = new Substitution(problem);
        // A column that only waits for another, such as the objective's variable, is not the one to mend.
        var unknown = Enumerable.Range(0, problem.ColumnCount).Where(column => !substitution.known[column])
            .OrderBy(column => problem.Families[problem.ColumnNames[column].Family] is { IsHelper: true } or { IsFreeByDefault: true });
        foreach (int column in unknown)
            throw new DiagnosticException(
                SolverMessages.Continuous(problem.SpanOf(problem.ColumnNames[column]), problem.DescribeColumn(column)));
        return substitution.steps;
    }

    void Take(SubstitutionStep step)
    {
        known[step.Column] = true;
        steps.Add(step);
    }

    List<Source> Sources()
    {
        var enforced = problem.Implications.Select(implication => implication.Row).ToHashSet();
        var equalities = Enumerable.Range(0, problem.RowCount)
            .Where(row => problem.RowLower[row] == problem.RowUpper[row] && !enforced.Contains(row));
        return
        [
            .. problem.Definitions.Select(definition =>
                new Source(
                    null, definition, Unknown(definition.Operands.SelectMany(operand => operand.Columns).Append(definition.Column)))),
            .. equalities.Select(row => new Source(row, null, Unknown(problem.ColumnsOf(row).ToArray()))),
        ];

        HashSet<int> Unknown(IEnumerable<int> columns) => [.. columns.Where(column => !known[column])];
    }

    void Follow(List<Source> sources, HashSet<int> defined)
    {
        var waiting = sources.SelectMany(source => source.Unknown.Select(column => (column, source)))
            .ToLookup(pair => pair.column, pair => pair.source);
        for (Queue<Source> ready = new(sources); ready.TryDequeue(out var source);)
        {
            if (source.Unknown.Count != 1)
                continue;
            int column = source.Unknown.First();
            if (source.Definition is { } definition ? definition.Column != column : defined.Contains(column))
                continue;
            Take(new(column, source.Row, source.Definition));
            foreach (var next in waiting[column].Where(next => next.Unknown.Remove(column) && next.Unknown.Count == 1))
                ready.Enqueue(next);
        }
    }

    sealed record Source(int? Row, DefinedColumn? Definition, HashSet<int> Unknown);
}
