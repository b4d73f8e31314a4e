using ModelLang.Diagnostics;
using ModelLang.Files;
using ModelLang.Formats.Gdx;
using ModelLang.Syntax;

namespace ModelLang.Formats.Tables;

/// <summary>A data file's bytes, and the workbook or GDX file that they are, once that has been asked for.</summary>
sealed class OpenFile(string path, byte[] bytes, Limits limits)
{
    WorkbookFile? workbook;
    GdxFile? gdx;

    public string Path => path;

    public byte[] Bytes => bytes;

    public bool IsWorkbook => WorkbookFile.IsWorkbook(bytes);

    public bool IsGdx => GdxFormat.IsGdx(bytes) || (GdxFormat.IsGdxPath(path) && !IsWorkbook);

    public WorkbookFile Workbook(Text.Span at) => workbook ??= IsWorkbook
        ? WorkbookFile.Open(path, bytes, limits, at)
        : throw new DiagnosticException(TableMessages.DamagedWorkbook(at, path));

    public GdxFile Gdx(Text.Span at) => gdx ??= GdxFile.Open(path, bytes, limits, at);
}

/// <summary>Opens data files. One workbook or GDX file often feeds many symbols, so the last few stay open.</summary>
sealed class DataFiles(FileGate gate, Limits limits)
{
    const int MostOpen = 4;

    readonly List<OpenFile> open = [];

    public Limits Limits => limits;

    /// <summary>What the run has written under a path, as a model spells it, and has not yet put on the disk.</summary>
    public Func<string, byte[]?> Unsaved { get; init; } = _ => null;

    public OpenFile Open(DataFile file, DiagnosticBag diagnostics)
    {
        byte[]? unsaved = Unsaved(file.Path);
        string path = unsaved is null ? gate.ResolveData(file.Path, file.Span, file.Beside, diagnostics) : file.Path;
        var found = open.Find(each => each.Path == path && (unsaved is null || each.Bytes == unsaved));
        if (found is not null)
            return found;

        found = new(path, unsaved ?? SourceReader.ReadBytes(path, file.Span), limits);
        if (found.IsWorkbook || found.IsGdx)
            open.Insert(0, found);
        if (open.Count > MostOpen)
            open.RemoveAt(MostOpen);
        return found;
    }
}
