using System.Runtime.InteropServices;
using ModelLang.Problems;
using static ModelLang.Solvers.Highs.HighsApi;

namespace ModelLang.Solvers.Highs;

/// <summary>
/// One native HiGHS instance. It has no finalizer: destroying an instance shuts down the scheduler of the thread that does it, which
/// is safe only between that thread's solves.
/// </summary>
sealed class HighsModel : IDisposable
{
    const int RowWise = 2, LowerTriangle = 1, FeasibleSolution = 2;
    int columns, rows;

    public HighsModel()
    {
        HighsLibrary.Require();
        Handle = Highs_create();
        ResetOptions();
    }

    public nint Handle { get; private set; }

    public bool HasSolution => WholeInfo("primal_solution_status") == FeasibleSolution;

    public double Objective => Highs_getObjectiveValue(Handle);

    public double MipBound => Highs_getDoubleInfoValue(Handle, "mip_dual_bound", out double bound) != Error ? bound : double.NaN;

    public int SimplexIterations => WholeInfo("simplex_iteration_count");

    public void ResetOptions()
    {
        _ = Highs_resetOptions(Handle);
        Set("output_flag", false);
        Set("small_matrix_value", 1e-12);
    }

    public bool Set(string option, bool value) => Highs_setBoolOptionValue(Handle, option, value ? 1 : 0) != Error;

    public bool Set(string option, int value) => Highs_setIntOptionValue(Handle, option, value) != Error;

    public bool Set(string option, double value) => Highs_setDoubleOptionValue(Handle, option, value) != Error;

    public bool Set(string option, string value) => Highs_setStringOptionValue(Handle, option, value) != Error;

    public double Get(string option) =>
        Highs_getDoubleOptionValues(Handle, option, out double current, out _, out _, out _) != Error ? current : double.NaN;

    /// <summary>Hands over the request's own arrays. False if HiGHS does not take them.</summary>
    public bool Load(Request request)
    {
        (columns, rows) = (request.ColumnCount, request.RowCount);
        int status = Highs_passMip(
            Handle, columns, rows, request.TermColumns.Length, RowWise, request.Sense, request.Constant,
            request.Cost.Span, request.ColumnLower.Span, request.ColumnUpper.Span, request.RowLower.Span, request.RowUpper.Span,
            request.RowStart.Span, request.TermColumns.Span, request.TermValues.Span,
            request.Integrality.IsEmpty ? default : request.Integrality.Span);
        if (status != Error && request.Hessian is var (starts, places, values))
            status = Highs_passHessian(Handle, columns, values.Length, LowerTriangle, starts, places, values);
        return status != Error;
    }

    public void AddRow(int[] some, double[] values, Interval sides)
    {
        if (Highs_addRow(Handle, sides.Lower, sides.Upper, some.Length, some, values) != Error)
            rows++;
    }

    /// <summary>Offers values for some columns, which HiGHS completes to a first solution if it can.</summary>
    public void Suggest(int[] some, double[] values) => _ = Highs_setSparseSolution(Handle, some.Length, some, values);

    public HighsStatus Run()
    {
        _ = Highs_zeroAllClocks(Handle);
        if (Highs_run(Handle) == Error && Highs_getModelStatus(Handle) == (int)HighsStatus.NotSet)
        {
            // This thread's scheduler was made for another number of threads.
            Highs_resetGlobalScheduler(1);
            _ = Highs_run(Handle);
        }
        return (HighsStatus)Highs_getModelStatus(Handle);
    }

    public double[] Levels()
    {
        double[] levels = new double[columns];
        _ = Highs_getSolution(Handle, levels, default, default, default);
        return levels;
    }

    public (double[] Columns, double[] Rows) Duals()
    {
        double[] ofColumns = new double[columns], ofRows = new double[rows];
        _ = Highs_getSolution(Handle, default, ofColumns, default, ofRows);
        return (ofColumns, ofRows);
    }

    /// <summary>Empty unless the last run left one. Asked for a ray that it lacks, HiGHS would solve again.</summary>
    public double[] DualRay()
    {
        if (Highs_getDualRay(Handle, out int found, default) == Error || found == 0)
            return [];
        double[] weights = new double[rows];
        return Highs_getDualRay(Handle, out found, weights) != Error && found != 0 ? weights : [];
    }

    /// <inheritdoc cref="DualRay"/>
    public double[] PrimalRay()
    {
        if (Highs_getPrimalRay(Handle, out int found, default) == Error || found == 0)
            return [];
        double[] steps = new double[columns];
        return Highs_getPrimalRay(Handle, out found, steps) != Error && found != 0 ? steps : [];
    }

    /// <summary>After an optimal simplex run: the cost range of each basic column, and the range of each binding row's side.</summary>
    public (Interval[] Costs, Interval[] Sides) Ranging()
    {
        double[] costUp = new double[columns], costDown = new double[columns], sideUp = new double[rows], sideDown = new double[rows];
        int status = Highs_getRanging(Handle, costUp, 0, 0, 0, costDown, 0, 0, 0, default, 0, 0, 0, default, 0, 0, 0, sideUp, 0, 0, 0,
            sideDown, 0, 0, 0);
        return status == Error ? ([], []) : (Pair(costDown, costUp), Pair(sideDown, sideUp));

        static Interval[] Pair(double[] down, double[] up) => [.. down.Zip(up, (lower, upper) => new Interval(lower, upper))];
    }

    public Basis? GetBasis()
    {
        if (WholeInfo("basis_validity") == 0)
            return null;
        var basis = new Basis(new BasisStatus[columns], new BasisStatus[rows]);
        _ = Highs_getBasis(Handle, Codes(basis.Columns), Codes(basis.Rows));
        return basis;
    }

    /// <summary>HiGHS repairs a basis that has too many or too few basic members.</summary>
    public void SetBasis(Basis basis) => _ = Highs_setBasis(Handle, Codes(basis.Columns), Codes(basis.Rows));

    public void Dispose()
    {
        if (Handle != 0)
            Highs_destroy(Handle);
        Handle = 0;
    }

    static Span<int> Codes(BasisStatus[] statuses) => MemoryMarshal.Cast<BasisStatus, int>(statuses.AsSpan());

    int WholeInfo(string name) => Highs_getIntInfoValue(Handle, name, out int value) != Error ? value : 0;
}
