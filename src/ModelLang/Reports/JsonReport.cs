using System.Text.Encodings.Web;
using System.Text.Json;
using ModelLang.Text;

namespace ModelLang.Reports;

/// <summary>
/// Writes a run as one JSON object. JSON has no infinities, so <c>inf</c>, <c>-inf</c> and <c>na</c> are strings in symbols and null in
/// solves.
/// </summary>
static class JsonReport
{
    const int FlushAt = 1 << 16;

    public static void Write(
        Stream stream,
        IEnumerable<SolveResult> solves,
        IEnumerable<Listing>? symbols,
        string output,
        IEnumerable<Diagnostic> diagnostics
    )
    {
        using var json = new Utf8JsonWriter(
            stream,
            new()
            {
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                Indented = true,
                NewLine = "\n",
            }
        );
        json.WriteStartObject();
        WriteArray(json, "solves", solves, WriteSolve);
        if (symbols is not null)
        {
            json.WriteStartObject("symbols");
            foreach (var symbol in symbols)
                WriteArray(
                    json,
                    symbol.Title,
                    symbol.Rows.Where(row => row.Values.Any(value => value is not (0.0 or ""))),
                    (_, row) => WriteEntry(json, symbol, row)
                );
            json.WriteEndObject();
        }
        json.WriteString("output", output);
        WriteArray(json, "diagnostics", diagnostics, WriteDiagnostic);
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');
    }

    static void WriteArray<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(json, item);
            json.WriteEndObject();
            if (json.BytesPending > FlushAt)
                json.Flush();
        }
        json.WriteEndArray();
    }

    static void WriteSolve(Utf8JsonWriter json, SolveResult solve)
    {
        json.WriteString("model", solve.Model);
        json.WriteString("solver", solve.Solver?.ToString().ToLowerInvariant());
        json.WriteString("status", SolveSummary.Word(solve.Status));
        json.WriteString("confirmedBy", solve.ConfirmedBy);
        json.WriteBoolean("locallyOptimal", solve.LocallyOptimal);
        WriteNumber(json, "objective", solve.Objective);
        WriteNumber(json, "bound", solve.Bound);
        WriteNumber(json, "gap", solve.Gap);
        json.WriteNumber("rows", solve.Rows);
        json.WriteNumber("columns", solve.Columns);
        json.WriteNumber("nonzeros", solve.Nonzeros);
        json.WriteStartObject("seconds");
        json.WriteNumber("generate", Math.Round(solve.GenerateTime.TotalSeconds, 6));
        json.WriteNumber("solve", Math.Round(solve.SolveTime.TotalSeconds, 6));
        json.WriteEndObject();
        json.WriteString("reason", solve.Reason);
        json.WriteString("routes", solve.Routes);
        WriteArray(
            json,
            "conflict",
            solve.Conflict,
            (_, member) =>
            {
                json.WriteString("name", member.Name);
                json.WriteString("file", member.File);
                json.WriteNumber("line", member.Line);
            }
        );
        json.WriteString("explanation", solve.Explanation);
        if (solve.Status == SolveStatus.Infeasible)
            json.WriteBoolean("conflictIsMinimal", solve.ConflictIsMinimal);
        if (solve.Status == SolveStatus.Unbounded)
            WriteArray(json, "runaway", solve.Runaway, (_, name) => json.WriteString("name", name));
        if (solve.ColumnRanges.Count == 0)
            return;
        WriteArray(
            json,
            "columnRanges",
            solve.ColumnRanges,
            (_, column) =>
                WriteRange(
                    json,
                    column.Name,
                    ("level", column.Level),
                    ("marginal", column.Marginal),
                    ("cost", column.Cost),
                    ("lowest", column.Lowest),
                    ("highest", column.Highest)
                )
        );
        WriteArray(
            json,
            "rowRanges",
            solve.RowRanges,
            (_, row) =>
                WriteRange(
                    json,
                    row.Name,
                    ("level", row.Level),
                    ("slack", row.Slack),
                    ("marginal", row.Marginal),
                    ("side", row.Side),
                    ("lowest", row.Lowest),
                    ("highest", row.Highest)
                )
        );
    }

    static void WriteRange(Utf8JsonWriter json, string name, params (string Key, double? Value)[] numbers)
    {
        json.WriteString("name", name);
        foreach (var (key, value) in numbers)
        {
            if (value is { } number && double.IsInfinity(number))
                json.WriteString(key, Numbers.Exact(number));
            else
                WriteNumber(json, key, value);
        }
    }

    static void WriteNumber(Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
            json.WriteNumber(name, Numbers.Flush(number));
        else
            json.WriteNull(name);
    }

    static void WriteEntry(Utf8JsonWriter json, Listing symbol, ListingRow row)
    {
        json.WriteStartArray("index");
        foreach (string label in row.Index)
            json.WriteStringValue(label);
        json.WriteEndArray();
        for (int k = 0; k < row.Values.Length; k++)
        {
            if (row.Values[k] is double number && double.IsFinite(number))
                WriteNumber(json, symbol.Columns[k], number);
            else
                json.WriteString(symbol.Columns[k], row.Values[k] as string ?? Numbers.Exact((double)row.Values[k]));
        }
        if (symbol.Columns is ["level"])
            json.WriteNumber("marginal", 0);
    }

    static void WriteDiagnostic(Utf8JsonWriter json, Diagnostic diagnostic)
    {
        json.WriteString("severity", diagnostic.Severity == Severity.Error ? "error" : "warning");
        json.WriteString("code", diagnostic.Code);
        json.WriteString("message", diagnostic.FullMessage);
        json.WriteString("file", diagnostic.File);
        json.WriteNumber("line", diagnostic.Line);
        json.WriteNumber("column", diagnostic.Column);
    }
}
