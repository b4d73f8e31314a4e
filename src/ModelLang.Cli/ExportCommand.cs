using System.CommandLine;

namespace ModelLang.Cli;

sealed class ExportCommand : SolvingCommand
{
    static readonly string[] Endings = [".lp", ".mps", ".nl", ".mdl", ".lp.gz", ".mps.gz", ".nl.gz"];
    readonly Option<string> output = Checked(
        "--output",
        "FILE",
        "The file to write: .lp, .mps or .nl, with or without .gz; or a flat .mdl.",
        path => Endings.Any(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase)),
        "a file ending in .lp, .mps, .lp.gz, .mps.gz, .nl or .mdl"
    );
    readonly Option<string> solve = Whole("--solve", "Which solve's problem to write, counted from 1.", 1, int.MaxValue);
    readonly Option<bool> check = new("--check") { Description = "Write nothing, and fail if the file is out of date." };

    public ExportCommand(Terminal terminal)
        : base("export", "Write a solve's problem for other solvers, or as a snapshot.", terminal)
    {
        output.Aliases.Add("-o");
        output.Required = true;
        Add(output);
        Add(solve);
        Add(check);
    }

    protected override int Execute(ParseResult parsed)
    {
        int which = parsed.GetValue(solve) is { } number ? (int)Number(number) : 1;
        Terminal.Watch(solves: which > 1);
        string path = parsed.GetValue(output)!;
        var matrix = Load(parsed).Generate(which, Running(parsed), Terminal.Interrupted);
        Terminal.Report(matrix.Warnings);
        if (!parsed.GetValue(check))
        {
            matrix.Save(path, Terminal.Interrupted);
            return ExitCode.Done;
        }
        if (matrix.IsSavedAt(path, Terminal.Interrupted))
            return ExitCode.Done;
        Terminal.Complain(
            File.Exists(path)
                ? $"{path} is out of date. See what differs with 'modellang diff', or export again without --check."
                : $"{path} does not exist. Export it without --check."
        );
        return ExitCode.Failed;
    }
}
