using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Formats.Tables;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects;

/// <summary>
/// Lets a front end look into the data files of a listing, where the port depends on their labels or their shape. The port still reads
/// them with <c>from</c>, and it is that reading which reports the faults of single cells.
/// </summary>
sealed class DataPreview(ParseContext context)
{
    readonly LabelPool labels = new();
    readonly DataFiles files = new(context.Files, context.Limits);
    readonly Dictionary<(DataFile, string, CellKind), FileEntries> known = [];

    DataReading Reading => new(labels, files, new DiagnosticBag(), context.Cancellation);

    /// <summary>A file that a listing names, with its path as seen from the listing's main file. Null if it is not there.</summary>
    public DataFile? Find(string written, Span at, Span main)
    {
        if (context.Files.TryResolveData(written, at, main, context.Diagnostics) is not { } found)
            return null;
        string folder = Path.GetDirectoryName(main.Locate().File) is { Length: > 0 } own ? own : context.Files.ConfinedTo ?? ".";
        string path = Path.IsPathRooted(written) && File.Exists(written) ? written : Path.GetRelativePath(folder, found).Replace('\\', '/');
        return new(path, IsGrid: false, at) { Beside = main };
    }

    /// <summary>As <see cref="Find"/>, but a missing file is an error.</summary>
    public DataFile Get(string written, Span at, Span main) =>
        Find(written, at, main) ?? new(context.Files.Resolve(written, at), IsGrid: false, at);

    public OpenFile Open(DataFile file) => files.Open(file, new());

    public Sheet Sheet(DataFile file, string symbol) => DataFileReader.OpenSheet(Open(file), file, symbol, Reading);

    /// <summary>The key of each entry, and its value if it has one.</summary>
    public IEnumerable<(string[] Key, double? Value)> Entries(DataFile file, DataShape shape)
    {
        if (!known.TryGetValue((file, shape.Symbol, shape.Values), out var entries))
            known[(file, shape.Symbol, shape.Values)] = entries = DataFileReader.Read(file, shape, Reading);
        return Enumerable.Range(0, entries.Keys.Count)
            .Select(entry => (labels.Texts(entries.Keys[entry]), entry < entries.Values.Count ? entries.Values[entry] : (double?)null));
    }

    /// <summary>The cells of a sheet's rows that are not empty, from its range's left edge.</summary>
    public static List<string[]> Rows(Sheet sheet)
    {
        List<string[]> rows = [];
        using var row = sheet.Open();
        while (row.Read())
            rows.Add([.. Enumerable.Range(sheet.Range.Left, row.Width - sheet.Range.Left).Select(column => row[column].ToString())]);
        return rows;
    }
}
