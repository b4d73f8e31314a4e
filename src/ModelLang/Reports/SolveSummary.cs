using System.Globalization;
using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Reports;

/// <summary>Says in a few lines how a solve went.</summary>
static class SolveSummary
{
    public static string Word(SolveStatus status) =>
        status switch
        {
            SolveStatus.Optimal => "optimal",
            SolveStatus.Feasible => "feasible",
            SolveStatus.Infeasible => "infeasible",
            SolveStatus.Unbounded => "unbounded",
            SolveStatus.Limit => "limit",
            SolveStatus.Error => "error",
            _ => "unsolved",
        };

    /// <summary>Several solves are counted by status, and the last is told in full.</summary>
    public static string Of(IReadOnlyList<SolveResult> solves)
    {
        var (text, last) = (new StringBuilder(), solves[^1]);
        if (solves.Count > 1)
        {
            var tally = solves.GroupBy(solve => solve.Status).Select(same => Count(same.Count(), Word(same.Key), Word(same.Key)));
            int unconfirmed = solves.Count(solve => IsVerdict(solve) && solve.ConfirmedBy is null);
            text.Append(Count(solves.Count, "solve")).Append(" (").AppendJoin(", ", tally);
            text.Append(unconfirmed > 0 ? $"; {Count(unconfirmed, "not confirmed", "not confirmed")}" : "").Append("). The last:\n");
        }
        text.Append(Outcome(last)).Append("\n  ").Append(Count(last.Rows, "row")).Append(", ").Append(Count(last.Columns, "column"));
        if (last.Integers > 0)
            text.Append(" (").Append(Count(last.Integers, "integer", "integer")).Append(')');
        text.Append(", ").Append(Count(last.Nonzeros, "nonzero"));
        if (last.Solver is { } solver)
            text.Append("; ").Append(SolverNames.Title(solver));
        if (last.SolveTime.TotalSeconds >= 1)
            text.Append(CultureInfo.InvariantCulture, $", {last.SolveTime.TotalSeconds:F1} s");
        if (IsVerdict(last))
            text.Append(Confirmer(last) is { } confirmer ? $", confirmed by {confirmer}" : ", not confirmed");
        if (last.Routes.Length > 0)
            text.Append("\n  ").Append(last.Routes);
        return text.Append(last.Reason.Length > 0 ? $"\n  {last.Reason}\n" : "\n")
            .Append(last.Explanation.Length > 0 ? $"\n{last.Explanation}" : "")
            .ToString();
    }

    /// <summary>What confirmed a solve, for a person, or null.</summary>
    public static string? Confirmer(SolveResult solve) =>
        Enum.TryParse(solve.ConfirmedBy, ignoreCase: true, out Solver solver) ? SolverNames.Title(solver) : solve.ConfirmedBy;

    static bool IsVerdict(SolveResult solve) => solve.Status is SolveStatus.Optimal or SolveStatus.Infeasible or SolveStatus.Unbounded;

    static string Outcome(SolveResult solve)
    {
        string value = solve is { ObjectiveName.Length: > 0, Objective: { } objective }
            ? $": {solve.ObjectiveName} = {Numbers.Readable(objective)}"
            : "";
        string bound = solve.Bound is { } proved && double.IsFinite(proved) ? $", bound {Numbers.Readable(proved)}" : "";
        return solve.Status switch
        {
            SolveStatus.Optimal => value.Length > 0 ? $"optimal{value}" : "optimal: a solution exists, and there is no objective",
            SolveStatus.Feasible => $"feasible{value}{bound}"
                + (
                    solve.Gap is { } gap && double.IsFinite(gap)
                        ? string.Create(CultureInfo.InvariantCulture, $", gap {100 * gap:0.###}%")
                        : ""
                ),
            SolveStatus.Infeasible => "infeasible: no solution exists",
            SolveStatus.Unbounded => $"unbounded: {solve.ObjectiveName} improves without end",
            SolveStatus.Limit => $"limit: stopped before a solution was found{bound}",
            SolveStatus.Error => "error: the solver gave no answer that can be trusted",
            _ => $"model {solve.Model}",
        };
    }
}
