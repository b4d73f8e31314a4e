using ModelLang.Pipeline;
using ModelLang.Workers;

namespace ModelLang;

/// <summary>
/// Processes in which solvers run, for <see cref="RunOptions.Processes"/>. A solver that crashes or runs out of memory then ends only
/// its own process, and one that is stuck is killed. Many runs may share one instance, also at the same time.
/// </summary>
public sealed class SolverProcesses : IDisposable
{
    /// <summary>Starts the first process in the background. Where the system starts none, solvers run in this process.</summary>
    /// <param name="program">A program that calls <see cref="Serve"/> when it is given these arguments: usually the host itself.</param>
    /// <param name="arguments">Its arguments.</param>
    public SolverProcesses(string program, params string[] arguments)
    {
        Workers = new(() => ProcessWorker.TryStart(program, arguments) ?? (IWorker)new ThreadWorker());
        new Thread(Workers.Prepare, 256 << 10) { IsBackground = true }.Start();
    }

    internal WorkerPool Workers { get; }

    /// <summary>Makes this process one of them, given its standard input and output. It returns when the host has ended.</summary>
    public static void Serve(Stream input, Stream output) => WorkerService.Serve(input, output, Dispatcher.Installed);

    /// <summary>Ends the processes.</summary>
    public void Dispose() => Workers.Dispose();
}
