using ModelLang.Text;
using static ModelLang.Diagnostics.Message;
using static ModelLang.Diagnostics.PortingMessages;

namespace ModelLang.Diagnostics;

/// <summary>Messages about AMPL and MathProg listings.</summary>
static class AmplMessages
{
    public static Diagnostic UnexpectedData(Span at, string what, string found) =>
        Error(700, at, $"Expected {what} in this data, but found '{Excerpt(found)}'.",
            found == ";" ? "Is an entry incomplete?" : "Data holds no expressions, and a label with other characters needs quotes.");

    public static Diagnostic NotANumber(Span at, string parameter, string[] key, string found) =>
        Error(701, at,
            $"Expected a number for {parameter}{(key.Length == 0 ? "" : $"[{string.Join(',', key)}]")}, but found '{Excerpt(found)}'.",
            "Look for a missing value or ';' before this. A parameter that holds labels must be declared symbolic.");

    public static Diagnostic RangeInData(Span at) =>
        Error(702, at, "Data cannot hold a range.", "List the members, or define the set in the model, as in: set S := 1..9;");

    public static Diagnostic TableShape(Span at, int free) =>
        Error(703, at, $"This table's header does not fit the {Count(free, "open position")} of its symbol.",
            "Each header line fills one position, and all have the same number of labels.");

    public static Diagnostic SliceSize(Span at, int wanted, int given) =>
        Error(704, at, $"Expected {Count(wanted, "position")} in these brackets, but found {Count(given, "position")}.",
            "A set of tuples needs 'dimen' or 'within' in its declaration.");

    public static Diagnostic LabelRenamed(Span at, string label, string renamed) =>
        Warning(705, at,
            $"The label '{Excerpt(label)}' is called {Excerpt(renamed)} here, to keep it apart from one in another case or quoting.");

    public static Diagnostic DataSectionReplaced(Span at) =>
        Warning(706, at, "The model's own data section is ignored, because the data file gives the same symbols.");

    public static Diagnostic Computed(Span at, string name) =>
        Error(707, at, $"{name} is defined in its declaration, so it cannot be given a value.",
            "Write 'default' there instead of ':=' or '='.");

    public static Diagnostic IndexReused(Span at, string name) =>
        Error(708, at, $"The index {name} is already in use here.", "Give this one another name.");

    public static Diagnostic BadPhrase(Span at, string kind) =>
        Error(709, at, $"'{at.Text}' cannot stand here in the declaration of a {kind}.");

    public static Diagnostic Dimension(Span at, int most) =>
        Error(710, at, $"A set's members must have from 1 to {Count(most, "position")}.");

    public static Diagnostic Slopes(Span at) => Error(711, at, "A piecewise-linear term needs one more slope than it has breakpoints.");

    public static Diagnostic NoSuchLoop(Span at) => Error(712, at, $"This '{at.Text}' is not inside a loop that it can leave.");

    public static Diagnostic Malformed(Span at, string form) => Error(713, at, $"This '{at.Text}' is not in the form: {form}");

    public static Diagnostic NodeSuffix(Span at, string name) =>
        Error(714, at, $"{name} can only stand in a {(name == "to_come" ? "constraint or objective" : "node")}.");

    public static Diagnostic NoFileFits(Span at, int count) =>
        Error(716, at,
            count == 0 ? "No file has a name that this expression could give." : $"{Count(count, "file")} have names that this could give.",
            "The files must be there before the run, in a folder that the text names.");

    public static Diagnostic WhichSystem(Span at, string what, string inAmpl, string inMathProg) =>
        Warning(717, at,
            $"{what} {inAmpl} in AMPL, and {inMathProg} in MathProg. The listing does not say which it is, and is read as AMPL.",
            "Settle it with --from mathprog or --from ampl.");

    public static Diagnostic BasisInferred(Span at, string suffix) =>
        Warning(718, at, $".{suffix} is worked out from the level, so a basic entry that sits at a bound counts as nonbasic.");

