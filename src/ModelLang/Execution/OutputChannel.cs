using System.Text;
using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Reports;

namespace ModelLang.Execution;

/// <summary>
/// Takes what a run prints. The result keeps the script's own text; the host's writer also gets the summaries, as they happen.
/// </summary>
sealed class OutputChannel
{
    readonly StringBuilder text = new();
    readonly Transcript kept, live;

    public OutputChannel(Job job, DiagnosticBag diagnostics)
    {
        (kept, live) = (new(new StringWriter(text)), new(job.Options.Output ?? TextWriter.Null));
        Files = new(job.Files, job.Limits, diagnostics) { IsRehearsal = job.StopAtSolve is not null };
    }

    public OutputFiles Files { get; }

    public string Text => text.ToString();

    public bool WasUsed => text.Length > 0 || Files.Any;

    public void Print(string printed, string? file, Print statement)
    {
        if (file is not null)
        {
            Files.Open(file, statement.Append, statement.Anew, statement.Span).Write(Encoding.UTF8.GetBytes(printed));
        }
        else if (printed.Length > 0)
        {
            kept.Print(printed);
            live.Print(printed);
        }
    }

    public void Display(IEnumerable<Listing> listings, int? decimals)
    {
        foreach (string shown in listings.Select(new ListingText(decimals).Of))
        {
            kept.Show(shown);
            live.Show(shown);
        }
    }

    /// <summary>Lines that the script did not ask for.</summary>
    public void Tell(string lines) => live.Show(lines);
}
