using System.Runtime.InteropServices;

namespace ModelLang.Cli;

/// <summary>The tool starts itself again to run its solvers, so that it outlives their crashes and can kill one that is stuck.</summary>
static class SolverMode
{
    public const string Argument = "--serve-solvers";

    public static SolverProcesses? Start() => OwnCommand() is { } command ? new(command[0], [.. command[1..], Argument]) : null;

    /// <summary>The words that start this tool, or null if the system does not say which program it is.</summary>
    public static string[]? OwnCommand()
    {
        if (Environment.ProcessPath is not { } program)
            return null;
        bool isSharedHost = Path.GetFileNameWithoutExtension(program).Equals("dotnet", StringComparison.OrdinalIgnoreCase);
        return isSharedHost ? [program, Environment.GetCommandLineArgs()[0]] : [program];
    }

    public static int Serve()
    {
        // Ctrl-C reaches every process of the terminal, and it is for the run to say what stops.
        using var ignored = PosixSignalRegistration.Create(PosixSignal.SIGINT, context => context.Cancel = true);
        SolverProcesses.Serve(Console.OpenStandardInput(), Console.OpenStandardOutput());
        return ExitCode.Done;
    }
}
