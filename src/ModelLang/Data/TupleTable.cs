using System.Runtime.CompilerServices;

namespace ModelLang.Data;

/// <summary>
/// Distinct tuples in the order they were added: the members of a set, or the keys of a symbol.
/// Models mostly revisit tuples in the order they made them, so the index is built only when a look-up needs it. While nothing is
/// added, any number of threads may read.
/// </summary>
sealed class TupleTable(TupleList tuples)
{
    readonly TupleIndex index = new(tuples);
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
        return index.FindFirst(label);
    }

    public int Find(ReadOnlySpan<int> tuple)
    {
        if (tuple.Length == 0)
            return Count - 1;
        int first = Find(tuple[0]);
        return first < 0 || tuple.Length == 1 ? first : index.Find(first, tuple);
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
            index.Add(entry);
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
        lock (index)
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
            int bits = Math.Min(24, int.Log2(Count) + 2);
            var seen = new bool[1 << bits];
            for (int entry = 0; entry < Count; entry++)
            {
                int label = Tuples.Label(entry, position);
                seen[(label ^ ((label >> bits) * 40503)) & (seen.Length - 1)] = true;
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

    void CatchUp()
    {
        lock (index)
        {
            int entry = indexed;
            for (; entry < Count; entry++)
                index.Add(entry);
            indexed = entry;
        }
    }
}
