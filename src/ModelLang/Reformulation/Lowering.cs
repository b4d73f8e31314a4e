using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// A problem whose truths, piecewise functions and steps have given way to binaries, rows and implications, which every solver's own
/// rewrites know, and whose functions of fixed variables are numbers. Its rows and columns begin with those of the original. A problem
/// that has none of these is its own lowering, and is not copied.
/// </summary>
sealed record Lowering(Problem Problem)
{
    /// <summary>The rows that stand for a row of logic, whose marginals are that row's.</summary>
    public IReadOnlyList<(int Row, int Original)> StandIns { get; init; } = [];

    /// <summary>Defined columns that the lowering did without. They are fixed at zero and in no row.</summary>
    public IReadOnlyList<int> Dropped { get; init; } = [];

    /// <param name="written">The problem as written.</param>
    /// <param name="forIntegerSolver">The solver takes <c>allDifferent</c> itself, and no continuous column that a row does not
    /// define.</param>
    public static Lowering Of(Problem written, bool forIntegerSolver = false) =>
        FixedFactors.Fold(written.Definitions.Exists(IsLowered) ? Lower(written, forIntegerSolver) : new(written));

    /// <summary>The first function or product that no rewrite makes linear, or null if there is none.</summary>
    public static DefinedColumn? FirstNonlinear(Problem written)
    {
        if (!written.Definitions.Exists(MayBeNonlinear))
            return null;
        var problem = Of(written).Problem;
        if (problem.Definitions.Find(definition => definition.Kind == DefinitionKind.Function) is { } function)
            return function;
        var (ranges, pressures) = (new Ranges(problem), Pressures.Of(problem));
        return problem.Definitions.Find(definition =>
            definition.Kind == DefinitionKind.Product && pressures[definition.Column] != Pressure.None
                && BinaryFactor.Find(definition, ranges) is null);

        bool MayBeNonlinear(DefinedColumn definition) =>
            definition.Kind == DefinitionKind.Function
                || (definition.Kind == DefinitionKind.Product && !definition.Operands.Any(HasOnlyBinaries));

        bool HasOnlyBinaries(LinearForm form) =>
            Array.TrueForAll(form.Columns, column => written.IsInteger(column) && new Interval(0, 1).Contains(written.BoundsOf(column)));
    }

    static Lowering Lower(Problem written, bool forIntegerSolver)
    {
        var required = RequiredTruths(written);
        var draft = new LoweringDraft(written, required.Values.ToHashSet());
        var distinct = new DistinctRows(draft, forIntegerSolver);
        var pressures = Pressures.Of(written);
        var conditions = written.Implications.ToDictionary(implication => implication.Row, implication => implication.Conditions);
        draft.Problem.Definitions.AddRange(written.Definitions.Where(definition => !IsLowered(definition)));
        foreach (var definition in written.Definitions.Where(IsLowered))
        {
            var pressure = pressures[definition.Column];
            if (required.TryGetValue(definition.Column, out int row))
                new ClaimRows(draft, distinct, definition, row).Require(conditions.GetValueOrDefault(row, []));
            else if (pressure == Pressure.None)
                draft.Drop(definition.Column);
            else if (definition.Kind == DefinitionKind.Truth)
                new ClaimRows(draft, distinct, definition, row: null).Count(pressure);
            else if (definition.Kind == DefinitionKind.Choice)
                Steps.Choose(draft, definition);
            else if (definition.Kind != DefinitionKind.Piecewise)
                Steps.Round(draft, definition);
            else if (forIntegerSolver)
                PiecewiseHinges.Rewrite(draft, definition);
            else
                PiecewiseFills.Rewrite(draft, definition, pressure);
        }
        if (draft.Problem.Implications.Count > 0 && written.Definitions.Exists(definition => definition.Kind == DefinitionKind.Truth))
            Differences.Exploit(draft.Problem, asIntegers: forIntegerSolver);
        return new(draft.Problem) { StandIns = draft.StandIns, Dropped = draft.Dropped };
    }

    static bool IsLowered(DefinedColumn definition) =>
        definition.Kind is DefinitionKind.Truth or DefinitionKind.Piecewise or DefinitionKind.Choice
            or DefinitionKind.Floor or DefinitionKind.Trunc;

    /// <summary>The row of each truth that is the whole of one. A row that an analysis has loosened no longer counts.</summary>
    static Dictionary<int, int> RequiredTruths(Problem problem)
    {
        var truths = problem.Definitions.Where(definition => definition.IsRequired).Select(truth => truth.Column).ToHashSet();
        Dictionary<int, int> rows = [];
        for (int row = 0; row < problem.RowCount && truths.Count > 0; row++)
        {
            if (problem.ColumnsOf(row) is [var column] && truths.Contains(column) && problem.RowLower[row] == 1)
                rows[column] = row;
        }
        return rows;
    }
}
