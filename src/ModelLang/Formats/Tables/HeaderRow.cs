using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Formats.Tables;

/// <summary>
/// Finds the header under any titles. Passing over a row of data would lose it in silence, so only clear titles are passed over.
/// </summary>
static class HeaderRow
{
    const int MostTitles = 12;

    /// <summary>The header's place among the rows.</summary>
    public static int Find(List<SampleRow> rows, DataFile file, DataShape shape, Sheet sheet, DiagnosticBag diagnostics)
    {
        if (file.NoHeader)
            return 0;
        int first = file.Range is null ? UnderTitles(rows, shape) : 0;
        string[] named = [.. file.Keys, .. file.Column is null ? [] : new[] { file.Column }];
        named = [.. named.Where(name => name != "#")];
        if (named.Length > 0)
        {
            if (named.All(rows[first].Has))
                return first;
            int found = rows.FindIndex(0, Math.Min(rows.Count, MostTitles), row => named.All(row.Has));
            return found >= 0 ? found : first;
        }

        // In a single column, only a gap and the header's own name tell a title from the header.
        if (file.Range is null && rows.Count > 2 && rows.All(row => row.Filled == 1) && GapAfter(rows, 0) && !GapAfter(rows, 1))
        {
            var (top, next) = (rows[0].Cells[^1], rows[1].Cells[^1]);
            if (NamesSet(next, shape))
                return 1;
            if (!NamesSet(top, shape))
                diagnostics.Add(sheet.At(TableMessages.HeaderMayBeTitle(top, next), rows[0].Number, rows[0].First));
        }
        return first;
    }

    public static bool NamesSet(string header, DataShape shape) =>
        shape.DomainNames.Append(shape.Symbol).Any(name => name is not null && CellText.Names(header, name));

    static int UnderTitles(List<SampleRow> rows, DataShape shape)
    {
        int first = 0;
        for (int next = 1; next < Math.Min(rows.Count, MostTitles); next++)
        {
            var (above, header) = (rows[first..next], rows[next]);
            int wide = rows.Skip(next).Count(row => row.Filled > 1);
            if (wide * 2 < rows.Count - next || wide == 0 || (header.Filled == 1 && !HasEmptyCorner(rows, next)))
                continue;
            bool lone = above.All(row => row.Filled == 1) && !HasEmptyCorner(rows, next - 1);
            bool setApart = GapAfter(rows, next - 1) && !GapAfter(rows, next) && !header.Cells.Any(cell => NumberText.IsNumber(cell))
                && (above.All(row => row.Width < header.Width) || Mentions(header) > above.Max(Mentions));
            if (lone || setApart || (first == next - 1 && HeadsGroups(rows, first, shape)))
                first = next;
        }
        return first;

        int Mentions(SampleRow row) => row.Cells.Count(cell => NamesSet(cell, shape));
    }

    /// <summary>
    /// Whether a row has headings for groups of columns: it leaves gaps that the next row fills with words alone, and that row either
    /// names more of the sets or stands over numbers.
    /// </summary>
    static bool HeadsGroups(List<SampleRow> rows, int at, DataShape shape)
    {
        var (groups, header) = (rows[at], rows[at + 1]);
        bool fillsGap = Enumerable.Range(groups.First, Math.Max(0, header.Width - groups.First))
            .Any(column => groups[column].Length == 0 && header[column].Length > 0);
        bool holdsValues = header.Cells.Any(cell =>
            cell is "x" or "X" || NumberText.IsNumber(cell) || NumberText.Parse(cell, '.') is not null);
        if (!fillsGap || header.Filled <= groups.Filled || holdsValues || at + 2 >= rows.Count)
            return false;
        int named = header.Cells.Count(cell => NamesSet(cell, shape)), namedAbove = groups.Cells.Count(cell => NamesSet(cell, shape));
        return named > namedAbove || (named == namedAbove && rows[at + 2].Cells.Any(cell => NumberText.IsNumber(cell)));
    }

    /// <summary>Whether a lone cell heads the second of two columns.</summary>
    static bool HasEmptyCorner(List<SampleRow> rows, int at) =>
        at + 1 < rows.Count && rows[at].Width == rows[at + 1].Width && rows[at].First > rows[at + 1].First;

    static bool GapAfter(List<SampleRow> rows, int at) => at + 1 < rows.Count && rows[at + 1].Number > rows[at].Number + 1;
}
