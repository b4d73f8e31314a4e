using System.Diagnostics;
using ModelLang.Solvers;
using ModelLang.Solvers.CpSat;
using ModelLang.Solvers.Highs;
using ModelLang.Solvers.Ipopt;
using ModelLang.Solvers.Scip;
using ModelLang.Workers;

namespace ModelLang.Pipeline;

/// <summary>Follows a request while it runs, on the thread that waits for it.</summary>
/// <param name="Hear">Gets new solutions, the best last, and the latest bound. It is called at least twenty times a second.</param>
/// <param name="Cutoff">The cutoff that the solver should have now.</param>
sealed record Follower(Action<List<double[]>, double?> Hear, Func<double?> Cutoff);

/// <summary>Sends requests to back ends, and holds each to its clock: a solver that does not stop when asked is given up.</summary>
sealed class Dispatcher(IReadOnlyList<BackEnd> backEnds, WorkerPool workers)
{
    static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(50);
    long solverTicks;

    /// <summary>Every back end. Of two that can do a thing, the earlier is asked first.</summary>
    public static IReadOnlyList<BackEnd> Installed { get; } =
    [HighsSolver.BackEnd, ScipSolver.BackEnd, CpSatSolver.BackEnd, IpoptSolver.BackEnd];

    public IReadOnlyList<BackEnd> BackEnds => backEnds;

    /// <summary>All the time spent inside solvers so far.</summary>
    public TimeSpan SolverTime => new(Interlocked.Read(ref solverTicks));

    /// <summary>The reply of the first back end that is able to give one and does not fail.</summary>
    public Reply Ask(Capability wanted, Request request, SolveClock clock)
    {
        var reply = new Reply(Outcome.Failed);
        foreach (var backEnd in backEnds.Where(backEnd => backEnd.Has(wanted)))
        {
            reply = Run(backEnd, request, clock);
            if (!reply.IsFailure)
                break;
        }
        return reply;
    }

    public Reply Run(BackEnd backEnd, Request request, SolveClock clock, Follower? follower = null)
    {
        if (clock.IsOver)
            return new(Outcome.Stopped);
        var worker = workers.Take();
        Reply? reply = null;
        try
        {
            var inbox = new Inbox();
            worker.Start(backEnd, request with { Seconds = clock.SecondsLeft }, inbox);
            reply = Await(worker, inbox, clock, follower, out double? bound);
            Interlocked.Add(ref solverTicks, reply?.Time.Ticks ?? 0);
            // Ctrl-C reaches a solver's process too, and ends one that is still starting.
            return reply is null || (reply.IsFailure && clock.IsOver) ? new(Outcome.Stopped) { Bound = bound } : reply;
        }
        finally
        {
            if (reply is null || reply.Outcome == Outcome.Crashed)
                worker.Dispose();
            else
                workers.Return(worker);
        }
    }

    /// <summary>Null if the solver was given up.</summary>
    static Reply? Await(IWorker worker, Inbox inbox, SolveClock clock, Follower? follower, out double? bound)
    {
        long? askedToStop = null;
        double? cutoff = null;
        while (true)
        {
            (var found, bound, var reply) = inbox.Collect(Tick);
            follower?.Hear(found, bound);
            if (reply is not null)
                return reply;
            if (follower?.Cutoff() is { } latest && latest != cutoff)
            {
                cutoff = latest;
                worker.Tighten(latest);
            }
            if (!clock.IsOver)
                continue;
            askedToStop ??= Stopwatch.GetTimestamp();
            if (Stopwatch.GetElapsedTime(askedToStop.Value).TotalSeconds >= clock.Grace)
                return null;
            worker.Stop();
        }
    }
}
