using ModelLang.Formats.Tables;

namespace ModelLang.Reports;

/// <summary>Arranges a run's results as the sheets of a workbook, or the files of a folder.</summary>
static class ResultTables
{
    public static List<ResultTable> Of(IReadOnlyList<SolveResult> solves, IEnumerable<Listing> symbols) =>
        [
            new(
                "summary",
                ["solve", "model", "solver", "status", "objective", "bound", "gap", "rows", "columns", "nonzeros", "seconds"],
                1,
                solves.Select(
                    (solve, k) =>
                        new object?[]
                        {
                            k + 1.0,
                            solve.Model,
                            solve.Solver?.ToString().ToLowerInvariant(),
                            SolveSummary.Word(solve.Status),
                            solve.Objective,
                            solve.Bound,
                            solve.Gap,
                            (double)solve.Rows,
                            (double)solve.Columns,
                            (double)solve.Nonzeros,
                            Math.Round(solve.SolveTime.TotalSeconds, 3),
                        }
                )
            ),
            .. symbols.Select(Of),
        ];

    public static ResultTable Of(Listing symbol) =>
        new(
            symbol.Title,
            [.. Headers(symbol), .. symbol.Columns],
            symbol.IndexNames.Length,
            symbol.Rows.Select(row => (object?[])[.. row.Index, .. row.Values])
        );

    /// <summary>Key columns are headed like the domain's sets. A set that repeats gets a number, so that every header differs.</summary>
    static IEnumerable<string> Headers(Listing symbol) =>
        symbol.IndexNames.Select(
            (name, position) =>
                name.Length > 0
                && symbol.IndexNames.Concat(symbol.Columns).Count(other => other.Equals(name, StringComparison.OrdinalIgnoreCase)) == 1
                    ? name
                    : FormattableString.Invariant($"{(name.Length > 0 ? name : "index")}{position + 1}")
        );
}
