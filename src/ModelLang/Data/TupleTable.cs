using System.Runtime.CompilerServices;

namespace ModelLang.Data;

/// <summary>
/// Distinct tuples in the order they were added: the members of a set, or the keys of a symbol.
/// Models mostly revisit tuples in the order they made them, so the hash index is built only when a look-up needs it. It has one small
/// table for each first label, which keeps the probes of an inner loop in the cache. While nothing is added, any number of
/// threads may read.
/// </summary>
sealed class TupleTable(TupleList tuples)
{
    const int TaggedEntryBits = 24;
    readonly LabelIndex firsts = new();
    Bucket[] buckets = [];
    int entryBits = (1 << TaggedEntryBits) - 1;
    volatile int indexed;
    int knownAscending;
    int bisections;
    List<SliceIndex>? slices;
    (int Count, int Extent)[]? extents;

    public TupleTable(int arity)
        : this(new TupleList(arity)) { }

    public TupleList Tuples { get; } = tuples;

    public int Arity => Tuples.Arity;

    public int Count => Tuples.Count;

    /// <summary>The entry of a label in a table with one position, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int label)
    {
        if (indexed != Count)
            CatchUp();
        return firsts.Find(label);
    }

    public int Find(ReadOnlySpan<int> tuple)
    {
        if (tuple.Length == 0)
            return Count - 1;
        int first = Find(tuple[0]);
        if (first < 0 || tuple.Length == 1)
            return first;
        int[] cells = buckets[first].Cells;
        uint hash = Hash(tuple);
        int tag = Tag(hash);
        for (int at = Home(hash, cells); cells[at] != 0; at = After(at, cells))
        {
            if ((cells[at] & ~entryBits) == tag && Tuples.Matches((cells[at] & entryBits) - 1, tuple))
                return (cells[at] & entryBits) - 1;
        }
        return -1;
    }

    /// <summary>As <see cref="Find(ReadOnlySpan{int})"/>, first trying the entries that the caller's earlier look-ups suggest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(ReadOnlySpan<int> tuple, ref Cursor cursor)
    {
        if (tuple.Length == 1)
            return Find(tuple[0]);
        int entry = cursor.AfterLast;
        if (!Holds(entry, tuple) && !Holds(entry = cursor.AfterLastRound, tuple))
            entry = FollowsAll(tuple) ? -1 : IsWorthBisecting() ? Bisect(tuple) : Find(tuple);
        cursor.Found(entry);
        return entry;
    }

    /// <summary>The entry of a tuple, which is added if it is new.</summary>
    public int Add(ReadOnlySpan<int> tuple) => !FollowsAll(tuple) && Find(tuple) is >= 0 and var entry ? entry : Append(tuple);

    /// <summary>Adds a tuple that the caller knows to be new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Append(ReadOnlySpan<int> tuple)
    {
        int entry = Tuples.Add(tuple);
        // An index that the next addition will need is kept up now, which takes no lock.
        if (entry > 0 && indexed == entry && (knownAscending < 0 || tuple.Length == 1))
        {
            Index(entry);
            indexed = entry + 1;
        }
        return entry;
    }

    public TupleTable Copy()
    {
        var copy = new TupleTable(Arity);
        for (int entry = 0; entry < Count; entry++)
            copy.Append(Tuples[entry]);
        return copy;
    }

    /// <summary>The index on some positions, given as a bit for each.</summary>
    public SliceIndex SliceOn(ulong positions)
    {
        lock (firsts)
        {
            foreach (var slice in slices ??= [])
            {
                if (slice.Positions == positions)
                    return slice;
            }
            slices.Add(new SliceIndex(Tuples, positions));
            return slices[^1];
        }
    }

