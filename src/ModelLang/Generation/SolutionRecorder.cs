using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Evaluation.Planning;
using ModelLang.Problems;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Generation;

/// <summary>Moves values between a problem's rows and columns and the symbols that they came from.</summary>
sealed class SolutionRecorder(Generator generator, GeneratedProblem generated)
{
    /// <summary>Anything smaller is a solver's way of saying zero, and would be true in a condition.</summary>
    const double Noise = 1e-11;
    const int MostUnusedEntries = 1_000_000;
    readonly Store store = generator.Store;
    readonly Problem problem = generated.Problem;

    IEnumerable<VariableState> Variables => generated.Owners.OfType<VariableColumns>().Select(owner => owner.State);

    /// <summary>The current level of each column, or nothing if no variable has levels yet.</summary>
    public double[] Start()
    {
        if (Variables.All(variable => variable.LevelsVersion == 0))
            return [];
        var start = new double[problem.ColumnCount];
        for (int column = 0; column < start.Length; column++)
            start[column] = generated.Owners[problem.ColumnNames[column].Family]?.State.Levels[problem.ColumnNames[column].Entry] ?? 0;
        return start;
    }

    public void Record(Solve solve, Solution solution, IEnumerable<Symbol> declared)
    {
        var objective = solve.Objective is null ? null : store[(VariableSymbol)solve.Objective.Symbol];
        RayRecorder.Record(store, generated, solution, solve.Maximize);
        if (solution.HasValues)
        {
            RecordColumns(solution);
            RecordRows(solution);
            if (store.LeftOutEntries != LeftOutEntries.Merge)
                ForgetLeftOut();
            RecordJumps(solution.ColumnLevels);
            foreach (var variable in declared.OfType<VariableSymbol>())
                PlaceUnused(variable);
            if (solve.Objective is { Symbol.IsDefined: true })
                objective!.RecordOptimised(problem.TupleOf(problem.ObjectiveName!.Value).ToArray(), solution.Objective ?? 0);
        }
        foreach (
            var state in Variables
                .Concat<ResultState?>(solve.Equations.Select(equation => store[equation]))
                .Append(objective)
                .OfType<ResultState>()
        )
        {
            state.FailedSolve = solution.HasValues ? null : solve.Span;
            state.LacksMarginals = solution.HasValues && problem.ColumnCount > 0 && solution.ColumnMarginals.Length == 0;
            state.Changed();
        }
    }

    static double Clean(double value) => Math.Abs(value) < Noise ? 0 : value;

    static double[] Clean(double[] values, int first, int count)
    {
        double[] part = values.Length == 0 ? [] : values[first..(first + count)];
        for (int k = 0; k < part.Length; k++)
            part[k] = Clean(part[k]);
        return part;
    }

    void RecordColumns(Solution solution)
    {
        foreach (var variable in Variables)
        {
            variable.Levels.Values.PadTo(variable.Levels.Keys.Count, 0);
            variable.Marginals.Values.PadTo(variable.Levels.Keys.Count, 0);
            variable.LevelsVersion++;
        }
        var levels = generated.Owners.Select(owner => owner?.State.Levels.Values).ToArray();
        var marginals = generated.Owners.Select(owner => owner?.State.Marginals.Values).ToArray();
        var names = problem.ColumnNames.Span;
        for (int column = 0; column < names.Length; column++)
        {
            var (family, entry) = names[column];
            if (levels[family] is not { } target)
                continue;
            // A solver may leave a level a hair outside its bounds, and a script may rely on the sign. Zero is always left as it is.
            double level = Clean(solution.ColumnLevels[column]);
            target[entry] =
                level == 0 || problem.IsSemi(column) || problem.Kinds[column] == ColumnKind.Integer
                    ? level
                    : Math.Max(problem.ColumnLower[column], Math.Min(problem.ColumnUpper[column], level));
            marginals[family]![entry] = solution.ColumnMarginals.Length == 0 ? 0 : Clean(solution.ColumnMarginals[column]);
        }
    }

    void RecordJumps(double[] levels)
    {
        foreach (var definition in problem.Definitions)
        {
            if (definition.Curve?.JumpAt(definition.Operands[0].ValueAt(levels)) is { } piece)
                store.JumpsTaken[definition.Curve.Jump(piece)] = levels[definition.Column];
        }
    }

    void ForgetLeftOut()
    {
        foreach (var owner in generated.Owners.OfType<VariableColumns>())
        {
            if (store.LeftOutEntries == LeftOutEntries.Clear || Enumerable.Range(0, owner.State.Levels.Keys.Count).Any(owner.HasColumn))
                owner.State.KeepOnly(owner.HasColumn);
        }
    }

    void RecordRows(Solution solution)
    {
        foreach (var (equation, tuples, first, _) in generated.Blocks)
        {
            store[equation]
                .Record(
                    tuples,
                    Clean(solution.RowLevels, first, tuples.Count),
                    Clean(solution.RowMarginals, first, tuples.Count),
                    problem.RowLower.Slice(first, tuples.Count),
                    problem.RowUpper.Slice(first, tuples.Count)
                );
        }
    }

    /// <summary>An entry that no row uses has no column, but its level must still lie within its bounds.</summary>
    void PlaceUnused(VariableSymbol variable)
    {
        if (variable.IsDefined || variable.Type is VariableType.SemiContinuous or VariableType.SemiInteger)
            return;
        var (state, columns) = (store[variable], generator.ColumnsOf(variable));
        try
        {
            foreach (var assigned in new[] { state.AssignedLower, state.AssignedUpper })
            {
                for (int entry = 0; entry < (assigned?.Keys.Count ?? 0); entry++)
                    Place(assigned!.Keys.Tuples[entry]);
            }
            bool mayExcludeZero =
                variable.Lower is not (null or Constant { Value: <= 0 })
                || (
                    variable.Upper is not (null or Constant { Value: >= 0 })
                    && variable.Type is VariableType.Unstated or VariableType.Free or VariableType.Negative
                );
            if (!mayExcludeZero || !variable.Domain!.IsFinite)
                return;
            var compiler = new Compiler(store);
            var (key, visits) = (compiler.Key(variable.Domain.KeyReads(variable.Span)), 0);
            new Walk(
                compiler,
                variable.Domain.Space,
                Support.Anything,
                () => key.Load() && Place(key.Labels) && ++visits < MostUnusedEntries + problem.ColumnCount
            ).Run();
        }
        catch (DiagnosticException)
        {
            // Bounds that no row needs may rest on data that is missing.
        }

        bool Place(ReadOnlySpan<int> key)
        {
            int entry = state.Levels.Keys.Find(key);
            if (columns.HasColumn(entry) || state.Held?.At(key) == 1)
                return true;
            double level = state.Levels[entry],
                placed = Math.Max(state.Lower(key), Math.Min(state.Upper(key), level));
            if (placed != level && double.IsFinite(placed))
            {
                state.Write(Suffix.L, key, Numbers.Flush(placed));
                state.Changed();
            }
            return true;
        }
    }
}
