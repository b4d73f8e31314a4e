using System.Collections.Immutable;
using System.Globalization;
using ModelLang.Diagnostics;
using ModelLang.Formats.Tables;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.Exchange;

/// <summary>A call of GAMS's tool for CSV files, restated as the clauses of <c>from</c>.</summary>
sealed class Csv2Gdx
{
    const string Known = " input output id index values useheader fieldsep decimalsep autorow autocol colcount valuedim text storezero "
        + "trace checkdate password acceptbaduels ";

    readonly Dictionary<string, string> options = [];
    readonly Span at;

    public Csv2Gdx(List<ToolOption> written, Span at)
    {
        this.at = at;
        foreach (var (name, value) in written)
        {
            string full = name switch { "" or "i" => "input", "o" => "output", "value" => "values", _ => name };
            if (!Known.Contains($" {full} ", StringComparison.Ordinal) || (name.Length == 0 && options.ContainsKey(full)))
                throw new DiagnosticException(GamsMessages.ToolOption(at, "csv2gdx", name.Length > 0 ? name : value));
            options[full] = value;
        }

        if (!options.ContainsKey("input") || !options.ContainsKey("id"))
            throw new DiagnosticException(GamsMessages.ToolNeeds(at, "csv2gdx", "a file and id="));
    }

    public string Input => Path.HasExtension(options["input"]) ? options["input"] : options["input"] + ".csv";

    public string Output => options.GetValueOrDefault("output") ?? Path.GetFileNameWithoutExtension(Input.Replace('\\', '/'));

    /// <summary>The symbol that <c>id</c> names, and a set <c>Dim1</c>, <c>Dim2</c> and so on for each of its indices.</summary>
    public IEnumerable<SourceSymbol> Symbols(DataFile csv, DataPreview preview)
    {
        csv = csv with { Delimiter = Choice("fieldsep", ("comma", ","), ("semicolon", ";"), ("tab", "tab")) };
        int width = Number(options.GetValueOrDefault("colcount"), 0) ?? FirstRowWidth(preview.Sheet(csv, ""));
        var (values, keys) = (Columns("values", width), Columns("index", width));
        keys = options.TryGetValue("autorow", out string? rowPrefix) ? [rowPrefix + "#", .. keys] : keys;

        bool hasHeader = CommandWords.IsYes(options.GetValueOrDefault("useheader", "n"));
        bool isGrid = values.Length > 1 || CommandWords.IsYes(options.GetValueOrDefault("valuedim", "n"));
        var headings = isGrid ? Headings(values.Length, hasHeader) : [];
        var rows = csv with { Range = hasHeader ? "A2" : null, Down = keys.Length, Across = 0, Keys = keys };
        var whole = !isGrid
            ? rows with { Column = values.Concat(Columns("text", width)).FirstOrDefault() }
            : rows with { Range = headings.IsEmpty ? null : rows.Range, Across = 1, Columns = values, Headings = headings };

        string mark = Choice("decimalsep", ("period", "."), ("comma", ","));
        yield return new(options["id"], values.IsEmpty ? whole : whole with { Decimal = mark }, keys.Length + (isGrid ? 1 : 0),
            values.IsEmpty);
        foreach (var (position, key) in keys.Index())
            yield return new(Dim(position), rows with { Down = 1, Keys = [key] }, 1, IsSet: true);
        if (isGrid)
            yield return new(Dim(keys.Length), whole with { Down = 0, Keys = [] }, 1, IsSet: true);
    }

    static string Dim(int position) => FormattableString.Invariant($"Dim{position + 1}");

    static int FirstRowWidth(Sheet sheet)
    {
        using var row = sheet.Open();
        return row.Read() ? row.Width : 0;
    }

    ImmutableArray<string> Headings(int count, bool hasHeader) =>
        options.TryGetValue("autocol", out string? prefix)
            ? [.. Enumerable.Range(1, count).Select(number => FormattableString.Invariant($"{prefix}{number}"))]
        : hasHeader ? []
        : count == 1 ? ["Value"]
        : throw new DiagnosticException(
            GamsMessages.ToolNeeds(at, "csv2gdx", "useHeader=y or autoCol= to label several columns of values"));

    string Choice(string name, params (string Word, string Meaning)[] choices)
    {
        string word = options.GetValueOrDefault(name, choices[0].Word);
        return Array.Find(choices, choice => choice.Word.Equals(word, StringComparison.OrdinalIgnoreCase)).Meaning
            ?? throw new DiagnosticException(GamsMessages.ToolOption(at, "csv2gdx", $"{name}={word}"));
    }

    /// <summary>The letters of the columns in a list such as <c>(1,3..5,7:lastCol)</c>.</summary>
    ImmutableArray<string> Columns(string name, int width) =>
    [
        .. from part in options.GetValueOrDefault(name, "").Trim('(', ')').Split([',', ' '], StringSplitOptions.RemoveEmptyEntries)
           let ends = part.Split(["..", ":"], StringSplitOptions.None).Select(end => Number(end, width) ?? 0).ToList()
           from column in Enumerable.Range(ends[0], Math.Max(0, ends[^1] - ends[0] + 1))
           select CellRange.ColumnName(column - 1),
    ];

    int? Number(string? text, int width) =>
        text is null ? null
        : text.Equals("lastCol", StringComparison.OrdinalIgnoreCase) && width > 0 ? width
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number is > 0 and <= SheetCells.MostColumns
            ? number
        : throw new DiagnosticException(GamsMessages.ToolNeeds(at, "csv2gdx", $"a column's number in place of '{text}'"));
}
