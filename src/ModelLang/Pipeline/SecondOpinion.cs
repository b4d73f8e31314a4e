using ModelLang.Problems;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>
/// An independent solver's search for something better than the incumbent. If the first solver takes a while and leaves a core idle,
/// the search starts beside it, and follows the incumbents as they come.
/// </summary>
sealed class SecondOpinion(Attempt first, SolveClock solve, Func<Plan?> choose) : IDisposable
{
    const double SecondsBeforeJoining = 0.3;

    /// <summary>Past this, two searches at once could take more memory than the machine has.</summary>
    const int MostNonzerosSideBySide = 5_000_000;

    readonly SolveClock clock = solve.Part();
    Task<Solution?>? beside;
    double? provedAfter;

    /// <summary>
    /// Whether it ended its search long ago, so that the first solver is likely stuck. The wait is long, because which of two equal
    /// solutions is reported should not hang on a race.
    /// </summary>
    public bool HasWaitedLong => clock.Elapsed.TotalSeconds > 10 * provedAfter + 10;

    public void UseIdleCore()
    {
        if (beside is { IsCompletedSuccessfully: true, Result.Status: not SolveStatus.Error } && !clock.IsOver)
            provedAfter ??= clock.Elapsed.TotalSeconds;
        // Within invented bounds a search can crawl, and its result will need the second solver anyway.
        bool isWorthIt =
            first.Plan.InventsBounds
            || (solve.Settings.Confirm != Confirmation.Off && !first.Plan.BackEnd.Has(Capability.AllCores));
        bool mayJoin =
            isWorthIt
            && solve.Settings.Threads != 1
            && Environment.ProcessorCount > 1
            && first.Problem.TermColumns.Count <= MostNonzerosSideBySide;
        if (beside is null && mayJoin && clock.Elapsed.TotalSeconds >= SecondsBeforeJoining)
            beside = Task.Factory.StartNew(
                SearchOnOneCore,
                default,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
    }

    /// <summary>What it has found after at most so many more seconds. Null if there is no other solver, or no time.</summary>
    public Solution? Within(double seconds)
    {
        clock.EndWithin(seconds);
        return beside?.GetAwaiter().GetResult() ?? (clock.IsOver ? null : Search(Choose()));
    }

    /// <summary>Ends the search, and waits until its solver no longer reads the problem.</summary>
    public void Dispose()
    {
        clock.EndWithin(0);
        if (beside is not null)
            Task.WaitAny(beside);
    }

    Plan? Choose() => Preparation.Within(clock, first.Problem, choose);

    Solution? SearchOnOneCore() => Choose() is { } plan && !plan.BackEnd.Has(Capability.AllCores) ? Search(plan) : null;

    Solution? Search(Plan? plan) =>
        plan?.Solve(first with { Plan = plan, Clock = clock, IsSecondOpinion = true, Meanwhile = null });
}
