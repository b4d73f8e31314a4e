using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Formats.Tables;

/// <summary>Cells to be written, row by row. Each is a string, a double, <see cref="Untouched"/>, or null for an empty one.</summary>
/// <param name="Title">The name of the sheet, if nothing else names one.</param>
/// <param name="Rows">The rows may differ in length.</param>
sealed record CellBlock(string Title, List<object?[]> Rows)
{
    /// <summary>Stands for a cell that keeps what it holds.</summary>
    public static object Untouched { get; } = new();

    /// <summary>Whether the rest of the range is emptied of earlier results.</summary>
    public bool Clears { get; init; } = true;

    /// <summary>Whether the first row names the columns.</summary>
    public bool HasHeader { get; init; }

    /// <summary>The labels and the value of each entry, for <see cref="Matched"/>.</summary>
    public IReadOnlyList<(string[] Key, object Value)> Entries { get; init; } = [];

    public int Width => Rows.Count == 0 ? 0 : Rows.Max(row => row.Length);

    /// <summary>Entries with some labels down the left and the rest across the top.</summary>
    /// <param name="title">See <see cref="Title"/>.</param>
    /// <param name="entries">In the order of their rows.</param>
    /// <param name="down">How many labels of each key run down.</param>
    /// <param name="across">How many run across.</param>
    /// <param name="rank">The place of a label in its position's set, which orders the columns.</param>
    public static CellBlock Grid(string title, List<(string[] Key, object Value)> entries, int down, int across, Func<int, string,
        int> rank)
    {
        var order = Comparer<string[]>.Create((one, other) =>
            one.Select((label, at) => rank(down + at, label).CompareTo(rank(down + at, other[at]))).FirstOrDefault(sign => sign != 0));
        var heads = entries.Select(entry => entry.Key[down..]).DistinctBy(Joined).Order(order).ToList();
        var columns = heads.Index().ToDictionary(head => Joined(head.Item), head => down + head.Index);

        List<object?[]> rows = [];
        for (int level = 0; level < across; level++)
            rows.Add([.. new object?[down], .. heads.Select(head => head[level])]);
        foreach (var row in entries.GroupBy(entry => Joined(entry.Key[..down])))
        {
            object?[] cells = [.. row.First().Key[..down], .. new object?[heads.Count]];
            foreach (var (key, value) in row)
                cells[columns[Joined(key[down..])]] = value is "" ? null : value;
            rows.Add(cells);
        }

        return new(title, rows) { Entries = entries };
    }

    /// <summary>The same values, each under the labels that a sheet already has for it. A cell that has no entry is emptied.</summary>
    public CellBlock Matched(Sheet sheet, DataFile file, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var layout = new BlockLayout(sheet, file);
        var values = Entries.ToDictionary(entry => Joined(entry.Key), entry => entry.Value, StringComparer.OrdinalIgnoreCase);
        int width = layout.Columns.Select(each => each.Column + 1).DefaultIfEmpty(sheet.Range.Left).Max() - sheet.Range.Left;
        HashSet<string> placed = new(StringComparer.OrdinalIgnoreCase);
        List<object?[]> rows = [];
        var labelled = layout.Down == 0
            ? [(layout.FirstRow, [])]
            : layout.Rows(cancellation).Where(each => each.Labels is not null).Select(each => (each.Row.Row, Labels: each.Labels!));
        foreach (var (row, labels) in labelled)
        {
            while (rows.Count <= row - sheet.Range.Top)
                rows.Add([.. Enumerable.Repeat(Untouched, width)]);
            foreach (var (column, heads) in layout.Columns)
            {
                string key = Joined([.. labels, .. heads]);
                rows[^1][column - sheet.Range.Left] = values.GetValueOrDefault(key);
                placed.Add(key);
            }
        }

        if (Entries.FirstOrDefault(entry => !placed.Contains(Joined(entry.Key))).Key is { } lost)
            diagnostics.Add(TableMessages.NotInPlace(file.Span, $"{Title}({string.Join(',', lost)})", sheet.Description));
        return this with { Rows = rows, Clears = false };
    }

    /// <summary>The same cells, one after another, in rows as wide as a range.</summary>
    public CellBlock Poured(int width) => this with { Rows = [.. Rows.SelectMany(row => row).Chunk(width)] };

    static string Joined(string[] labels) => string.Join('\n', labels);
}
