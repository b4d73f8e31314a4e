using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>
/// The one place that chooses back ends and rewrites, from the problem and from what each back end takes. The first plan solves the
/// problem; the later ones confirm it, or stand in when it fails. Each is made when it is first asked for, by any thread.
/// </summary>
sealed class Plans
{
    const Capability NativeLogic = Capability.Switches | Capability.OrderedSets;
    readonly Problem problem;
    readonly bool hasRoutes;
    readonly Dictionary<BackEnd, Plan?> made = [];
    readonly List<BackEnd> order;
    DiagnosticException? firstRefusal;

    /// <summary>Throws a diagnostic if the solver that was named does not take the problem, or if none does.</summary>
    public Plans(IReadOnlyList<BackEnd> backEnds, Problem problem, SolveSettings settings, bool hasRoutes = false)
    {
        (this.problem, this.hasRoutes) = (problem, hasRoutes);
        First = settings.Solver is { } named
            ? Make(backEnds.First(backEnd => backEnd.Name == named))
            : Choose(backEnds, settings);
        made[First.BackEnd] = First;
        // The back end that takes the most as it is written is the least likely to share a fault with the first.
        var searchers = backEnds.Where(backEnd => !backEnd.Has(Capability.LocalSearch));
        order = [.. searchers.OrderByDescending(backEnd => backEnd.Has(NativeLogic))];
    }

    public Plan First { get; }

    /// <summary>The problem in rows, bounds and integers alone, as an LP or MPS file holds it.</summary>
    public static Linearization ForExport(Problem problem) => Linearization.Of(problem);

    /// <summary>The same, with the functions that have no linear form left as they are.</summary>
    public static Linearization ForQuadraticExport(Problem problem) =>
        Linearization.Keeping(Kept.Functions, problem, maySwitch: false);

    /// <summary>For a format that takes any function. A problem that can be linear is written so.</summary>
    public static Linearization ForNonlinearExport(Problem problem) =>
        InRowsAlone(problem) ?? Linearization.Keeping(Kept.FunctionsAndKinks, problem, maySwitch: false);

    /// <summary>As <see cref="ForExport"/>, or null where the problem is nonlinear, or its logic needs a bound that is missing.</summary>
    public static Linearization? InRowsAlone(Problem problem)
    {
        try
        {
            return ForExport(problem);
        }
        catch (DiagnosticException)
        {
            return null;
        }
    }

    /// <summary>The plans in order, from the first.</summary>
    public IEnumerable<Plan> All()
    {
        yield return First;
        foreach (var backEnd in order.Where(backEnd => backEnd != First.BackEnd))
        {
            if (TryMake(backEnd) is { } plan)
                yield return plan;
        }
    }

    Plan Choose(IReadOnlyList<BackEnd> backEnds, SolveSettings settings)
    {
        var rows = backEnds.Where(backEnd => backEnd.Has(Capability.Rows)).ToList();
        var whole = backEnds.FirstOrDefault(backEnd => backEnd.Has(Capability.WholeModels));
        // A model that tunes one of these solvers was written for it.
        var tuned = rows.Find(backEnd => settings.Options.Any(option => option.Solver == backEnd.Name));
        if (tuned is not null && problem.Circuits.Count == 0 && TryMake(tuned) is { } wanted)
            return wanted;
        // Routes that are written in rows gain most from cuts, and their search needs a core left free.
        if (hasRoutes && problem.Circuits.Count == 0 && TryMake(rows[0]) is { } cutting)
            return cutting;
        if (whole is not null && IsLogic(problem) && TryMake(whole) is WholePlan logical)
        {
            // Invented bounds must be confirmed at any cost, so rows are better where they will do. Tours are the exception.
            if (!logical.InventsBounds || problem.Circuits.Count > 0 || rows.Count == 0 || TryMake(rows[0]) is null)
                return logical;
        }
        return rows.Select(TryMake).FirstOrDefault(plan => plan is not null) ?? throw firstRefusal!;
    }

    static bool HasChoices(Problem problem) =>
        problem.HasIntegers
        || problem.Definitions.Exists(definition => definition.Claim is Connected { NeedsAll: false });

    static bool IsLogic(Problem problem) =>
        problem.Implications.Count + problem.Circuits.Count + problem.Definitions.Count > 0;

    Plan? TryMake(BackEnd backEnd)
    {
        lock (made)
        {
            if (made.TryGetValue(backEnd, out var known))
                return known;
            try
            {
                bool mayTake = backEnd.Has(Capability.Rows) || (HasChoices(problem) && WholePlan.MayTake(problem));
                return made[backEnd] = mayTake ? Make(backEnd) : null;
            }
            catch (DiagnosticException refusal)
            {
                if (backEnd.Has(Capability.Rows))
                    firstRefusal ??= refusal;
                return made[backEnd] = null;
            }
        }
    }

    Plan Make(BackEnd backEnd)
    {
        if (backEnd.Has(Capability.WholeModels))
            return new WholePlan(backEnd, problem);
        return new RowPlan(
            backEnd,
            problem,
            backEnd.Has(NativeLogic) ? Linearization.WithSwitches(problem) : Linearization.Of(problem)
        );
    }
}
