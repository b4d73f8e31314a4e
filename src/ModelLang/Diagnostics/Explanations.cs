using static ModelLang.Diagnostics.Message;
using static ModelLang.Text.Numbers;

namespace ModelLang.Diagnostics;

/// <summary>Sentences that explain a result in the model's terms.</summary>
static class Explanations
{
    public const string NoRepair = "No change of right-hand sides is enough: bounds, types or logic have to change.";
    public const string IntegersFixed =
        "Marginals are those of the linear problem with the integers fixed. A problem with integers has no ranges.";

    public static string Conflict(int rows, int bounds, bool isMinimal)
    {
        string subject = (rows, bounds) switch
        {
            (1, 0) => "This row",
            (0, 1) => "This bound",
            (_, 0) => $"These {Count(rows, "row")}",
            (0, _) => $"These {Count(bounds, "bound")}",
            (1, _) => $"This row and {Count(bounds, "bound")}",
            _ => $"These {Count(rows, "row")} and {Count(bounds, "bound")}",
        };
        return rows + bounds == 1 ? $"{subject} cannot hold:"
            : isMinimal ? $"{subject} cannot hold together, though without any one of them the rest can:"
            : $"{subject} cannot hold together. The search was cut short, so the set is not proved minimal:";
    }

    public static string Sos(int type) =>
        type == 1 ? "at most one member is nonzero" : "at most two members are nonzero, and they are neighbours";

    public static string RowsAndBounds(string rows, string columns, int bounds) =>
        bounds == 0 ? rows : $"{rows}{(rows.Length > 0 ? " and " : "")}the {(bounds == 1 ? "bound" : "bounds")} of {columns}";

    public static string Weighted(string sentence) => $"Weighted so that their variables cancel, {sentence}";

    public static string NeedAndAllow(string needers, int needing, double need, string allowers, int allowing, double allowed) =>
        $"{needers} {(needing == 1 ? "needs" : "need")} {Readable(need)}; "
        + $"{allowers} {(allowing == 1 ? "allows" : "allow")} {Readable(allowed)}.";

    public static string Shortfall(double amount) => $"Added up so that their variables cancel, they miss by {Readable(amount)}.";

    public static string OnlyWithFractions(string variables) =>
        $"They could hold with fractions, but not with whole values of {variables}.";

    public static string Repair(double total, bool isSmallest) => isSmallest
        ? $"The smallest change of right-hand sides that gives a solution is {Readable(total)} in all:"
        : $"A change of right-hand sides of {Readable(total)} in all gives a solution, though a smaller one may exist:";

    public static string Runaway(int columns) => columns == 1
        ? "The objective improves without end as this variable moves, and no row or bound stops it:"
        : "The objective improves without end as these variables move together, and no row or bound stops them:";

    public static string Step(string column, double step, int columns) =>
        $"{column} {(step > 0 ? "rises" : "falls")}{(columns > 1 ? $" by {Readable(Math.Abs(step))}" : "")}";

    public static string FreeByDefault(string variables, int count) => count == 1
        ? $"{variables} is free only by default. If it cannot be negative, declare it 'positive'."
        : $"{variables} are free only by default. Declare 'positive' any that cannot be negative.";
}
