using System.Diagnostics;
using ModelLang.Diagnostics;

namespace ModelLang.Solvers;

/// <summary>The settings of one solve and the time that it has used, shared by all the solver runs that the solve takes.</summary>
sealed class SolveClock(SolveSettings settings)
{
    static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(100);
    readonly long started = Stopwatch.GetTimestamp();
    readonly Lock reporting = new();
    SolveProgress reported;

    public SolveSettings Settings { get; } = settings;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    public double SecondsLeft => Math.Max(0, Settings.TimeLimit - Elapsed.TotalSeconds);

    public bool IsOver => Settings.Cancellation.IsCancellationRequested || SecondsLeft == 0;

    /// <summary>Why a solver that stopped early did so.</summary>
    public string StopReason =>
        Settings.Cancellation.IsCancellationRequested ? SolveReasons.Cancelled
        : Elapsed.TotalSeconds >= 0.9 * Settings.TimeLimit ? SolveReasons.TimeLimit
        : SolveReasons.OtherLimit;

    /// <summary>A clock for a side solve: the time that is left and the same cancellation, with no progress and no start.</summary>
    public SolveClock Aside() => new(Settings with { TimeLimit = SecondsLeft, Progress = null, Start = [], WantsMarginals = false });

    /// <summary>Passes on each better solution at once, and other news ten times a second.</summary>
    public void Report(double? best, double? bound)
    {
        if (Settings.Progress is not { } listener)
            return;
        lock (reporting)
        {
            var now = new SolveProgress(Elapsed, best ?? reported.Best, bound ?? reported.Bound);
            if (now.Best == reported.Best && now.Elapsed - reported.Elapsed < ReportInterval)
                return;
            reported = now;
            listener(now);
        }
    }
}
