using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ModelLang.Solvers;

/// <summary>Finds the solvers' binaries, whose file names the runtime would not guess.</summary>
static class NativeLibraries
{
    public const string Highs = "highs";
    public const string Scip = "scip";

    static readonly ConcurrentDictionary<string, nint> Loaded = WithResolver(new());

    /// <summary>Makes the imports under a name come from the first of the files that loads. Throws if none does.</summary>
    public static nint Require(string name, params string[] files)
    {
        if (Loaded.TryGetValue(name, out nint known))
            return known;
        foreach (string file in files)
        {
            bool found = Path.IsPathRooted(file)
                ? NativeLibrary.TryLoad(file, out nint handle)
                : NativeLibrary.TryLoad(file, typeof(NativeLibraries).Assembly, null, out handle) || LoadBesidePackage(file, out handle);
            if (found)
                return Loaded.GetOrAdd(name, handle);
        }
        throw new DllNotFoundException(files[0]);
    }

    public static string ForThisSystem(string windows, string mac, string linux) =>
        OperatingSystem.IsWindows() ? windows : OperatingSystem.IsMacOS() ? mac : linux;

    /// <summary>An assembly may set its resolver only once.</summary>
    static ConcurrentDictionary<string, nint> WithResolver(ConcurrentDictionary<string, nint> loaded)
    {
        NativeLibrary.SetDllImportResolver(typeof(NativeLibraries).Assembly, (name, _, _) => loaded.GetValueOrDefault(name));
        return loaded;
    }

    /// <summary>
    /// A script host runs assemblies straight from the package cache, where the native files are in a package of their own.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    static bool LoadBesidePackage(string file, out nint handle)
    {
        string processor = RuntimeInformation.ProcessArchitecture == Architecture.Arm64 ? "arm64" : "x64";
        string platform = $"{ForThisSystem("win", "osx", "linux")}-{processor}";
        string native = Path.Combine("runtimes", platform, "native", file);
        string folder = Path.GetDirectoryName(typeof(Google.OrTools.Sat.CpModel).Assembly.Location) ?? "";
        string version = Path.GetFileName(Path.GetFullPath(Path.Combine(folder, "..", "..")));
        string package = Path.Combine(folder, "..", "..", "..", "..", $"google.ortools.runtime.{platform}", version);
        return NativeLibrary.TryLoad(Path.Combine(folder, native), out handle)
            || NativeLibrary.TryLoad(Path.Combine(package, native), out handle);
    }
}
