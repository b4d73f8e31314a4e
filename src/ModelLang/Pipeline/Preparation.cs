using ModelLang.Problems;

namespace ModelLang.Pipeline;

/// <summary>
/// Holds our own work before a solver to the clock. Restating or recognising a large problem takes seconds and has no place to stop, so it
/// runs on a thread of its own, which is left to end by itself once the time is over. It must change nothing that the run shares.
/// </summary>
static class Preparation
{
    /// <summary>A problem with fewer terms is prepared in a fraction of a second.</summary>
    const int FewTerms = 100_000;

    const int StackBytes = 64 << 20;
    static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(50);

    /// <summary>Null if the time ran out first.</summary>
    public static T? Within<T>(SolveClock clock, Problem problem, Func<T?> work)
        where T : class => IsLarge(problem) && !AddsLabels(problem) ? UntilOver(clock, work) : work();

    public static T? UntilOver<T>(SolveClock clock, Func<T?> work)
        where T : class
    {
        var result = new TaskCompletionSource<T?>();
        var thread = new Thread(Run, StackBytes) { IsBackground = true };
        thread.Start();
        while (!thread.Join(Tick))
        {
            if (clock.IsOver)
                return null;
        }
        return result.Task.GetAwaiter().GetResult();

        void Run()
        {
            try
            {
                result.SetResult(work());
            }
            catch (Exception failure)
            {
                result.SetException(failure);
            }
        }
    }

    static bool IsLarge(Problem problem) =>
        (long)problem.TermColumns.Count + problem.Definitions.Count >= FewTerms && (problem.HasLogic || problem.HasIntegers);

    /// <summary>The helpers of <c>allDifferent</c> are named by values, and a negative one is a new label in the run's pool.</summary>
    static bool AddsLabels(Problem problem) => problem.Definitions.Exists(definition => HasDiffering(definition.Claim));

    static bool HasDiffering(Claim? claim) =>
        claim is Differing || (claim is Connected connected && Array.Exists(connected.Parts, HasDiffering));
}
