using ModelLang.Problems;

namespace ModelLang.Pipeline;

/// <summary>
/// The best checked solution of one solve, whoever proposed it, and the progress that the host hears of. Any thread may use it.
/// </summary>
sealed class Incumbents(Problem problem, SolveClock clock)
{
    static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(100);
    readonly Lock gate = new();
    SolveProgress reported;
    double? bound;

    public Solution? Best { get; private set; }

    /// <summary>What a solution must reach to count as better than the best.</summary>
    public double? Cutoff =>
        Best?.Objective is { } best ? best - problem.Sense * SolveSettings.DefaultGap * Math.Max(1, Math.Abs(best)) : null;

    /// <summary>Keeps a checked solution if it is the best so far. False if it has no values.</summary>
    public bool Offer(Solution solution)
    {
        if (!solution.HasValues)
            return false;
        lock (gate)
        {
            if (Best is null || problem.Sense * solution.Objective < problem.Sense * Best.Objective)
                Best = solution;
            Report(null);
        }
        return true;
    }

    /// <summary>Passes on each better solution at once, and other news ten times a second.</summary>
    public void Report(double? proved)
    {
        if (clock.Settings.Progress is not { } listener)
            return;
        lock (gate)
        {
            if (proved is not null && !(problem.Sense * proved < problem.Sense * bound))
                bound = proved;
            var now = new SolveProgress(clock.Elapsed, Best?.Objective, bound);
            if (now.Best == reported.Best && now.Elapsed - reported.Elapsed < ReportInterval)
                return;
            reported = now;
            listener(now);
        }
    }
}
