namespace ModelLang.Formats.Tables;

/// <summary>
/// The filled cells of one sheet, by row. A cell holds a string, a double, one of the records in <see cref="CellValues"/>'s file, or a
/// <see cref="Diagnostic"/> that says why it has no value.
/// </summary>
/// <param name="mostCells">A row takes room up to its last filled cell, and this limits the sum of that room.</param>
sealed class SheetCells(long mostCells)
{
    public const int MostRows = 1_048_576, MostColumns = 16_384;

    long room;

    public SortedDictionary<int, object?[]> Rows { get; } = [];

    public List<CellRange> Merged { get; } = [];

    public object? this[int row, int column] => Rows.GetValueOrDefault(row)?.ElementAtOrDefault(column);

    /// <summary>Adds cells to a row. Throws <see cref="InsufficientMemoryException"/> past the limit.</summary>
    public void Put(int row, IReadOnlyList<(int Column, object Value)> filled)
    {
        if (filled.Count == 0)
            return;
        var cells = Rows.GetValueOrDefault(row) ?? [];
        int width = Math.Max(cells.Length, filled.Max(cell => cell.Column) + 1);
        room += width - cells.Length + 1;
        if (room > mostCells)
            throw new InsufficientMemoryException();
        Array.Resize(ref cells, width);
        foreach (var (column, value) in filled)
            cells[column] = value;
        Rows[row] = cells;
    }

    /// <summary>Gives each merged range's value to the cells that it covers, in the rows and columns that hold anything.</summary>
    public void SpreadMerged(CancellationToken cancellation)
    {
        int[] rows = [.. Rows.Keys];
        int width = rows.Length == 0 ? 0 : Rows.Values.Max(cells => cells.Length);
        foreach (var area in Merged)
        {
            if (this[area.Top, area.Left] is not { } value || value is MergedCell)
                continue;
            object merged = new MergedCell(value, area);
            int right = Math.Min(area.Right, width - 1);
            var covered = Enumerable.Range(area.Left, right - area.Left + 1).Select(column => (column, merged)).ToList();
            for (int at = Array.BinarySearch(rows, area.Top); at < rows.Length && rows[at] <= area.Bottom; at++)
            {
                cancellation.ThrowIfCancellationRequested();
                Put(rows[at], covered);
            }
        }
    }
}
