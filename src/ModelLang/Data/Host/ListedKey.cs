namespace ModelLang.Data.Host;

/// <summary>Turns a position in each of some sets into a key of one run's labels.</summary>
sealed class ListedKey
{
    readonly TupleList[] members;

    public ListedKey(KeyTable[] sets, LabelPool labels)
    {
        members = Array.ConvertAll(sets, set => set.In(labels));
        Labels = new int[members.Sum(set => set.Arity)];
    }

    /// <summary>The key that was loaded last.</summary>
    public int[] Labels { get; }

    /// <summary>Reads one position for each set, and moves past them.</summary>
    public int[] Load(FlatList<int> positions, ref int next)
    {
        int filled = 0;
        foreach (var set in members)
        {
            foreach (int label in set[positions[next++]])
                Labels[filled++] = label;
        }
        return Labels;
    }
}
