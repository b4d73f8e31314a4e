using System.CommandLine;

namespace ModelLang.Cli;

sealed class PortCommand : ModelCommand
{
    readonly Option<string> output = new("--output", "-o")
    {
        Description = "The .mdl file to write. The default is standard output.",
        HelpName = "FILE",
    };

    public PortCommand(Terminal terminal)
        : base("port", "Rewrite a GAMS, AMPL or LINGO listing as .mdl.", terminal) => Add(output);

    protected override int Execute(ParseResult parsed)
    {
        Terminal.Watch(solves: false);
        var model = Load(parsed);
        Terminal.Report(model.Warnings);
        if (parsed.GetValue(output) is { } path)
            model.SaveMdl(path);
        else
            Terminal.Output.Write(model.ToMdl());
        return ExitCode.Done;
    }
}
