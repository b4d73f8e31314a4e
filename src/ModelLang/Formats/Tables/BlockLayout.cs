using System.Globalization;
using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Formats.Tables;

/// <summary>
/// A block whose shape is stated and not guessed: <c>down</c> columns of labels at its left, and <c>across</c> rows of labels at its top.
/// Given only a corner, it ends at the first run of empty rows or columns that is longer than <c>gap</c>.
/// </summary>
sealed class BlockLayout
{
    readonly Sheet sheet;
    readonly DataFile file;
    readonly List<CellRange> omitted;
    readonly int gap;

    public BlockLayout(Sheet sheet, DataFile file)
    {
        (this.sheet, this.file) = (sheet, file);
        omitted = [.. file.Without.Select(text => Strip("without", text))];
        gap = sheet.Range.IsCorner && sheet.Delimiter is null ? file.Gap ?? 1 : int.MaxValue;

        var rows = Enumerable.Range(sheet.Range.Top, SheetCells.MostRows).Where(row => !IsOmitted(row)).Take(AcrossRows + 1).ToList();
        (HeaderRows, FirstRow) = ([.. rows.Take(AcrossRows)], rows.ElementAtOrDefault(AcrossRows));
        var columns = Enumerable.Range(sheet.Range.Left, Math.Min(SheetCells.MostColumns, sheet.Range.Right - sheet.Range.Left + 1))
            .Where(column => !omitted.Exists(strip => strip.Top == 1 && strip.Bottom > SheetCells.MostRows && strip.Contains(1, column)));
        KeyColumns = file.Keys.IsEmpty ? [.. columns.Take(Down)] : [.. file.Keys.Select(KeyColumn)];
        if (KeyColumns.Length != Down)
            throw new DiagnosticException(TableMessages.BlockTooSmall(file.Span, sheet.Description, Down));
        List<string> named = [.. file.Columns, .. file.Column is null ? [] : new[] { file.Column }];
        Columns = FindColumns(named.Count > 0 ? named.Select(text => Strip("column", text).Left) : columns.Except(KeyColumns),
            named.Count > 0);
    }

    public int Down => file.Down ?? 0;

    public int Across => file.Across ?? 0;

    public int[] KeyColumns { get; }

    public int[] HeaderRows { get; }

    public int FirstRow { get; }

    /// <summary>The columns of values, each with its labels.</summary>
    public List<(int Column, string[] Labels)> Columns { get; }

    /// <summary>Labels that <c>headings</c> gives take no row.</summary>
    int AcrossRows => file.Headings.IsEmpty ? Across : 0;

    /// <summary>The rows of values, each with its labels. A row that has values and no labels gives null for them.</summary>
    public IEnumerable<(RowReader Row, string[]? Labels)> Rows(CancellationToken cancellation)
    {
        string[] before = [];
        int last = FirstRow - 1, count = 0;
        using var row = sheet.Open();
        while (row.Read() && (Down > 0 || row.Row <= FirstRow))
        {
            cancellation.ThrowIfCancellationRequested();
            if (row.Row < FirstRow || IsOmitted(row.Row))
                continue;
            if (row.Row - last - 1 > gap && Enumerable.Range(last + 1, row.Row - last - 1).Count(skipped => !IsOmitted(skipped)) > gap)
                yield break;
            count++;
            string[] labels = [.. KeyColumns.Select((column, position) => Label(row, column, position, count))];
            bool hasLabels = Down == 0 || labels.Any(label => label.Length > 0);
            if (hasLabels)
                (before, last) = (Filled(labels, before), row.Row);
            yield return (row, hasLabels ? labels : null);
        }
    }

    /// <summary>The cell that gives one position of the key of the value in a cell.</summary>
    public (int Row, int Column) LabelAt(int position, int row, int column) =>
        position >= 0 && position < Down && KeyColumns[position] != TableLayout.RowNumberColumn ? (row, KeyColumns[position])
        : position >= Down && position - Down < HeaderRows.Length ? (HeaderRows[position - Down], column)
        : (row, column);

    string Label(RowReader row, int column, int position, int count) =>
        column != TableLayout.RowNumberColumn
            ? row.Shown(column)
            : file.Keys[position][..^1] + count.ToString(CultureInfo.InvariantCulture);

    List<(int Column, string[] Labels)> FindColumns(IEnumerable<int> candidates, bool areNamed)
    {
        if (!file.Headings.IsEmpty)
            return [.. candidates.Zip(file.Headings, (column, heading) => (column, new[] { heading }))];
        if (Across == 0)
            return [.. candidates.Take(1).Select(column => (column, Array.Empty<string>()))];

        string[][] headers = [.. HeaderRows.Select(_ => Array.Empty<string>())];
        using var row = sheet.Open();
        while (row.Read() && row.Row < FirstRow)
        {
            int level = Array.IndexOf(HeaderRows, row.Row);
            if (level >= 0)
                headers[level] = [.. Enumerable.Range(0, row.Width).Select(row.Shown)];
        }

        List<(int Column, string[] Labels)> found = [];
        int empty = 0;
        foreach (int column in candidates)
        {
            string[] labels = [.. headers.Select(header => header.ElementAtOrDefault(column) ?? "")];
            empty = labels.All(label => label.Length == 0) ? empty + 1 : 0;
            if (empty == 0)
                found.Add((column, Filled(labels, found.Count == 0 ? [] : found[^1].Labels)));
            else if (empty > gap && !areNamed)
                break;
        }

        return found;
    }

    /// <summary>As in a pivot table, an empty label repeats the one before it.</summary>
    static string[] Filled(string[] labels, string[] before)
    {
        for (int position = 0; position < before.Length; position++)
            labels[position] = labels[position].Length > 0 ? labels[position] : before[position];
        return labels;
    }

    bool IsOmitted(int row) => omitted.Exists(strip => strip.Right > SheetCells.MostColumns && strip.Contains(row, 0));

    int KeyColumn(string text) => text.EndsWith('#') ? TableLayout.RowNumberColumn : Strip("keys", text).Left;

    /// <summary>Whole columns or whole rows: <c>C</c>, <c>C:E</c>, <c>3</c> or <c>3:5</c>.</summary>
    CellRange Strip(string clause, string text) =>
        (text.Any(char.IsAsciiDigit) && (clause != "without" || text.Any(char.IsLetter)) ? null : CellRange.ParseExact(text))
        ?? throw new DiagnosticException(TableMessages.BadClause(file.Span, clause, text, "\"C\""));
}
