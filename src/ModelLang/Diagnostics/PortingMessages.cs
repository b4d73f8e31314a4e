using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages that the AMPL and LINGO front ends share.</summary>
static class PortingMessages
{
    public static Diagnostic Expected(Span at, string what, string? found) =>
        Error(780, at, $"Expected {what}, but found {(found is null ? "the end of the file" : $"'{Excerpt(found)}'")}.",
            what == "';'" ? "Is an operator or a ';' missing before this?" : null);

    public static Diagnostic Unclosed(Span at, string what, string closer) =>
        Error(781, at, $"This {what} is never closed.", $"End it with {closer}.");

    public static Diagnostic TooDeep(Span at, int limit) =>
        Error(782, at, $"This nests more than {Count(limit, "level")} deep.", "Give a name to an inner part, and use that name here.");

    public static Diagnostic IncludeCycle(Span at, string path) =>
        Error(783, at, $"Reading '{path}' here would never end: it includes itself, or files nest too deeply.", "Remove this line.");

    public static Diagnostic Subscripts(Span at, string name, int wanted, int given) =>
        Error(784, at, $"{name} takes {Count(wanted, "subscript")}, but has {Count(given, "subscript")} here.");

    public static Diagnostic Arguments(Span at, string function, int given) =>
        Error(785, at, $"{function} cannot take {Count(given, "argument")}.");

    public static Diagnostic Undeclared(Span at, string name, string what, IEnumerable<string> known) =>
        Error(786, at, $"'{Excerpt(name)}' is not a declared {what}.", DidYouMean(name, known) ?? "Declare it before this line.");

    public static Diagnostic Redeclared(Span at, string name) => Error(787, at, $"'{name}' is already declared.", "Rename one of the two.");

    public static Diagnostic Unsupported(Span at, string what, string remedy) =>
        Error(788, at, $"ModelLang does not support {what}.", remedy);

    public static bool IsUnsupported(Diagnostic diagnostic) => diagnostic.Code == "ML0788";

    /// <summary>What is unsupported in a statement that only prints costs that output, and not the run.</summary>
    public static Diagnostic Skipped(Diagnostic unsupported) =>
        unsupported with { Severity = Severity.Warning, Hint = "This output is left out, which changes no result." };

    public static Diagnostic OtherDraws(Span at) =>
        Warning(789, at, "ModelLang draws other random numbers than the listing's own system, so results will differ.",
            "To compare results, give these values as data.");

    public static Diagnostic WrongKind(Span at, string found, string wanted) => Error(790, at, $"Expected {wanted}, but this is {found}.");

    public static Diagnostic Positions(Span at, int wanted, int given) =>
        Error(791, at, $"The members of this set have {Count(wanted, "position")}, but {Count(given, "is", "are")} given here.");

    public static string Excerpt(string text) => text.Split('\n')[0] is var line && line.Length > 40 ? line[..40] + "..." : line;
}
