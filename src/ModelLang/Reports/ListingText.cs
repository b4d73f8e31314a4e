using System.Globalization;
using System.Text;
using ModelLang.Text;

namespace ModelLang.Reports;

/// <summary>Lays a listing out for a person: a grid where the entries fill enough of one, and else a list.</summary>
sealed class ListingText(int? decimals)
{
    const int PageWidth = 110;
    const int SmallGrid = 150;
    const int CellsForEachEntry = 6;

    public string Of(Listing listing)
    {
        string note = listing.Description is { Length: > 0 } description ? $"  \"{description}\"" : "";
        if (listing is { IndexNames: [], Rows: [var only] })
        {
            string marginal =
                only.Values is [_, double and not 0 and var second] && listing.Columns[1] == "marginal" ? $", marginal {Cell(second)}" : "";
            string values = listing.Columns is [_, "marginal"] ? Cell(only.Values[0]) : string.Join("  ", only.Values.Select(Cell));
            return listing.Title.Length == 0 ? values + "\n" : $"{listing.Title} = {values}{marginal}{note}\n";
        }
        if (listing.Rows.Count == 0)
            return $"{listing.Title}{note}: {(listing.Columns.Length == 0 ? "empty" : "all zero")}\n";
        var text = new StringBuilder(listing.Title.Length == 0 ? "" : $"{listing.Title}{note}\n");
        if (listing.Columns.Length == 0)
            AppendMembers(text, listing);
        else if (listing.Columns.Length > 1 || listing.IndexNames.Length < 2 || !TryAppendGrid(text, listing))
            AppendList(text, listing);
        return text.ToString();
    }

    /// <summary>Six significant digits, but never fewer than two decimals, so that money keeps its cents.</summary>
    public string Cell(object value)
    {
        if (value is not double number)
            return (string)value;
        if (!double.IsFinite(number) || Numbers.Flush(number) == 0)
            return Numbers.Readable(number);
        if (decimals is { } fixedDecimals)
            return number.ToString("F" + fixedDecimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return Math.Abs(number) >= 1e4
            ? Numbers.Exact(Math.Round(number, 2))
            : Numbers.Exact(double.Parse(number.ToString("G6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
    }

    static void AppendMembers(StringBuilder text, Listing listing)
    {
        int width = 0;
        for (int k = 0; k < listing.Rows.Count; k++)
        {
            string member = string.Join('.', listing.Rows[k].Index) + (k + 1 < listing.Rows.Count ? "," : "");
            bool wraps = width > 0 && width + member.Length >= PageWidth;
            text.Append(
                    wraps ? "\n  "
                    : width == 0 ? "  "
                    : " "
                )
                .Append(member);
            width = (wraps ? 0 : width) + member.Length + 1;
        }
        text.Append('\n');
    }

    void AppendList(StringBuilder text, Listing listing)
    {
        var lines = listing
            .Rows.Select(row => (string[])[.. row.Index, .. row.Values.Select(value => value is 0.0 ? "" : Cell(value))])
            .ToList();
        if (listing.Columns.Length > 1)
            lines.Insert(0, [.. listing.IndexNames.Select(_ => ""), .. listing.Columns]);
        int arity = listing.IndexNames.Length;
        TextTable.Append(text, lines, column => column >= arity && listing.Rows[0].Values[column - arity] is double);
    }

    bool TryAppendGrid(StringBuilder text, Listing listing)
    {
        int arity = listing.IndexNames.Length;
        var heads = listing.LastLabels ?? [.. listing.Rows.Select(row => row.Index[^1]).Distinct()];
        var lines = listing.Rows.GroupBy(row => string.Join('\0', row.Index[..^1])).ToList();
        long cells = (long)heads.Length * lines.Count;
        if (
            cells > Math.Max(arity == 2 ? SmallGrid : 0, CellsForEachEntry * listing.Rows.Count)
            || (arity > 2 && lines.Count == listing.Rows.Count && heads.Length > 2)
        )
            return false;
        var columnOf = heads.Index().ToDictionary(head => head.Item, head => head.Index);
        List<string[]> grid =
        [
            [.. Enumerable.Repeat("", arity - 1), .. heads],
        ];
        foreach (var line in lines)
        {
            grid.Add([.. line.First().Index[..^1], .. Enumerable.Repeat("", heads.Length)]);
            foreach (var row in line)
                grid[^1][arity - 1 + columnOf[row.Index[^1]]] = Cell(row.Values[0]);
        }
        // A wide grid goes on below itself, with the row labels repeated.
        int[] widths = TextTable.Widths(grid);
        for (int first = arity - 1, end; first < widths.Length; first = end)
        {
            int used = widths[..(arity - 1)].Sum(width => width + 2);
            for (end = first; end < widths.Length && (end == first || used + widths[end] + 2 <= PageWidth); end++)
                used += widths[end] + 2;
            TextTable.Append(
                first >= arity ? text.Append('\n') : text,
                [.. grid.Select(line => (string[])[.. line[..(arity - 1)], .. line[first..end]])],
                column => column >= arity - 1
            );
        }
        return true;
    }
}
