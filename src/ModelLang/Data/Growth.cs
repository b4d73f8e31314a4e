using System.Runtime.InteropServices;

namespace ModelLang.Data;

/// <summary>
/// Allocates the next array of a growing list. Touching fresh pages costs more than generating the numbers that go into them, and
/// pages that are never touched cost nothing. So in a process that is ours alone, as the tool's is, a list grows in a few great steps.
/// </summary>
static partial class Growth
{
    const long SmallBytes = 1 << 17, HugePage = 1 << 21, GreatStep = 512, ManyObjects = 150 << 20, AdviseHugePages = 14;

    static readonly bool MayReserve = AppContext.TryGetSwitch("ModelLang.ReserveMemory", out bool on) && on;

    public static unsafe T[] Next<T>(int length, long needed) where T : unmanaged
    {
        if (needed > Array.MaxLength)
            throw new InsufficientMemoryException();
        long next = Math.Max(needed, Math.Max(4, 2L * length));
        if (MayReserve && (long)length * sizeof(T) >= SmallBytes)
            next = Math.Max(next, Math.Min(GreatStep * length, SpareBytes() / sizeof(T)));
        var array = GC.AllocateUninitializedArray<T>((int)Math.Min(Array.MaxLength, next));
        if (OperatingSystem.IsLinux() && next * sizeof(T) >= 2 * HugePage)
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

    /// <summary>
    /// Untouched pages do count against a container's limit and against Windows' commit charge, so only a share is staked. A great step
    /// also provokes a full collection, so none is taken where the process has many objects.
    /// </summary>
    static long SpareBytes() => GC.GetGCMemoryInfo() is var heap && heap.GenerationInfo[2].SizeAfterBytes < ManyObjects
        ? (heap.TotalAvailableMemoryBytes / 3 - GC.GetTotalMemory(forceFullCollection: false)) / 8
        : 0;

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint start, nuint length, int advice);
}
