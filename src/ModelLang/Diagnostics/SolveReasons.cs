using static ModelLang.Text.Numbers;

namespace ModelLang.Diagnostics;

/// <summary>Sentences on why a solve ended as it did.</summary>
static class SolveReasons
{
    public const string TimeLimit = "The time limit was reached.";
    public const string Cancelled = "The solve was stopped.";
    public const string OtherLimit = "A limit set by a solver option was reached.";
    public const string GapReached = "The gap that was asked for was reached.";

    public const string Leaks =
        "Large coefficients on integer variables keep the solver from proving an answer. Tighten the bounds or big-M values behind them.";

    public static string EmptyBounds(string column, double lower, double upper) =>
        lower < upper || (lower == upper && double.IsFinite(lower))
        ? $"{column} is an integer, and no whole number lies between its bounds {Readable(lower)} and {Readable(upper)}."
        : $"{column} has the lower bound {Readable(lower)} and the upper bound {Readable(upper)}, which no value meets.";

    public static string EmptySides(string row, double lower, double upper) =>
        $"{row} must be at least {Readable(lower)} and at most {Readable(upper)}, which no value is.";

    public static string FalseRow(string row, double lower, double upper) =>
        $"{row} has no variables in it, "
        + $"and reads 0 {(lower == upper ? "=" : lower > 0 ? ">=" : "<=")} {Readable(lower > 0 ? lower : upper)}.";

    public static string StrandedNode(string circuit, string node, bool canLeave) =>
        $"{circuit} must visit '{node}', but no arc {(canLeave ? "enters" : "leaves")} it.";

    public static string Broken(string row, double excess) => Rejected($"{row} by {Readable(excess)}");

    public static string BrokenBound(string column, double excess) => Rejected($"a bound of {column} by {Readable(excess)}");

    public static string BrokenLogic(string name) => Rejected(name);

    public static string InventedBound(string column) =>
        $"CP-SAT searched within a bound made up for {column}, and nothing shows that it cuts off no solution. Declare a bound.";

    public static string FoundByHighs(string column) =>
        $"CP-SAT searched within a bound made up for {column}, and HiGHS, asked to confirm the result, found this better one.";

    public static string SolverFailed(string solver, string detail) => $"{solver} failed: {detail}.";

    static string Rejected(string what) =>
        $"The solver's answer breaks {what}, so it is not shown. Very large or very small coefficients are the usual cause.";
}
