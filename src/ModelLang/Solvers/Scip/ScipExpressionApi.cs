using System.Runtime.InteropServices;

namespace ModelLang.Solvers.Scip;

/// <summary>SCIP's functions for expressions. The last two arguments of each maker are for an owner, which ours never have.</summary>
static partial class ScipExpressionApi
{
    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPcreateExprVar(nint scip, out nint made, nint variable, nint owner = 0, nint data = 0);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPcreateExprSum(
        nint scip, out nint made, int count, ReadOnlySpan<nint> terms, ReadOnlySpan<double> factors, double constant, nint owner = 0,
        nint data = 0);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPcreateExprProduct(
        nint scip, out nint made, int count, ReadOnlySpan<nint> factors, double coefficient, nint owner = 0, nint data = 0);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPcreateExprPow(nint scip, out nint made, nint operand, double exponent, nint owner = 0, nint data = 0);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPcreateExprExp(nint scip, out nint made, nint operand, nint owner = 0, nint data = 0);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPcreateExprLog(nint scip, out nint made, nint operand, nint owner = 0, nint data = 0);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPcreateExprSin(nint scip, out nint made, nint operand, nint owner = 0, nint data = 0);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPcreateExprCos(nint scip, out nint made, nint operand, nint owner = 0, nint data = 0);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPcreateExprAbs(nint scip, out nint made, nint operand, nint owner = 0, nint data = 0);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPreleaseExpr(nint scip, ref nint expression);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPcreateConsBasicNonlinear(
        nint scip, out nint constraint, string name, nint expression, double lower, double upper);
}
