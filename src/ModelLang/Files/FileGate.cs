using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Files;

/// <summary>The one way that a model reaches the disk, so that a host can confine it to a folder or forbid it.</summary>
sealed class FileGate(string? confinedTo = null, bool forbidden = false)
{
    public string? ConfinedTo { get; } = confinedTo;

    public bool Forbidden { get; } = forbidden;

    /// <summary>Sees each path that the model looks for, and gives the one to read.</summary>
    public Func<string, string>? Redirect { get; init; }

    /// <summary>Gives the text that an editor holds for a path, or null to read the disk.</summary>
    public Func<string, string?>? Unsaved { get; init; }

    /// <summary>If set, the one folder in which the model writes.</summary>
    public string? OutputFolder { get; init; }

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

    /// <summary>The text of a model file whose path has been resolved.</summary>
    public SourceText ReadSource(string path, Span at) => Unsaved?.Invoke(path) is { } text ? new(path, text) : SourceReader.Read(path, at);

    /// <summary>The names in a folder that a model names at a place.</summary>
    public IEnumerable<string> NamesIn(string folder, Span at) => Paths.Neighbours(Locate(folder + "any", at));

    /// <summary>As <see cref="Resolve"/>, with the fallbacks of <see cref="TryResolveData"/>.</summary>
    public string ResolveData(string written, Span at, Span? listing, DiagnosticBag diagnostics) =>
        TryResolveData(written, at, listing, diagnostics) ?? Resolve(written, at);

    /// <summary>
    /// Finds a file that a model reads. A full path from another machine falls back, with a warning, to the file of that name beside
    /// the model.
    /// </summary>
    /// <param name="written">The path as the model spells it.</param>
    /// <param name="at">Where it does so.</param>
    /// <param name="listing">A place in the main file of a listing, whose paths start from there or from the working directory.</param>
    /// <param name="diagnostics">Takes the warning.</param>
    public string? TryResolveData(string written, Span at, Span? listing, DiagnosticBag diagnostics)
    {
        string? Near(string path) => listing is not { } main
            ? TryResolve(path, at)
            : TryResolve(path, main) ?? TryResolve(path, at) ?? TryResolve(path, default);

        if (!IsForeign(written))
            return Near(written);

        // The end of the path may name folders that came along with the listing.
        string[] steps = written.Split(['\\', '/', ':'], StringSplitOptions.RemoveEmptyEntries);
        string? found = Enumerable.Range(0, steps.Length).Select(skipped => string.Join('/', steps[skipped..]))
            .Where(ending => !ending.Contains("..", StringComparison.Ordinal)).Select(Near).FirstOrDefault(path => path is not null);
        if (found is not null)
            diagnostics.Add(FileMessages.FoundElsewhere(at, written, found));
        return found;
    }

    /// <summary>As <see cref="ResolveOutput(string, Span)"/>, but a full path from another machine gives only the file's name.</summary>
    public string ResolveOutput(string written, Span at, DiagnosticBag diagnostics)
    {
        if (!IsWindowsPath(written) || !IsForeign(written))
            return ResolveOutput(written, at);
        string name = written.Split(['\\', '/', ':'])[^1];
        diagnostics.Add(FileMessages.FoundElsewhere(at, written, name));
        return ResolveOutput(name, at);
    }

    /// <summary>
    /// The full path of a file that a model wants to write. Throws unless it lies under the confining folder, or with none, under the
    /// working directory. A relative path starts from that same folder.
    /// </summary>
    public string ResolveOutput(string written, Span at)
    {
        string folder = Path.GetFullPath(OutputFolder ?? ConfinedTo ?? ".");
        string path = Path.GetFullPath(Portable(written, at), folder);
        Confine(path, folder, written, at);
        // The folder is new, so it lacks those that the model expects to find.
        if (OutputFolder is not null)
            AtomicFile.Attempt(written, () => Directory.CreateDirectory(Path.GetDirectoryName(path)!));
        return path;
    }

    static bool IsWindowsPath(string written) =>
        written is ['\\', '\\', ..] || (written is [var drive, ':', ..] && char.IsAsciiLetter(drive));

    /// <summary>
    /// Whether a path is a full one, in a folder that this machine lacks. A confined run must not learn which folders exist.
    /// </summary>
    bool IsForeign(string written) =>
        (IsWindowsPath(written) && !OperatingSystem.IsWindows())
        || ((IsWindowsPath(written) || written.StartsWith('/')) && ConfinedTo is null && !Forbidden
            && !Directory.Exists(Path.GetDirectoryName(written)));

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
        string actual = Redirect?.Invoke(path) ?? path;
        if (ConfinedTo is not null && actual != path)
            Confine(actual, ConfinedTo, actual, at);
        return actual;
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
