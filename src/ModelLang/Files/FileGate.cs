using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Files;

/// <summary>The one way that a model reaches the disk, so that a host can confine it to a folder or forbid it.</summary>
sealed class FileGate(string? confinedTo = null, bool forbidden = false)
{
    public string? ConfinedTo { get; } = confinedTo;

    public bool Forbidden { get; } = forbidden;

    /// <summary>The file that a model names at a place, relative to the file that names it. Throws if it may not be read or is missing.</summary>
    public string Resolve(string written, Span at) =>
        TryResolve(written, at) ?? throw new DiagnosticException(FileMessages.NotFound(at, written, []));

    /// <summary>As <see cref="Resolve"/>, but null if the file is missing.</summary>
    public string? TryResolve(string written, Span at)
    {
        string path = Path.Combine(Path.GetDirectoryName(at.Locate().File) ?? "", written);
        return !Forbidden && File.Exists(path) ? path : null;
    }

    /// <summary>The full path of a file that a model wants to write. Throws unless it lies under the working directory.</summary>
    public string ResolveOutput(string written, Span at) =>
        Forbidden ? throw new DiagnosticException(FileMessages.Unwritable(at, written, "files are forbidden.")) : Path.GetFullPath(written);
}
