using ModelLang.Text;
using static ModelLang.Diagnostics.Message;
using static ModelLang.Diagnostics.PortingMessages;

namespace ModelLang.Diagnostics;

/// <summary>Messages about LINGO and LINDO listings.</summary>
static class LingoMessages
{
    public static Diagnostic NotLg4(Span at) =>
        Error(800, at, "This file is damaged, or is not a LINGO model.", "Open it in LINGO and save it as text (.lng).");

    public static Diagnostic NoMoreRecords(Span at, string path) =>
        Error(801, at, $"'{path}' has no record left for this @FILE.", "Each @FILE reads one record, and records are separated by '~'.");

    public static Diagnostic ValueCount(Span at, string names, long wanted, long given) =>
        Error(802, at, $"Expected {Count(wanted, "value")} for {names}, but found {Count(given, "value")}.",
            "Give one for each member, or a single one for all. Two commas in a row leave an entry blank.");

    public static Diagnostic UnevenList(Span at, int width, int given) =>
        Error(803, at, $"Each entry of this list takes {Count(width, "item")}, but it has {Count(given, "item")} in all.");

    public static Diagnostic NotANumber(Span at) =>
        Error(804, at, $"Expected a number, but found '{Excerpt(at.Text)}'.",
            "Data holds no expressions: compute in a CALC section. Is a ';' missing?");

    public static Diagnostic NotAMember(Span at, string label, string set, IEnumerable<string> members) =>
        Error(805, at, $"'{Excerpt(label)}' is not in set {set}.", DidYouMean(label, members));

    public static Diagnostic BadRange(Span at) =>
        Error(806, at, "This range has no members that can be listed.",
            "Write it like 1..9, 1..N, W1..W9, MON..FRI, JAN..DEC or OCT2025..MAR2026.");

    public static Diagnostic NoMembers(Span at, string set) =>
        Error(807, at, $"The members of set {set} are not known here.", "List them in the SETS section, or in a DATA section before this.");

    public static Diagnostic GivenTwice(Span at, string name) => Error(808, at, $"{name} is given twice.", "Remove one of the two.");

    public static Diagnostic MixedSets(Span at) =>
        Error(809, at, "The names of one data statement must belong to one set.", "Split the statement.");

    public static Diagnostic NoImplicitIndex(Span at, string attribute, string set) =>
        Error(810, at, $"{attribute} needs subscripts here, because no enclosing loop is over its set {set}.");

    public static Diagnostic SecondObjective(Span at) =>
        Error(812, at, "A model can have only one objective.", "Put each in a SUBMODEL, and pick one with @SOLVE.");

    public static Diagnostic NotARow(Span at) => Error(813, at, "This is not a constraint.", "It needs '=', '<=' or '>='.");

    public static Diagnostic NotAnAssignment(Span at) => Error(814, at, "A CALC section can only assign, as in: x(i) = value;");

    public static Diagnostic NotConstant(Span at) =>
        Error(815, at, "This must be known from the data alone, because the members of a set depend on it.",
            "Give its value in a DATA section before this.");

    public static Diagnostic Asked(Span at, string name) =>
        Warning(816, at, $"LINGO would ask for a value of {name} here.",
            "Write the value in place of the '?', or give a scalar's with --set name=value.");

    public static Diagnostic NoLoop(Span at) => Error(818, at, "@BREAK is not inside a loop.");

    public static Diagnostic TooLarge(Span at, long most) =>
        Error(819, at, $"This makes more than {Count(most, "item")}, which is too many to list.");

    public static Diagnostic SwallowedStatement(Span at) =>
        Warning(820, at, "This line is part of a comment, which runs from '!' to the next ';'.",
            "If it is meant as a statement, end the comment above it with ';'.");

    public static Diagnostic Dual(Span at) =>
        Unsupported(at, "@DUAL of data, or of what is not always solved under one sense of objective",
            "Give each submodel rows of its own.");

    public static Diagnostic Function(Span at, string name, IEnumerable<string> known) => Unsupported(at, $"{name} here", name switch
    {
        "@OLE" => "Read the workbook in a DATA or INIT section, as the whole of a statement's right side.",
        "@ODBC" or "@POINTER" => "Put the values in a workbook for @OLE, or in a text file for @FILE.",
        "@RAND" or "@QRAND" or "@NORMINV" => "Give the values as data.",
        "@SOS1" or "@SOS2" or "@SOS3" or "@CARD" or "@SEMIC" =>
            "Name each ordered set in quotes, with one @SOS2 in a loop. Apply @SEMIC to a whole attribute. Or use binary variables.",
        _ => DidYouMean(name, known.Where(other => other != name))
            ?? "Write it with other functions, or give its values as data.",
    });
}
