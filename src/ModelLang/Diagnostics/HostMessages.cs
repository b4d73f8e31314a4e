using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages about what a host program builds or supplies.</summary>
static class HostMessages
{
    public static Diagnostic SharedLabel(string set, string[] labels) =>
        Error(
            360,
            default,
            $"The member {string.Join('.', labels)} of {set} is given twice.",
            "Labels ignore case; remove one of them, or give the set a labelling that tells them apart."
        );

    public static Diagnostic ObjectiveReplaced(string earlier, string later) =>
        Warning(
            1000,
            default,
            $"The objective {later} replaces {earlier}, which is not optimised.",
            "Remove one, add them up, or put them in order with thenMinimize or thenMaximize."
        );

    public static Diagnostic PrintedLabels(string symbol, string printed, string plain) =>
        Warning(
            1001,
            default,
            $"The keys of {symbol} are labelled as they print, so '{printed.ReplaceLineEndings(" ")}' is not the label '{plain}'.",
            "For plain labels, use Model.withPlainLabels in F#, or WithPlainLabels in C#."
        );

    public static Diagnostic UnknownLanguage(string path) =>
        Error(1002, default, $"'{path}' does not say which language to write.", "End its name in .fs or .cs.");

    public static Diagnostic BadNamespace(string name) =>
        Error(1003, default, $"'{name}' is not a namespace.", "Write words with dots between them, such as Planning.Models.");

    public static Diagnostic NotBindings(string path) =>
        Error(
            1004,
            default,
            $"'{path}' was not written by 'modellang bindings', so it is left as it is.",
            "Choose another name, or delete it."
        );
}
