using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Errors in the numbers that would go into a problem.</summary>
static class GenerationMessages
{
    public static Diagnostic BadCoefficient(Span at, string column, string row, string value) =>
        Error(340, at, $"The coefficient of {column} in {row} is {value}.", "Give the missing data, or guard the term with $ or where.");

    public static Diagnostic BadConstant(Span at, string row, string value) =>
        Error(341, at, $"A constant in {row} is {value}.", "Give the missing data, or guard the row with $ or where.");

    public static Diagnostic BadBounds(Span at, string column, string lower, string upper) =>
        Error(342, at, $"{column} cannot have the bounds {lower} and {upper}.", "Give the missing data, or guard the bound.");

    public static Diagnostic NotWhole(Span at, string column, bool relaxed) =>
        Error(
            343,
            at,
            $"This comparison needs whole values, and the term in {column} can be fractional.",
            relaxed
                ? "Logic cannot be relaxed; solve it without rmip."
                : "Use <= or >= on continuous terms, with a margin if they must differ."
        );

    public static Diagnostic TooManyNonzeros(Span at, long limit) =>
        Error(
            344,
            at,
            $"The problem has more than the limit of {Count(limit, "nonzero")}.",
            "Narrow the sums, or raise the limit with --limit nonzeros=N."
        );
}
