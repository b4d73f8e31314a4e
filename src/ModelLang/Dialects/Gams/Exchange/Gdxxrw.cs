using System.Collections.Immutable;
using System.Globalization;
using ModelLang.Diagnostics;
using ModelLang.Formats.Tables;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.Exchange;

/// <summary>One <c>par=</c>, <c>set=</c> or the like, with the options that apply to it.</summary>
sealed record SheetRequest(string Kind, string Name, Dictionary<string, string> Options);

/// <summary>A call of GAMS's tool for workbooks, restated as the clauses of <c>from</c> and <c>save</c>.</summary>
sealed class Gdxxrw
{
    /// <summary>
    /// These choose the log, or how Excel is driven, or the spelling of special values that are read in any spelling here.
    /// </summary>
    const string Harmless = " trace log logappend maxdupeerrors checkdate usercalc rwait runmacros password updlinks recalc squeeze sq "
        + "epsout naout minfout pinfout undfout zeroout resetout filter incrc nameconv nc intastext allupper colmerge linkid cmerge ";

    const string OfSymbols = " rng dim rdim cdim values skipempty se ignorerows ignorecolumns merge clear ";

    readonly Span at;
    readonly Dictionary<string, string> general = [];

    public Gdxxrw(List<ToolOption> options, Span at)
    {
        this.at = at;
        Add(options);
        if (Input.Length == 0)
            throw new DiagnosticException(GamsMessages.ToolNeeds(at, "gdxxrw", "the name of a file"));
    }

    public string Input { get; private set; } = "";

    public string Output
    {
        get => field ?? Path.GetFileNameWithoutExtension(Input.Replace('\\', '/'));
        private set;
    }

    public bool WritesWorkbook => Input.EndsWith(".gdx", StringComparison.OrdinalIgnoreCase);

    public List<SheetRequest> Requests { get; private set; } = [];

    /// <summary>Replaces each <c>index=</c> with the requests that the workbook lists there: a kind, a name, a range and options.</summary>
    public void ReadIndexes(Func<string, List<string[]>> rowsAt)
    {
        var written = Requests;
        Requests = [];
        foreach (var request in written)
        {
            if (request.Kind != "index")
            {
                Requests.Add(request);
                continue;
            }

            var rows = rowsAt(request.Name);
            string[] headers = rows.Count > 0 && !IsKind(rows[0][0].ToLowerInvariant()) ? rows[0] : [];
            foreach (string[] row in rows.Skip(headers.Length > 0 ? 1 : 0))
            {
                string Cell(int column) => row.ElementAtOrDefault(column) ?? "";
                ToolOption Option(int column) => column == 2 ? new("rng", Cell(column))
                    : headers.ElementAtOrDefault(column) is { Length: > 0 } header ? new(header.ToLowerInvariant(), Cell(column))
                    : CommandWords.Options(Cell(column), readFile: null)[0];
                var further = Enumerable.Range(2, Math.Max(0, row.Length - 2)).Where(column => row[column].Length > 0).Select(Option);
                Add(Cell(0).Length == 0 ? [] : [new(Cell(0).ToLowerInvariant(), Cell(1)), .. further]);
            }
        }
    }

    /// <summary>The workbook with the clauses for one symbol.</summary>
    /// <param name="book">The file.</param>
    /// <param name="request">The symbol.</param>
    /// <param name="firstSheet">Where a range with no sheet lies, or null to leave that open.</param>
    /// <param name="dimension">The symbol's own, where that is known.</param>
    public DataFile Block(DataFile book, SheetRequest request, string? firstSheet, int? dimension)
    {
        var options = request.Options;
        string range = options.GetValueOrDefault("rng", "A1").Replace("..", ":", StringComparison.Ordinal);
        var (sheet, cells) = CellRange.SplitSheet(range);
        cells = cells.Length == 0 ? "A1" : cells;
        var (down, across) = Shape(request, dimension, CellRange.Parse(cells));
        int? gap = Whole(options, "se") ?? Whole(options, "skipempty");
        var block = book with
        {
            Sheet = sheet ?? (CellRange.Parse(cells) is null ? null : firstSheet),
            Range = cells,
            Down = down,
            Across = across,
        };
        return WritesWorkbook ? block with { InPlace = options.ContainsKey("merge") || options.ContainsKey("clear") } : block with
        {
            Gap = gap == 1 ? null : gap,
            Without = [.. Strips(options, "ignorerows", row => row), .. Strips(options, "ignorecolumns", ColumnName)],
            Members = request.Kind == "set" ? Members(options, CellRange.Parse(cells), down, across) : null,
        };
    }

