using System.Diagnostics;
using System.Globalization;

namespace ModelLang.Cli;

/// <summary>One line on the terminal that shows how a long solve is going, and is rewritten in place.</summary>
sealed class ProgressLine(Action<string> write) : IProgress<SolveProgress>, IDisposable
{
    static readonly TimeSpan Patience = TimeSpan.FromSeconds(1),
        Interval = TimeSpan.FromMilliseconds(200);
    readonly Lock gate = new();
    long drawnAt;
    int width;
    bool mustStartLine;

    public void Report(SolveProgress value)
    {
        lock (gate)
        {
            if (value.Elapsed < Patience || Stopwatch.GetElapsedTime(drawnAt) < Interval)
                return;
            string gap =
                value.Gap is { } share && double.IsFinite(share) ? (100 * share).ToString("0.00", CultureInfo.InvariantCulture) + "%" : "-";
            string line = string.Create(
                CultureInfo.InvariantCulture,
                $"{value.Elapsed.TotalSeconds,4:0} s  best {Shown(value.Best)}  bound {Shown(value.Bound)}  gap {gap}  (Ctrl-C stops)"
            );
            write((mustStartLine ? "\n" : "\r") + line.PadRight(width));
            (drawnAt, width, mustStartLine) = (Stopwatch.GetTimestamp(), Math.Max(width, line.Length), false);
        }
    }

    /// <summary>Takes the line away before other text is written. If that text leaves its line open, progress goes below it.</summary>
    public void Clear(bool lineIsOpen = false)
    {
        lock (gate)
        {
            // Two more places, for the ^C that a terminal echoes.
            if (width > 0)
                write($"\r{new string(' ', width + 2)}\r");
            (width, mustStartLine) = (0, lineIsOpen);
        }
    }

    public void Dispose() => Clear();

    static string Shown(double? value) =>
        value is { } number && double.IsFinite(number) ? number.ToString("G8", CultureInfo.InvariantCulture) : "-";
}
