using System.Runtime.InteropServices;

namespace ModelLang.Solvers.Scip;

/// <summary>
/// The part of the C API of SCIP 10 in use, under its own names. Most functions return <see cref="Okay"/> or an error code.
/// </summary>
static unsafe partial class ScipApi
{
    public const int Okay = 1;

    /// <summary>SCIP takes this for infinity, and does not expect anything larger.</summary>
    public const double Infinity = 1e20;

    public static void Must(int code)
    {
        if (code != Okay)
            throw new ScipException(code);
    }

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPcreate(out nint scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPfree(ref nint scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPincludeDefaultPlugins(nint scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial void SCIPsetMessagehdlrQuiet(nint scip, uint quiet);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial void SCIPmessageSetErrorPrinting(nint print, nint data);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPresetParams(nint scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPgetNParams(nint scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial nint* SCIPgetParams(nint scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial byte* SCIPparamGetName(nint parameter);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPparamGetType(nint parameter);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPparamGetIntMin(nint parameter);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPparamGetIntMax(nint parameter);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial double SCIPparamGetRealMin(nint parameter);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial double SCIPparamGetRealMax(nint parameter);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetBoolParam(nint scip, string name, uint value);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetIntParam(nint scip, string name, int value);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetLongintParam(nint scip, string name, long value);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetRealParam(nint scip, string name, double value);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetCharParam(nint scip, string name, byte value);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPsetPresolving(nint scip, int setting, uint quiet);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPsetHeuristics(nint scip, int setting, uint quiet);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPcreateProbBasic(nint scip, string name);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPfreeProb(nint scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPsetObjsense(nint scip, int sense);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPaddOrigObjoffset(nint scip, double offset);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPsetObjlimit(nint scip, double limit);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPcreateVarBasic(nint scip,
        out nint variable, string name, double lower, double upper, double cost, int type);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPaddVar(nint scip, nint variable);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPreleaseVar(nint scip, ref nint variable);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPcreateConsBasicLinear(nint scip,
        out nint constraint, string name, int count, ReadOnlySpan<nint> variables, ReadOnlySpan<double> values, double lower, double upper);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPcreateConsBasicIndicator(nint scip,
        out nint constraint, string name, nint binary, int count, ReadOnlySpan<nint> variables, ReadOnlySpan<double> values, double upper);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPcreateConsBasicSOS1(nint scip,
        out nint constraint, string name, int count, ReadOnlySpan<nint> variables, ReadOnlySpan<double> weights);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPcreateConsBasicSOS2(nint scip,
        out nint constraint, string name, int count, ReadOnlySpan<nint> variables, ReadOnlySpan<double> weights);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPaddCons(nint scip, nint constraint);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPreleaseCons(nint scip, ref nint constraint);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPcreatePartialSol(nint scip, out nint solution, nint heuristic);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPsetSolVal(nint scip, nint solution, nint variable, double value);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPaddSolFree(nint scip, ref nint solution, out uint stored);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPincludeEventhdlrBasic(nint scip,
        out nint handler, string name, string description, delegate* unmanaged[Cdecl]<nint, nint, nint, nint, int> execute, nint data);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPcatchEvent(nint scip, ulong types, nint handler, nint data, nint position);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ulong SCIPeventGetType(nint happened);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPtransformProb(nint scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPsolve(nint scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPinterruptLP(nint scip, uint interrupt);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPgetStatus(nint scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPgetStage(nint scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial double SCIPgetDualbound(nint scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial nint SCIPgetBestSol(nint scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial double SCIPgetSolOrigObj(nint scip, nint solution);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPgetSolVals(nint scip, nint solution, int count, ReadOnlySpan<nint> variables, Span<double> levels);
}
