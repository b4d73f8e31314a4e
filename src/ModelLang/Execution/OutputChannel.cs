using System.Text;
using ModelLang.Files;
using ModelLang.Reports;
using ModelLang.Text;

namespace ModelLang.Execution;

/// <summary>
/// Takes what a run prints. The result keeps the script's own text; the host's writer also gets the summaries, as they happen.
/// Files are written when the run ends, each one whole.
/// </summary>
sealed class OutputChannel(Job job)
{
    readonly StringBuilder text = new();
    readonly Dictionary<string, MemoryStream> files = [];
    Last last;

    enum Last { Nothing, OpenLine, Line, Value, Block }

    public string Text => text.ToString();

    public bool WasUsed => text.Length > 0 || files.Count > 0;

    public void Print(string printed, string? file, bool append, Span at)
    {
        if (file is not null)
        {
            string path = job.Files.ResolveOutput(file, at);
            if (!files.TryGetValue(path, out var content))
            {
                AtomicFile.CheckWritable(path);
                files[path] = content = new MemoryStream();
                content.Write(append && File.Exists(path) ? SourceReader.ReadBytes(path, at) : []);
            }
            content.Write(Encoding.UTF8.GetBytes(printed));
        }
        else if (printed.Length > 0)
        {
            Write((last == Last.Block && printed[0] != '\n' ? "\n" : "") + printed, printed[^1] == '\n' ? Last.Line : Last.OpenLine, kept: true);
        }
    }

    public void Display(IEnumerable<Listing> listings, int? decimals, bool kept = true)
    {
        foreach (var listing in listings)
        {
            string shown = new ListingText(decimals).Of(listing);
            bool isBlock = shown.AsSpan().Count('\n') > 1;
            Write(Gap(isBlock) + shown, isBlock ? Last.Block : Last.Value, kept);
        }
    }

    public void Summarise(string summary) => Write(Gap(isBlock: true) + summary, Last.Block, kept: false);

    public void Close()
    {
        foreach (var (path, content) in files)
            AtomicFile.Write(path, content.WriteTo);
    }

    /// <summary>A table stands between blank lines, and single values follow one another.</summary>
    string Gap(bool isBlock) => (last == Last.OpenLine ? "\n" : "") + (last != Last.Nothing && (isBlock || last == Last.Block) ? "\n" : "");

    void Write(string written, Last kind, bool kept)
    {
        if (kept)
            text.Append(text.Length == 0 && last == Last.Block && written[0] == '\n' ? written[1..] : written);
        last = kind;
        if (job.StopAtSolve is null)
            job.Options.Output?.Write(written);
    }
}
