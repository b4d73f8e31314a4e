using System.Text;
using System.Text.RegularExpressions;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Mdl.Formatting;

/// <summary>Lays out data lists and tables from their text, so that every number keeps its spelling.</summary>
static partial class DataLayout
{
    const string Quoted =
        """(?:"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[\u201C\u201D\u201E].*?[\u201C\u201D"]|[\u2018\u2019].*?[\u2019'])""";

    /// <summary>A list from slash to slash, whose later lines move along with its first.</summary>
    public static string List(string text, int shift, int leastIndent)
    {
        string inner = ListPart().Replace(text[1..^1], part => part switch
        {
            _ when part.Groups["indent"] is { Success: true } old => "\n" + new string(' ', Math.Max(leastIndent, old.Length + shift)),
            _ when part.Groups["comma"].Success =>
                new string(',', part.Groups["comma"].Captures.Count) + part.Groups["after"].Value.PadRight(1),
            _ => part.Value,
        });
        var lines = $"/ {inner.TrimStart(' ', '\t')}".Split('\n');
        string last = lines[^1].Trim().Length == 0 ? lines[^1] + "/" : lines[^1].TrimEnd() + " /";
        return string.Join('\n', lines.SkipLast(1).Select(line => line.TrimEnd()).Append(last));
    }

    /// <summary>A table with its columns lined up, or null if it must stay as it is because the places of its cells matter.</summary>
    public static string? Table(string text, int indent)
    {
        if (text.Contains("/*", StringComparison.Ordinal))
            return null;
        bool hasBars = text.StartsWith('|');
        List<List<Row>> blocks = [[]];
        foreach (string line in text.Split('\n'))
        {
            blocks[^1].Add(Row.Of(line.Trim(), hasBars));
            if (hasBars && blocks[^1][^1].Rest.StartsWith('+'))
                blocks.Add([]);
        }

        if (!hasBars)
        {
            blocks[0][0].Cells.Insert(0, "");
            if (text.Contains('(') || blocks[0].Exists(row => row.Cells.Count != 0 && row.Cells.Count != blocks[0][0].Cells.Count)
                || blocks[0].Exists(row => row.Cells is [['+', ..], ..]))
                return null;
        }

        return string.Join('\n', blocks.SelectMany(block => Aligned(block, hasBars))
            .Select(line => line.Length == 0 ? "" : new string(' ', indent) + line));
    }

    static IEnumerable<string> Aligned(List<Row> rows, bool hasBars)
    {
        var filled = rows.FindAll(row => row.Cells.Count > 0 && !row.IsRule);
        var header = filled.FirstOrDefault()?.Cells ?? [];
        int heads = 1 + header.Skip(1).TakeWhile(cell => cell.Length == 0).Count();
        int[] widths = [.. header.Select((_, column) => filled.Max(row => Width(row.Cells.ElementAtOrDefault(column) ?? "")))];
        foreach (var row in rows)
        {
            var line = new StringBuilder(hasBars && row.Cells.Count > 0 ? "|" : "");
            foreach (var (column, cell) in row.Cells.Index())
            {
                int width = widths.ElementAtOrDefault(column);
                string padding = new(' ', Math.Max(0, width - Width(cell)));
                string padded = column < heads ? cell + padding : padding + cell;
                line.Append(row.IsRule ? Rule(cell, width + 2) + "|" : hasBars ? $" {padded} |" : column == 0 ? padded : "  " + padded);
            }

            yield return line.Append(line.Length > 0 && row.Rest.Length > 0 ? "  " : "").Append(row.Rest).ToString();
        }
    }

    static string Rule(string cell, int width) =>
        (cell.StartsWith(':') ? ":" : "-") + new string('-', width - 2) + (cell.EndsWith(':') ? ":" : "-");

    static int Width(string cell) => cell.Count(c => !Characters.IsMark(c) && !char.IsLowSurrogate(c));

    [GeneratedRegex(Quoted + @"|//.*|/\*(?s:.*?)\*/|\n(?<indent>[ \t]*)|(?<=\S)(?:[ \t]*(?<comma>,))+(?<after> *)")]
    private static partial Regex ListPart();

    [GeneratedRegex(@"^(?:\|(?!\s*(?://|$))(?<cell>(?:\s*" + Quoted + @")?(?:(?<=[.*(,]\s*)" + Quoted + @"|(?!//)[^|])*))*\|?(?<rest>.*)$")]
    private static partial Regex BarRow();

    [GeneratedRegex(@"^(?:\s*(?<cell>(?:" + Quoted + @"|(?!//)\S)+))*(?<rest>.*)$")]
    private static partial Regex PlainRow();

    /// <summary>A line of a table: its cells, and then any comment or <c>+</c>.</summary>
    sealed record Row(List<string> Cells, string Rest)
    {
        public bool IsRule { get; } = Cells.Count > 0 && Cells.TrueForAll(cell => cell.Contains('-') && cell.All("-:+ ".Contains));

        public static Row Of(string line, bool hasBars)
        {
            var match = (hasBars ? BarRow() : PlainRow()).Match(line);
            return new([.. match.Groups["cell"].Captures.Select(cell => cell.Value.Trim())], match.Groups["rest"].Value.Trim());
        }
    }
}
