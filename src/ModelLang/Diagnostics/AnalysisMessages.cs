using ModelLang.Text;
using static ModelLang.Diagnostics.Message;
using static ModelLang.Text.Numbers;

namespace ModelLang.Diagnostics;

/// <summary>Warnings about numbers that make an answer unreliable.</summary>
static class AnalysisMessages
{
    public static Diagnostic CoefficientRange(Span at, string row, double least, double most)
    {
        string sizes = least == most
            ? $"{row} has coefficients of size {Readable(most)}"
            : $"The coefficients of {row} range from {Readable(least)} to {Readable(most)}";
        return Warning(950, at, $"{sizes}, which is beyond the solver's precision.",
            "Choose units that bring them nearer to 1, and set rounding noise to zero.");
    }

    public static Diagnostic WrittenBigM(Span at, string row, string binary, double value) =>
        Warning(951, at, $"{row} multiplies the binary {binary} by {Readable(value)}, which is large enough to make the answer unreliable.",
            "Use the smallest value that is true, or write the row with 'implies'.");

    public static Diagnostic DerivedBigM(Span at, string needer, double value, string variables) =>
        Warning(952, at, $"{needer} needs a big M of {Readable(value)}, which is large enough to make the answer unreliable.",
            variables.Length > 0 ? $"Tighten the bounds of {variables}." : "Tighten the bounds of its variables.");
}
