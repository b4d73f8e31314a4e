using System.CommandLine;

namespace ModelLang.Cli;

sealed class RunCommand : SolvingCommand
{
    readonly Option<bool> json = new("--json") { Description = "Print one JSON object with the solves, symbols, output and diagnostics." };
    readonly Option<string> results = new("--out") { Description = "Write the results to a workbook (.xlsx), or to a folder of CSV files.", HelpName = "PATH" };

    public RunCommand(Terminal terminal) : base("run", "Run a model: solve it and print what it displays.", terminal)
    {
        Add(json);
        Add(results);
    }

    protected override int Execute(ParseResult parsed)
    {
        Terminal.Watch(solves: true);
        string? resultsPath = parsed.GetValue(results);
        if (resultsPath is not null)
            RunResult.CheckWritable(resultsPath);
        var run = Load(parsed).Run(Running(parsed) with { Output = parsed.GetValue(json) ? null : Terminal.Output }, Terminal.Interrupted);
        Conclude(run, parsed);
        try
        {
            if (resultsPath is not null)
                run.Save(resultsPath);
        }
        catch (ModelException error)
        {
            Terminal.Report(error.Diagnostics);
            return ExitCode.Failed;
        }
        return run.Solves is [.., { HasSolution: false }] ? ExitCode.NoSolution : ExitCode.Done;
    }

    protected override void Conclude(RunResult result, ParseResult parsed)
    {
        Terminal.Report(result.Diagnostics);
        if (parsed.GetValue(json))
            result.WriteJson(Terminal.Bytes);
    }
}
