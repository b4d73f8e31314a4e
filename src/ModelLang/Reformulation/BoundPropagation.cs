using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// Narrows the columns' bounds to what the rows imply: each term is at most its row's bound less the least that the others can be.
/// </summary>
sealed class BoundPropagation(Problem rows, ColumnIndex index, Interval[] bounds, bool[] whole)
{
    const int MostVisits = 20;
    const double Tolerance = 1e-6, Worthwhile = 1e-3, Huge = 1e15;
    readonly Queue<int> pending = new(Enumerable.Range(0, rows.RowCount));
    readonly bool[] resting = new bool[rows.RowCount];
    readonly byte[] visits = new byte[rows.RowCount];
    Interval[] after = [];
    int visiting = -1;

    /// <summary>Some column has no value left.</summary>
    public bool FoundContradiction { get; private set; }

    /// <summary>If given, receives every step in order. After a contradiction, the last is on the column whose bounds cross.</summary>
    public List<(int Row, int Column, bool Upper)>? Trail { get; init; }

    /// <summary>Visits rows until they have nothing to add. False if none was waiting.</summary>
    public bool Run()
    {
        Action<int, Interval> narrow = Narrow;
        bool any = pending.Count > 0;
        while (!FoundContradiction && pending.TryDequeue(out int row))
        {
            visits[row]++;
            Imply(rows, visiting = row, bounds, ref after, narrow);
            resting[row] = true;
        }
        return any && !FoundContradiction;
    }

    public void Narrow(int column, Interval range)
    {
        var old = bounds[column];
        range = whole[column] ? new Interval(range.Lower - Tolerance, range.Upper + Tolerance).Whole() : range;
        var narrowed = new Interval(
            Improves(-range.Lower, -old.Lower) ? range.Lower : old.Lower, Improves(range.Upper, old.Upper) ? range.Upper : old.Upper);
        if (narrowed == old || FoundContradiction)
            return;
        FoundContradiction = narrowed.Lower - narrowed.Upper > (whole[column] ? 0 : Worthwhile * Math.Max(1, narrowed.Magnitude));
        if (narrowed.IsEmpty && !FoundContradiction)
            return;
        if (narrowed.Lower != old.Lower)
            Trail?.Add((visiting, column, false));
        if (narrowed.Upper != old.Upper)
            Trail?.Add((visiting, column, true));
        if (FoundContradiction)
            return;
        bounds[column] = narrowed;
        foreach (int row in index.RowsOf(column))
        {
            if (resting[row] && visits[row] < MostVisits)
                pending.Enqueue(row);
            resting[row] = false;
        }
    }

    static bool Improves(double upper, double old) => Math.Abs(upper) < Huge && upper < old - Worthwhile * Math.Max(1, Math.Abs(upper));

    /// <summary>
    /// Reports the range that one row leaves to each of its columns. The other terms are summed from both ends, with the help of the
    /// scratch array, rather than subtracted from a total, which a huge or infinite bound would ruin.
    /// </summary>
    public static void Imply(Problem rows, int row, Interval[] bounds, ref Interval[] after, Action<int, Interval> narrow)
    {
        var columns = rows.ColumnsOf(row);
        var values = rows.ValuesOf(row);
        if (after.Length <= columns.Length)
            after = new Interval[2 * columns.Length + 1];
        after[columns.Length] = default;
        for (int term = columns.Length - 1; term > 0; term--)
            after[term] = after[term + 1] + values[term] * bounds[columns[term]];
        Interval before = default, sides = new(rows.RowLower[row], rows.RowUpper[row]);
        for (int term = 0; term < columns.Length; term++)
        {
            var room = sides + -1 * (before + after[term + 1]);
            double value = values[term];
            narrow(columns[term], value > 0 ? new(room.Lower / value, room.Upper / value) : new(room.Upper / value, room.Lower / value));
            before += value * bounds[columns[term]];
        }
    }
}
