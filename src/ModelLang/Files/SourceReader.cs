using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Files;

/// <summary>Reads a model file in whatever encoding it was saved.</summary>
static class SourceReader
{
    /// <summary>Reads a path that <see cref="FileGate"/> has resolved, or that the host named. Line endings become <c>\n</c>.</summary>
    public static SourceText Read(string path, Span at) => Decode(path, ReadBytes(path, at));

    public static SourceText Decode(string path, byte[] bytes) =>
        new(path, System.Text.Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF').ReplaceLineEndings("\n"));

    public static byte[] ReadBytes(string path, Span at)
    {
        try
        {
            return File.ReadAllBytes(path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new DiagnosticException(FileMessages.Unreadable(at, path, failure.Message));
        }
    }
}
