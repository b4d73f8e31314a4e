using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages about reading and writing GDX files.</summary>
static class GdxMessages
{
    public static Diagnostic NotGdx(Span at, string path) =>
        Error(560, at, $"'{path}' is not a GDX file.", "Check the name, or have the file written again.");

    public static Diagnostic Damaged(Span at, string path, string fault) =>
        Error(561, at, $"The GDX file '{path}' is damaged: {fault}.", "Copy it again, or have it written again.");

    public static Diagnostic Version(Span at, string path, int version) =>
        Error(562, at, $"'{path}' is a GDX file of version {version}, and ModelLang reads versions 5 to 7.",
            "Convert it with GAMS's gdxcopy.");

    public static Diagnostic NoSuchSymbol(Span at, string path, string name, IReadOnlyList<string> names) =>
        Error(563, at, $"'{path}' has no symbol {name}.",
            DidYouMean(name, names) ?? (names.Count == 0 ? "It has none at all." : $"It has {TableMessages.List(names)}."));

    public static Diagnostic WrongDimension(Span at, string path, string source, int has, string target, int needs) =>
        Error(564, at, $"{source} has {Count(has, "index", "indices")} in '{path}', but {target} has {needs}.",
            "Declare it with the same number.");

    public static Diagnostic WrongKind(Span at, string path, string source, string kind, string target) =>
        Error(565, at, $"In '{path}', {source} is a {kind}, which cannot give {target} its data.");

    public static Diagnostic UnknownAcronym(Span at, string path, string name) =>
        Error(566, at, $"'{path}' holds the acronym {name} as a value, and the model does not declare it.",
            $"Declare a scalar, or in GAMS an acronym, called {name} before this.");

    public static Diagnostic NameTooLong(Span at, string name, int longest) =>
        Error(567, at, $"'{name}' is longer than the {longest} bytes that GDX allows a name or a label.",
            "Shorten it, or save a workbook.");

    public static Diagnostic TooManyIndices(Span at, string name, int most) =>
        Error(568, at, $"{name} has more than the {most} indices that GDX allows.");

    public static Diagnostic OrderLost(Span at, string set) =>
        Warning(569, at, $"A GDX file has one order for all labels, so the members of {set} are stored in another order.",
            "List the labels that sets share in the same order in each.");

    public static Diagnostic NeedsWholeSymbol(Span at) =>
        Error(570, at, "A GDX file takes whole symbols, with no sheet, range or layout.",
            "Assign the values to a parameter, and save that.");

    public static Diagnostic OnlyFromGdx(Span at, string name) =>
        Error(571, at, $"The results of {name} can be read only from a GDX file.", $"Read a parameter, and assign it to {name}.l.");

    public static Diagnostic SavedTwice(Span at, string name) =>
        Error(572, at, $"Two symbols would both be called {name} in the file.", "Give one of them another name with 'as'.");
}
