using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Files;

/// <summary>Reads a model file in whatever encoding it was saved.</summary>
static class SourceReader
{
    /// <summary>Just under the longest string that .NET can hold.</summary>
    const int MostBytes = 1_000_000_000;

    /// <summary>Reads a path that <see cref="FileGate"/> has resolved, or that the host named. Line endings become <c>\n</c>.</summary>
    public static SourceText Read(string path, Span at) =>
        new(path, TextDecoder.Decode(path, Load(path, at, textOnly: true), encoding: null, at).Text);

    public static SourceText Decode(string path, byte[] bytes) => new(path, TextDecoder.Decode(path, bytes, encoding: null, default).Text);

    public static byte[] ReadBytes(string path, Span at) => Load(path, at, textOnly: false);

    static byte[] Load(string path, Span at, bool textOnly)
    {
        try
        {
            // A spreadsheet program keeps its file open for writing while the user looks at it.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            Span<byte> head = new byte[TextDecoder.HeadLength];
            head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
            if (head.Length < TextDecoder.HeadLength)
                return head.ToArray();
            if (textOnly)
                TextDecoder.RefuseBinary(path, head, at);
            return ReadRest(stream, head) ?? throw new DiagnosticException(FileMessages.TooLarge(at, path, MostBytes));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new DiagnosticException(Explain(failure, path, at));
        }
    }

    static byte[]? ReadRest(FileStream stream, ReadOnlySpan<byte> head)
    {
        long length = stream.CanSeek ? stream.Length : 0;
        if (length > MostBytes)
            return null;
        if (length >= head.Length)
        {
            byte[] bytes = GC.AllocateUninitializedArray<byte>((int)length);
            head.CopyTo(bytes);
            stream.ReadExactly(bytes.AsSpan(head.Length));
            return bytes;
        }

        // A pipe or a device does not know its length, and may have no end.
        List<byte[]> blocks = [head.ToArray()];
        var block = new byte[1 << 16];
        for (int count; (count = stream.Read(block)) > 0; blocks.Add(block[..count]))
        {
            if ((length += count) > MostBytes)
                return null;
        }
        using var whole = new MemoryStream();
        blocks.ForEach(part => whole.Write(part));
        return whole.ToArray();
    }

    static Diagnostic Explain(Exception failure, string path, Span at) => failure switch
    {
        ArgumentException => FileMessages.NotAPath(at, path),
        _ when Directory.Exists(path) => FileMessages.IsFolder(at, path),
        FileNotFoundException or DirectoryNotFoundException => FileMessages.NotFound(at, path, Paths.Neighbours(path)),
        _ => FileMessages.Unreadable(at, path, Paths.Reason(failure)),
    };
}
