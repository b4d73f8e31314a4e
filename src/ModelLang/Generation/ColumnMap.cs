using System.Runtime.CompilerServices;
using ModelLang.Data;

namespace ModelLang.Generation;

/// <summary>
/// The column of each entry of one variable. Its first entries often get consecutive columns, and that run takes no memory.
/// </summary>
sealed class ColumnMap
{
    readonly FlatList<int> afterRun = new();
    int first;
    int run;

    public IGrowing Storage => afterRun;

    /// <summary>-1 for an entry with no column, and for the entry -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int entry)
    {
        if ((uint)entry < (uint)run)
            return first + entry;
        return (uint)(entry - run) < (uint)afterRun.Count ? afterRun[entry - run] : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int entry, int column)
    {
        if (entry == run && afterRun.Count == 0 && column >= 0 && (run == 0 || column == first + run))
            (first, run) = (column - run, run + 1);
        else if (entry == run + afterRun.Count)
            afterRun.Add(column);
        else
            Overwrite(entry, column);
    }

    public void Clear()
    {
        run = 0;
        afterRun.Truncate(0);
    }

    void Overwrite(int entry, int column)
    {
        if (entry < run)
            ListRun();
        afterRun.PadTo(entry - run + 1, -1);
        afterRun[entry - run] = column;
    }

    /// <summary>The run never grows again after this, so it is listed at most once.</summary>
    void ListRun()
    {
        int later = afterRun.Count;
        afterRun.Extend(run);
        var all = afterRun.Span;
        all[..later].CopyTo(all[run..]);
        for (int entry = 0; entry < run; entry++)
            all[entry] = first + entry;
        run = 0;
    }
}
