using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages about a sweep's cases and its folder.</summary>
static class SweepMessages
{
    public static Diagnostic NoNameColumn(IEnumerable<string> headers) =>
        Error(
            1010,
            default,
            "No column is headed 'scenario'.",
            Spelling.Nearest("scenario", headers) is { } near ? $"Is '{near}' meant for it?" : "Put each case's name under that heading."
        );

    public static Diagnostic NoCases() => Error(1011, default, "The sweep has no cases.", "Give a row for each, below the headings.");

    public static Diagnostic NamedTwice(string name) =>
        Error(1012, default, $"'{name}' is given values twice.", "Names ignore case; remove one of them.");

    public static Diagnostic NoHeading() => Error(1013, default, "This value has no heading.", "Name its column, or remove it.");

    public static Diagnostic NoCaseName() => Error(1014, default, "This case has no name.", "Give it one under 'scenario'.");

    public static Diagnostic CaseTwice(string name) =>
        Error(1015, default, $"Two cases are named '{name}'.", "Names ignore case; give each case its own.");

    public static Diagnostic UnknownInput(string name, IEnumerable<string> known) =>
        Error(
            1016,
            default,
            $"'{name}' is not a scalar, set or parameter of the model, nor a file that it reads.",
            DidYouMean(name, known) ?? "Remove it, or declare it in the model."
        );

    public static Diagnostic NotANumber(string scenario, string name, string value) =>
        Error(
            1017,
            default,
            $"Case '{scenario}' gives {name} the value '{value}', which is not clearly a number.",
            "Write it with a decimal point and no separators."
        );

    public static Diagnostic NoSuchFile(string scenario, string name, string path, IEnumerable<string> neighbours) =>
        Error(
            1018,
            default,
            $"Case '{scenario}' takes {name} from the file '{path}', which does not exist.",
            DidYouMean(Path.GetFileName(path), neighbours) ?? "Only a scalar takes a value; anything else takes the path of a file."
        );

    public static Diagnostic ComputedInput(string name) =>
        Error(1019, default, $"The model computes {name}, so a case cannot give it a file.", "Vary what it is computed from.");

    public static Diagnostic NoValues(string name) => Error(1020, default, $"'{name}' has no values to go through.");

    public static Diagnostic TooManyCases(double count, int most) =>
        Error(1021, default, $"The grid has {Text.Numbers.Readable(count)} cases, and a sweep takes {Count(most, "case")} at most.");

    public static Diagnostic NoSuchCase(string name) =>
        Error(1022, default, $"The sweep has no case '{name}'.", "Its cases may have been changed since it was started.");

    public static Diagnostic FolderInUse(string folder) =>
        Error(1023, default, $"Another sweep is running in '{folder}'.", "Wait for it, or choose another folder.");

    public static Diagnostic InTheWay(string path, string scenario) =>
        Error(1024, default, $"'{path}' is where case '{scenario}' goes, and no sweep wrote it.", "Move it, or choose another folder.");

    public static Diagnostic SummaryIsInput(string path) =>
        Error(1025, default, $"'{path}' is where the summary goes, and is not one.", "Move it, or choose another folder.");
}
