namespace ModelLang.Data;

/// <summary>Orders rows of small non-negative integers, packed end to end.</summary>
static class RowSorter
{
    const int FewRows = 24;

    /// <summary>Fills <paramref name="order"/> with the row numbers in ascending order of content. Equal rows keep their order.</summary>
    public static void Sort(FlatList<int> rows, int width, int count, FlatList<int> order)
    {
        order.Truncate(0);
        var sorted = order.Extend(count);
        bool ascending = true;
        for (int row = 0; row < count; row++)
        {
            sorted[row] = row;
            ascending = ascending && (row == 0 || Compare(rows, width, row - 1, row) <= 0);
        }
        if (ascending)
            return;
        if (count <= FewRows)
            SortByInsertion(rows, width, sorted);
        else
            SortByColumns(rows, width, sorted);
    }

    public static int Compare(FlatList<int> rows, int width, int a, int b)
    {
        for (int k = 0; k < width; k++)
        {
            if (rows[a * width + k] - rows[b * width + k] is not 0 and var difference)
                return difference;
        }
        return 0;
    }

    static void SortByInsertion(FlatList<int> rows, int width, Span<int> sorted)
    {
        for (int row = 1; row < sorted.Length; row++)
        {
            int at = row;
            for (; at > 0 && Compare(rows, width, sorted[at - 1], row) > 0; at--)
                sorted[at] = sorted[at - 1];
            sorted[at] = row;
        }
    }

    /// <summary>A radix sort: one stable counting pass for each digit of each column, least significant first.</summary>
    static void SortByColumns(FlatList<int> rows, int width, Span<int> sorted)
    {
        int bits = Math.Min(16, int.Log2(sorted.Length) + 1);
        var starts = new int[(1 << bits) + 1];
        var moved = new int[sorted.Length];
        for (int column = width - 1; column >= 0; column--)
        {
            int used = 0;
            for (int row = 0; row < sorted.Length; row++)
                used |= rows[row * width + column];
            for (int shift = 0; shift < 31 && used >> shift != 0; shift += bits)
            {
                int mask = (1 << bits) - 1;
                Array.Clear(starts);
                foreach (int row in sorted)
                    starts[((rows[row * width + column] >> shift) & mask) + 1]++;
                for (int digit = 1; digit < starts.Length; digit++)
                    starts[digit] += starts[digit - 1];
                foreach (int row in sorted)
                    moved[starts[(rows[row * width + column] >> shift) & mask]++] = row;
                moved.CopyTo(sorted);
            }
        }
    }
}