    public static Diagnostic ChainedImplication(Span at) => Error(719, at, "Implications in a row need brackets.");

    public static Diagnostic DataTooLate(Span at, string name) =>
        Unsupported(at, $"data for {name} that comes after its use, while its set is read from a file of a computed name",
            "Declare the parameters that name the file ahead of the sets.");

    public static Diagnostic TableDriver(Span at) =>
        Unsupported(at, "this table, which is indexed or is in no CSV file or workbook",
            "Export the data to CSV, and use \"amplcsv\" or \"CSV\".");

    public static Diagnostic TableForm(Span at) =>
        Unsupported(at, "this form of table",
            "Give each key and each parameter a column with a header, with the keys in the parameter's order.");

    public static Diagnostic TooManyPaths(Span at) =>
        Unsupported(at, "a command that depends on so many choices made in loops and 'if's",
            "Set the problem and objective just before it.");

    public static Diagnostic UnknownFunction(Span at, string name, IEnumerable<string> known) =>
        Unsupported(at, $"the function {name}",
            DidYouMean(name, known) ?? "Subscripts go in square brackets. Otherwise, give the values as data.");

    public static Diagnostic Suffix(Span at, string suffix) =>
        Unsupported(at, $"the suffix .{suffix} here", "It has .val, .lb, .ub, .dual, .rc, .body, .slack, .relax and their kin.");

    public static Diagnostic BuiltInName(Span at, string name) => Unsupported(at, name, "Name the variables and constraints themselves.");

    public static Diagnostic Logic(Span at, string what) =>
        Unsupported(at, what, "Write it with 'and', 'or' and '==>'.");

    public static Diagnostic Interval(Span at) =>
        Unsupported(at, "an interval or a predefined set here", "It can follow 'in'; elsewhere, use a range such as 1..n.");

    public static Diagnostic Order(Span at) =>
        Unsupported(at, "this ordering of a set", "List the members in order, and write only 'ordered'.");

    public static Diagnostic PieceList(Span at) =>
        Unsupported(at, "this piecewise-linear term",
            "Index its lists over one set each, and move an inner term into a variable of its own.");

    public static Diagnostic LateColumn(Span at, string row) =>
        Unsupported(at, $"adding a column to {row} after a command has used it", "Declare every variable before the first command.");

    public static Diagnostic DeclarationInBlock(Span at) =>
        Unsupported(at, "'reset', 'delete' or 'redeclare' inside a loop or 'if'",
            "Declare the model once, and change its data with 'let'.");

    public static Diagnostic Redeclare(Span at, string name) =>
        Unsupported(at, $"removing or redeclaring {name} while other declarations use it", "Edit its first declaration.");

    public static Diagnostic NewDefault(Span at, string name) =>
        Unsupported(at, $"changing the default of {name} after it has been used", "Assign the entries with 'let'.");

    public static Diagnostic OuterContinue(Span at) =>
        Unsupported(at, "continuing an outer loop", "Set a parameter, break out of the inner loop, and test the parameter after it.");

    public static Diagnostic Format(Span at) =>
        Unsupported(at, "this mixture of repeated and single arguments in printf", "Use a 'for' loop.");

    public static Diagnostic SolverOption(Span at, string option) =>
        Unsupported(at, $"the solver option {option}", "Use the commands 'objective' and 'option relax_integrality 1' instead.");

    public static Diagnostic DisplayToFile(Span at) =>
        Warning(715, at, "This display goes to the ordinary output, not to the file.",
            "Use printf to write a file, or --out for all results.");

    public static Diagnostic Command(Span at, string keyword) => Unsupported(at, $"the command '{keyword}'", keyword switch
    {
        "shell" => "A model never runs other programs: run that command before or after it.",
        "read" => "Put the values in a .dat file, or port the model and read a CSV file or workbook with 'from'.",
        "function" or "load" or "call" => "Compute the values beforehand, and give them as data.",
        "cd" => "Write paths relative to the first file.",
        _ => "Remove it.",
    });
}
