using System.Runtime.InteropServices;

namespace ModelLang.Cli;

/// <summary>
/// Under <c>ulimit -v</c> the runtime reserves most of the limit, and the C library takes the rest, at 64 MB for each thread. It can be
/// told not to only before a process starts, so the tool starts afresh in its own place.
/// </summary>
static partial class AddressSpace
{
    const int AddressSpaceLimit = 9;
    const ulong Ample = 32UL << 30;
    const string Arenas = "MALLOC_ARENA_MAX";

    /// <summary>Returns only if there is no need to start afresh, or no way.</summary>
    public static void MakeRoom(string[] arguments)
    {
        if (!OperatingSystem.IsLinux() || GetLimit(AddressSpaceLimit, out var limit) != 0 || limit.Soft >= Ample)
            return;
        if (
            Environment.GetEnvironmentVariable(Arenas) is null
            && SolverMode.OwnCommand() is { } command
            && SetVariable(Arenas, "1", 1) == 0
        )
            _ = Execute(command[0], [.. command, .. arguments, null]);
    }

    [LibraryImport("libc", EntryPoint = "getrlimit")]
    private static partial int GetLimit(int resource, out Limit limit);

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetVariable(string name, string value, int overwrite);

    [LibraryImport("libc", EntryPoint = "execv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Execute(string program, string?[] arguments);

    readonly record struct Limit(ulong Soft, ulong Hard);
}
