using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages about finding, reading and writing files.</summary>
static class FileMessages
{
    public static Diagnostic NotFound(Span at, string path, IEnumerable<string> neighbours) =>
        Error(1, at, $"There is no file '{path}'.",
            DidYouMean(Path.GetFileName(path.Replace('\\', '/')), neighbours)
            ?? (at.Source is null ? null : "Paths are relative to the file that names them."));

    public static Diagnostic Unreadable(Span at, string path, string reason) => Error(2, at, $"Cannot read '{path}': {reason}");

    public static Diagnostic Unwritable(Span at, string path, string reason) => Error(3, at, $"Cannot write '{path}': {reason}");

    public static Diagnostic IsFolder(Span at, string path) => Error(4, at, $"'{path}' is a folder, not a file.", "Name a file inside it.");

    public static Diagnostic NotText(Span at, string path, string? kind) =>
        Error(5, at, $"'{path}' is {kind ?? "a binary file"}, not text.", "Check the name, or save it as plain text.");

    public static Diagnostic TooLarge(Span at, string path, long mostBytes) =>
        Error(6, at, $"'{path}' is over the limit of {Count(mostBytes, "byte")} for one file.", "Split it into several files.");

    public static Diagnostic Forbidden(Span at, string path) =>
        Error(7, at, $"This run may not use files, so '{path}' is out of reach.",
            "Put the data in the model, or pass it from the host program.");

    public static Diagnostic OutsideFolder(Span at, string path, string folder) =>
        Error(8, at, $"'{path}' is outside the folder '{folder}', to which this run is confined.", "Use a file inside that folder.");

    public static Diagnostic OutsideWorkingFolder(Span at, string path) =>
        Error(9, at, $"A model may write only under the working directory, and '{path}' is outside it.",
            "Use a relative path, or run from a folder above that file.");

    public static Diagnostic NotAPath(Span at, string path) =>
        Error(10, at, $"'{path.Replace('\0', ' ')}' cannot be the name of a file.", "Write a path such as \"data/demand.csv\".");

    public static Diagnostic UnknownEncoding(Span at, string name) =>
        Error(11, at, $"There is no encoding '{name}'.", "Use a name such as \"utf-8\", \"windows-1252\", \"gbk\" or \"shift_jis\".");

    public static Diagnostic WrongEncoding(Span at, string path, string name) =>
        Error(12, at, $"'{path}' is not valid {name} text.", "Name the encoding that it was saved in, or save it again as UTF-8.");

    public static Diagnostic FoundElsewhere(Span at, string path, string used) =>
        Warning(550, at, $"'{path}' is not on this machine, so '{used}' is used.", "Write the file's name alone.");
}
