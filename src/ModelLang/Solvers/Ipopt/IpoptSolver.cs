using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ModelLang.Solvers.Derivatives;
using static ModelLang.Solvers.Ipopt.IpoptApi;

namespace ModelLang.Solvers.Ipopt;

/// <summary>
/// Ipopt, if the system has it, or the library that <c>MODELLANG_IPOPT</c> names. It starts from a level for every column. Whatever it
/// ends with is in the reply, since a point that it could not finish with may still pass the check.
/// </summary>
sealed unsafe class IpoptSolver : ISolver
{
    const int Solved = 0, SolvedAcceptably = 1, Diverging = 4, UserStop = 5, FeasiblePoint = 6;

    /// <summary>Its linear solver, MUMPS, keeps global state.</summary>
    static readonly Lock Gate = new();

    public static BackEnd BackEnd { get; } = new(Solver.Ipopt, Capability.LocalSearch, "max_cpu_time", () => new IpoptSolver());

    public Reply Solve(Request request, IWatcher watcher)
    {
        string[] usual = OperatingSystem.IsWindows() ? ["ipopt-3.dll", "libipopt-3.dll", "ipopt.dll"]
            : OperatingSystem.IsMacOS() ? ["libipopt.3.dylib", "/opt/homebrew/lib/libipopt.3.dylib", "/usr/local/lib/libipopt.3.dylib"]
            : ["libipopt.so.1", "libipopt.so.3", "libipopt.so"];
        NativeLibraries.Require(Library, Environment.GetEnvironmentVariable("MODELLANG_IPOPT") is { Length: > 0 } named ? [named] : usual);
        var run = new Run(request, watcher);
        var handle = GCHandle.Alloc(run);
        try
        {
            lock (Gate)
                return run.Solve(GCHandle.ToIntPtr(handle));
        }
        finally
        {
            handle.Free();
        }
    }

    public OptionFault? Check(OptionValue option) => IpoptOptions.Check(option);

    public void Dispose()
    {
    }

