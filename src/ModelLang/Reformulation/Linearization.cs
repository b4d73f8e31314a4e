using ModelLang.Diagnostics;
using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// A problem restated with rows, bounds and integrality alone, with the same solutions. Its rows and columns begin with those of the
/// original; a row that was rewritten is left there free and empty. A plain problem is its own restatement, and is not copied.
/// </summary>
sealed record Linearization(Problem Linear)
{
    /// <summary>The rows that stand for a rewritten one, whose marginals are that row's.</summary>
    public IReadOnlyList<(int Row, int Original)> StandIns { get; init; } = [];

    /// <summary>Defined columns that the restatement did without. They are fixed at zero and in no row.</summary>
    public IReadOnlySet<int> Dropped { get; init; } = new HashSet<int>();

    /// <summary>The largest big M of each equation or variable that needed one.</summary>
    public IReadOnlyList<BigM> BigMs { get; init; } = [];

    /// <summary>Rows of <see cref="Linear"/> that the solver is to switch itself. Only <see cref="WithSwitches"/> leaves any.</summary>
    public IReadOnlyList<RowSwitch> Switches { get; init; } = [];

    /// <summary>Sets that are left to the solver. Only <see cref="WithSwitches"/> leaves any.</summary>
    public IReadOnlyList<SosSet> SosSets { get; init; } = [];

    public static Linearization Of(Problem problem) => problem.HasLogic ? Rewrite(problem, maySwitch: false) : new(problem);

    /// <summary>For a solver that takes special ordered sets and switched rows, so that neither needs a bound.</summary>
    public static Linearization WithSwitches(Problem problem) => problem.HasLogic ? Rewrite(problem, maySwitch: true) : new(problem);

    /// <summary>The logic is restated, and the nonlinear part stays as the definitions of <see cref="Linear"/>.</summary>
    public static Linearization Keeping(Kept kept, Problem problem, bool maySwitch) =>
        problem.HasLogic ? Rewrite(problem, maySwitch, kept) : new(problem);

    public Solution WithMarginals(Solution solution, (double[] Columns, double[] Rows) marginals)
    {
        var (columns, rows) = marginals;
        foreach (var (row, original) in StandIns)
            rows[original] += rows[row];
        Array.Resize(ref columns, solution.ColumnLevels.Length);
        Array.Resize(ref rows, solution.RowLevels.Length);
        return solution with { ColumnMarginals = columns, RowMarginals = rows };
    }

    static bool Stays(DefinedColumn definition, Pressure pressure, LinearBuilder builder, bool keepsKinks)
    {
        if (definition.Kind == DefinitionKind.Function)
            return true;
        if (definition.Kind != DefinitionKind.Product)
            return keepsKinks && pressure.HasFlag(definition.Kind == DefinitionKind.Min ? Pressure.Down : Pressure.Up);
        var ranges = builder.Ranges;
        return BinaryFactor.Find(definition, ranges) is not { } factor
            || (keepsKinks && factor.Bits.Length > 0 && !ranges.Implied(factor.Other).IsFinite);
    }

    static Linearization Rewrite(Problem original, bool maySwitch, Kept kept = Kept.Nothing)
    {
        var lowering = Lowering.Of(original);
        var written = lowering.Problem;
        var problem = SwitchedRows.AsImplications(written);
        var builder = new LinearBuilder(problem) { MaySwitch = maySwitch };
        foreach (var implication in problem.Implications)
            Implies.Rewrite(builder, implication);
        var pressures = Pressures.Of(problem);
        foreach (var definition in problem.Definitions)
        {
            if (kept != Kept.Nothing && Stays(definition, pressures[definition.Column], builder, kept == Kept.FunctionsAndKinks))
                builder.Linear.Definitions.Add(definition);
            else if (definition.Kind == DefinitionKind.Function)
                throw new DiagnosticException(NonlinearMessages.NotLinear(definition.Span));
            else if (definition.Kind == DefinitionKind.Product)
                Product.Rewrite(builder, definition, pressures[definition.Column]);
            else
                Extreme.Of(definition).Rewrite(builder, definition, pressures[definition.Column]);
        }
        foreach (var circuit in problem.Circuits)
            new CircuitFlow(builder, circuit).Rewrite();
        foreach (var set in maySwitch ? [] : problem.SosSets)
            Sos.Rewrite(builder, set);
        for (int column = 0; column < problem.ColumnCount; column++)
        {
            if (problem.IsSemi(column))
                SemiContinuous.Rewrite(builder, column);
        }
        return new(builder.Linear)
        {
            StandIns = [.. builder.StandIns, .. lowering.StandIns],
            Switches = builder.Switches,
            SosSets = maySwitch ? problem.SosSets : [],
            BigMs = [.. builder.BigMs.Values],
            Dropped = written.Definitions.Except(problem.Definitions).Select(unused => unused.Column).Concat(lowering.Dropped).ToHashSet(),
        };
    }
}

/// <summary>A coefficient that switches a row off, what needed it, and the form whose range it is.</summary>
sealed record BigM(double Value, Origin Origin, LinearForm Form);

/// <summary>Which definitions a restatement leaves as they are.</summary>
enum Kept
{
    Nothing,

    /// <summary>Those that have no linear form.</summary>
    Functions,

    /// <summary>Also <c>abs</c>, <c>min</c> and <c>max</c> where they would take binaries, and products that lack a bound.</summary>
    FunctionsAndKinks,
}
