using System.Runtime.InteropServices;

namespace ModelLang.Data;

/// <summary>
/// Allocates the next array of a growing list. Touching fresh pages costs more than generating the numbers that go into them, and
/// pages that are never touched cost nothing. So a list that ends the work of a process that is ours alone, such as the matrix
/// that the tool exports, takes one great step. Any other doubles, because a great step makes the collector leave more garbage.
/// </summary>
static partial class Growth
{
    const long SmallBytes = 1 << 17, HugePage = 1 << 21, ManyObjects = 150 << 20, AdviseHugePages = 14;

    static readonly bool MayReserve = AppContext.TryGetSwitch("ModelLang.ReserveMemory", out bool on) && on && OperatingSystem.IsLinux();

    public static unsafe T[] Next<T>(int length, long needed, bool isLast) where T : unmanaged
    {
        if (needed > Array.MaxLength)
            throw new InsufficientMemoryException();
        long next = Math.Max(needed, Math.Max(4, 2L * length));
        long spare = isLast && MayReserve && (long)length * sizeof(T) >= SmallBytes ? SpareBytes() / sizeof(T) : 0;
        var array = (spare > next ? TryAllocate<T>(spare) : null) ?? Allocate<T>(next);
        if (OperatingSystem.IsLinux() && (long)array.Length * sizeof(T) >= 2 * HugePage)
        {
            fixed (T* start = array)
            {
                // Only a hint, on the whole huge pages inside the array. Where it is taken, one fault maps 512 pages.
                long first = ((long)start + HugePage - 1) & -HugePage, end = (long)(start + array.Length) & -HugePage;
                _ = Advise((nint)first, (nuint)(end - first), (int)AdviseHugePages);
            }
        }
        return array;
    }

    static T[] Allocate<T>(long length) => GC.AllocateUninitializedArray<T>((int)Math.Min(Array.MaxLength, length));

    /// <summary>A system may refuse to promise memory that it does not have.</summary>
    static T[]? TryAllocate<T>(long length)
    {
        try
        {
            return Allocate<T>(length);
        }
        catch (OutOfMemoryException)
        {
            return null;
        }
    }

    /// <summary>
    /// Untouched pages do count against the runtime's limit in a container, so only a share of the memory is staked. A great step
    /// also provokes a full collection, so none is taken where the process has many objects.
    /// </summary>
    static long SpareBytes() => GC.GetGCMemoryInfo() is var heap && heap.GenerationInfo[2].SizeAfterBytes < ManyObjects
        ? (heap.TotalAvailableMemoryBytes / 2 - GC.GetTotalMemory(forceFullCollection: false)) / 20
        : 0;

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint start, nuint length, int advice);
}
