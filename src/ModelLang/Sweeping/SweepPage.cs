using System.Text;
using ModelLang.Reports.Page;
using ModelLang.Text;
using static ModelLang.Reports.Page.Markup;

namespace ModelLang.Sweeping;

/// <summary>Writes a sweep as one page that needs no network.</summary>
static class SweepPage
{
    const int MostRows = 5000,
        MostCharts = 40,
        MostFailures = 200;

    public static string Of(string title, SweepResult sweep)
    {
        (string Title, string Content)[] sections =
        [
            ("Objective", string.Concat(sweep.Inputs.Take(MostCharts).Select(input => CaseChart.Of(sweep, input)))),
            ("Failures", Failures(sweep)),
            ("Cases", Table(sweep)),
        ];
        var shown = sections.Where(section => section.Content.Length > 0).ToList();
        string menu = string.Concat(shown.Select(section => $"<a href=\"#{section.Title}\">{section.Title}</a>"));
        string body = string.Concat(
            shown.Select(section => $"<section id=\"{section.Title}\"><h2>{section.Title}</h2>{section.Content}</section>")
        );
        return PageFrame.Around(title, Headline(sweep), menu, body);
    }

    static string Headline(SweepResult sweep)
    {
        var facts = new StringBuilder(Fact("cases", Whole(sweep.Cases.Count)));
        foreach (var (status, count) in SweepSummary.Tally(sweep))
            facts.Append(Fact(status, Whole(count), status));
        var solved = sweep.Cases.Where(result => result.Objective is not null).OrderBy(result => result.Objective).ToList();
        if (solved is [var least, .., var most])
            facts.Append(Extreme("least", least)).Append(Extreme("greatest", most));
        return $"<dl>{facts}</dl>";

        static string Extreme(string which, CaseResult result) =>
            Fact($"{which} objective: {Shortened(result.Scenario.Name, 40)}", Numbers.Readable(result.Objective!.Value));
    }

    static string Fact(string name, string value, string style = "") =>
        $"<div><dt>{Escaped(name)}</dt><dd class=\"{style}\">{value}</dd></div>";

    static string Failures(SweepResult sweep)
    {
        var failed = sweep.Cases.Where(result => result.Status == SolveStatus.Error).Take(MostFailures);
        string lines = string.Join('\n', failed.Select(result => $"{result.Scenario.Name}: {result.Reason}"));
        return lines.Length == 0 ? "" : $"<pre>{Escaped(lines)}</pre>";
    }

    static string Table(SweepResult sweep)
    {
        var table = SweepSummary.Table(sweep);
        List<object?[]> rows = [.. table.Rows.Take(MostRows)];
        string[] styles = [.. table.Headers.Select((_, column) => rows.Exists(row => row[column] is double) ? " class=\"number\"" : "")];
        var html = new StringBuilder("<div class=\"rows\"><table><thead><tr>");
        html.AppendJoin("", table.Headers.Select((heading, column) => $"<th{styles[column]}>{Escaped(heading)}</th>"))
            .Append("</tr></thead><tbody>");
        foreach (object?[] row in rows)
            html.Append("<tr>").AppendJoin("", row.Select((cell, column) => $"<td{styles[column]}>{Cell(cell)}</td>")).Append("</tr>");
        html.Append("</tbody></table></div>");
        if (sweep.Cases.Count > MostRows)
            html.Append("<p class=\"note\">These are the first ").Append(Whole(MostRows)).Append(" cases; summary.csv has them all.</p>");
        return html.ToString();

        static string Cell(object? cell) => cell is double number ? Numbers.Readable(number) : Escaped(cell as string ?? "");
    }
}
