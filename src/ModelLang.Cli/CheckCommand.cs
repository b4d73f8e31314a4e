using System.CommandLine;
using System.Globalization;

namespace ModelLang.Cli;

sealed class CheckCommand : ModelCommand
{
    readonly Option<bool> json = new("--json") { Description = "Print one JSON object with the sizes and diagnostics." };
    readonly Option<bool> profile = new("--profile") { Description = "Show the time, rows and nonzeros of each statement." };

    public CheckCommand(Terminal terminal)
        : base("check", "Report errors, warnings and sizes, up to the first solve, without solving.", terminal)
    {
        Add(json);
        Add(profile);
    }

    protected override int Execute(ParseResult parsed)
    {
        Terminal.Watch(solves: false);
        var result = Load(parsed)
            .CheckWith(new() { StatementProgress = Terminal.Progress }, parsed.GetValue(profile), Terminal.Interrupted);
        Conclude(result, parsed);
        if (parsed.GetValue(json))
            return ExitCode.Done;
        if (result.Profile.Count > 0)
            WriteProfile(result.Profile);
        int warnings = result.Diagnostics.Count;
        Terminal.Output.Write(
            string.Concat(result.Solves.Select(solve => $"{solve}\n"))
                + (warnings == 0 ? "no errors\n" : $"no errors, {warnings} warning{(warnings == 1 ? "" : "s")}\n")
        );
        return ExitCode.Done;
    }

    protected override void Conclude(RunResult result, ParseResult parsed)
    {
        Terminal.Report(result.Diagnostics);
        if (parsed.GetValue(json))
            result.WriteJson(Terminal.Bytes);
    }

    void WriteProfile(IReadOnlyList<StatementProfile> statements)
    {
        var lines = statements.Select(statement =>
            string.Create(
                CultureInfo.InvariantCulture,
                $"{statement.Time.TotalSeconds,8:F3} {statement.Rows,12:#,#} {statement.Nonzeros,12:#,#}  {Path.GetFileName(statement.File)}({statement.Line}) {statement.Name}\n"
            )
        );
        Terminal.Output.Write($"{"seconds",8} {"rows",12} {"nonzeros",12}  statement\n{string.Concat(lines)}\n");
    }
}
