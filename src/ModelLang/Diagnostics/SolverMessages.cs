using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages about loading solvers, their options, and problems that they cannot take.</summary>
static class SolverMessages
{
    public static Diagnostic LibraryMissing(string name, string variable) =>
        Error(450, default, $"The HiGHS library '{name}' could not be loaded.",
            $"It comes with the Google.OrTools package for this platform; {variable} may name another build with 32-bit indices.");

    public static Diagnostic UnknownOption(Span at, string solver, string name, IEnumerable<string> known) =>
        Error(451, at, $"{solver} has no option '{name}'.", DidYouMean(name, known) ?? $"The {solver} manual lists its options.");

    public static Diagnostic BadOptionValue(Span at, string solver, string name, string value, string expected) =>
        Error(452, at, $"'{value}' is not a value of the {solver} option {name}.", $"It takes {expected}.");

    public static Diagnostic ReservedOption(Span at, string solver, string name) =>
        Error(453, at, $"The {solver} option {name} cannot be set from a model.",
            "Options that use files or the console, or that change the problem, are refused. Export it to run the solver alone.");

    public static Diagnostic HugeCoefficient(Span at, string row, string column, double value) =>
        Error(454, at, $"{column} has the coefficient {Numbers.Readable(value)} in {row}, which is too large for HiGHS.",
            "Use larger units, or a tighter bound where the number is a big M.");

    public static Diagnostic HugeBound(Span at, string name) =>
        Error(455, at, $"{name} is forced to a size of 1e20 or more, which HiGHS takes as infinite.", "Use larger units.");

    public static Diagnostic Continuous(Span at, string column) =>
        Error(456, at, $"CP-SAT takes only integers, and {column} is continuous with no equality that defines it from integers.",
            "Declare it integer, or solve with HiGHS.");

    public static Diagnostic Inexact(Span at, string row, string? column, double value) =>
        Error(457, at, $"CP-SAT takes only whole numbers, and {(column is null ? "a number" : $"the coefficient of {column}")} in {row}, "
            + $"{Numbers.Exact(value)}, does not scale to one exactly.", "Round the data to a few decimals, or solve with HiGHS.");

    public static Diagnostic Overflow(Span at, string what) =>
        Error(458, at, $"Once scaled to whole numbers, the sums in {what} can overflow CP-SAT's 64 bits.",
            "Tighten the bounds, round the data to fewer decimals, or solve with HiGHS.");
}
