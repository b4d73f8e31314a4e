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

    public Solution? Best { get; private set; }

    /// <summary>The best bound that anyone has reported.</summary>
    public double? Bound { get; private set; }

    /// <summary>Whether the best solution is within the gap that was asked for, of a bound that it does not refute.</summary>
    public bool IsGoodEnough
    {
        get
        {
            lock (gate)
                return Best?.Objective is { } best
                    && Math.Abs(best - Bound ?? double.NaN) <= clock.Settings.Allowance(best);
        }
    }

    /// <summary>What a solution must reach to count as better than the best.</summary>
    public double? Cutoff =>
        Best?.Objective is { } best
            ? best - problem.Sense * SolveSettings.DefaultGap * Math.Max(1, Math.Abs(best))
            : null;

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
        lock (gate)
        {
            if (proved is not null && !(problem.Sense * proved < problem.Sense * Bound))
                Bound = proved;
            if (clock.Settings.Progress is not { } listener)
                return;
            var now = new SolveProgress(clock.Elapsed, Best?.Objective, Bound);
            if (now.Best == reported.Best && now.Elapsed - reported.Elapsed < ReportInterval)
                return;
            reported = now;
            listener(now);
        }
    }

    /// <summary>For when whoever reported it has turned out to be wrong.</summary>
    public void ForgetBound()
    {
        lock (gate)
            Bound = null;
    }
}
