using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static ModelLang.Solvers.Scip.ScipApi;

namespace ModelLang.Solvers.Scip;

/// <summary>One native SCIP instance, which searches one problem after another.</summary>
sealed unsafe class ScipSearch : IDisposable
{
    const ulong PresolveRound = 0x40000, NodeFocused = 0x80000, LpSolved = 0x6000000, BetterSolution = 0x10000000;
    const int Optimal = 1, Infeasible = 2, Unbounded = 3, UnboundedOrInfeasible = 4, MemoryLimit = 24, GapLimit = 25;
    const int SolvingStage = 9;
    readonly nint handler;
    nint scip;

    public ScipSearch()
    {
        Must(SCIPcreate(out scip));
        Must(SCIPincludeDefaultPlugins(scip));
        SCIPsetMessagehdlrQuiet(scip, 1);
        Must(SCIPincludeEventhdlrBasic(scip, out handler, "watcher", "passes on solutions and bounds", &OnEvent, 0));
        Options = new(scip);
    }

    public ScipOptions Options { get; }

    public Reply Solve(Request request, IWatcher watcher)
    {
        Options.Apply(request);
        var problem = new ScipProblem(scip, request);
        var run = new Run(scip, problem, request, watcher);
        var handle = GCHandle.Alloc(run);
        try
        {
            run.FollowCutoff();
            Must(SCIPtransformProb(scip));
            Must(SCIPcatchEvent(scip, PresolveRound | NodeFocused | LpSolved | BetterSolution, handler, GCHandle.ToIntPtr(handle), 0));
            using (watcher.Stop.Register(() => _ = SCIPinterruptLP(scip, 1)))
                Must(SCIPsolve(scip));
            var reply = Read(problem);
            Must(SCIPfreeProb(scip));
            return reply;
        }
        finally
        {
            handle.Free();
        }
    }

    public void Dispose()
    {
        if (scip != 0)
            _ = SCIPfree(ref scip);
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    static int OnEvent(nint scip, nint handler, nint happened, nint data)
    {
        ((Run)GCHandle.FromIntPtr(data).Target!).Notice(SCIPeventGetType(happened));
        return Okay;
    }

    static double? BoundOf(nint scip)
    {
        double bound = SCIPgetDualbound(scip);
        return Math.Abs(bound) < Infinity ? bound : null;
    }

    Reply Read(ScipProblem problem)
    {
        var reply = SCIPgetStatus(scip) switch
        {
            Optimal or GapLimit => new Reply(Outcome.Optimal) { Bound = BoundOf(scip) },
            Infeasible => new(Outcome.Infeasible),
            Unbounded => new(Outcome.Unbounded),
            UnboundedOrInfeasible => new(Outcome.UnboundedOrInfeasible),
            MemoryLimit => new(Outcome.Crashed) { Failure = "it reached its limit on memory" },
            _ => new(Outcome.Stopped) { Bound = BoundOf(scip) },
        };
        nint best = SCIPgetBestSol(scip);
        // Under a cutoff, SCIP keeps the worse solutions that it came across.
        if (best == 0 || reply.Outcome == Outcome.Infeasible)
            return reply;
        return reply with { Levels = problem.LevelsOf(best), Objective = SCIPgetSolOrigObj(scip, best) };
    }

    sealed class Run(nint scip, ScipProblem problem, Request request, IWatcher watcher)
    {
        double? cutoff;

        public void Notice(ulong happened)
        {
            // Starting a solve clears the flag, so a stop that came just before is repeated here.
            if (watcher.Stop.IsCancellationRequested)
                _ = SCIPinterruptLP(scip, 1);
            if (happened == BetterSolution)
                watcher.Found(problem.LevelsOf(SCIPgetBestSol(scip)));
            else if (SCIPgetStage(scip) == SolvingStage && BoundOf(scip) is { } bound)
                watcher.Proved(bound);
            if (happened == NodeFocused)
                FollowCutoff();
        }

        public void FollowCutoff()
        {
            if (watcher.Cutoff is not { } latest || request.Sense * latest >= request.Sense * cutoff)
                return;
            cutoff = latest;
            _ = SCIPsetObjlimit(scip, latest);
        }
    }
}
