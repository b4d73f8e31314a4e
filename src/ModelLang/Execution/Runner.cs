using System.Runtime.ExceptionServices;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;

namespace ModelLang.Execution;

/// <summary>Starts the library's work, on a stack of a known size.</summary>
static class Runner
{
    /// <summary>
    /// Address space only: it is enough for the deepest nesting that the limits allow, whatever thread the host calls from.
    /// </summary>
    const int StackBytes = 256 << 20;

    /// <summary>Enough for the default limits. It serves where a limit on address space leaves no room for the large one.</summary>
    const int LeastStackBytes = 32 << 20;

    public static T OnLargeStack<T>(Func<T> work)
    {
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        Start(Work).Join();
        failure?.Throw();
        return result;

        void Work()
        {
            try
            {
                result = work();
            }
            catch (Exception thrown)
            {
                failure = ExceptionDispatchInfo.Capture(thrown);
            }
        }
    }

    /// <summary>Runs a job to its end. Errors are in the result.</summary>
    public static RunResult Run(Job job, CancellationToken cancellation) =>
        OnLargeStack(() =>
        {
            job = job.Labelling.Settle(job, trial => RunOnce(trial with { StopAtSolve = 1 }, cancellation).HasErrors);
            try
            {
                return RunOnce(job with { SkipsSolves = job.StopAtSolve > 1 && !job.Program.DrawsOnDemand }, cancellation);
            }
            catch (ResultsNeededException)
            {
                return RunOnce(job, cancellation);
            }
        });

    static Thread Start(ThreadStart work)
    {
        for (int bytes = StackBytes; ; bytes /= 2)
        {
            try
            {
                var thread = new Thread(work, bytes) { IsBackground = true };
                thread.Start();
                return thread;
            }
            catch (OutOfMemoryException) when (bytes > LeastStackBytes)
            {
                // The stack of the last call may still be mapped, since a thread gives it back only after it has been joined.
            }
        }
    }

    static RunResult RunOnce(Job job, CancellationToken cancellation)
    {
        var diagnostics = new DiagnosticBag();
        foreach (var diagnostic in job.Known)
            diagnostics.Add(diagnostic);
        using var interpreter = new Interpreter(job, diagnostics, cancellation);
        interpreter.Run();
        return new RunResult(job, interpreter);
    }
}
