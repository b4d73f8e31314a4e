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

    public static T OnLargeStack<T>(Func<T> work)
    {
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(
            () =>
            {
                try
                {
                    result = work();
                }
                catch (Exception thrown)
                {
                    failure = ExceptionDispatchInfo.Capture(thrown);
                }
            },
            StackBytes
        )
        {
            IsBackground = true,
        };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;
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
