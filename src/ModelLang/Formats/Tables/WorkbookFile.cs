using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Formats.Tables;

/// <summary>A range that has a name, or a table. <see cref="Range"/> is null if the name stands for anything but one rectangle.</summary>
/// <param name="Name">As the workbook spells it.</param>
/// <param name="Scope">The sheet to which the name is private, if any.</param>
/// <param name="Sheet">Where the cells are.</param>
/// <param name="Range">The cells.</param>
sealed record NamedRange(string Name, string? Scope, string Sheet, CellRange? Range);

/// <summary>A workbook in either of Excel's formats. A sheet is read when it is first needed.</summary>
abstract class WorkbookFile(string path, Limits limits)
{
    readonly Dictionary<string, SheetCells> loaded = [];

    public string Path => path;

    public List<(string Name, bool IsHidden)> Sheets { get; } = [];

    public List<NamedRange> Names { get; } = [];

    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static WorkbookFile Open(string path, byte[] bytes, Limits limits, Span at) =>
        Guarded<WorkbookFile>(path, limits, at, () =>
            bytes[0] == 'P' ? new XlsxFile(path, bytes, limits) : new XlsFile(path, bytes, limits, at));

    /// <summary>Runs a step that reads a workbook's bytes, and explains its failure.</summary>
    public static T Guarded<T>(string path, Limits limits, Span at, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InsufficientMemoryException)
        {
            throw new DiagnosticException(TableMessages.WorkbookTooLarge(at, path, limits.WorkbookBytes));
        }
        catch (Exception failure) when (failure is not (DiagnosticException or OperationCanceledException))
        {
            // The zip, XML and workbook readers throw a dozen kinds of exception at a damaged file.
            throw new DiagnosticException(TableMessages.DamagedWorkbook(at, path));
        }
    }

    public string? FindSheet(string name) => Sheets.Select(sheet => sheet.Name).FirstOrDefault(sheet => CellText.Same(sheet, name));

    /// <summary>A name that is private to the sheet beats one of the whole workbook, which beats one of another sheet.</summary>
    public NamedRange? FindName(string name, string? sheet)
    {
        var found = Names.FindAll(named => CellText.Same(named.Name, name));
        return found.Find(named => sheet is not null && named.Scope is not null && CellText.Same(named.Scope, sheet))
            ?? found.Find(named => named.Scope is null)
            ?? (found.Count == 1 ? found[0] : null);
    }

    public SheetCells Cells(string sheet, Span at, CancellationToken cancellation)
    {
        if (loaded.TryGetValue(sheet, out var known))
            return known;
        return loaded[sheet] = Guarded(path, limits, at, () =>
        {
            var cells = new SheetCells(limits.WorkbookBytes / IntPtr.Size);
            Read(sheet, cells, cancellation);
            cells.SpreadMerged(cancellation);
            return cells;
        });
    }

    protected abstract void Read(string sheet, SheetCells cells, CancellationToken cancellation);
}
