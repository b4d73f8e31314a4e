using System.Diagnostics;
using ModelLang.Diagnostics;

namespace ModelLang.Pipeline;

/// <summary>The settings of one solve and the time that it has left. Each part of the solve runs on it, or on a clock within it.</summary>
sealed class SolveClock(SolveSettings settings)
{
    /// <summary>A part with a budget of its own is given up soon after it. The solve's result does not wait on it.</summary>
    const double GraceOfAPart = 0.25;

    readonly long started = Stopwatch.GetTimestamp();
    double limit = settings.TimeLimit;
    SolveClock? whole;

    public SolveSettings Settings { get; } = settings;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    public double SecondsLeft => Math.Min(OwnSecondsLeft, whole?.SecondsLeft ?? double.PositiveInfinity);

    public bool IsOver => Settings.Cancellation.IsCancellationRequested || SecondsLeft == 0;

    /// <summary>
    /// The seconds that a solver gets to end by itself once the time is over. Finishing its solution may take as long again, and the
    /// two stay within two seconds or a tenth of the limit.
    /// </summary>
    public double Grace =>
        whole is null ? Math.Max(0.7, 0.04 * Math.Min(limit, Elapsed.TotalSeconds))
        : whole.IsOver ? whole.Grace
        : GraceOfAPart;

    /// <summary>Why a solver that stopped early did so.</summary>
    public string StopReason =>
        Settings.Cancellation.IsCancellationRequested ? SolveReasons.Cancelled
        : Elapsed.TotalSeconds >= 0.9 * limit ? SolveReasons.TimeLimit
        : whole?.StopReason ?? SolveReasons.OtherLimit;

    double OwnSecondsLeft => Math.Max(0, Volatile.Read(ref limit) - Elapsed.TotalSeconds);

    /// <summary>A clock that is over after so many seconds, or as soon as this one is.</summary>
    public SolveClock Part(double seconds = double.PositiveInfinity) => new(Settings) { whole = this, limit = seconds };

    /// <summary>Brings the end forward, also for a solver that is under way on another thread.</summary>
    public void EndWithin(double seconds) => Volatile.Write(ref limit, Math.Min(limit, Elapsed.TotalSeconds + seconds));
}
