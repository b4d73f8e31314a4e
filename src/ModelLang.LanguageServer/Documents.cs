using System.Collections.Immutable;
using System.Text.RegularExpressions;
using ModelLang.Diagnostics;
using ModelLang.Dialects;
using ModelLang.Text;

namespace ModelLang.LanguageServer;

/// <summary>The open files at one moment, by their full paths. Every other file is read from the disk.</summary>
sealed record Documents(ImmutableDictionary<string, Documents.Open> Files)
{
    const int MostNeighbours = 200, LargestNeighbour = 1 << 20;

    public static Documents None { get; } = new(ImmutableDictionary<string, Open>.Empty);

    /// <summary>A text that was never saved gets a name in the working folder.</summary>
    public static string PathOf(string uri)
    {
        if (!uri.StartsWith("file:", StringComparison.Ordinal))
            return Path.GetFullPath(string.Concat(uri.Where(char.IsLetterOrDigit)) + ".mdl");
        string path = new Uri(uri.Replace("%3A", ":", StringComparison.OrdinalIgnoreCase)).LocalPath;
        return Path.GetFullPath(path is [var drive, ':', .. var rest] ? $"{char.ToUpperInvariant(drive)}:{rest}" : path);
    }

    public string UriOf(string path) =>
        Files.GetValueOrDefault(Path.GetFullPath(path))?.Uri ?? new UriBuilder("file", "") { Path = Escaped(path) }.Uri.AbsoluteUri;

    public Documents With(string uri, string text) =>
        new(Files.SetItem(PathOf(uri), new(uri, text.Replace("\r\n", "\n").Replace('\r', '\n'))));

    public Documents Without(string uri) => new(Files.Remove(PathOf(uri)));

    public string? Unsaved(string path) => Files.GetValueOrDefault(Path.GetFullPath(path))?.Text;

    public SourceText Read(string path) => Unsaved(path) is { } text ? new(path, text) : FrontEnd.Read(path);

    /// <summary>The programs that a file is part of: those in its folder that include it, or else the file itself.</summary>
    public List<string[]> ProgramsOf(string path) => [.. Outermost(path, []).Distinct().Select(WithData)];

    static string Escaped(string path) => Path.GetFullPath(path).Replace("%", "%25", StringComparison.Ordinal);

    /// <summary>An AMPL model and its data go together if they have one name.</summary>
    static string[] WithData(string path) =>
        Path.GetExtension(path) is ".mod" or ".dat"
            && new[] { Path.ChangeExtension(path, ".mod"), Path.ChangeExtension(path, ".dat") } is var pair
            && pair.All(File.Exists)
            ? pair
            : [path];

    List<string> Outermost(string path, HashSet<string> seen)
    {
        if (!seen.Add(path))
            return [];
        var naming = new Regex($"""^[ \t]*(\$[ \t]*(bat)?include|include|model|data)[ \t]+["']?{Regex.Escape(Path.GetFileName(path))}\b""",
            RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        var outer = Neighbours(path).Where(other => Names(other, naming)).SelectMany(other => Outermost(other, seen)).ToList();
        return outer.Count > 0 ? outer : [path];
    }

    bool Names(string path, Regex naming)
    {
        try
        {
            return naming.IsMatch(Read(path).Content);
        }
        catch (DiagnosticException)
        {
            return false;
        }
    }

    static List<string> Neighbours(string path)
    {
        var folder = new FileInfo(path).Directory;
        return folder is not { Exists: true } ? [] :
        [
            .. folder.EnumerateFiles("*", new EnumerationOptions())
                .Where(file => file is { Extension: ".mdl" or ".gms" or ".run" or ".mod", Length: > 0 and < LargestNeighbour })
                .Take(MostNeighbours).Select(file => file.FullName).Order(StringComparer.Ordinal),
        ];
    }

    public sealed record Open(string Uri, string Text);
}
