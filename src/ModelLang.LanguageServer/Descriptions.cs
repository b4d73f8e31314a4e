using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Reports;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.LanguageServer;

/// <summary>What the editor says of symbols: in a hover, in the outline, and by colour.</summary>
static class Descriptions
{
    const int MostEntries = 8, MostLines = 6, MostColumns = 140;

    public static string[] Colours => ["enum", "property", "variable", "function", "namespace", "parameter", "enumMember"];

    public static IEnumerable<string> DomainOf(Symbol symbol) =>
        Enumerable.Range(0, symbol.Arity).Select(position => symbol.Domain!.SetAt(position)?.Name ?? "*");

    public static string Summary(Symbol symbol) =>
        symbol.Kind + (DomainOf(symbol).Any(set => set != "*") ? $" over {string.Join(", ", DomainOf(symbol))}" : "")
        + (symbol.Description is { Length: > 0 } text ? ": " + text : "");

    public static Hover? Hover(Caret caret) => caret.Mention is { } mention && TextOf(mention, caret) is { } text
        ? new(new(text), Range.Of(mention.At))
        : null;

    public static DocumentSymbol[] Outline(Caret caret) =>
    [
        .. from mention in caret.Reading.MentionsIn(caret.Source.Path)
           where mention is { Kind: MentionKind.Symbol, Declares: true }
           let symbol = caret.Reading.Find(mention.Name)
           where symbol is not null
           orderby mention.At.Start
           select new DocumentSymbol(mention.At.Text, Summary(symbol), KindOf(symbol), Range.Of(mention.At), Range.Of(mention.At)),
    ];

    /// <summary>Five numbers for each name: its line and column from the one before, its length, its colour, and no modifier.</summary>
    public static SemanticTokens Colour(Caret caret)
    {
        List<int> data = [];
        var (last, end) = (new Position(0, 0), 0);
        foreach (var mention in caret.Reading.MentionsIn(caret.Source.Path).OrderBy(mention => mention.At.Start))
        {
            if (mention.At.Start < end || ColourOf(mention, caret.Reading) is not { } colour)
                continue;
            var start = Range.Of(mention.At).Start;
            int column = start.Character - (start.Line == last.Line ? last.Character : 0);
            data.AddRange(start.Line - last.Line, column, mention.At.Length, colour, 0);
            (last, end) = (start, mention.At.End);
        }

        return new(data);
    }

    static int? ColourOf(Mention mention, Reading reading) => mention.Kind switch
    {
        MentionKind.Symbol =>
            reading.Find(mention.Name) switch { SetSymbol => 0, ParameterSymbol => 1, VariableSymbol => 2, EquationSymbol => 3, _ => 4 },
        MentionKind.Index => 5,
        MentionKind.Label => 6,
        _ => null,
    };

    static OutlineKind KindOf(Symbol symbol) => symbol switch
    {
        SetSymbol => OutlineKind.Enum,
        ParameterSymbol => OutlineKind.Constant,
        VariableSymbol => OutlineKind.Variable,
        EquationSymbol => OutlineKind.Function,
        _ => OutlineKind.Module,
    };

    static string? TextOf(Mention mention, Caret caret)
    {
        if (mention.Kind == MentionKind.Index)
            return $"index, bound on line {Range.Of(caret.Reading.Uses(mention)[0].At).Start.Line + 1}";
        if (mention.Kind != MentionKind.Symbol || caret.Reading.Find(mention.Name) is not { } symbol)
            return null;
        string?[] parts = [Fenced(Declaration(symbol, caret.Reading)), Summary(symbol), Size(symbol, caret.Facts)];
        return string.Join("\n\n", parts.OfType<string>());
    }

    /// <summary>The first lines of the declaration, as the user wrote them.</summary>
    static IEnumerable<string> Declaration(Symbol symbol, Reading reading)
    {
        var written = reading.Statements.OfType<Declaration>().FirstOrDefault(each => each.Name.Span == symbol.Span)?.Span ?? symbol.Span;
        if (written.Source?.Origin(written.Start, written.Length) is not { Source: { } file } at)
            return [symbol.Name];
        int first = file.Locate(at.Start).Line, count = file.Locate(at.End).Line - first + 1;
        return Enumerable.Range(first, Math.Min(count, MostLines)).Select(file.LineText).Concat(count > MostLines ? ["…"] : []);
    }

    static string? Size(Symbol symbol, Facts? facts)
    {
        if (symbol is EquationSymbol && facts?.Equations.GetValueOrDefault(symbol.Name) is { } size)
            return $"{Message.Count(size.Rows, "row")}, {Message.Count(size.Terms, "nonzero")}";
        if (facts?.Entries(symbol.Name) is not { Rows: var rows })
            return null;
        if (rows is [{ Index: [] } only])
            return "= " + Entry(only);
        var first = rows.Take(MostEntries).Select(Entry).Concat(rows.Count > MostEntries ? ["…"] : []);
        return (symbol is SetSymbol ? Message.Count(rows.Count, "member") : Message.Count(rows.Count, "entry", "entries"))
            + (rows.Count == 0 ? "" : "\n\n" + Fenced(symbol is SetSymbol ? [string.Join(", ", first)] : first));
    }

    static string Entry(ListingRow row) => $"{string.Join('.', row.Index)}  {string.Join(' ', row.Values.Select(Shown))}".Trim();

    static object Shown(object value) => value is double number ? Numbers.Readable(number) : value;

    static string Fenced(IEnumerable<string> lines) =>
        $"```mdl\n{string.Join('\n', lines.Select(line => line.Length > MostColumns ? line[..MostColumns] + "…" : line))}\n```";
}
