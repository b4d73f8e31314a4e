using ModelLang.Diagnostics;
using ModelLang.Files;
using ModelLang.Formats.Tables;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Execution;

/// <summary>
/// The files that a run writes. They reach the disk when it ends, each one whole, and until then the run reads them from here.
/// </summary>
sealed class OutputFiles(FileGate gate, Limits limits, DiagnosticBag diagnostics)
{
    readonly Dictionary<string, string> paths = [];
    readonly Dictionary<string, MemoryStream> plain = [];
    readonly Dictionary<string, WorkbookEditor> workbooks = [];

    /// <summary>Nothing will be written, so nothing need be writable.</summary>
    public bool IsRehearsal { get; init; }

    public bool Any => plain.Count + workbooks.Count > 0;

    public MemoryStream Open(string written, bool append, bool anew, Span at)
    {
        string path = PathOf(written, at);
        if (plain.TryGetValue(path, out var content) && !anew)
            return content;
        if (content is null)
            CheckWritable(path, at);
        content = new MemoryStream();
        content.Write(append && File.Exists(path) ? SourceReader.ReadBytes(path, at) : []);
        return plain[path] = content;
    }

    /// <summary>Writes cells into a workbook, or into another beside it if that would lose anything.</summary>
    public void Write(DataFile file, CellBlock block, CancellationToken cancellation)
    {
        string path = paths[file.Path] = Existing(file) ?? PathOf(file.Path, file.Span);
        var editor = Editor(path, file.Span);
        var target = editor.Locate(file, block, cancellation);
        block = file.InPlace ? block.Matched(editor.Sheet(target, file, cancellation), file, diagnostics, cancellation) : block;
        if (editor.Write(target, block, file.Span, cancellation) is not { } obstacle)
            return;

        string beside = Path.ChangeExtension(path, ".results.xlsx");
        diagnostics.Add(TableMessages.WrittenBeside(file.Span, file.Path, obstacle, Path.GetFileName(beside)));
        if (Editor(beside, file.Span).Write(target, block, file.Span, cancellation) is { } second)
            throw new DiagnosticException(FileMessages.Unwritable(file.Span, beside, second + "."));
    }

    /// <summary>The content so far of a file that a model names, if this run has written it. Windows ignores case in paths.</summary>
    public byte[]? Unsaved(string written)
    {
        static string Plain(string path) => path.Replace('\\', '/').Replace("./", "", StringComparison.Ordinal).ToUpperInvariant();
        string? path = paths.GetValueOrDefault(written) ?? paths.FirstOrDefault(known => Plain(known.Key) == Plain(written)).Value;
        return path is null ? null
            : plain.TryGetValue(path, out var content) ? content.ToArray()
            : workbooks.GetValueOrDefault(path) is { IsChanged: true } editor ? editor.ToBytes()
            : null;
    }

    public void Close()
    {
        foreach (var (path, content) in plain)
            AtomicFile.Write(path, content.WriteTo);
        foreach (var (path, editor) in workbooks.Where(workbook => workbook.Value.IsChanged))
            AtomicFile.Write(path, stream => stream.Write(editor.ToBytes()));
    }

    string PathOf(string written, Span at) =>
        paths.TryGetValue(written, out string? known) ? known : paths[written] = gate.ResolveOutput(written, at, diagnostics);

    /// <summary>A listing writes into the workbook beside it, if there is one and it lies under the working directory.</summary>
    string? Existing(DataFile file) =>
        file.Beside is { } listing && gate.TryResolve(file.Path, listing) is { } found && Paths.IsInside(found, gate.ConfinedTo ?? ".")
            ? gate.ResolveOutput(Path.GetFullPath(found), file.Span)
            : null;

    WorkbookEditor Editor(string path, Span at)
    {
        if (workbooks.TryGetValue(path, out var editor))
            return editor;
        CheckWritable(path, at);
        return workbooks[path] = new(path, File.Exists(path) ? SourceReader.ReadBytes(path, at) : [], limits, at);
    }

    void CheckWritable(string path, Span at)
    {
        try
        {
            if (!IsRehearsal)
                AtomicFile.CheckWritable(path);
        }
        catch (DiagnosticException failure)
        {
            throw new DiagnosticException(Message.At(failure.Diagnostic, at));
        }
    }
}
