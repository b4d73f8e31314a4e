using System.Text;
using System.Text.Json;
using ModelLang.Diagnostics;
using ModelLang.Generation;
using ModelLang.Problems;
using ModelLang.Syntax;
using ModelLang.Text;
using static System.Globalization.CultureInfo;
using static ModelLang.Diagnostics.Message;
using static ModelLang.Reports.Page.Markup;

namespace ModelLang.Reports.Page;

/// <summary>Writes a run as one page that needs no network. Everything on it is capped, so that any model's page opens at once.</summary>
sealed class HtmlReport
{
    const int MostEquations = 200,
        MostTables = 200,
        MostRowsInAll = 40_000,
        MostOutput = 100_000;
    readonly StringBuilder body = new(),
        menu = new();

    public required string Title { get; init; }

    public required IReadOnlyList<SolveResult> Solves { get; init; }

    public required Problem? Last { get; init; }

    public required IReadOnlyDictionary<string, EquationSize> Equations { get; init; }

    public required IEnumerable<Statement> Statements { get; init; }

    public required Func<string, bool> IsVariable { get; init; }

    public required IReadOnlyList<Listing> Tables { get; init; }

    public required IEnumerable<Network> Networks { get; init; }

    public required string Output { get; init; }

    public required IReadOnlyList<Diagnostic> Diagnostics { get; init; }

    public string Render()
    {
        var last = Solves.Count > 0 ? Solves[^1] : null;
        Section(
            last?.Status switch
            {
                SolveStatus.Infeasible => "Conflict",
                SolveStatus.Unbounded => "Runaway",
                _ => "Ranges",
            },
            Preformatted(last?.Explanation ?? "")
        );
        Section("Warnings", Preformatted(string.Join('\n', Diagnostics)));
        Section("Networks", last is { HasSolution: false } ? "" : string.Concat(Networks.Select(NetworkPicture.Of)));
        Section("Output", Preformatted(Output));
        Section(
            "Results",
            last is { HasSolution: false } || Tables.Count == 0
                ? ""
                : $"<div id=\"tables\"></div><script type=\"application/json\" id=\"data\">{TableData()}</script>"
        );
        Section("Progress", Progress(last));
        Section("Equations", Typeset());
        Section(
            "Matrix",
            Last is null ? ""
                : PatternPicture.Of(Last) is { Length: > 0 } picture
                    ? $"<figure><figcaption>Rows by equation and columns by variable, as written. Small blocks are enlarged.</figcaption>{picture}</figure>"
                : ""
        );
        return PageFrame.Around(Title, Headline(last), menu.ToString(), body.ToString());
    }

    static string Preformatted(string text) => text.Length == 0 ? "" : $"<pre>{Escaped(Shortened(text.Trim('\n'), MostOutput))}</pre>";

    static IEnumerable<Statement> Flattened(IEnumerable<Statement> statements) =>
        statements.SelectMany(statement => statement is IncludeStatement include ? Flattened(include.Body) : [statement]);

    static Formula? FormulaOf(Statement statement) =>
        statement switch
        {
            ObjectiveDeclaration aim => new(aim.Name, aim.Domain, aim.Body, aim.Maximize ? "maximize" : "minimize", aim.Description),
            VariableDeclaration { Definition: { } body } variable => new(
                variable.Name,
                variable.Domain,
                body,
                "defined variable",
                variable.Description
            ),
            EquationDeclaration { Body: { } body } equation => new(equation.Name, equation.Domain, body, "", equation.Description),
            EquationDefinition definition => new(definition.Name, definition.Over, definition.Body, "", null),
            _ => null,
        };

    sealed record Formula(Name Name, IndexList? Over, Expression Body, string Note, string? Description);

    void Section(string name, string content)
    {
        if (content.Length == 0)
            return;
        menu.Append(InvariantCulture, $"<a href=\"#{name}\">{name}</a>");
        body.Append(InvariantCulture, $"<section id=\"{name}\"><h2>{name}</h2>{content}</section>\n");
    }

