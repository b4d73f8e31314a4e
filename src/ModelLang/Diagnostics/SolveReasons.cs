using static ModelLang.Diagnostics.SolverNames;
using static ModelLang.Text.Numbers;

namespace ModelLang.Diagnostics;

/// <summary>Sentences on why a solve ended as it did.</summary>
static class SolveReasons
{
    public const string TimeLimit = "The time limit was reached.";
    public const string Cancelled = "The solve was stopped.";
    public const string OtherLimit = "A limit set by a solver option was reached.";
    public const string GapReached = "The gap that was asked for was reached.";

    public const string EarlierUnproved = "This is the best for this objective, but one before it was not proved to be at its best.";
    public const string Unproved = "No solver could prove a bound.";
    public const string NoValues = "it ended with no solution, and no proof that there is none";
    public const string NoDirection = "it found no optimum, though there is a solution and no direction that improves it without end";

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

    public static string FoundBeyondInventedBound(string column, Solver finder) =>
        $"CP-SAT searched within a bound made up for {column}, and {Title(finder)}, asked to confirm the result, found a better one.";

    public static string Overturned(Solver first, SolveStatus status, double? objective, Solver second)
    {
        string claim = status switch
        {
            SolveStatus.Infeasible => "called the model infeasible",
            SolveStatus.Unbounded => "called the model unbounded",
            SolveStatus.Optimal => $"called {Readable(objective ?? 0)} optimal",
            _ => "gave a bound that does not hold",
        };
        return first == second
            ? $"{Title(first)} at first {claim}, which was wrong."
            : $"{Title(first)} {claim}, and {Title(second)} showed that to be wrong.";
    }

    public static string StoodIn(string failure) => $"{failure} Another solver took over.";

    public static string Outstayed(Solver solver) => $"{Title(solver)} was stopped long after another solver had finished.";

    public static string SolverFailed(Solver solver, string detail) => $"{Title(solver)} failed: {detail}.";

    static string Rejected(string what) =>
        $"The solver's answer breaks {what}, so it is not shown. Very large or very small coefficients are the usual cause.";
}
