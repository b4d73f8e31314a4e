using System.Text;
using ModelLang.Files;
using ModelLang.Reports;
using ModelLang.Text;

namespace ModelLang.Execution;

/// <summary>
/// Takes what a run prints. The result keeps the script's own text; the host's writer also gets the summaries, as they happen.
/// Files are written when the run ends, each one whole.
/// </summary>
sealed class OutputChannel
{
    readonly FileGate gate;
    readonly StringBuilder text = new();
    readonly Dictionary<string, MemoryStream> files = [];
    readonly Transcript kept, live;

    public OutputChannel(Job job) =>
        (gate, kept, live) = (job.Files, new(new StringWriter(text)), new(job.Options.Output ?? TextWriter.Null));

    public string Text => text.ToString();

    public bool WasUsed => text.Length > 0 || files.Count > 0;

    public void Print(string printed, string? file, bool append, Span at)
    {
        if (file is not null)
        {
            Open(gate.ResolveOutput(file, at), append, at).Write(Encoding.UTF8.GetBytes(printed));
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

    public void Close()
    {
        foreach (var (path, content) in files)
            AtomicFile.Write(path, content.WriteTo);
    }

    MemoryStream Open(string path, bool append, Span at)
    {
        if (files.TryGetValue(path, out var content))
            return content;
        AtomicFile.CheckWritable(path);
        content = new MemoryStream();
        content.Write(append && File.Exists(path) ? SourceReader.ReadBytes(path, at) : []);
        return files[path] = content;
    }
}
