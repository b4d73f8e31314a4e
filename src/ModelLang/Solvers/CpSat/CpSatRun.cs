using System.Runtime.ExceptionServices;
using Google.OrTools.Sat;

namespace ModelLang.Solvers.CpSat;

/// <summary>One run of CP-SAT, with its progress and interruption.</summary>
sealed class CpSatRun : IDisposable
{
    readonly SolveWrapper solver = new();
    readonly SolveClock clock;
    ExceptionDispatchInfo? failure;

    CpSatRun(SolveClock clock) => this.clock = clock;

    /// <summary>A bound is not reported while it rests on invented domains.</summary>
    public static CpSolverResponse Solve(CpModelProto model, CpSatOptions options, SolveClock clock, bool boundsAreTrue)
    {
        if (clock.IsOver)
            return new() { Status = CpSolverStatus.Unknown };
        using var run = new CpSatRun(clock);
        using var solutions = new SolutionListener(run, boundsAreTrue);
        using var bounds = new BoundListener(run);
        run.solver.SetStringParameters(options.With("max_time_in_seconds", clock.SecondsLeft).ToString());
        if (clock.Settings.Progress is not null && model.Objective is not null)
        {
            run.solver.AddSolutionCallback(solutions);
            if (boundsAreTrue)
                run.solver.AddBestBoundCallbackFromClass(bounds);
        }
        using var stop = clock.Settings.Cancellation.Register(run.solver.StopSearch);
        using var ticks = clock.Settings.Progress is null ? null : new Ticker(() => run.Report(null, null));
        var response = run.solver.Solve(model);
        run.failure?.Throw();
        return response;
    }

    public void Dispose() => solver.Dispose();

    void Report(double? best, double? bound)
    {
        try
        {
            clock.Report(best, bound is { } proved && double.IsFinite(proved) ? proved : null);
        }
        catch (Exception thrown)
        {
            // An exception that crossed native frames would end the process, so it waits until the run has stopped.
            failure ??= ExceptionDispatchInfo.Capture(thrown);
            solver.StopSearch();
        }
    }

    sealed class SolutionListener(CpSatRun run, bool withBound) : SolutionCallback
    {
        public override void OnSolutionCallback() => run.Report(ObjectiveValue(), withBound ? BestObjectiveBound() : null);
    }

    sealed class BoundListener(CpSatRun run) : BestBoundCallback
    {
        public override void NewBestBound(double bound) => run.Report(null, bound);
    }

    /// <summary>CP-SAT is silent while nothing improves, and a progress display should still show time passing.</summary>
    sealed class Ticker(Action tick) : IDisposable
    {
        readonly Timer timer = new(_ => tick(), null, 500, 500);

        public void Dispose()
        {
            using var finished = new ManualResetEvent(false);
            if (timer.Dispose(finished))
                finished.WaitOne();
        }
    }
}
