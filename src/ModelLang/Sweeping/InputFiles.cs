using System.Collections.Concurrent;
using System.Security.Cryptography;

namespace ModelLang.Sweeping;

/// <summary>
/// The digests of the files that cases read. A file is known by its path from the model's folder, so that a project can be moved.
/// </summary>
sealed class InputFiles(string modelFolder)
{
    /// <summary>A model can ask whether a file exists, so its absence is an input too.</summary>
    const string Absent = "absent";
    readonly ConcurrentDictionary<(string Path, long Length, DateTime Written), Lazy<string>> digests = [];

    public string NameOf(string path) => Path.GetRelativePath(modelFolder, Path.GetFullPath(path)).Replace('\\', '/');

    public string DigestOf(string name)
    {
        try
        {
            var file = new FileInfo(Path.GetFullPath(name, modelFolder));
            file = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
            return file.Exists
                ? digests.GetOrAdd((file.FullName, file.Length, file.LastWriteTimeUtc), _ => new(() => Hash(file))).Value
                : Absent;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return "unreadable";
        }
    }

    /// <summary>A pipe has no length, and reading it here would leave nothing for the model.</summary>
    static string Hash(FileInfo file)
    {
        using var content = file.Length == 0 ? Stream.Null : file.OpenRead();
        return Convert.ToHexStringLower(SHA256.HashData(content));
    }
}
