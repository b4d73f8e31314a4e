using System.CommandLine;

namespace ModelLang.Cli;

sealed class RunCommand : SolvingCommand
{
    readonly Option<bool> json = new("--json") { Description = "Print one JSON object with the solves, symbols, output and diagnostics." };
    readonly Option<string> results = new("--out")
    {
        Description = "Write the results to a workbook (.xlsx), or to a folder of CSV files.",
        HelpName = "PATH",
    };
    readonly Option<string> report = new("--report") { Description = "Write a self-contained page about the run.", HelpName = "page.html" };
    readonly Option<bool> ranges = new("--ranges")
    {
        Description = "Print slacks, marginals, and the ranges of costs and right-hand sides.",
    };

    public RunCommand(Terminal terminal)
        : base("run", "Run a model: solve it and print what it displays.", terminal)
    {
        Add(json);
        Add(results);
        Add(report);
        Add(ranges);
    }

    protected override int Execute(ParseResult parsed)
    {
        Terminal.Watch(solves: true);
        var (resultsPath, reportPath) = (parsed.GetValue(results), parsed.GetValue(report));
        RunResult.CheckWritable(resultsPath, reportPath);
        var options = Running(parsed) with { Output = parsed.GetValue(json) ? null : Terminal.Output, Ranges = parsed.GetValue(ranges) };
        var run = Load(parsed).Run(options, Terminal.Interrupted);
        Conclude(run, parsed);
        try
        {
            if (resultsPath is not null)
                run.Save(resultsPath);
            if (reportPath is not null)
                run.SaveReport(reportPath);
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