    static Run RunOf(nint data) => (Run)GCHandle.FromIntPtr(data).Target!;

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    static int OnObjective(int count, double* x, byte isNew, double* value, nint data) =>
        RunOf(data).Answer(x, value, 1, (run, result) => result[0] = run.Sense * run.Problem.Point.Objective);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    static int OnRows(int count, double* x, byte isNew, int rows, double* levels, nint data) =>
        RunOf(data).Answer(x, levels, rows, (run, result) =>
        {
            for (int row = 0; row < result.Length; row++)
                result[row] = run.Problem.Point.RowLevel(run.Problem.Rows[row]);
        });

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    static int OnGradient(int count, double* x, byte isNew, double* gradient, nint data) =>
        RunOf(data).Answer(x, gradient, count, (run, result) =>
        {
            double[] found = run.Problem.ObjectiveGradient();
            for (int variable = 0; variable < result.Length; variable++)
                result[variable] = run.Sense * found[variable];
        });

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    static int OnJacobian(int count, double* x, byte isNew, int rows, int entries, int* rowOf, int* columnOf, double* values, nint data)
    {
        var problem = RunOf(data).Problem;
        if (values is null)
            return Place(
                Enumerable.Range(0, rows).SelectMany(row => problem.PatternOf(row).Select(variable => (row, variable))), rowOf, columnOf);
        return RunOf(data).Answer(x, values, entries, (_, result) =>
        {
            for (int row = 0; row < rows; row++)
            {
                problem.GradientOf(row).CopyTo(result);
                result = result[problem.PatternOf(row).Length..];
            }
        });
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    static int OnHessian(
        int count, double* x, byte isNew, double weight, int rows, double* multipliers, byte areNew,
        int entries, int* rowOf, int* columnOf, double* values, nint data)
    {
        if (values is null)
            return Place(RunOf(data).Problem.HessianPattern ?? [], rowOf, columnOf);
        double[] weights = new ReadOnlySpan<double>(multipliers, rows).ToArray();
        return RunOf(data).Answer(x, values, entries, (run, result) => run.Problem.Hessian(run.Sense * weight, weights).CopyTo(result));
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    static int OnIteration(
        int mode, int iteration, double objective, double primal, double dual, double barrier,
        double step, double regularisation, double dualStep, double primalStep, int trials, nint data) => RunOf(data).GoesOn ? 1 : 0;

    static int Place(IEnumerable<(int Row, int Column)> pattern, int* rowOf, int* columnOf)
    {
        foreach (var (row, column) in pattern)
        {
            *rowOf++ = row;
            *columnOf++ = column;
        }
        return 1;
    }

    delegate void Work(Run run, Span<double> result);

    sealed class Run(Request request, IWatcher watcher)
    {
        readonly long started = Stopwatch.GetTimestamp();
        readonly double[] levels = [.. request.StartLevels];
        bool hasMoved;
        TimeSpan inIpopt;

        public SparseDerivatives Problem { get; } = new(request);

        public int Sense => request.Sense;

        public bool GoesOn => !watcher.Stop.IsCancellationRequested && Stopwatch.GetElapsedTime(started).TotalSeconds < request.Seconds;

        public Reply Solve(nint self)
        {
            int[] variables = Problem.Variables, rows = Problem.Rows;
            var (lower, upper) = SidesOf(rows, variables.Length);
            nint problem = CreateIpoptProblem(
                variables.Length, Some(request.ColumnLower, variables), Some(request.ColumnUpper, variables),
                rows.Length, lower, upper,
                Enumerable.Range(0, rows.Length).Sum(row => Problem.PatternOf(row).Length), Problem.HessianPattern?.Count ?? 0, 0,
                &OnObjective, &OnRows, &OnGradient, &OnJacobian, &OnHessian);
            if (problem == 0)
                return new(Outcome.Failed) { Failure = "it did not take the problem" };
            IpoptOptions.Apply(problem, request, hasHessian: Problem.HessianPattern is not null);
            _ = SetIntermediateCallback(problem, &OnIteration);
            double[] x = Some(levels, variables), multipliers = new double[rows.Length], duals = new double[request.RowCount];
            long before = Stopwatch.GetTimestamp();
            int status = IpoptSolve(problem, x, 0, out _, multipliers, 0, 0, self);
            inIpopt += Stopwatch.GetElapsedTime(before);
            FreeIpoptProblem(problem);
            for (int row = 0; row < rows.Length; row++)
                duals[rows[row]] = -Sense * multipliers[row];
            var outcome = status switch
            {
                Solved or SolvedAcceptably or FeasiblePoint => Outcome.Optimal,
                Diverging => Outcome.Unbounded,
                UserStop => Outcome.Stopped,
                _ => Outcome.Failed,
            };
            return MoveTo(x)
                ? new(outcome) { Levels = [.. Problem.Point.Levels], Objective = Problem.Point.Objective, RowDuals = duals, Time = inIpopt }
                : new(Outcome.Failed) { Time = inIpopt };
        }

        /// <summary>
        /// Zero tells Ipopt that there is no value here, and it takes a shorter step. The time spent is ours, and not Ipopt's.
        /// </summary>
        public int Answer(double* x, double* values, int count, Work work)
        {
            long before = Stopwatch.GetTimestamp();
            var result = new Span<double>(values, count);
            bool isSound = MoveTo(new(x, Problem.Variables.Length));
            if (isSound)
                work(this, result);
            foreach (double value in result)
                isSound &= double.IsFinite(value);
            inIpopt -= Stopwatch.GetElapsedTime(before);
            return isSound ? 1 : 0;
        }

        static double[] Some(ReadOnlyMemory<double> numbers, int[] places) => Array.ConvertAll(places, place => numbers.Span[place]);

        /// <summary>
        /// Ipopt refuses more equalities than variables, which a model has when some follow from the others, as in a general equilibrium.
        /// Each then becomes a range that is far narrower than our check's tolerance.
        /// </summary>
        (double[] Lower, double[] Upper) SidesOf(int[] rows, int variables)
        {
            const double Give = 1e-8;
            var (lower, upper) = (Some(request.RowLower, rows), Some(request.RowUpper, rows));
            int[] equalities = [.. Enumerable.Range(0, rows.Length).Where(row => lower[row] == upper[row])];
            foreach (int row in equalities.Length > variables ? equalities : [])
                (lower[row], upper[row]) = (lower[row] - Give, upper[row] + Give);
            return (lower, upper);
        }

        bool MoveTo(ReadOnlySpan<double> x)
        {
            bool isNew = !hasMoved;
            for (int variable = 0; variable < x.Length; variable++)
            {
                isNew |= levels[Problem.Variables[variable]] != x[variable];
                levels[Problem.Variables[variable]] = x[variable];
            }
            hasMoved = true;
            return isNew ? Problem.MoveTo(levels) : Problem.Point.HasValues;
        }
    }
}
