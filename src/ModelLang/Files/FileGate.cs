using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Files;

/// <summary>The one way that a model reaches the disk, so that a host can confine it to a folder or forbid it.</summary>
sealed class FileGate(string? confinedTo = null, bool forbidden = false)
{
    public string? ConfinedTo { get; } = confinedTo;

    public bool Forbidden { get; } = forbidden;

    /// <summary>
    /// The file that a model names at a place, relative to the file that names it. Throws if it may not be read or is missing.
    /// </summary>
    public string Resolve(string written, Span at)
    {
        string path = Locate(written, at);
        return File.Exists(path) ? path : throw new DiagnosticException(
            Directory.Exists(path) ? FileMessages.IsFolder(at, written) : FileMessages.NotFound(at, written, Paths.Neighbours(path)));
    }

    /// <summary>As <see cref="Resolve"/>, but null if the file is missing.</summary>
    public string? TryResolve(string written, Span at) => Locate(written, at) is var path && File.Exists(path) ? path : null;

    /// <summary>
    /// The full path of a file that a model wants to write. Throws unless it lies under the confining folder, or with none, under the
    /// working directory. A relative path starts from that same folder.
    /// </summary>
    public string ResolveOutput(string written, Span at)
    {
        string folder = Path.GetFullPath(ConfinedTo ?? ".");
        string path = Path.GetFullPath(Portable(written, at), folder);
        Confine(path, folder, written, at);
        return path;
    }

    string Locate(string written, Span at)
    {
        string portable = Portable(written, at);
        string naming = at.Locate().File, folder = Path.GetDirectoryName(naming) ?? "";

        // A model that came as a string has no folder of its own.
        if (folder.Length == 0 && ConfinedTo is not null && !File.Exists(naming))
            folder = ConfinedTo;
        string path = Paths.Respell(Path.Combine(folder, portable));
        if (ConfinedTo is not null)
            Confine(path, ConfinedTo, written, at);
        return path;
    }

    string Portable(string written, Span at) =>
        Forbidden ? throw new DiagnosticException(FileMessages.Forbidden(at, written))
        : string.IsNullOrWhiteSpace(written) || written.Contains('\0') ? throw new DiagnosticException(FileMessages.NotAPath(at, written))
        : written.Replace('\\', Path.DirectorySeparatorChar);

    void Confine(string path, string folder, string written, Span at)
    {
        try
        {
            if (Paths.IsInside(path, folder))
                return;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new DiagnosticException(FileMessages.Unreadable(at, written, Paths.Reason(failure)));
        }
        throw new DiagnosticException(
            ConfinedTo is null ? FileMessages.OutsideWorkingFolder(at, written) : FileMessages.OutsideFolder(at, written, ConfinedTo));
    }
}
