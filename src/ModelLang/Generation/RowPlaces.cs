namespace ModelLang.Generation;

/// <summary>
/// Where each column of one row stands among the terms. It is as small as the row, so each thread can have its own, whatever the size of
/// the problem.
/// </summary>
sealed class RowPlaces
{
    Cell[] cells = new Cell[64];
    long row = 1;
    int count;

    public void BeginRow() => (row, count) = (row + 1, 0);

    /// <summary>The place that a column already has, or else -1 once it has been given this one.</summary>
    public int FindOrAdd(int column, int place)
    {
        ref var cell = ref CellOf(column);
        if (cell.Row == row)
            return cell.Place;
        cell = new Cell(row, column, place);
        if (2 * ++count > cells.Length)
            Grow();
        return -1;
    }

    ref Cell CellOf(int column)
    {
        int at = (int)(((ulong)((uint)column * 2654435769u) * (uint)cells.Length) >> 32);
        while (cells[at].Row == row && cells[at].Column != column)
            at = (at + 1) & (cells.Length - 1);
        return ref cells[at];
    }

    void Grow()
    {
        var old = cells;
        cells = new Cell[2 * old.Length];
        foreach (var cell in old)
        {
            if (cell.Row == row)
                CellOf(cell.Column) = cell;
        }
    }

    /// <summary>A cell of an earlier row counts as empty.</summary>
    readonly record struct Cell(long Row, int Column, int Place);
}
