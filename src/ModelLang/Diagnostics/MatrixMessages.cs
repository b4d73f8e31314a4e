using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages about LP and MPS files.</summary>
static class MatrixMessages
{
    public static Diagnostic UnknownFormat(string path) =>
        Error(900, default, $"The name '{path}' does not say which format to use.",
            "End it in .lp or .mps, or for an export .nl or .mdl, with .gz after that to compress it.");

    public static Diagnostic Expected(Span at, string what) =>
        Error(901, at, at.Length == 0 ? $"Expected {what} here." : $"Expected {what}, not '{Clip(at.Text)}'.");

    public static Diagnostic Unsupported(Span at, string what) =>
        Error(902, at, $"This file has {what}, which cannot be read.",
            "Linear and quadratic rows, bounds, types, indicator constraints and SOS sets can.");

    public static Diagnostic RepeatedRow(Span at) =>
        Error(903, at, $"There is already a row named '{Clip(at.Text)}'.", "Rename one of them.");

    public static Diagnostic Undeclared(Span at, string kind, string section, IEnumerable<string> known) =>
        Error(904, at, $"The {kind} '{Clip(at.Text)}' is not in the {section} section.", DidYouMean(at.Text, known));

    public static Diagnostic Unfinished(Span at, string keyword) =>
        Error(905, at, $"The file ends without '{keyword}'.", "It may have been cut short.");

    public static Diagnostic TooLarge(string path, long bytes) =>
        Error(906, default, $"'{path}' holds more than {Count(bytes, "byte")} of text.");

    public static Diagnostic NotASwitch(Span at) =>
        Error(907, at, "The condition of this row must say that one binary column is 0 or 1.", "Write it as in 'open = 1 -> x <= 5'.");

    public static Diagnostic NotAlone(string path) =>
        Error(908, default, $"'{path}' is a whole model, and cannot be read together with other files.", "Name it alone.");

    public static Diagnostic NoText(string name) =>
        Error(909, default, $"The model '{name}' is a matrix, with no sets or equations to port.", "Run it as it is, or export it.");

    static string Clip(string text) =>
        string.Concat((text.Length <= 60 ? text : text[..60] + "…").Select(c => char.IsControl(c) ? '?' : c));
}
