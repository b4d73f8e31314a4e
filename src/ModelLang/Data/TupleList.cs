using System.Runtime.CompilerServices;

namespace ModelLang.Data;

/// <summary>Tuples of labels, packed end to end. It only grows, so a tuple's number never changes.</summary>
sealed class TupleList(int arity)
{
    readonly FlatList<int> labels = new();

    public int Arity { get; } = arity;

    public int Count { get; private set; }

    public IGrowing Storage => labels;

    public ReadOnlySpan<int> this[int entry]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => labels.Slice(entry * Arity, Arity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Label(int entry, int position) => labels[entry * Arity + position];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(ReadOnlySpan<int> tuple)
    {
        var room = labels.Extend(tuple.Length);
        for (int position = 0; position < tuple.Length; position++)
            room[position] = tuple[position];
        return Count++;
    }

    /// <summary>The label of each tuple at one position.</summary>
    public int[] Column(int position)
    {
        var column = new int[Count];
        for (int entry = 0; entry < column.Length; entry++)
            column[entry] = Label(entry, position);
        return column;
    }

    public void Reserve(int count) => labels.Reserve((long)count * Arity);

    public void AddAll(TupleList more)
    {
        labels.AddRange(more.labels.Span);
        Count += more.Count;
    }

    /// <summary>Only for a list that nothing indexes.</summary>
    public void Clear()
    {
        labels.Truncate(0);
        Count = 0;
    }

    /// <summary>Only for a list that nothing indexes.</summary>
    public void Overwrite(int entry, int position, int label) => labels[entry * Arity + position] = label;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Matches(int entry, ReadOnlySpan<int> tuple)
    {
        var stored = labels.Slice(entry * tuple.Length, tuple.Length);
        for (int position = tuple.Length - 1; position >= 0; position--)
        {
            if (stored[position] != tuple[position])
                return false;
        }
        return true;
    }
}
