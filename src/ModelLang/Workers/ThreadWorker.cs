using System.Diagnostics;
using ModelLang.Solvers;

namespace ModelLang.Workers;

/// <summary>Runs solvers on a thread of this process. A thread cannot be killed, so one that is stuck is left behind.</summary>
sealed class ThreadWorker : IWorker
{
    const int StackBytes = 32 << 20;
    readonly object gate = new();
    readonly Dictionary<Solver, ISolver> solvers = [];
    Errand? waiting, latest;
    bool disposed;

    /// <param name="likely">A back end to load while there is nothing else to do.</param>
    public ThreadWorker(BackEnd? likely = null) =>
        new Thread(() => Serve(likely), StackBytes) { IsBackground = true, Name = "ModelLang solver" }.Start();

    public void Start(BackEnd backEnd, Request request, IInbox inbox)
    {
        lock (gate)
        {
            waiting = latest = new(backEnd, request, inbox);
            Monitor.Pulse(gate);
        }
    }

    public void Stop() => latest?.Stopping.Cancel();

    public void Tighten(double cutoff) => latest?.Cutoff = cutoff;

    public void Dispose()
    {
        Stop();
        lock (gate)
        {
            disposed = true;
            Monitor.Pulse(gate);
        }
    }

    void Serve(BackEnd? likely)
    {
        try
        {
            if (likely is not null)
                solvers[likely.Name] = likely.Create();
        }
        catch (DllNotFoundException)
        {
            // The first request for it will say so.
        }
        while (Next() is { } errand)
            errand.Inbox.Finish(Carry(errand));
        foreach (var solver in solvers.Values)
            solver.Dispose();
    }

    Errand? Next()
    {
        lock (gate)
        {
            while (waiting is null && !disposed)
                Monitor.Wait(gate);
            var next = disposed ? null : waiting;
            waiting = null;
            return next;
        }
    }

    Reply Carry(Errand errand)
    {
        try
        {
            if (!solvers.TryGetValue(errand.BackEnd.Name, out var solver))
                solvers[errand.BackEnd.Name] = solver = errand.BackEnd.Create();
            long started = Stopwatch.GetTimestamp();
            var reply = solver.Solve(errand.Request, errand);
            return reply.Time > TimeSpan.Zero ? reply : reply with { Time = Stopwatch.GetElapsedTime(started) };
        }
        catch (DllNotFoundException missing)
        {
            return new(Outcome.Missing) { Failure = missing.Message };
        }
        catch (Exception failure)
        {
            // An exception that left this thread would end the host's process.
            return new(Outcome.Crashed) { Failure = failure is OutOfMemoryException ? "it ran out of memory" : failure.Message };
        }
    }

    sealed record Errand(BackEnd BackEnd, Request Request, IInbox Inbox) : IWatcher
    {
        const int MillisecondsBetweenBounds = 40;
        readonly Lock gate = new();
        double? cutoff = Request.Cutoff;
        long nextBoundAt;

        public CancellationTokenSource Stopping { get; } = new();

        public CancellationToken Stop => Stopping.Token;

        public double? Cutoff
        {
            get
            {
                lock (gate)
                    return cutoff;
            }
            set
            {
                lock (gate)
                    cutoff = value;
            }
        }

        public void Found(double[] levels) => Inbox.Found(levels);

        public void Proved(double bound)
        {
            if (Environment.TickCount64 < nextBoundAt)
                return;
            nextBoundAt = Environment.TickCount64 + MillisecondsBetweenBounds;
            Inbox.Proved(bound);
        }
    }
}
