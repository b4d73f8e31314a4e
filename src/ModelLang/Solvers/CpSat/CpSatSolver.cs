using System.Diagnostics;
using Google.OrTools.Sat;

namespace ModelLang.Solvers.CpSat;

/// <summary>CP-SAT, which takes whole numbers, with conditions, extremes and circuits.</summary>
sealed class CpSatSolver : ISolver
{
    /// <summary>The work, in CP-SAT's deterministic seconds, that one worker gets before the others join.</summary>
    const double SoloWork = 0.1;

    const int MostVariablesForSolo = 5000;

    CpSatSolver()
    {
        try
        {
            using var trial = new SolveWrapper();
        }
        catch (TypeInitializationException)
        {
            throw new DllNotFoundException("google-ortools-native");
        }
    }

    public static BackEnd BackEnd { get; } =
        new(Solver.CpSat, Capability.WholeModels | Capability.AllCores, "max_time_in_seconds", () => new CpSatSolver());

    public Reply Solve(Request request, IWatcher watcher)
    {
        var model = CpModelProto.Parser.ParseFrom(request.WholeModel);
        var response = Search(model, request, watcher);
        var reply = response.Status switch
        {
            CpSolverStatus.Optimal => new Reply(Outcome.Optimal),
            CpSolverStatus.Feasible or CpSolverStatus.Unknown => new(Outcome.Stopped),
            CpSolverStatus.Infeasible => new(Outcome.Infeasible),
            _ => new(Outcome.Failed) { Failure = response.SolutionInfo },
        };
        if (response.Status is not (CpSolverStatus.Optimal or CpSolverStatus.Feasible))
            return reply;
        double? bound = model.Objective is null ? null : response.BestObjectiveBound;
        return reply with { Levels = LevelsOf(response), Objective = response.ObjectiveValue, Bound = bound };
    }

    public OptionFault? Check(OptionValue option) => CpSatOptions.Check(option);

    public void Dispose()
    {
    }

    static double[] LevelsOf(CpSolverResponse response) => [.. response.Solution.Select(value => (double)value)];

    /// <summary>
    /// Racing workers pick among equal optima by chance. One worker goes first, so an easy problem always gets the same answer.
    /// </summary>
    static CpSolverResponse Search(CpModelProto model, Request request, IWatcher watcher)
    {
        var time = Stopwatch.StartNew();
        var options = CpSatOptions.For(request);
        if (model.Constraints.Any(IsLargeAndConditional))
            options = options.With("presolve_inclusion_work_limit", 0);
        Hint(model, request.StartColumns, request.StartLevels.Select(level => (long)level));
        if (request.Threads == 1 || model.Variables.Count >= MostVariablesForSolo || request.Options.Length > 0)
            return Run(model, options, request.Seconds, watcher);

        // The linear relaxation says little about the end of a schedule, and slows the search that does.
        bool isMakespan = model.Objective?.Vars.Count is null or 1 && model.Constraints.Any(each => each.NoOverlap is not null);
        var alone = options.With("num_workers", 1)
            .With("max_deterministic_time", isMakespan ? 4 * SoloWork : SoloWork)
            .With("linearization_level", isMakespan ? 0 : 2);
        var solo = Run(model, alone, request.Seconds, watcher);
        if (solo.Status is CpSolverStatus.Optimal or CpSolverStatus.Infeasible)
            return solo;
        if (solo.Status == CpSolverStatus.Feasible)
            Hint(model, Enumerable.Range(0, solo.Solution.Count), solo.Solution);
        var response = Run(model, options, request.Seconds - time.Elapsed.TotalSeconds, watcher);
        if (solo.Status != CpSolverStatus.Feasible)
            return response;
        // A limit can stop the second run before it has caught up with the first.
        double lead = (response.ObjectiveValue - solo.ObjectiveValue) * (model.Objective?.ScalingFactor ?? 0);
        return response.Status == CpSolverStatus.Unknown || (response.Status == CpSolverStatus.Feasible && lead > 0) ? solo : response;
    }

    /// <summary>One step of the presolve of 9.15 can lose the optimum when such a row's coefficients add up past 32 bits.</summary>
    static bool IsLargeAndConditional(ConstraintProto constraint) =>
        constraint.EnforcementLiteral.Count > 0 && constraint.Linear?.Coeffs.Sum(value => Math.Abs((double)value)) > int.MaxValue;

    static void Hint(CpModelProto model, IEnumerable<int> variables, IEnumerable<long> values)
    {
        var hint = new PartialVariableAssignment { Vars = { variables }, Values = { values } };
        model.SolutionHint = hint.Vars.Count > 0 ? hint : null;
    }

    static CpSolverResponse Run(CpModelProto model, CpSatOptions options, double seconds, IWatcher watcher)
    {
        if (seconds <= 0 || watcher.Stop.IsCancellationRequested)
            return new() { Status = CpSolverStatus.Unknown };
        using var solver = new SolveWrapper();
        using var solutions = new SolutionListener(watcher);
        using var bounds = new BoundListener(watcher);
        solver.SetStringParameters(options.With("max_time_in_seconds", seconds).ToString());
        if (model.Objective is not null)
        {
            solver.AddSolutionCallback(solutions);
            solver.AddBestBoundCallbackFromClass(bounds);
        }
        using var stop = watcher.Stop.Register(solver.StopSearch);
        return solver.Solve(model);
    }

    sealed class SolutionListener(IWatcher watcher) : SolutionCallback
    {
        public override void OnSolutionCallback() => watcher.Found(LevelsOf(Response()));
    }

    sealed class BoundListener(IWatcher watcher) : BestBoundCallback
    {
        public override void NewBestBound(double bound)
        {
            if (double.IsFinite(bound))
                watcher.Proved(bound);
        }
    }
}
