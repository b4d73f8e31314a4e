using System.Runtime.InteropServices;

namespace ModelLang.Solvers.Scip;

/// <summary>The part in use of SCIP's interface to its simplex solver, SoPlex, under its own names.</summary>
static partial class SoplexApi
{
    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPlpiCreate(out nint lp, nint messages, string name, int sense);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPlpiFree(ref nint lp);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial double SCIPlpiInfinity(nint lp);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPlpiAddCols(nint lp, int count, ReadOnlySpan<double> cost, ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper, nint names, int nonzeros, nint starts, nint rows, nint values);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPlpiAddRows(nint lp, int count, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper,
        nint names, int nonzeros, ReadOnlySpan<int> starts, ReadOnlySpan<int> columns, ReadOnlySpan<double> values);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPlpiSetIntpar(nint lp, int parameter, int value);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPlpiSetRealpar(nint lp, int parameter, double value);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPlpiSolveDual(nint lp);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPlpiInterrupt(nint lp, uint interrupt);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial uint SCIPlpiIsOptimal(nint lp);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial uint SCIPlpiIsPrimalInfeasible(nint lp);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial uint SCIPlpiIsDualInfeasible(nint lp);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial uint SCIPlpiIsTimelimExc(nint lp);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial uint SCIPlpiIsIterlimExc(nint lp);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial uint SCIPlpiHasDualRay(nint lp);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPlpiGetDualfarkas(nint lp, Span<double> weights);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPlpiGetSol(nint lp,
        out double objective, Span<double> levels, Span<double> rowDuals, nint activities, Span<double> columnDuals);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPlpiGetBase(nint lp, Span<int> columns, Span<int> rows);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPlpiGetIterations(nint lp, out int iterations);
}
