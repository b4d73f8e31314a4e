using System.Runtime.InteropServices;

namespace ModelLang.Solvers.Highs;

/// <summary>Loads the HiGHS binary that OR-Tools ships, or the user's own.</summary>
static class HighsLibrary
{
    public static nint Require()
    {
        string file = Environment.GetEnvironmentVariable("MODELLANG_HIGHS") is { Length: > 0 } chosen
            ? Path.GetFullPath(chosen)
            : NativeLibraries.ForThisSystem("highs.dll", "libhighs.1.dylib", "libhighs.so.1");
        nint handle = NativeLibraries.Require(NativeLibraries.Highs, file);
        bool isHighs = NativeLibrary.TryGetExport(handle, nameof(HighsApi.Highs_getSizeofHighsInt), out _);
        return isHighs && HighsApi.Highs_getSizeofHighsInt(0) == sizeof(int) ? handle : throw new DllNotFoundException(file);
    }
}
