namespace ModelLang.Data;

/// <summary>A list that can be told how long it is likely to get.</summary>
interface IGrowing
{
    int Count { get; }

    /// <param name="count">Its length at the end of the present statement.</param>
    /// <param name="isLasting">Most later statements add to it too.</param>
    void Expect(double count, bool isLasting);

    /// <summary>The memory that it will have written by the time it is so long, or null if that cannot be told.</summary>
    FreshPages? PagesUntil(double count);

    void Truncate(int count);
}

/// <summary>
/// Allocates the arrays of growing lists. Touching fresh pages costs more than generating the numbers that go into them, and pages that
/// are never touched cost nothing. So a list that knows roughly how long it will get takes ample room at once, and any other doubles.
/// </summary>
static class Growth
{
    /// <summary>A list that every statement adds to takes up to this many items of room from the start.</summary>
    const int Spacious = 4 << 20;

    /// <summary>
    /// Untouched pages do count against a container's limit, so no list stakes more than this part of the memory on a guess.
    /// </summary>
    const int ShareOfMemory = 32;

    public static T[] Next<T>(int length, long needed)
        where T : unmanaged
    {
        if (needed > Array.MaxLength)
            throw new InsufficientMemoryException();
        var array = Allocate<T>(Math.Max(needed, Math.Max(4, 2L * length)));
        AskForHugePages(array, array.Length);
        return array;
    }

    /// <summary>Null if there is no more room to be had on a guess.</summary>
    public static unsafe T[]? Ample<T>(int length, double expected, bool isLasting)
        where T : unmanaged
    {
        double wanted = isLasting ? Math.Max(4 * expected, Math.Min(64 * expected, Spacious)) : 2 * expected;
        long room = (long)Math.Min(wanted, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / ShareOfMemory / sizeof(T));
        try
        {
            return room > 2L * length ? Allocate<T>(room) : null;
        }
        catch (OutOfMemoryException)
        {
            return null;
        }
    }

    public static unsafe void AskForHugePages<T>(T[] array, double count)
        where T : unmanaged => new FreshPages(array, 0, (long)Math.Min(count, array.Length) * sizeof(T)).AskForHugePages();

    static T[] Allocate<T>(long length) => GC.AllocateUninitializedArray<T>((int)Math.Min(Array.MaxLength, length));
}
