namespace ModelLang.Pipeline;

/// <summary>
/// The time that confirming may take: a second, or a fifth of the solve if that is more. A run's solves share that second, and earn
/// it back as they go, so that a loop of quick solves is not slowed by a second each.
/// </summary>
sealed class ConfirmationBudget
{
    const double LeastSeconds = 1,
        ShareOfSolve = 0.2,
        ShareEarnedBack = 0.8;
    double credit = LeastSeconds;

    /// <summary>The seconds for a verdict that has just come, on this clock.</summary>
    public double After(SolveClock solve)
    {
        double took = solve.Elapsed.TotalSeconds;
        return solve.Settings.Confirm switch
        {
            Confirmation.Off => 0,
            Confirmation.Full => double.PositiveInfinity,
            _ => Math.Max(ShareOfSolve * took, Math.Min(LeastSeconds, credit + ShareEarnedBack * took)),
        };
    }

    /// <summary>Books a solve that has ended, and the part of it that went into confirming.</summary>
    public void Spend(SolveClock solve, TimeSpan confirming)
    {
        double earned = ShareEarnedBack * (solve.Elapsed - confirming).TotalSeconds;
        credit = Math.Clamp(credit + earned - confirming.TotalSeconds, -LeastSeconds, LeastSeconds);
    }
}
