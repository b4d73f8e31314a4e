using System.Runtime.InteropServices;

namespace ModelLang.Solvers.Highs;

/// <summary>
/// The part of the HiGHS C API in use, under its own names. Spans are pinned, not copied; an empty default one is a null pointer.
/// </summary>
static unsafe partial class HighsApi
{
    public const int Error = -1;

    [LibraryImport(NativeLibraries.Highs)]
    public static partial nint Highs_create();

    [LibraryImport(NativeLibraries.Highs)]
    public static partial void Highs_destroy(nint highs);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial void Highs_resetGlobalScheduler(int blocking);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_getSizeofHighsInt(nint highs);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_passMip(nint highs, int columns, int rows, int nonzeros, int format, int sense, double offset,
        ReadOnlySpan<double> cost, ReadOnlySpan<double> columnLower, ReadOnlySpan<double> columnUpper,
        ReadOnlySpan<double> rowLower, ReadOnlySpan<double> rowUpper,
        ReadOnlySpan<int> starts, ReadOnlySpan<int> indices, ReadOnlySpan<double> values, ReadOnlySpan<int> integrality);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_addRow(nint highs,
        double lower, double upper, int count, ReadOnlySpan<int> indices, ReadOnlySpan<double> values);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_run(nint highs);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_zeroAllClocks(nint highs);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_getModelStatus(nint highs);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial double Highs_getObjectiveValue(nint highs);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_getSolution(nint highs,
        Span<double> columns, Span<double> columnDuals, Span<double> rows, Span<double> rowDuals);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_setSparseSolution(nint highs, int count, ReadOnlySpan<int> indices, ReadOnlySpan<double> values);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_getBasis(nint highs, Span<int> columns, Span<int> rows);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_setBasis(nint highs, ReadOnlySpan<int> columns, ReadOnlySpan<int> rows);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_getDualRay(nint highs, out int found, Span<double> ray);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_getPrimalRay(nint highs, out int found, Span<double> ray);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_getRanging(nint highs,
        Span<double> costUp, nint costUpObjective, nint costUpEntering, nint costUpLeaving,
        Span<double> costDown, nint costDownObjective, nint costDownEntering, nint costDownLeaving,
        Span<double> boundUp, nint boundUpObjective, nint boundUpEntering, nint boundUpLeaving,
        Span<double> boundDown, nint boundDownObjective, nint boundDownEntering, nint boundDownLeaving,
        Span<double> rowUp, nint rowUpObjective, nint rowUpEntering, nint rowUpLeaving,
        Span<double> rowDown, nint rowDownObjective, nint rowDownEntering, nint rowDownLeaving);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getIntInfoValue(nint highs, string name, out int value);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getDoubleInfoValue(nint highs, string name, out double value);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_resetOptions(nint highs);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_getOptionName(nint highs, int index, out byte* name);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getOptionType(nint highs, string name, out int type);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getIntOptionValues(nint highs,
        string name, out int current, out int least, out int most, out int usual);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getDoubleOptionValues(nint highs,
        string name, out double current, out double least, out double most, out double usual);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setBoolOptionValue(nint highs, string name, int value);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setIntOptionValue(nint highs, string name, int value);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setDoubleOptionValue(nint highs, string name, double value);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setStringOptionValue(nint highs, string name, string value);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_setCallback(nint highs,
        delegate* unmanaged[Cdecl]<int, byte*, nint, int*, nint, void> callback, nint state);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_startCallback(nint highs, int type);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_stopCallback(nint highs, int type);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial double* Highs_getCallbackDataOutItem(nint data, string name);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_passHessian(
        nint highs, int size, int nonzeros, int format, ReadOnlySpan<int> starts, ReadOnlySpan<int> rows, ReadOnlySpan<double> values);
}
