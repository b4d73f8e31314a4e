using System.CommandLine;

namespace ModelLang.Cli;

/// <summary>Picks the command, and turns what goes wrong into a message and an exit code.</summary>
static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Solve, check, export, port and compare optimisation models: .mdl, GAMS, AMPL and LINGO.")
        {
            new RunCommand(terminal),
            new CheckCommand(terminal),
            new ExportCommand(terminal),
            new PortCommand(terminal),
            new DiffCommand(terminal),
            new SweepCommand(terminal),
            new BindingsCommand(terminal),
            new FormatCommand(terminal),
            new LspCommand(terminal),
        };
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0 && parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            foreach (string message in parsed.Errors.Select(error => error.Message).Distinct())
                terminal.Complain($"modellang: {message}");
            terminal.Complain(
                $"See 'modellang {(parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ")}--help'."
            );
            return ExitCode.Usage;
        }
        if (parsed is not { CommandResult.Command: ToolCommand command, Action: null })
            return ShowHelp(parsed, root.Name, terminal);
        try
        {
            return command.Run(parsed);
        }
        catch (Exception failure)
        {
            terminal.Complain(
                failure switch
                {
                    OperationCanceledException => "modellang: interrupted.",
                    OutOfMemoryException => "modellang: there is not enough memory for this model.",
                    IOException => $"modellang: {failure.Message}",
                    _ =>
                        $"modellang: internal error: {failure.GetType().Name}: {failure.Message}\nThis is a fault in ModelLang, not in the model. Please report it."
                            + (Environment.GetEnvironmentVariable("MODELLANG_TRACE") is null ? "" : $"\n{failure}"),
                }
            );
            return ExitCode.Failed;
        }
    }

    /// <summary>Help, the version or completions. The help names the command as users type it, whatever the executable is called.</summary>
    static int ShowHelp(ParseResult parsed, string executable, Terminal terminal)
    {
        using var text = new StringWriter();
        int code = parsed.Invoke(new InvocationConfiguration { Output = text });
        terminal.Output.Write(text.ToString().Replace(executable, "modellang", StringComparison.Ordinal));
        return code;
    }
}
