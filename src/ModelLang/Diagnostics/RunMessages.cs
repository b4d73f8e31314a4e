using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages from loading data and running a script.</summary>
static class RunMessages
{
    public static Diagnostic DuplicateEntry(Span at, string entry) =>
        Error(360, at, $"{entry} is given twice.", "Labels ignore case; remove one of them.");

    public static Diagnostic TextForNumber(Span at, string name, string text) =>
        Error(362, at, $"{name} holds numbers, and is given '{text}'.", "Give a number, or declare it as a symbolic parameter.");

    public static Diagnostic UnknownSetting(string name, IEnumerable<string> scalars) =>
        Error(
            364,
            default,
            $"--set names '{name}', which is not a scalar of the model.",
            DidYouMean(name, scalars) ?? "Declare it as a scalar."
        );

    public static Diagnostic SettingNotANumber(Span at, string name, string value) =>
        Error(
            365,
            at,
            $"--set gives {name} the value '{value}', which is not a number.",
            "Write it with a decimal point and no separators."
        );

    public static Diagnostic SettingOverwritten(Span at, string name) =>
        Warning(
            366,
            at,
            $"This assignment replaces the value that {name} was given from outside.",
            "To let it be set, give the value in the declaration."
        );

    public static Diagnostic BadOption(Span at, string name, string value, string wanted) =>
        Error(367, at, $"Option {name} cannot be {value}.", $"It must be {wanted}.");

    public static Diagnostic BadStep(Span at, string first, string last, string step) =>
        Error(
            368,
            at,
            $"A for loop cannot go from {first} to {last} by {step}.",
            "The step must be positive; to count down, write 'downto'."
        );

    public static Diagnostic Aborted(Span at, string reason) =>
        Error(369, at, reason.Length == 0 ? "The run was aborted." : $"The run was aborted: {reason}");

    public static Diagnostic AssertionFailed(Span at, string text) =>
        Error(370, at, $"The assertion does not hold: {text.TrimEnd('.')}.", "Correct the data, or the assertion.");

    public static Diagnostic Interrupted(Span at) => Error(371, at, "The run was interrupted.");

    public static Diagnostic SolveInterrupted(Span at) =>
        Warning(
            372,
            at,
            "This solve was interrupted, so the results are the best so far.",
            "The loops around it were left, and no later solve was started."
        );

    public static Diagnostic OutOfMemory(Span at) =>
        Error(373, at, "There is not enough memory for this.", "Narrow it to sparse sets, or give the process more memory.");

    public static Diagnostic NoSuchSolve(int wanted, int count) =>
        Error(
            374,
            default,
            count == 0
                ? "The model never solves, so there is no problem."
                : $"There is no solve {wanted}: the run has {Count(count, "solve")}.",
            count == 0 ? "Add 'solve;' at its end." : "Solves are counted from 1, in the order they run."
        );

    public static Diagnostic OverwritesInput(string path) =>
        Error(376, default, $"'{path}' is a file that the model is read from.", "Choose another name for the port.");

    public static Diagnostic NothingSolved() =>
        Warning(375, default, "The model has equations, but never solves them.", "Add 'solve;' at its end.");
}
