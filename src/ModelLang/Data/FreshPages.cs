using System.Runtime.InteropServices;

namespace ModelLang.Data;

/// <summary>
/// The bytes of an array that a list is about to write for the first time. The system takes a quarter of generation's time to supply such
/// pages, and an idle core can ask for them beforehand. Both requests here are hints to Linux, and neither changes what the array holds.
/// </summary>
readonly partial record struct FreshPages(Array Array, long From, long To)
{
    const long Page = 1 << 12, HugePage = 1 << 21;
    const int AdviseHugePages = 14, PopulateForWriting = 23;

    /// <summary>Fewer bytes do not repay a thread.</summary>
    const long FewBytes = 1 << 20;

    /// <summary>The lists grow side by side, so each gets a part in turn.</summary>
    const int Turns = 16;

    public static void FetchInBackground(List<FreshPages> all)
    {
        if (!OperatingSystem.IsLinux() || all.Sum(pages => pages.To - pages.From) < FewBytes)
            return;
        try
        {
            new Thread(() => Fetch(all), 256 << 10) { IsBackground = true }.Start();
        }
        catch (OutOfMemoryException)
        {
            // The lists get their pages as they write them.
        }
    }

    /// <summary>
    /// Where this is granted, one fault maps 512 pages. The bytes beyond the last whole huge page keep small ones, so that the end of a
    /// list wastes none.
    /// </summary>
    public void AskForHugePages()
    {
        if (OperatingSystem.IsLinux() && To - From >= 2 * HugePage)
            Advise(AdviseHugePages, HugePage);
    }

    static void Fetch(List<FreshPages> all)
    {
        for (int turn = 0; turn < Turns; turn++)
        {
            foreach (var pages in all)
                pages.Part(turn).Advise(PopulateForWriting, Page);
        }
    }

    FreshPages Part(int turn) => this with { From = From + ((To - From) * turn / Turns), To = From + ((To - From) * (turn + 1) / Turns) };

    /// <summary>Advises on the whole pages of a size that lie within the bytes.</summary>
    unsafe void Advise(int advice, long pageSize)
    {
        fixed (byte* start = &MemoryMarshal.GetArrayDataReference(Array))
        {
            long first = ((long)start + From + pageSize - 1) & -pageSize;
            long end = ((long)start + To) & -pageSize;
            if (end > first)
                _ = AdviseSystem((nint)first, (nuint)(end - first), advice);
        }
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int AdviseSystem(nint start, nuint length, int advice);
}
