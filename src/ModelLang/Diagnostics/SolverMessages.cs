using ModelLang.Text;
using static ModelLang.Diagnostics.Message;
using static ModelLang.Diagnostics.SolverNames;

namespace ModelLang.Diagnostics;

/// <summary>Messages about loading solvers, their options, and problems that they cannot take.</summary>
static class SolverMessages
{
    public const string OverflowCode = "ML0458";

    public static Diagnostic LibraryMissing(Span at, Solver solver, string file)
    {
        string runtime = OperatingSystem.IsWindows()
            ? "the Microsoft Visual C++ Redistributable"
            : OperatingSystem.IsMacOS() ? "a current macOS" : "glibc and libstdc++ (on Debian and Ubuntu: apt install libstdc++6)";
        string own = solver == Solver.Highs ? " If MODELLANG_HIGHS is set, it must name a build with 32-bit indices." : "";
        return Error(450, at, $"The {Title(solver)} library '{file}' could not be loaded.",
            $"It comes with the Google.OrTools package for this platform, and needs {runtime}. Install what is missing.{own}");
    }

    public static Diagnostic UnknownOption(Span at, Solver solver, string name, IEnumerable<string> known) =>
        Error(451, at, $"{Title(solver)} has no option '{name}'.",
            DidYouMean(name, known) ?? $"The {Title(solver)} manual lists its options.");

    public static Diagnostic BadOptionValue(Span at, Solver solver, string name, string value, string expected) =>
        Error(452, at, $"'{value}' is not a value of the {Title(solver)} option {name}.", $"It takes {expected}.");

    public static Diagnostic UnsafeOption(Span at, Solver solver, string name) =>
        Error(453, at, $"The {Title(solver)} option {name} cannot be set from a model.",
            "Options that use files or the console, end the process or change the problem are refused. Export it to run the solver alone.");

    public static Diagnostic HugeCoefficient(Span at, Solver solver, string row, string column, double value) =>
        Error(454, at, $"{column} has the coefficient {Numbers.Readable(value)} in {row}, which is too large for {Title(solver)}.",
            "Use larger units, or a tighter bound where the number is a big M.");

    public static Diagnostic HugeBound(Span at, Solver solver, string name) =>
        Error(455, at, $"{name} is forced to a size of 1e20 or more, which {Title(solver)} takes as infinite.", "Use larger units.");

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
