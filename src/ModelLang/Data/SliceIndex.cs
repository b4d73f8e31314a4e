namespace ModelLang.Data;

/// <summary>Chains the tuples that agree on some positions, in their own order. It keeps up with a growing list at no extra cost.</summary>
sealed class SliceIndex(TupleList tuples, ulong positions)
{
    readonly int[] keyPositions = PositionsIn(positions);
    readonly TupleTable keys = new((int)ulong.PopCount(positions));
    readonly FlatList<int> heads = new();
    readonly FlatList<int> tails = new();
    readonly FlatList<int> links = new();
    volatile int linked;

    public ulong Positions { get; } = positions;

    /// <summary>The first entry with these labels at the indexed positions, or -1.</summary>
    public int First(ReadOnlySpan<int> key)
    {
        if (linked != tuples.Count)
            CatchUp();
        int slice = keys.Find(key);
        return slice < 0 ? -1 : heads[slice];
    }

    public int Next(int entry) => links[entry];

    static int[] PositionsIn(ulong bits)
    {
        var found = new int[ulong.PopCount(bits)];
        for (int k = 0; bits != 0; bits &= bits - 1)
            found[k++] = (int)ulong.TrailingZeroCount(bits);
        return found;
    }

    /// <summary>Several threads may come to read it at once.</summary>
    void CatchUp()
    {
        lock (links)
        {
            Link();
            linked = links.Count;
        }
    }

    void Link()
    {
        var key = new int[keyPositions.Length];
        links.Reserve(tuples.Count);
        for (int entry = links.Count; entry < tuples.Count; entry++)
        {
            for (int k = 0; k < key.Length; k++)
                key[k] = tuples.Label(entry, keyPositions[k]);
            int slice = keys.Add(key);
            links.Add(-1);
            if (slice == heads.Count)
            {
                heads.Add(entry);
                tails.Add(entry);
            }
            else
            {
                links[tails[slice]] = entry;
                tails[slice] = entry;
            }
        }
    }
}
