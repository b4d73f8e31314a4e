using System.Runtime.CompilerServices;
using ModelLang.Data;

namespace ModelLang.Generation;

/// <summary>
/// Finds where a column already stands in the row being written. Most rows ascend or are short, and need no table for that.
/// </summary>
sealed class RowPlaces
{
    /// <summary>Up to this many terms are quicker to search than to look up.</summary>
    const int Short = 64;

    /// <summary>Where each column last stood in a long row. It is in this row only if that place still holds it.</summary>
    int[] places = [];
    int highest = -1;
    int listed;

    public void BeginRow() => (highest, listed) = (-1, 0);

    /// <summary>After terms have been removed or renumbered.</summary>
    public void Rewritten() => (highest, listed) = (int.MaxValue, 0);

    /// <summary>True for a column above all that the row has had, which is then counted among them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TakeAsHighest(int column)
    {
        if (column <= highest)
            return false;
        highest = column;
        return true;
    }

    /// <summary>The place of a column in the row, or -1.</summary>
    public int Find(ReadOnlySpan<int> row, int column)
    {
        if (row.Length <= Short)
            return row.IndexOf(column);
        for (; listed < row.Length; listed++)
        {
            if (row[listed] >= places.Length)
                Widen(row[listed]);
            places[row[listed]] = listed;
        }
        int place = column < places.Length ? places[column] : -1;
        return (uint)place < (uint)row.Length && row[place] == column ? place : -1;
    }

    void Widen(int column)
    {
        long widest = highest == int.MaxValue ? column : highest;
        var wider = Growth.Next<int>(places.Length, Math.Min(Array.MaxLength, 2 * (widest + 1)));
        places.CopyTo(wider, 0);
        places = wider;
    }
}
