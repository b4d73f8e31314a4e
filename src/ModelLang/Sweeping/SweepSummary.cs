using System.Text;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Files;
using ModelLang.Formats.Tables;
using ModelLang.Reports;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Sweeping;

/// <summary>A sweep as a table with a row for each case.</summary>
static class SweepSummary
{
    public const string FileName = "summary.csv";
    const int MostRowsShown = 40;
    static readonly string[] Outcomes = ["status", "objective", "bound", "gap", "seconds"];

    public static string Status(CaseResult result) => result.IsPending ? "pending" : SolveSummary.Word(result.Status);

    /// <summary>How many cases have each status, the commonest first.</summary>
    public static IEnumerable<(string Status, int Count)> Tally(SweepResult sweep) =>
        sweep.Cases.CountBy(Status).OrderByDescending(status => status.Value).Select(status => (status.Key, status.Value));

    /// <summary>
    /// Each cell is a string, a double or null. An input that is named like an outcome is marked, so that every heading differs.
    /// </summary>
    public static ResultTable Table(SweepResult sweep)
    {
        var inputs = sweep.Inputs.Select(name => Outcomes.Contains(name, StringComparer.OrdinalIgnoreCase) ? $"{name} (input)" : name);
        return new ResultTable("summary", [ScenarioFile.NameHeading, .. inputs, .. Outcomes], 1, sweep.Cases.Select(Row));

        object?[] Row(CaseResult result) =>
            [
                result.Scenario.Name,
                .. sweep.Inputs.Select(name => Input(result, name)),
                Status(result),
                result.Objective,
                result.Bound,
                result.Gap,
                result.Time?.TotalSeconds,
            ];
    }

    /// <summary>
    /// A number, or text if it does not spell one as a number would be written; null if the case leaves the model's own value.
    /// </summary>
    public static object? Input(CaseResult result, string name)
    {
        string? text = result.Scenario.Values.GetValueOrDefault(name);
        double number = LabelPool.Spelt(text ?? "");
        return double.IsNaN(number) || text is ['0', >= '0' and <= '9', ..] ? text : number;
    }

    /// <summary>Throws if the folder has a file of the summary's name that is something else, such as the scenario file.</summary>
    public static void RequireReplaceable(string folder)
    {
        string path = Path.Join(folder, FileName);
        string heading = File.Exists(path) ? File.ReadLines(path).FirstOrDefault("") : "";
        if (heading.Length > 0 && !heading.Contains(Outcomes[1], StringComparison.Ordinal))
            throw new DiagnosticException(SweepMessages.SummaryIsInput(path));
    }

    public static void Save(string folder, SweepResult sweep) =>
        AtomicFile.Write(Path.Join(folder, FileName), stream => CsvWriter.WriteForScripts(stream, Table(sweep)));

    public static string Text(SweepResult sweep)
    {
        var text = new StringBuilder();
        if (sweep.Cases.Count <= MostRowsShown)
        {
            string[] headings = [ScenarioFile.NameHeading, Outcomes[0], Outcomes[1]];
            TextTable.Append(text, [headings, .. sweep.Cases.Select(Line)], alignsRight: column => column == 2);
            text.Append('\n');
        }
        var tally = Tally(sweep).Select(each => Count(each.Count, each.Status, each.Status));
        int kept = sweep.Cases.Count(result => result.WasKept);
        text.Append(Count(sweep.Cases.Count, "case")).Append(": ").AppendJoin(", ", tally);
        return text.Append(kept == 0 ? "" : $"; {Count(kept, "was", "were")} already finished").ToString();

        static string[] Line(CaseResult result) =>
            [
                string.Concat(result.Scenario.Name.Select(c => char.IsControl(c) ? ' ' : c)),
                Status(result),
                result.Objective is { } value ? ModelLang.Text.Numbers.Readable(value) : "",
            ];
    }
}
