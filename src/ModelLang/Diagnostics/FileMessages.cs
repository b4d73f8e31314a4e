using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages about finding, reading and writing files.</summary>
static class FileMessages
{
    public static Diagnostic NotFound(Span at, string path, IEnumerable<string> neighbours) =>
        Error(1, at, $"There is no file '{path}'.",
            DidYouMean(Path.GetFileName(path), neighbours) ?? (at.Source is null ? null : "Paths are relative to the file that names them."));

    public static Diagnostic Unreadable(Span at, string path, string reason) => Error(2, at, $"Cannot read '{path}': {reason}");

    public static Diagnostic Unwritable(Span at, string path, string reason) => Error(3, at, $"Cannot write '{path}': {reason}");
}
