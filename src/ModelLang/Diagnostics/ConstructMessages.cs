using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Errors in a first attempt at a construct. Each gives the line to write.</summary>
static class ConstructMessages
{
    public static Diagnostic UnclosedComment(Span at) => Error(147, at, "This comment is never closed.", "End it with */.");

    public static Diagnostic PiecewiseForm(Span at) =>
        Error(148, at, "piecewise takes indices, the x and the y of each point, and then its argument.",
            "Write piecewise(p in points, at(p), paid(p), x).");

    public static Diagnostic SetBuilder(Span at, string line) =>
        Error(149, at, "Braces only list members, and take no condition.", $"Write {line}.");

    public static Diagnostic FractionInData(Span at, bool isScalar) =>
        Error(150, at, "Data holds plain numbers, so this slash ends the list and does not divide.",
            isScalar
                ? "Write a definition: scalar name = 1 / 3;"
                : "Write a decimal, or a definition such as 'parameter share(i in s) = parts(i) / 3;', or assign the entry afterwards.");

    public static Diagnostic VariableInBound(Span at, string bounded, string variable, string line) =>
        Error(246, at, $"A bound on {bounded} is a number, and cannot depend on variable {variable}.", $"Write an equation: {line}");

    public static Diagnostic MixedChain(Span at) =>
        Error(231, at, "A chain of comparisons must run one way, such as a <= b <= c.",
            "Join the comparisons with 'and'. For values that all differ, write allDifferent(a, b, c).");

    public static Diagnostic FractionalPremise(Span at, string column, string? contrapositive) =>
        Error(343, at, $"The left of 'implies' needs whole values, and the term in {column} can be fractional.",
            contrapositive is null
                ? "Let a binary imply the comparison instead, or join the two cases with 'or'."
                : $"Say it the other way round: {contrapositive}");

    public static Diagnostic NoPoints(Span at) =>
        Error(323, at, "This piecewise has no points.", "Give it at least one, or guard it with $ or where.");

    public static Diagnostic BadPoint(Span at, double x, double y) =>
        Error(
            324, at, $"This piecewise has the point ({Numbers.Readable(x)}, {Numbers.Readable(y)}).", "Its points must be finite numbers.");

    public static Diagnostic PointsOutOfOrder(Span at, double before, double x) =>
        Error(325, at,
            before == x
                ? $"This piecewise has three points at {Numbers.Readable(x)}."
                : $"The points of this piecewise go back from {Numbers.Readable(before)} to {Numbers.Readable(x)}.",
            "List them from left to right. Two at one place make a jump, and a missing entry is zero.");

    public static Diagnostic BeyondPoints(Span at, double x, double first, double last) =>
        Error(326, at,
            $"This piecewise runs from {Numbers.Readable(first)} to {Numbers.Readable(last)}, so it has no value at {Numbers.Readable(x)}.",
            "Add a point that reaches so far.");

    public static Diagnostic BadTolerance(Span at, double value) =>
        Error(327, at, $"An objective's tolerance cannot be {Numbers.Readable(value)}.", "Give zero or more.");
}
