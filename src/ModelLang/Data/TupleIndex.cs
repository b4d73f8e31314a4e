using System.Runtime.CompilerServices;

namespace ModelLang.Data;

/// <summary>
/// Finds a tuple's entry. It has one small hash table for each first label, which keeps the probes of an inner loop in the cache.
/// Models mostly make all the tuples of one first label together, and many never search them again. Such a run has a table only from
/// the moment it is searched, and hands it on to the next run. While nothing is added, any number of threads may search.
/// </summary>
sealed class TupleIndex(TupleList tuples)
{
    const int TaggedEntryBits = 24;

    /// <summary>A run of up to this many tuples is quicker to read than to hash.</summary>
    const int ShortRun = 4;

    const int Scattered = -1;
    readonly LabelIndex firsts = new();
    Bucket[] buckets = [];
    int entryBits = (1 << TaggedEntryBits) - 1;

    /// <summary>The number of a first label, or -1. With one position, that is the entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FindFirst(int label) => firsts.Find(label);

    /// <summary>The entry of a tuple of two labels or more, given the number of its first label; or -1.</summary>
    public int Find(int first, ReadOnlySpan<int> tuple)
    {
        ref var bucket = ref buckets[first];
        int[]? cells = bucket.Cells;
        if (cells is null)
        {
            if (bucket.Count <= ShortRun)
                return FindInRun(bucket, tuple);
            cells = HashRun(ref bucket);
        }
        uint hash = Hash(tuple);
        int tag = Tag(hash);
        for (int at = Home(hash, cells); cells[at] != 0; at = After(at, cells))
        {
            int entry = (cells[at] & entryBits) - 1;
            if ((cells[at] & ~entryBits) == tag && tuples.Matches(entry, tuple))
                return entry;
        }
        return -1;
    }

    /// <summary>Entries are added in order.</summary>
    public void Add(int entry)
    {
        int label = tuples.Label(entry, 0);
        if (tuples.Arity == 1)
        {
            firsts.Add(label);
            return;
        }
        if (entry == entryBits)
            DropTags();
        int first = firsts.Find(label);
        ref var bucket = ref first >= 0 ? ref buckets[first] : ref AddBucket(label, entry);
        if (bucket.Start != Scattered && bucket.Start + bucket.Count != entry)
        {
            if (bucket.Cells is null)
                HashRun(ref bucket);
            bucket.Start = Scattered;
        }
        bucket.Count++;
        if (bucket.Cells is null)
            return;
        if (4 * bucket.Count > 3 * bucket.Cells.Length)
            bucket.Cells = Doubled(bucket.Cells);
        Place(bucket.Cells, entry);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static uint Hash(ReadOnlySpan<int> tuple)
    {
        ulong hash = 0;
        for (int position = 1; position < tuple.Length; position++)
            hash = (hash + (uint)tuple[position]) * 0x9E3779B97F4A7C15;
        return (uint)(hash >> 32);
    }

    static int Home(uint hash, int[] cells) => (int)((ulong)hash * (uint)cells.Length >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static int After(int at, int[] cells) => at + 1 == cells.Length ? 0 : at + 1;

    int Tag(uint hash) => (int)(hash << TaggedEntryBits) & ~entryBits;

    int FindInRun(Bucket run, ReadOnlySpan<int> tuple)
    {
        for (int entry = run.Start; entry < run.Start + run.Count; entry++)
        {
            if (tuples.Matches(entry, tuple))
                return entry;
        }
        return -1;
    }

    /// <summary>Threads that race to do this make equal tables.</summary>
    int[] HashRun(ref Bucket run)
    {
        var cells = new int[run.Count + (run.Count / 2) + 1];
        for (int entry = run.Start; entry < run.Start + run.Count; entry++)
            Place(cells, entry);
        Volatile.Write(ref run.Cells, cells);
        return cells;
    }

    ref Bucket AddBucket(int label, int entry)
    {
        int first = firsts.Add(label);
        if (first == buckets.Length)
            Array.Resize(ref buckets, Math.Max(4, 2 * first));
        buckets[first].Start = entry;
        if (first > 0 && buckets[first - 1] is { Start: not Scattered, Cells: { } cells } last)
        {
            buckets[first - 1].Cells = null;
            // Neighbouring first labels tend to have equally many tuples, so this size seldom has to grow.
            if (cells.Length <= 8L * last.Count)
            {
                Array.Clear(cells);
                buckets[first].Cells = cells;
            }
        }
        return ref buckets[first];
    }

    void DropTags()
    {
        foreach (var bucket in buckets)
        {
            foreach (ref int cell in bucket.Cells.AsSpan())
                cell &= entryBits;
        }
        entryBits = -1;
    }

    int[] Doubled(int[] cells)
    {
        var larger = new int[2 * cells.Length];
        foreach (int cell in cells)
        {
            if (cell != 0)
                Place(larger, (cell & entryBits) - 1);
        }
        return larger;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void Place(int[] cells, int entry)
    {
        uint hash = Hash(tuples[entry]);
        int at = Home(hash, cells);
        while (cells[at] != 0)
            at = After(at, cells);
        cells[at] = Tag(hash) | (entry + 1);
    }

    /// <summary>The tuples of one first label.</summary>
    struct Bucket
    {
        /// <summary>
        /// Each cell holds an entry plus one, or zero. While entries are few enough, its top bits hold more of the hash, to save
        /// comparing tuples. Only a run may have no cells.
        /// </summary>
        public int[]? Cells;

        /// <summary>The first entry, if the entries are a run of consecutive ones.</summary>
        public int Start;

        public int Count;
    }
}
