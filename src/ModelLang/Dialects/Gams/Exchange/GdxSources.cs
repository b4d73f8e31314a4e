using ModelLang.Diagnostics;
using ModelLang.Formats.Gdx;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.Exchange;

/// <summary>A symbol that a listing can load, and the <c>from</c> that reads it.</summary>
sealed record SourceSymbol(string Name, DataFile File, int Dimension, bool IsSet)
{
    /// <summary>Null unless it comes from a real GDX file.</summary>
    public GdxSymbol? Stored { get; init; }
}

/// <summary>
/// What the GDX files of a listing stand for. One that <c>gdxxrw</c> or <c>csv2gdx</c> would make is never made: its symbols are read
/// straight from the workbook or the CSV file.
/// </summary>
/// <param name="context">For files and messages.</param>
/// <param name="main">A place in the main file.</param>
/// <param name="readText">Gives a file of options, which the listing may have written with <c>$onEcho</c>.</param>
sealed class GdxSources(ParseContext context, Span main, Func<string, Span, string> readText)
{
    readonly Dictionary<string, Lazy<List<SourceSymbol>?>> converted = [];

    public Span Main => main;

    public static string WithExtension(string path) => GdxFormat.IsGdxPath(path) ? path : path + ".gdx";

    /// <summary>The same text for every spelling of a GDX file's path.</summary>
    public static string Key(string path) =>
        WithExtension(path.Trim()).Replace('\\', '/').Replace("./", "", StringComparison.Ordinal).ToUpperInvariant();

    public GdxSources Copy()
    {
        var copy = new GdxSources(context, main, readText);
        foreach (var (key, symbols) in converted)
            copy.converted[key] = symbols;
        return copy;
    }

    /// <summary>Notes a command if it converts a file to GDX, and says whether it does.</summary>
    public bool Convert(string command, Span at)
    {
        var (program, arguments) = CommandWords.Split(command);
        if (program == "csv2gdx")
        {
            var call = new Csv2Gdx(Options(arguments, at), at);
            converted[Key(call.Output)] = new(() =>
                Input([call.Input], call.Output, at) is { } csv ? [.. call.Symbols(csv, context.Preview)] : null);
            return true;
        }

        if (Workbook(command, at) is not { WritesWorkbook: false } reading)
            return false;
        string[] names = [reading.Input, reading.Input + ".xlsx", reading.Input + ".xls", reading.Input + ".xlsm"];
        converted[Key(reading.Output)] = new(() => Input(names, reading.Output, at) is { } book ? SymbolsOf(reading, book) : null);
        return true;
    }

    /// <summary>The command as a call of <c>gdxxrw</c>, or null if it calls something else.</summary>
    public Gdxxrw? Workbook(string command, Span at) =>
        CommandWords.Split(command) is ("gdxxrw", var arguments) ? new(Options(arguments, at), at) : null;

    /// <summary>From here on the file is one that the listing has written itself.</summary>
    public void Forget(string path) => converted.Remove(Key(path));

    public bool IsConverted(string path) => converted.ContainsKey(Key(path));

    /// <summary>The GDX file on the disk, or null.</summary>
    public DataFile? Find(string path, Span at) =>
        context.Preview.Find(WithExtension(path), at, main) ?? (Path.HasExtension(path) ? context.Preview.Find(path, at, main) : null);

    public List<SourceSymbol> Symbols(string path, Span at)
    {
        if (converted.GetValueOrDefault(Key(path))?.Value is { } symbols)
            return symbols;
        if (path.Split('%') is [_, { Length: > 0 } variable, _, ..])
            throw new DiagnosticException(GamsMessages.UnsetVariable(at, variable));

        var file = Find(path, at) ?? context.Preview.Get(WithExtension(path), at, main);
        var gdx = context.Preview.Open(file).Gdx(at);
        return
        [
            .. from stored in gdx.Symbols.Append(gdx.Get("*", at))
               select new SourceSymbol(stored.Name, file with { Symbol = stored.Name }, stored.Dimension,
                   stored.Kind is GdxKind.Set or GdxKind.Alias)
               {
                   Stored = stored,
               },
        ];
    }

    /// <summary>One symbol, whose messages will point at the place that loads it.</summary>
    public SourceSymbol Symbol(string path, string name, Span at)
    {
        var symbols = Symbols(path, at);
        var found = symbols.FindLast(symbol => symbol.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new DiagnosticException(
                GdxMessages.NoSuchSymbol(at, WithExtension(path), name,
                    [.. symbols.Select(symbol => symbol.Name).Where(each => each != "*")]));
        return found with { File = found.File with { Span = at } };
    }

    public void ReadIndexes(Gdxxrw call, DataFile book) =>
        call.ReadIndexes(range => DataPreview.Rows(context.Preview.Sheet(book with { Range = range }, "index")));

    List<ToolOption> Options(string arguments, Span at) => CommandWords.Options(arguments, path => readText(path, at));

    /// <summary>The file to convert. If only the result of an earlier conversion is there, this is null and that is read.</summary>
    DataFile? Input(string[] names, string output, Span at)
    {
        if (names.Select(name => context.Preview.Find(name, at, main)).FirstOrDefault(file => file is not null) is { } found)
            return found;
        if (Find(output, at) is not { } gdx)
            return context.Preview.Get(names[0], at, main);
        context.Diagnostics.Add(GamsMessages.OldConversion(at, names[0], gdx.Path));
        return null;
    }

    List<SourceSymbol> SymbolsOf(Gdxxrw call, DataFile book)
    {
        ReadIndexes(call, book);
        string? firstSheet = context.Preview.Open(book).Workbook(book.Span).Sheets.FirstOrDefault().Name;
        return
        [
            .. from request in call.Requests
               let block = call.Block(book, request, firstSheet, dimension: null)
               select new SourceSymbol(request.Name.Split('.')[0], block, block.Down + block.Across ?? 0, request.Kind is "set" or "dset"),
        ];
    }
}
