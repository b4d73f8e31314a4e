namespace ModelLang.Files;

/// <summary>What the file system makes of a path: links, letter case, neighbours, and why it refused.</summary>
static class Paths
{
    const int MostLinks = 40;
    static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>The full path with every symbolic link followed. The file need not exist.</summary>
    public static string Real(string path)
    {
        int links = 0;
        return Follow(Directory.GetCurrentDirectory(), Path.GetFullPath(path));

        string Follow(string real, string rest)
        {
            string root = Path.GetPathRoot(rest) ?? "";
            real = root.Length > 0 ? root : real;
            foreach (string part in rest[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries))
            {
                // A link's own ".." steps out of the real folder, so the parts cannot be simplified beforehand.
                string next = Path.GetFullPath(Path.Join(real, part));
                real = new FileInfo(next).LinkTarget is not { } target ? next
                    : ++links <= MostLinks ? Follow(real, target)
                    : throw new IOException("its symbolic links form a loop.");
            }
            return real;
        }
    }

    public static bool IsInside(string path, string folder)
    {
        string relative = Path.GetRelativePath(Real(folder), Real(path));
        return !Path.IsPathRooted(relative) && relative.Split(Separators)[0] != "..";
    }

    /// <summary>
    /// The path as it is spelled on disk, where a part of it differs only in case or accents' form from one entry of its folder.
    /// </summary>
    public static string Respell(string path)
    {
        if (Path.Exists(path))
            return path;
        string found = Path.GetPathRoot(path) ?? "";
        foreach (string part in path[found.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries))
        {
            string next = Path.Join(found, part);
            found = !Path.Exists(next) && Neighbours(next).Where(name => SameName(name, part)).ToList() is [var only]
                ? Path.Join(found, only)
                : next;
        }
        return found;
    }

    /// <summary>The names in the folder where a path would be.</summary>
    public static IEnumerable<string> Neighbours(string path)
    {
        try
        {
            var folder = new DirectoryInfo(Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".");
            return folder.Exists ? [.. folder.EnumerateFileSystemInfos().Select(entry => entry.Name).Order(StringComparer.Ordinal)] : [];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    /// <summary>Why a file could not be used, without the runtime's mention of full or temporary paths.</summary>
    public static string Reason(Exception failure) => (failure, failure.HResult & 0xFFFF, OperatingSystem.IsWindows()) switch
    {
        (UnauthorizedAccessException, _, _) => "permission is denied.",
        (DirectoryNotFoundException or FileNotFoundException, _, _) => "its folder does not exist, or takes no new files.",
        (PathTooLongException, _, _) => "the name is too long.",
        (_, 28, false) or (_, 39 or 112, true) => "the disk is full.",
        (_, 30, false) or (_, 19, true) => "the disk is read-only.",
        (_, 32 or 33, true) => "another program has it open. Close it there first.",
        _ => failure.Message.Split(" : '")[0].TrimEnd('.') + ".",
    };

    static bool SameName(string one, string other) =>
        TextDecoder.Compose(one).Equals(TextDecoder.Compose(other), StringComparison.OrdinalIgnoreCase);
}