    static bool IsKind(string name) => name is "par" or "set" or "dset" or "var" or "equ" or "text" or "textid" or "index";

    static bool IsIn(string list, string name) => list.Contains($" {name} ", StringComparison.Ordinal);

    static string ColumnName(string column) =>
        int.TryParse(column, CultureInfo.InvariantCulture, out int number) && number > 0 ? CellRange.ColumnName(number - 1) : column;

    static ImmutableArray<string> Strips(Dictionary<string, string> options, string name, Func<string, string> spelt) =>
    [
        .. options.GetValueOrDefault(name, "").Trim('(', ')')
            .Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(strip => string.Join(':', strip.Split([":", ".."], StringSplitOptions.None).Select(spelt))),
    ];

    void Add(List<ToolOption> options)
    {
        SheetRequest? current = null;
        for (int index = 0; index < options.Count; index++)
        {
            var (name, value) = options[index];
            string word = value.ToLowerInvariant();

            // The equals sign may be left out, and a few options take no value.
            if (name.Length == 0 && word is "merge" or "clear" or "checkdate")
                name = word;
            else if (name.Length == 0 && Input.Length > 0 && index + 1 < options.Count && options[index + 1].Name.Length == 0)
                (name, value) = (word, options[++index].Value);

            if (name is "i" or "input" || (name.Length == 0 && Input.Length == 0))
                Input = value;
            else if (name is "o" or "output")
                Output = value;
            else if (IsKind(name))
                Requests.Add(current = new(name, value, new(general)));
            else if (name is "se" or "skipempty")
                general["se"] = (current?.Options ?? general)["se"] = value;
            else if (IsIn(OfSymbols, name) && current is not null)
                current.Options[name] = value;
            else if (!IsIn(Harmless, name))
                throw new DiagnosticException(GamsMessages.ToolOption(at, "gdxxrw", name.Length > 0 ? name : value));
        }
    }

    /// <summary>With nothing said, the last index runs across and the others down.</summary>
    (int Down, int Across) Shape(SheetRequest request, int? dimension, CellRange? cells)
    {
        var (down, across) = (Whole(request.Options, "rdim"), Whole(request.Options, "cdim"));
        dimension = Whole(request.Options, "dim") ?? dimension;
        if (down is not null || across is not null)
            return (down ?? Math.Max(0, dimension - across ?? 0), across ?? Math.Max(0, dimension - down ?? 0));
        if (request.Kind == "dset")
            return cells is { } row && row.Top == row.Bottom ? (0, 1) : (1, 0);
        return dimension == 0 ? (0, 0) : ((dimension ?? 2) - 1, 1);
    }

    string? Members(Dictionary<string, string> options, CellRange? cells, int down, int across)
    {
        bool hasNoCells = cells is { } area && (area.Bottom - area.Top < across || area.Right - area.Left < down);
        return options.GetValueOrDefault("values", "auto").ToLowerInvariant() switch
        {
            "auto" => hasNoCells && down > 0 && across > 0 ? "all" : null,
            "nodata" or "dense" or "all" => "all",
            "sparse" => "filled",
            "string" or "strings" => down > 0 && across > 0 ? "filled" : null,
            "yn" => "marked",
            var other => throw new DiagnosticException(GamsMessages.ToolOption(at, "gdxxrw", "values=" + other)),
        };
    }

    int? Whole(Dictionary<string, string> options, string name) =>
        !options.TryGetValue(name, out string? text) ? null
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number <= 1_000_000 ? number
        : throw new DiagnosticException(GamsMessages.ToolNeeds(at, "gdxxrw", $"a whole number after {name}="));
}
