using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ModelLang.Diagnostics;

namespace ModelLang.Solvers.Highs;

/// <summary>Finds the HiGHS binary: the one that OR-Tools ships, whose file name the runtime would not guess, or the user's own.</summary>
static class HighsLibrary
{
    public const string Name = "highs";
    const string Variable = "MODELLANG_HIGHS";
    static readonly Lazy<nint> Handle = new(Load);

    static string? Chosen => Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } path ? path : null;

    static string FileName => OperatingSystem.IsWindows() ? "highs.dll" : OperatingSystem.IsMacOS() ? "libhighs.1.dylib" : "libhighs.so.1";

    public static void Require()
    {
        if (Handle.Value == 0)
            throw new DiagnosticException(SolverMessages.LibraryMissing(Chosen ?? FileName, Variable));
    }

    /// <summary>The address of a function that has no binding here.</summary>
    public static nint Export(string function) => NativeLibrary.GetExport(Handle.Value, function);

    static nint Load()
    {
        var assembly = typeof(HighsLibrary).Assembly;
        bool found = Chosen is { } path
            ? NativeLibrary.TryLoad(path, out nint handle)
            : NativeLibrary.TryLoad(FileName, assembly, null, out handle) || LoadBesidePackage(out handle);
        if (!found || !NativeLibrary.TryGetExport(handle, nameof(HighsApi.Highs_getSizeofHighsInt), out _))
            return 0;
        NativeLibrary.SetDllImportResolver(assembly, (name, _, _) => name == Name ? handle : 0);
        return HighsApi.Highs_getSizeofHighsInt(0) == sizeof(int) ? handle : 0;
    }

    /// <summary>
    /// A script host runs assemblies straight from the package cache, where the native files are in a package of their own.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    static bool LoadBesidePackage(out nint handle)
    {
        string system = OperatingSystem.IsWindows() ? "win" : OperatingSystem.IsMacOS() ? "osx" : "linux";
        string platform = $"{system}-{(RuntimeInformation.ProcessArchitecture == Architecture.Arm64 ? "arm64" : "x64")}";
        string native = Path.Combine("runtimes", platform, "native", FileName);
        string folder = Path.GetDirectoryName(typeof(Google.OrTools.Sat.CpModel).Assembly.Location) ?? "";
        string version = Path.GetFileName(Path.GetFullPath(Path.Combine(folder, "..", "..")));
        string package = Path.Combine(folder, "..", "..", "..", "..", $"google.ortools.runtime.{platform}", version);
        return NativeLibrary.TryLoad(Path.Combine(folder, native), out handle)
            || NativeLibrary.TryLoad(Path.Combine(package, native), out handle);
    }
}
