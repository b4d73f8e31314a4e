using System.Diagnostics;
using System.Runtime.InteropServices;
using ModelLang.Diagnostics;
using ModelLang.Problems;
using static ModelLang.Solvers.Highs.HighsApi;

namespace ModelLang.Solvers.Highs;

/// <summary>
/// One native HiGHS instance. It has no finalizer: destroying an instance shuts down the scheduler of the thread that does it, which
/// is safe only between that thread's solves.
/// </summary>
sealed class HighsModel : IDisposable
{
    const int RowWise = 2, FeasibleSolution = 2;
    const double LargestCoefficient = 1e15, LargestCost = 1e20;
    int columns, rows;
    bool hasIntegers;

    public HighsModel()
    {
        HighsLibrary.Require();
        Handle = Highs_create();
        ResetOptions();
    }

    public nint Handle { get; private set; }

    /// <summary>All the time spent in loading and running so far.</summary>
    public TimeSpan NativeTime { get; private set; }

    public bool HasSolution =>
        Highs_getIntInfoValue(Handle, "primal_solution_status", out int status) != Error && status == FeasibleSolution;

    public double Objective => Highs_getObjectiveValue(Handle);

    public double MipBound => Highs_getDoubleInfoValue(Handle, "mip_dual_bound", out double bound) != Error ? bound : double.NaN;

    public int SimplexIterations => Highs_getIntInfoValue(Handle, "simplex_iteration_count", out int count) != Error ? count : 0;

    public void ResetOptions()
    {
        long started = Stopwatch.GetTimestamp();
        _ = Highs_resetOptions(Handle);
        NativeTime += Stopwatch.GetElapsedTime(started);
        Set("output_flag", false);
        Set("small_matrix_value", 1e-12);
    }

    public bool Set(string option, bool value) => Highs_setBoolOptionValue(Handle, option, value ? 1 : 0) != Error;

    public bool Set(string option, int value) => Highs_setIntOptionValue(Handle, option, value) != Error;

    public bool Set(string option, double value) => Highs_setDoubleOptionValue(Handle, option, value) != Error;

    public bool Set(string option, string value) => Highs_setStringOptionValue(Handle, option, value) != Error;

    /// <summary>Hands over a problem's own arrays. Any logic in it is ignored.</summary>
    public void Load(Problem problem, bool relaxed = false)
    {
        (columns, rows, hasIntegers) = (problem.ColumnCount, problem.RowCount, !relaxed && problem.HasIntegers);
        ReadOnlySpan<double> cost = problem.Cost.Span, lower = problem.ColumnLower.Span, upper = problem.ColumnUpper.Span;
        RefuseHugeCosts(problem);
        int[] integrality = new int[hasIntegers ? columns : 0];
        bool fractionalBounds = false;
        for (int column = 0; column < integrality.Length; column++)
        {
            integrality[column] = problem.IsInteger(column) ? 1 : 0;
            fractionalBounds |= problem.BoundsOf(column) != new Interval(lower[column], upper[column]);
        }
        long started = Stopwatch.GetTimestamp();
        int status = Highs_passMip(
            Handle, columns, rows, problem.TermColumns.Count, RowWise, problem.Sense, problem.ObjectiveConstant, cost, lower, upper,
            problem.RowLower.Span, problem.RowUpper.Span, problem.RowStart.Span, problem.TermColumns.Span, problem.TermValues.Span,
            hasIntegers ? integrality : null);
        NativeTime += Stopwatch.GetElapsedTime(started);
        if (status == Error)
            throw new DiagnosticException(WhyRefused(problem));
        for (int column = 0; fractionalBounds && column < columns; column++)
            SetColumnBounds(column, problem.BoundsOf(column));
    }

    public void SetColumnBounds(int column, Interval bounds) => _ = Highs_changeColBounds(Handle, column, bounds.Lower, bounds.Upper);

    public void SetColumnBounds(double[] lower, double[] upper) => _ = Highs_changeColsBoundsByRange(Handle, 0, columns - 1, lower, upper);

    public void SetRowBounds(int row, Interval sides) => _ = Highs_changeRowBounds(Handle, row, sides.Lower, sides.Upper);

    public void SetCosts(double[] costs) => _ = Highs_changeColsCostByRange(Handle, 0, columns - 1, costs);

    public void AddRow(LinearForm form, Interval sides)
    {
        _ = Highs_addRow(Handle, sides.Lower - form.Constant, sides.Upper - form.Constant, form.Columns.Length, form.Columns, form.Values);
        rows++;
    }

    /// <summary>Offers values for some columns, which HiGHS completes to a first solution if it can.</summary>
    public void Suggest(int[] some, double[] values) => _ = Highs_setSparseSolution(Handle, some.Length, some, values);

    public HighsStatus Run(SolveClock clock)
    {
        if (clock.IsOver)
        {
            _ = Highs_clearSolver(Handle);
            return HighsStatus.Interrupt;
        }
        _ = Highs_zeroAllClocks(Handle);
        Set("time_limit", clock.SecondsLeft);
        using var monitor = HighsMonitor.Attach(Handle, clock, hasIntegers);
        long started = Stopwatch.GetTimestamp();
        if (Highs_run(Handle) == Error && Highs_getModelStatus(Handle) == (int)HighsStatus.NotSet)
        {
            // This thread's scheduler was made for another number of threads.
            Highs_resetGlobalScheduler(1);
            _ = Highs_run(Handle);
        }
        NativeTime += Stopwatch.GetElapsedTime(started);
        monitor?.ThrowIfListenerFailed();
        return (HighsStatus)Highs_getModelStatus(Handle);
    }

