using ModelLang.Files;

namespace ModelLang.Sweeping;

/// <summary>Stands between one case and the disk: it swaps the files that the case replaces, and notes each before it is read.</summary>
/// <param name="inputs">Gives the digests.</param>
/// <param name="replacements">By the name of a file, or the end of its path, the file to read in its place.</param>
sealed class CaseFiles(InputFiles inputs, IReadOnlyDictionary<string, string> replacements)
{
    /// <summary>The digest of each file that was looked for.</summary>
    public SortedDictionary<string, string> Read { get; } = new(StringComparer.Ordinal);

    /// <summary>The paths that the model has asked for, before any was replaced.</summary>
    public HashSet<string> Asked { get; } = [];

    public static bool IsNamed(string path, string name) =>
        ("/" + path.Replace('\\', '/')).EndsWith(
            "/" + name.Replace('\\', '/').Replace("./", "", StringComparison.Ordinal),
            StringComparison.OrdinalIgnoreCase
        );

    public FileGate Gate(LoadOptions options, string? output = null) =>
        new(options.ConfineFilesTo, options.ForbidFiles) { Redirect = Redirect, OutputFolder = output };

    public string Redirect(string path)
    {
        Asked.Add(path);
        string actual = replacements.FirstOrDefault(replaced => IsNamed(path, replaced.Key)).Value ?? path;
        string name = inputs.NameOf(actual);
        Read.TryAdd(name, inputs.DigestOf(name));
        return actual;
    }
}
