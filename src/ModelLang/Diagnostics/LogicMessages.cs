using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages about logic that cannot be restated exactly.</summary>
static class LogicMessages
{
    public static Diagnostic MissingBound(Span at, string needer, string column, bool upper) =>
        Error(400, at,
            $"{needer} needs {(upper ? "an upper" : "a lower")} bound on {column}, and none is declared or implied by the equations.",
            $"Declare one with '{(upper ? "<=" : ">=")}' or set {(upper ? ".up" : ".lo")}, as tight as is true.");

    public static Diagnostic FractionalCondition(Span at, string row, string column) =>
        Error(401, at, $"The condition of {row} depends on {column}, which can be fractional.",
            "The left of 'implies', and '<>', take binaries and integers. Make it an integer, or let a binary imply the comparison.");

    public static Diagnostic InexactCondition(Span at, string row, string column, double value) =>
        Error(402, at,
            $"In the condition of {row}, {column} has the coefficient {Numbers.Exact(value)}, which does not scale to a whole number.",
            "Round it to a few decimals.");

    public static Diagnostic NoBinaryFactor(Span at, string left, string right) =>
        Error(403, at, $"The product of {left} and {right} is not linear, because neither is binary.",
            "A product is exact only where one factor is a binary variable, or a sum of them.");

    public static Diagnostic FractionalArc(Span at, string circuit, string tail, string head) =>
        Error(404, at, $"In {circuit}, the arc from '{tail}' to '{head}' can be chosen by a fraction.",
            "The last argument of 'circuit' must be 0 or 1: declare the variable binary.");

    public static Diagnostic FractionalClaim(Span at, string row, string comparison, string column) =>
        Error(405, at, $"The logic in {row} needs a strict '{comparison}' to hold, and {column} can be fractional.",
            "No solver can keep continuous values strictly apart. Make it an integer, or leave a margin with <= or >=. "
            + "Under 'not', and where it is counted against a limit, a comparison turns into its opposite.");
}
