using System.Runtime.CompilerServices;

namespace ModelLang.Data;

/// <summary>Numbers labels in the order they are added. While they are consecutive, as in most sets, a look-up is a subtraction.</summary>
sealed class LabelIndex
{
    int runStart;
    int runLength;
    int shift;
    Cell[]? cells;

    public int Count { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int label) => (uint)(label - runStart) < (uint)runLength ? label - runStart : cells is null ? -1 : FindScattered(label);

    /// <summary>Adds a label that is not yet present, and returns its number.</summary>
    public int Add(int label)
    {
        if (Count == 0)
            runStart = label;
        if (cells is null && label == runStart + runLength)
        {
            runLength++;
            return Count++;
        }
        if (cells is null || 2 * (Count - runLength) >= cells.Length)
            Grow();
        Place(new Cell(label, ++Count));
        return Count - 1;
    }

    int FindScattered(int label)
    {
        var table = cells!;
        for (int at = Home(label); table[at].Rank != 0; at = (at + 1) & (table.Length - 1))
        {
            if (table[at].Label == label)
                return table[at].Rank - 1;
        }
        return -1;
    }

    int Home(int label) => (int)((uint)label * 2654435769u >> shift);

    void Place(Cell cell)
    {
        int at = Home(cell.Label);
        while (cells![at].Rank != 0)
            at = (at + 1) & (cells.Length - 1);
        cells[at] = cell;
    }

    void Grow()
    {
        var old = cells ?? [];
        cells = new Cell[Math.Max(8, 2 * old.Length)];
        shift = 32 - int.Log2(cells.Length);
        foreach (var cell in old)
        {
            if (cell.Rank != 0)
                Place(cell);
        }
    }

    /// <summary>The rank is the label's number plus one, so that an empty cell is all zeros.</summary>
    readonly record struct Cell(int Label, int Rank);
}
