using System.Runtime.InteropServices;

namespace ModelLang.Cli;

/// <summary>
/// Under <c>ulimit -v</c> the runtime reserves half of the limit for its heap and a fifth for code, and the C library takes the rest, at
/// 64 MB for each thread. They can be told to take less only before a process starts, so the tool starts afresh in its own place.
/// </summary>
static partial class AddressSpace
{
    const int AddressSpaceLimit = 9;
    const ulong Ample = 32UL << 30;
    const string Arenas = "MALLOC_ARENA_MAX";
    const string CodeShare = "DOTNET_InitialExecMemoryPercent";

    /// <summary>Returns only if there is no need to start afresh, or no way.</summary>
    public static void MakeRoom(string[] arguments)
    {
        if (!OperatingSystem.IsLinux() || GetLimit(AddressSpaceLimit, out var limit) != 0 || limit.Soft >= Ample)
            return;
        // The variable for code also marks a process that has started afresh already. A user's own count of arenas stays.
        if (Environment.GetEnvironmentVariable(CodeShare) is not null || SolverMode.OwnCommand() is not { } command)
            return;
        if (SetVariable(Arenas, "1", overwrite: 0) == 0 && SetVariable(CodeShare, "4", overwrite: 1) == 0)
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
