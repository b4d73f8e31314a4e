using System.CommandLine;

namespace ModelLang.Cli;

sealed class FormatCommand : ToolCommand
{
    readonly Argument<string[]> files = new("FILE") { Description = "The .mdl files.", Arity = ArgumentArity.OneOrMore };
    readonly Option<bool> check = new("--check") { Description = "Change nothing, and exit with 1 if a file would change." };
    readonly Terminal terminal;

    public FormatCommand(Terminal terminal)
        : base("fmt", "Lay out .mdl files in place, and name those that change.")
    {
        this.terminal = terminal;
        Add(files);
        Add(check);
    }

    public override int Run(ParseResult parsed)
    {
        bool checkOnly = parsed.GetValue(check), failed = false;
        foreach (string path in parsed.GetValue(files)!)
        {
            try
            {
                if (!Formatter.FormatFile(path, checkOnly))
                    continue;
                terminal.Output.Write(path + "\n");
                failed |= checkOnly;
            }
            catch (ModelException error)
            {
                terminal.Report(error.Diagnostics);
                failed = true;
            }
        }

        return failed ? ExitCode.Failed : ExitCode.Done;
    }
}
