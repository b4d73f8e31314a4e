using System.Runtime.CompilerServices;

namespace ModelLang.Data;

/// <summary>A growing array of plain values that can be handed to native code in one piece.</summary>
sealed class FlatList<T> : IGrowing
    where T : unmanaged
{
    T[] items = [];
    bool isMostlyZero;

    public int Count { get; private set; }

    public Span<T> Span => items.AsSpan(0, Count);

    public ReadOnlyMemory<T> Memory => items.AsMemory(0, Count);

    public ref T this[int index] => ref items[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        if (Count == items.Length)
            Reserve(Count + 1);
        items[Count++] = item;
    }

    /// <summary>
    /// As <see cref="Add"/>, for a list that is mostly zeros. Fresh pages hold zeros, and take no memory until they are written.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddMostlyZero(T item)
    {
        if (Count == items.Length)
        {
            isMostlyZero = true;
            Reserve(Count + 1);
        }
        ref var place = ref items[Count++];
        if (Unsafe.BitCast<T, long>(place) != Unsafe.BitCast<T, long>(item))
            place = item;
    }

    public void AddRange(ReadOnlySpan<T> more) => more.CopyTo(Extend(more.Length));

    /// <summary>Appends room for some items, whose content is arbitrary until the caller fills it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Extend(int count)
    {
        if (count > items.Length - Count)
            Reserve((long)Count + count);
        Count += count;
        return items.AsSpan(Count - count, count);
    }

    /// <summary>Appends copies of a value until there are at least so many items.</summary>
    public void PadTo(int count, T value)
    {
        if (count > Count)
            Extend(count - Count).Fill(value);
    }

    public void Truncate(int count) => Count = count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> Slice(int start, int length) => new(items, start, length);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Reserve(long capacity)
    {
        if (capacity <= items.Length)
            return;
        MoveTo(Growth.Next<T>(items.Length, capacity));
    }

    public void Expect(double count, bool isLasting)
    {
        if (count > items.Length && Growth.Ample<T>(items.Length, count, isLasting) is { } ample)
            MoveTo(ample);
        Growth.AskForHugePages(items, count);
    }

    public FreshPages? PagesUntil(double count)
    {
        long end = (long)Math.Min(count, items.Length), size = Unsafe.SizeOf<T>();
        return isMostlyZero || end <= Count ? null : new(items, Count * size, end * size);
    }

    void MoveTo(T[] larger)
    {
        Span.CopyTo(larger);
        items = larger;
    }
}
