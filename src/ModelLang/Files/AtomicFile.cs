using ModelLang.Diagnostics;

namespace ModelLang.Files;

/// <summary>Replaces a file whole or not at all. A symbolic link stays a link, and a device or a pipe is written to directly.</summary>
static class AtomicFile
{
    public static void Write(string path, Action<Stream> write) => WriteAll([(path, write)]);

    /// <summary>Writes several files that belong together: none is replaced until all are on the disk.</summary>
    public static void WriteAll(IEnumerable<(string Path, Action<Stream> Write)> files)
    {
        List<(string Path, string Temporary, string Target)> staged = [];
        try
        {
            foreach (var (path, write) in files)
            {
                Attempt(path, () =>
                {
                    using var direct = OpenIfStream(path);
                    if (direct is not null)
                    {
                        write(direct);
                        return;
                    }
                    string target = Paths.Real(path);
                    using var stream = CreateBeside(target);
                    staged.Add((path, stream.Name, target));
                    if (!OperatingSystem.IsWindows() && File.Exists(target))
                        File.SetUnixFileMode(stream.Name, File.GetUnixFileMode(target));
                    write(stream);
                });
            }
            foreach (var (path, temporary, target) in staged)
                Attempt(path, () => File.Move(temporary, target, overwrite: true));
        }
        finally
        {
            foreach (var file in staged.Where(file => File.Exists(file.Temporary)))
                Attempt(file.Path, () => File.Delete(file.Temporary));
        }
    }

    /// <summary>
    /// Throws now what <see cref="Write"/> would throw after a long solve, as far as that can be known. It changes nothing.
    /// </summary>
    public static void CheckWritable(string path) => Attempt(path, () =>
    {
        // Opening a pipe to try it would end its reader's input.
        if (MayBeStream(path))
            return;
        OpenIfStream(path)?.Dispose();
        using var probe = CreateBeside(Paths.Real(path), FileOptions.DeleteOnClose);
        probe.WriteByte(0);
    });

    /// <summary>Runs a step of writing a path, and explains its failure.</summary>
    public static void Attempt(string path, Action step)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0'))
            throw new DiagnosticException(FileMessages.NotAPath(default, path));
        try
        {
            step();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new DiagnosticException(FileMessages.Unwritable(default, path, Paths.Reason(failure)));
        }
    }

    static FileStream CreateBeside(string target, FileOptions options = FileOptions.None) =>
        new(Path.Join(Path.GetDirectoryName(target), $".{Path.GetRandomFileName()}.tmp"),
            FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0, options);

    static bool MayBeStream(string path) => IsDevice(path) || new FileInfo(Paths.Real(path)) is { Exists: true, Length: 0 };

    static bool IsDevice(string path) => Path.GetFullPath(path) is var full
        && (IsDeviceName(full) || IsDeviceName(Paths.Real(full)) || (new FileInfo(full).LinkTarget is { } target && IsDeviceName(target)));

    static bool IsDeviceName(string full) =>
        Path.GetDirectoryName(full) is "/dev" or "/dev/fd" or "/dev/pts" or "/proc/self/fd"
            || full.StartsWith(@"\\.\", StringComparison.Ordinal);

    /// <summary>The open device or pipe, or null for an ordinary file. Opening that too shows whether it is read-only or in use.</summary>
    static FileStream? OpenIfStream(string path)
    {
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw new IOException("it is a folder. Name a file inside it.");
        bool device = IsDevice(path);
        if (!device && !File.Exists(Paths.Real(path)))
            return null;
        var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (!stream.CanSeek)
            return stream;
        if (device)
        {
            // Standard output may be a file that the shell is appending to.
            stream.Seek(0, SeekOrigin.End);
            return stream;
        }
        stream.Dispose();
        return null;
    }
}
