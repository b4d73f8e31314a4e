using System.Diagnostics;
using System.Globalization;

namespace ModelLang.Cli;

/// <summary>One line on the terminal that shows how long work is going, and is rewritten in place.</summary>
sealed class ProgressLine(Action<string> write) : IProgress<SolveProgress>, IProgress<StatementProgress>, IDisposable
{
    static readonly TimeSpan Patience = TimeSpan.FromSeconds(1),
        Interval = TimeSpan.FromMilliseconds(200);
    readonly Lock gate = new();
    long drawnAt;
    int width;
    bool mustStartLine;

    public void Report(SolveProgress value)
    {
        if (value.Elapsed < Patience)
            return;
        var culture = CultureInfo.InvariantCulture;
        string gap = value.Gap is { } share && double.IsFinite(share) ? (100 * share).ToString("0.00", culture) + "%" : "-";
        Show(
            string.Create(
                culture,
                $"{value.Elapsed.TotalSeconds,4:0} s  best {Shown(value.Best)}  bound {Shown(value.Bound)}  gap {gap}  (Ctrl-C stops)"
            )
        );
    }

    public void Report(StatementProgress value)
    {
        const int Room = 79;
        var culture = CultureInfo.InvariantCulture;
        string share = value.Share is { } done ? string.Create(culture, $"{Math.Floor(100 * done),3}%  ") : "";
        string line = string.Create(
            culture,
            $"{value.Elapsed.TotalSeconds,4:0} s  {share}{Path.GetFileName(value.File)}({value.Line}): {value.Text}"
        );
        Show(string.Concat(line.Take(Room).Select(c => char.IsControl(c) ? ' ' : c)));
    }

    /// <summary>Draws a line, unless one was drawn just now.</summary>
    public void Show(string line)
    {
        lock (gate)
        {
            if (Stopwatch.GetElapsedTime(drawnAt) < Interval)
                return;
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