    string Headline(SolveResult? last)
    {
        if (last is null)
            return "<p>The model has no solve.</p>";
        string status = SolveSummary.Word(last.Status);
        (string Name, string? Value)[] facts =
        [
            (last.ObjectiveName, last is { ObjectiveName.Length: > 0, Objective: { } value } ? Numbers.Readable(value) : null),
            ("bound", last is { Status: not SolveStatus.Optimal, Bound: { } bound } ? Shown(bound) : null),
            ("gap", last.Gap is { } gap ? Shown(Math.Round(100 * gap, 3)) + "%" : null),
            ("rows", Whole(last.Rows)),
            ("columns", Whole(last.Columns)),
            ("nonzeros", Whole(last.Nonzeros)),
            (SolverNames.Title(last.Solver ?? Solver.Highs), Shown(Math.Round(last.SolveTime.TotalSeconds, 2)) + " s"),
            ("confirmed by", SolveSummary.Confirmer(last)),
            ("solves", Solves.Count > 1 ? Whole(Solves.Count) : null),
        ];
        return $"<dl><div><dt>{(Solves.Count > 1 ? "last solve" : "status")}</dt><dd class=\"{status}\">{status}</dd></div>"
            + $"{string.Concat(facts.Where(fact => fact.Value is not null).Select(fact => $"<div><dt>{Escaped(fact.Name)}</dt><dd>{fact.Value}</dd></div>"))}</dl>"
            + (last.Reason.Length > 0 ? $"<p>{Escaped(last.Reason)}</p>" : "");
    }

    string Progress(SolveResult? last)
    {
        var longest = Solves.Where(solve => solve.History.Count > 0).MaxBy(solve => solve.SolveTime) ?? last;
        (double, double)[] Over(Func<SolveProgress, double?> value) =>
            [
                .. (longest?.History ?? [])
                    .Where(sample => value(sample) is { } known && double.IsFinite(known))
                    .Select(sample => (sample.Elapsed.TotalSeconds, value(sample)!.Value)),
            ];
        string overTime = LineChart.Of(
            [("best", Over(sample => sample.Best)), ("bound", Over(sample => sample.Bound))],
            Solves.Count > 1 ? "seconds of the longest solve" : "seconds",
            steps: true
        );
        // Different objectives have different scales, so each gets a chart of its own.
        var repeated = Solves
            .Index()
            .Where(solve => solve.Item.Objective is not null)
            .GroupBy(solve => solve.Item.ObjectiveName, solve => (solve.Index + 1.0, solve.Item.Objective!.Value));
        return overTime + string.Concat(repeated.Take(6).Select(same => LineChart.Of([(same.Key, [.. same])], "solve", steps: false)));
    }

    string Typeset()
    {
        var (math, text) = (new MathMarkup(IsVariable), new StringBuilder());
        var written = Flattened(Statements).Select(FormulaOf).OfType<Formula>().ToList();
        foreach (var (name, over, expression, note, description) in written.Take(MostEquations))
        {
            var made = Equations.GetValueOrDefault(name.Text);
            string size =
                note.Length > 0 ? note
                : made is null ? "in no solve"
                : Count(made.Rows, "row") + (made.Terms > 0 ? $", {Count(made.Terms, "term")}" : "");
            text.Append(
                    InvariantCulture,
                    $"<div class=\"equation\"><div><b>{Escaped(name.Text)}</b><small>{size}</small><small>{Escaped(description ?? made?.Description ?? "")}</small></div>"
                )
                .Append(InvariantCulture, $"<div class=\"formula\">{math.Of(expression, over)}</div></div>");
        }
        return text + (written.Count > MostEquations ? $"<p>And {Whole(written.Count - MostEquations)} more.</p>" : "");
    }

    /// <summary>The writer's default escaping leaves no angle bracket, so a label cannot end the script element.</summary>
    string TableData()
    {
        var scalars = Tables.Where(table => table is { IndexNames: [], Columns: ["level", ..] }).ToList();
        var tables = Tables.Where(table => table.IndexNames.Length > 0 && table.Rows.Count > 0).Take(MostTables).ToList();
        if (scalars.Count > 0)
            tables.Add(
                new(
                    "scalars",
                    ["name"],
                    ["level", "marginal"],
                    [.. scalars.Select(scalar => new ListingRow([scalar.Title], [.. scalar.Rows[0].Values.Append(0.0).Take(2)]))]
                )
            );
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream))
        {
            json.WriteStartArray();
            foreach (var table in tables)
                WriteTable(json, table, MostRowsInAll / Math.Max(8, tables.Count));
            json.WriteEndArray();
        }
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    static void WriteTable(Utf8JsonWriter json, Listing table, int most)
    {
        json.WriteStartObject();
        json.WriteString("name", table.Title);
        json.WriteString("description", table.Description ?? "");
        json.WriteNumber("count", table.Rows.Count);
        json.WriteNumber("keys", table.IndexNames.Length);
        json.WriteStartArray("rows");
        foreach (var row in table.Rows.Take(most).Prepend(new ListingRow(table.IndexNames, table.Columns)))
        {
            json.WriteStartArray();
            foreach (object cell in row.Index.Concat(row.Values))
            {
                if (cell is double number && double.IsFinite(number))
                    json.WriteNumberValue(Numbers.Flush(number));
                else
                    json.WriteStringValue(cell as string ?? Numbers.Exact((double)cell));
            }
            json.WriteEndArray();
        }
        json.WriteEndArray();
        json.WriteEndObject();
    }
}
