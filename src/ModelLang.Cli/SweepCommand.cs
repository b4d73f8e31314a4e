using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using ModelLang.Cli.Slurm;

namespace ModelLang.Cli;

sealed class SweepCommand : SolvingCommand
{
    const int MostFailuresShown = 20;
    readonly Option<string> scenarios = new("--scenarios")
    {
        Description = "A CSV file or workbook with a row for each case: its name under 'scenario', and a column for each input.",
        HelpName = "FILE",
    };
    readonly Option<string[]> vary = new("--vary")
    {
        Description = "Go through some values, such as 1,2,5 or 0..100:10. Several make a grid.",
        HelpName = "name=values",
    };
    readonly Option<string> folder = new("--out")
    {
        Description = "The folder for summary.csv and each case's results. Cases that are finished there are not run again.",
        HelpName = "DIR",
        Required = true,
    };
    readonly Option<string> jobs = Whole("--jobs", "How many cases, or with --slurm tasks, run at once.", 1, 1_000_000);
    readonly Option<string> report = new("--report") { Description = "Write a page that compares the cases.", HelpName = "page.html" };
    readonly Option<bool> slurm = new("--slurm") { Description = "Run the cases as a Slurm job array. DIR must be shared with the nodes." };
    readonly Option<string[]> sbatch = new("--sbatch")
    {
        Description = "Options for sbatch, such as --sbatch=\"--partition=short --time=30\".",
        HelpName = "OPTIONS",
    };
    readonly Option<string> perTask = Whole("--cases-per-task", "How many cases each Slurm task runs. The default is 1.", 1, 1_000_000);
    readonly Option<string> task = new(SlurmDispatcher.TaskOption) { Hidden = true };

    public SweepCommand(Terminal terminal)
        : base("sweep", "Run a model for many cases, on this machine's cores or on a Slurm cluster.", terminal)
    {
        foreach (var option in new Option[] { scenarios, vary, folder, jobs, report, slurm, sbatch, perTask, task })
            Add(option);
        Validators.Add(Validate);
    }

    protected override int Execute(ParseResult parsed)
    {
        Terminal.Watch(solves: true);
        string? reportPath = parsed.GetValue(report),
            tasks = parsed.GetValue(task);
        var sweep = new Sweep(parsed.GetValue(Files)!, Cases(parsed), Reading(parsed), Terminal.Interrupted);
        if (tasks is not null)
            return RunTask(sweep, parsed, tasks);
        Terminal.Report(sweep.Warnings);
        RunResult.CheckWritable(null, reportPath is null || IsWithin(reportPath, parsed.GetValue(folder)!) ? null : reportPath);
        var result = sweep.Run(parsed.GetValue(folder)!, Sweeping(parsed), Terminal.Interrupted);
        ReportFailures(result.Cases);
        Terminal.Output.Write($"{result}\n");
        if (reportPath is not null)
            result.SaveReport(reportPath);
        if (result.Cases.Any(each => each.IsPending))
            Terminal.Complain("modellang: interrupted. The same command goes on from here.");
        return result.Cases.Any(each => each.IsPending || each.Status == SolveStatus.Error) ? ExitCode.Failed
            : result.Cases.Any(each => each.Status is SolveStatus.Infeasible or SolveStatus.Unbounded or SolveStatus.Limit)
                ? ExitCode.NoSolution
            : ExitCode.Done;
    }

    /// <summary>The sweep's folder may not exist yet.</summary>
    static bool IsWithin(string file, string folder) =>
        Path.GetDirectoryName(Path.GetFullPath(file)) == Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    static IEnumerable<string> Words(CommandResult result, Option option) =>
        result.GetResult(option)?.Tokens.Select(token => token.Value) ?? [];

    static int? Count(ParseResult parsed, Option<string> option) => parsed.GetValue(option) is { } text ? (int)Number(text) : null;

    void Validate(CommandResult result)
    {
        if (!Words(result, scenarios).Any() && !Words(result, vary).Any())
            result.AddError("sweep needs its cases: give --scenarios FILE, or --vary name=values.");
        foreach (string list in Words(result, vary).Where(list => ValueList.Parse(list) is null))
            result.AddError($"--vary takes name=values, such as n=1,2,5 or n=0..100:10, not '{list}'.");
        if (result.GetResult(slurm) is not { Implicit: false } && (Words(result, sbatch).Any() || Words(result, perTask).Any()))
            result.AddError("--sbatch and --cases-per-task need --slurm.");
        foreach (string option in Words(result, sbatch).SelectMany(CommandLineParser.SplitCommandLine).Where(SlurmDispatcher.IsOurs))
            result.AddError($"--sbatch cannot pass '{option}', because the sweep makes the array and waits for it.");
    }

    IReadOnlyList<Scenario> Cases(ParseResult parsed)
    {
        var listed = parsed.GetValue(scenarios) is { } path ? Scenario.Read(path) : null;
        return Scenario.Grid((parsed.GetValue(vary) ?? []).Select(list => ValueList.Parse(list)!.Value), listed);
    }

    SweepOptions Sweeping(ParseResult parsed)
    {
        var options = new SweepOptions
        {
            Run = Running(parsed),
            Jobs = Count(parsed, jobs),
            Progress = Terminal.Progress is { } line ? new SweepBar(line) : null,
        };
        if (!parsed.GetValue(slurm))
            return options;
        string[] cpus = options.Run.Threads is { } threads
            ? [string.Create(CultureInfo.InvariantCulture, $"--cpus-per-task={threads}")]
            : [];
        var dispatcher = new SlurmDispatcher(parsed.GetValue(folder)!, Terminal)
        {
            Options = [.. cpus, .. (parsed.GetValue(sbatch) ?? []).SelectMany(CommandLineParser.SplitCommandLine)],
            MostAtOnce = options.Jobs,
            CasesPerTask = Count(parsed, perTask) ?? 1,
        };
        return options with { Dispatcher = dispatcher };
    }

    /// <summary>A task succeeds if it got through its cases, whatever came of them.</summary>
    int RunTask(Sweep sweep, ParseResult parsed, string tasks)
    {
        var options = Running(parsed);
        options = options with { Threads = options.Threads ?? SlurmTask.Cpus() };
        var results = sweep.RunPart(parsed.GetValue(folder)!, SlurmTask.Cases(tasks), options, Terminal.Interrupted);
        ReportFailures(results);
        return results.Any(each => each.IsPending || each.Time is null) ? ExitCode.Failed : ExitCode.Done;
    }

    void ReportFailures(IReadOnlyList<CaseResult> cases)
    {
        var failed = cases.Where(each => each.Status == SolveStatus.Error).ToList();
        foreach (var each in failed.Take(MostFailuresShown))
            Terminal.Complain(string.Concat($"case {each.Scenario.Name}: {each.Reason}".Select(c => char.IsControl(c) ? ' ' : c)));
        if (failed.Count > MostFailuresShown)
            Terminal.Complain(string.Create(CultureInfo.InvariantCulture, $"{failed.Count - MostFailuresShown} more cases failed."));
    }
}
