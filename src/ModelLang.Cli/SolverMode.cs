using System.Runtime.InteropServices;

namespace ModelLang.Cli;

/// <summary>The tool starts itself again to run its solvers, so that it outlives their crashes and can kill one that is stuck.</summary>
static class SolverMode
{
    public const string Argument = "--serve-solvers";

    /// <summary>Null if the system does not say which program this is.</summary>
    public static SolverProcesses? Start()
    {
        if (Environment.ProcessPath is not { } program)
            return null;
        bool isSharedHost = Path.GetFileNameWithoutExtension(program).Equals("dotnet", StringComparison.OrdinalIgnoreCase);
        return isSharedHost ? new(program, Environment.GetCommandLineArgs()[0], Argument) : new(program, Argument);
    }

    public static int Serve()
    {
        // Ctrl-C reaches every process of the terminal, and it is for the run to say what stops.
        using var ignored = PosixSignalRegistration.Create(PosixSignal.SIGINT, context => context.Cancel = true);
        SolverProcesses.Serve(Console.OpenStandardInput(), Console.OpenStandardOutput());
        return ExitCode.Done;
    }
}
