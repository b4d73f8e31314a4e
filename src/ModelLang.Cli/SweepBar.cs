using System.Diagnostics;
using System.Globalization;

namespace ModelLang.Cli;

/// <summary>Shows how far a sweep has come, and how long the rest may take at the pace so far.</summary>
sealed class SweepBar(ProgressLine line) : IProgress<SweepProgress>
{
    const int Width = 24;
    readonly long start = Stopwatch.GetTimestamp();

    public void Report(SweepProgress value)
    {
        var culture = CultureInfo.InvariantCulture;
        int done = value.Kept + value.Ended;
        string bar = new string('#', (int)((long)Width * done / value.Total)).PadRight(Width, '.');
        string failed = value.Failed == 0 ? "" : string.Create(culture, $", {value.Failed} failed");
        string left = value.Ended == 0 ? "" : $", {Rough(Stopwatch.GetElapsedTime(start) / value.Ended * (value.Total - done))} left";
        line.Show(string.Create(culture, $"[{bar}] {done} of {value.Total}{failed}{left}  (Ctrl-C stops)"));
    }

    static string Rough(TimeSpan time) =>
        time.TotalSeconds < 100 ? string.Create(CultureInfo.InvariantCulture, $"{time.TotalSeconds:0} s")
        : time.TotalMinutes < 100 ? string.Create(CultureInfo.InvariantCulture, $"{time.TotalMinutes:0} min")
        : string.Create(CultureInfo.InvariantCulture, $"{time.TotalHours:0.0} h");
}
