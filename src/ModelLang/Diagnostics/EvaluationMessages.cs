using System.Globalization;
using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Errors that only the data can reveal, while expressions are evaluated.</summary>
static class EvaluationMessages
{
    public const string MissingEntryCode = "ML0301";

    /// <summary>The entry is given for a subscript, and is null for data.</summary>
    public static Diagnostic OutsideDomain(Span at, string[] labels, string set, string? entry, IEnumerable<string> members) =>
        Error(
            204,
            at,
            $"{(labels is [var one] ? $"'{one}'" : $"({string.Join(", ", labels)})")} is not in {set}{(entry is null ? "" : $", so there is no {entry}")}.",
            (labels is [var word] && !double.TryParse(word, CultureInfo.InvariantCulture, out _) ? DidYouMean(word, members) : null)
                ?? (entry is null ? "Correct the label, or add it to the set." : "Guard it with $ or where, or widen the domain.")
        );

    public static Diagnostic FailsDomainCondition(Span at, string entry, Span declaration) =>
        Error(
            300,
            at,
            $"There is no {entry}: the condition in its declaration, on line {declaration.Locate().Line}, leaves it out.",
            "Guard it with the same condition."
        );

    public static Diagnostic MissingEntry(Span at, string entry) =>
        Error(301, at, $"{entry} has no value, and one is required.", "Give it in the data, or declare a default.");

    public static Diagnostic DivisionByZero(Span at) =>
        Error(302, at, "Division by zero.", "Guard the division with $ or where, or correct the data.");

    public static Diagnostic NoValue(Span at, string calculation) =>
        Error(303, at, $"{calculation} has no value.", "Guard it with $ or where, or correct the data.");

    public static Diagnostic NotAvailable(Span at, string what) =>
        Error(304, at, $"{what} needs a value that is na.", "Give the missing data, or test for '<> na' first.");

    public static Diagnostic WordAsNumber(Span at, string label, string? remedy = null) =>
        Error(
            305,
            at,
            $"The label '{label}' is not a number.",
            remedy ?? (at.Length is > 0 and < 40 ? $"For its position, write ord({at.Text})." : "For its position, use ord.")
        );

    public static Diagnostic FractionalPosition(Span at, string value) =>
        Error(306, at, $"A position in a set must be a whole number, not {value}.", "Round it.");

    public static Diagnostic OffTheEnd(Span at, string label, string set, bool beforeFirst) =>
        Error(
            307,
            at,
            $"This steps from '{label}' off the {(beforeFirst ? "start" : "end")} of {set}.",
            $"Guard it with $ or where, using ord or {(beforeFirst ? "first" : "last")}."
        );

    public static Diagnostic NoSuchMember(Span at, string set, long position, int count) =>
        Error(
            308,
            at,
            count == 0 ? $"There is no member in {set}." : $"There is no member {position} in {set}, which has {count}.",
            "Guard it with a test on card."
        );

    public static Diagnostic BadRange(Span at, string first, string last, string step) =>
        Error(309, at, $"There is no range from {first} to {last} by {step}.", "Its ends must be finite, and its step not zero.");

    public static Diagnostic NotASingleton(Span at, string set, int count) =>
        Error(310, at, $"Singleton set {set} is given {Count(count, "member")}.", "Give it at most one, or declare it as a plain set.");

    public static Diagnostic BrokenRestriction(Span at, string entry, string value, string restriction) =>
        Error(311, at, $"{entry} is {value}, but must be {restriction}.", "Correct the data, or the declaration.");

    public static Diagnostic CircularDefinition(Span at, string entry) =>
        Error(312, at, $"{entry} is defined by itself.", "Give the recursion a base case with $ or ifThen.");

    public static Diagnostic DefinitionTooDeep(Span at, string name) =>
        Error(313, at, $"The definition of {name} nests too deeply to evaluate.", "Give a recursion a base case, or compute it in a loop.");

    public static Diagnostic BadFormat(Span at, string field) =>
        Error(314, at, $"'{field}' is not a format.", "Use %d, %f, %e, %g or %s, and %% for a percent sign.");

    public static Diagnostic FormatArguments(Span at, bool tooFew, int given) =>
        Error(
            315,
            at,
            $"The format has {(tooFew ? "more" : "fewer")} fields than its {Count(given, "argument")}.",
            "Give one argument for each field."
        );

    public static Diagnostic FormatNeedsNumber(Span at, string text) =>
        Error(316, at, $"The format wants a number, and gets '{text}'.", "Use %s for a label.");

    public static Diagnostic TextTooLong(Span at, int most) =>
        Error(317, at, $"This text has more than {Count(most, "character")}.", "Print it in pieces.");

    public static Diagnostic TooManyElements(Span at, double? count, string things, long limit) =>
        Error(
            318,
            at,
            count is { } known
                ? $"This would have {Large(known)} {things}, and the limit is {Large(limit)}."
                : $"This has more {things} than the limit of {Large(limit)}.",
            "Narrow it to a sparse set, or raise the limit with --limit elements=N."
        );

    public static Diagnostic TooManyCombinations(Span at, double count, long limit) =>
        Error(
            319,
            at,
            $"This would walk through about {Large(count)} combinations, and the limit is {Large(limit)}.",
            "Index it by a sparse set, or raise the limit with --limit combinations=N."
        );

    public static Diagnostic NoSolutionToRead(Span at, string name, Span solve) =>
        Warning(
            320,
            at,
            $"The solve on line {solve.Locate().Line} found no solution, so {name} still has its earlier values.",
            "Test solve.solved first."
        );

    public static Diagnostic NoMarginals(Span at, string name) =>
        Warning(321, at, $"The last solve gave no marginals, so {name}.m is zero.", "Only HiGHS gives them, and only when it finishes.");

    public static Diagnostic LabelNeverMatches(Span at, string label, string set, string nearest) =>
        Warning(322, at, $"'{label}' is not in set {set}, so it matches nothing.", $"Did you mean '{nearest}'?");

    static string Large(double count) =>
        count < 1e18 ? count.ToString("N0", CultureInfo.InvariantCulture) : count.ToString("0.#e+0", CultureInfo.InvariantCulture);
}
