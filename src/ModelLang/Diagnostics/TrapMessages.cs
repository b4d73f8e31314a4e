using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Warnings about lines that run, and probably mean something else than their writer thinks.</summary>
static class TrapMessages
{
    public static Diagnostic ExtremeOverBoundIndex(Span at, string function, string index, string first, string line) =>
        Warning(250, at,
            $"Index {index} is already bound, so this {function} does not range over a set: '{first}' is just one of its values.",
            $"To range over the set, write {line}.");

    public static Diagnostic SavedResultDrifts(Span at, string name, string line) =>
        Warning(251, at, $"{name} is a definition, so it has followed a later solve, and no longer holds the value that it had here.",
            $"To keep the value, assign it: {line} If it is meant to follow, declare it before the first solve.");

    public static Diagnostic SavedCopyDrifts(Span at, string copy, string original, string line) =>
        Warning(252, at, $"{copy} is defined as {original}, so it changes with this assignment and does not keep the old values.",
            $"To keep them, assign it: {line}");

    public static Diagnostic PrintCompares(Span at, string file) =>
        Warning(253, at, "This '>' compares two texts, and writes to no file.", $"Write: printf ... to {file};");

    public static Diagnostic ChainedAssignment(Span at, string first, string second, string value) =>
        Warning(254, at, $"This gives {first} the 1 or 0 of a comparison, and does not assign {second}.",
            $"Write '{first} = {value}; {second} = {value};', or put the comparison in brackets.");

    public static Diagnostic BareAlternative(Span at, string word, string line) =>
        Warning(255, at, $"After '{word}', {at.Text} is a condition of its own, and is not compared with anything.", $"Write {line}.");

    public static Diagnostic BoundOnLastOnly(Span at, string bounded, string free) =>
        Warning(256, at, $"This bound is on {bounded} alone, so {free} can be negative.",
            $"Write 'positive variable {free}, {bounded};', or declare {free} as a 'free variable'.");
}
