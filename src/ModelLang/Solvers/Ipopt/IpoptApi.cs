using System.Runtime.InteropServices;

namespace ModelLang.Solvers.Ipopt;

/// <summary>
/// Ipopt's C API, under its own names. Its <c>Bool</c> is an int up to 3.13 and a byte afterwards, so results are read as bytes, callbacks
/// return ints, and the flags that callbacks are passed go unread.
/// </summary>
static unsafe partial class IpoptApi
{
    public const string Library = "ipopt";

    [LibraryImport(Library)]
    public static partial nint CreateIpoptProblem(
        int variables, double[] lower, double[] upper, int rows, double[] rowLower, double[] rowUpper,
        int jacobianCount, int hessianCount, int firstIndex,
        delegate* unmanaged[Cdecl]<int, double*, byte, double*, nint, int> objective,
        delegate* unmanaged[Cdecl]<int, double*, byte, int, double*, nint, int> rowLevels,
        delegate* unmanaged[Cdecl]<int, double*, byte, double*, nint, int> gradient,
        delegate* unmanaged[Cdecl]<int, double*, byte, int, int, int*, int*, double*, nint, int> jacobian,
        delegate* unmanaged[Cdecl]<int, double*, byte, double, int, double*, byte, int, int*, int*, double*, nint, int> hessian);

    [LibraryImport(Library)]
    public static partial void FreeIpoptProblem(nint problem);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial byte AddIpoptStrOption(nint problem, string name, string value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial byte AddIpoptNumOption(nint problem, string name, double value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial byte AddIpoptIntOption(nint problem, string name, int value);

    [LibraryImport(Library)]
    public static partial byte SetIntermediateCallback(
        nint problem,
        delegate* unmanaged[Cdecl]<int, int, double, double, double, double, double, double, double, double, int, nint, int> callback);

    [LibraryImport(Library)]
    public static partial int IpoptSolve(
        nint problem, Span<double> levels, nint rowLevels, out double objective, Span<double> multipliers, nint ofLower, nint ofUpper,
        nint data);
}