    /// <summary>Runs again from nothing and without presolve, which is the remedy for most numerical failures.</summary>
    public HighsStatus RunPlainly(SolveClock clock)
    {
        _ = Highs_clearSolver(Handle);
        Set("presolve", "off");
        var status = Run(clock);
        Set("presolve", "choose");
        return status;
    }

    public double[] Levels()
    {
        double[] levels = new double[columns];
        _ = Highs_getSolution(Handle, levels, default, default, default);
        return levels;
    }

    /// <summary>HiGHS gives the objective's change for each unit of bound in either sense, which is our convention too.</summary>
    public (double[] Columns, double[] Rows) Marginals()
    {
        double[] ofColumns = new double[columns], ofRows = new double[rows];
        _ = Highs_getSolution(Handle, default, ofColumns, default, ofRows);
        return (WithoutNoise(ofColumns), WithoutNoise(ofRows));
    }

    /// <summary>Row weights that prove a linear problem infeasible, positive on lower sides, or null if the last run left none.</summary>
    public double[]? InfeasibilityProof()
    {
        double[] weights = new double[rows];
        return Highs_getDualRay(Handle, out int found, weights) != Error && found != 0 ? weights : null;
    }

    /// <summary>After an optimal simplex run: the cost range of each basic column, and the range of each binding row's side.</summary>
    public (Interval[] Costs, Interval[] Sides)? Ranging()
    {
        double[] costUp = new double[columns], costDown = new double[columns], sideUp = new double[rows], sideDown = new double[rows];
        int status = Highs_getRanging(Handle, costUp, 0, 0, 0, costDown, 0, 0, 0, default, 0, 0, 0, default, 0, 0, 0, sideUp, 0, 0, 0,
            sideDown, 0, 0, 0);
        return status == Error ? null : (Pair(costDown, costUp), Pair(sideDown, sideUp));

        static Interval[] Pair(double[] down, double[] up) => [.. down.Zip(up, (lower, upper) => new Interval(lower, upper))];
    }

    public Basis? GetBasis()
    {
        if (Highs_getIntInfoValue(Handle, "basis_validity", out int valid) == Error || valid == 0)
            return null;
        var basis = new Basis(new BasisStatus[columns], new BasisStatus[rows]);
        _ = Highs_getBasis(Handle, Codes(basis.Columns), Codes(basis.Rows));
        return basis;
    }

    /// <summary>HiGHS repairs a basis that has too many or too few basic members.</summary>
    public void SetBasis(Basis basis)
    {
        long started = Stopwatch.GetTimestamp();
        _ = Highs_setBasis(Handle, Codes(basis.Columns), Codes(basis.Rows));
        NativeTime += Stopwatch.GetElapsedTime(started);
    }

    public void Dispose()
    {
        if (Handle != 0)
            Highs_destroy(Handle);
        Handle = 0;
    }

    static Span<int> Codes(BasisStatus[] statuses) => MemoryMarshal.Cast<BasisStatus, int>(statuses.AsSpan());

    static double[] WithoutNoise(double[] marginals)
    {
        foreach (ref double marginal in marginals.AsSpan())
            marginal = Math.Abs(marginal) < 1e-12 ? 0 : marginal;
        return marginals;
    }

    /// <summary>HiGHS would take such a cost as infinite, and solve another problem.</summary>
    static void RefuseHugeCosts(Problem problem)
    {
        var cost = problem.Cost.Span;
        for (int column = 0; column < cost.Length; column++)
        {
            if (Math.Abs(cost[column]) < LargestCost)
                continue;
            var at = problem.Families[(problem.ObjectiveName ?? problem.ColumnNames[column]).Family].Span;
            throw new DiagnosticException(
                SolverMessages.HugeCoefficient(at, "the objective", problem.DescribeColumn(column), cost[column]));
        }
    }

    static Diagnostic WhyRefused(Problem problem)
    {
        for (int row = 0; row < problem.RowCount; row++)
        {
            var at = problem.Families[problem.RowNames[row].Family].Span;
            for (int term = problem.RowStart[row]; term < problem.RowStart[row + 1]; term++)
            {
                if (problem.TermValues[term] is var value && Math.Abs(value) >= LargestCoefficient)
                    return SolverMessages.HugeCoefficient(
                        at, problem.DescribeRow(row), problem.DescribeColumn(problem.TermColumns[term]), value);
            }
            if (problem.RowLower[row] >= LargestCost || problem.RowUpper[row] <= -LargestCost)
                return SolverMessages.HugeBound(at, problem.DescribeRow(row));
        }
        int worst = Enumerable.Range(0, problem.ColumnCount)
            .MaxBy(column => Math.Max(problem.ColumnLower[column], -problem.ColumnUpper[column]));
        return SolverMessages.HugeBound(problem.Families[problem.ColumnNames[worst].Family].Span, problem.DescribeColumn(worst));
    }
}