    /// <summary>Roughly how many different labels a position holds.</summary>
    public int Extent(int position)
    {
        extents ??= new (int, int)[Arity];
        if (Count > 2L * extents[position].Count)
        {
            var seen = new bool[1 << Math.Min(24, int.Log2(Count) + 2)];
            for (int entry = 0; entry < Count; entry++)
            {
                int label = Tuples.Label(entry, position);
                seen[(label ^ (label / seen.Length * 40503)) & (seen.Length - 1)] = true;
            }
            extents[position] = (Count, seen.AsSpan().Count(true));
        }
        return Math.Max(1, extents[position].Extent);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    bool Holds(int entry, ReadOnlySpan<int> tuple) => (uint)entry < (uint)Count && Tuples.Matches(entry, tuple);

    /// <summary>
    /// Where tuples ascend and nearly all are guessed, the few others cost less to search for than an index does to build.
    /// </summary>
    bool IsWorthBisecting() => knownAscending == Count - 1 && indexed != Count && ++bisections < Count / 32;

    int Bisect(ReadOnlySpan<int> tuple)
    {
        int from = 0, to = Count;
        while (from < to)
        {
            int middle = from + ((to - from) / 2);
            (from, to) = Precedes(Tuples[middle], tuple) ? (middle + 1, to) : (from, middle);
        }
        return Holds(from, tuple) ? from : -1;
    }

    /// <summary>True if the tuples so far ascend and this one comes after them all, which proves it new without an index.</summary>
    bool FollowsAll(ReadOnlySpan<int> tuple)
    {
        int known = knownAscending;
        if (known < 0 || Count == 0)
            return Count == 0;
        if (known < Count - 1)
        {
            while (known < Count - 1 && Precedes(Tuples[known], Tuples[known + 1]))
                known++;
            knownAscending = known == Count - 1 ? known : -1;
            if (known < Count - 1)
                return false;
        }
        return Precedes(Tuples[Count - 1], tuple);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool Precedes(ReadOnlySpan<int> a, ReadOnlySpan<int> b)
    {
        for (int position = 0; position < a.Length; position++)
        {
            if (a[position] != b[position])
                return a[position] < b[position];
        }
        return false;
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

    int Tag(uint hash) => (int)(hash << TaggedEntryBits) & ~entryBits;

    void DropTags()
    {
        foreach (var bucket in buckets)
        {
            foreach (ref int cell in bucket.Cells.AsSpan())
                cell &= entryBits;
        }
        entryBits = -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static int After(int at, int[] cells) => at + 1 == cells.Length ? 0 : at + 1;

    void CatchUp()
    {
        lock (firsts)
        {
            int entry = indexed;
            for (; entry < Count; entry++)
                Index(entry);
            indexed = entry;
        }
    }

    void Index(int entry)
    {
        var tuple = Tuples[entry];
        if (tuple.Length == 1)
        {
            firsts.Add(tuple[0]);
            return;
        }
        if (entry == entryBits)
            DropTags();
        int first = firsts.Find(tuple[0]);
        ref var bucket = ref first >= 0 ? ref buckets[first] : ref AddBucket(tuple[0]);
        if (4 * ++bucket.Count > 3 * bucket.Cells.Length)
            bucket.Cells = Doubled(bucket.Cells);
        Place(bucket.Cells, entry);
    }

    ref Bucket AddBucket(int label)
    {
        int first = firsts.Add(label);
        if (first == buckets.Length)
            Array.Resize(ref buckets, Math.Max(4, 2 * first));
        // Neighbouring first labels tend to have equally many tuples, so this size seldom has to grow.
        int expected = first == 0 ? 1 : buckets[first - 1].Count;
        buckets[first].Cells = new int[2 * expected];
        return ref buckets[first];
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
        uint hash = Hash(Tuples[entry]);
        int at = Home(hash, cells);
        while (cells[at] != 0)
            at = After(at, cells);
        cells[at] = Tag(hash) | (entry + 1);
    }

    /// <summary>
    /// Each cell holds an entry plus one, or zero. While entries are few enough, its top bits hold more of the hash, to save comparing
    /// tuples.
    /// </summary>
    struct Bucket
    {
        public int[] Cells;
        public int Count;
    }
}
