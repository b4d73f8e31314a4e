using ModelLang.Diagnostics;
using ModelLang.Files;
using ModelLang.Text;
using OpenMcdf;

namespace ModelLang.Dialects.Lingo;

/// <summary>Reads an <c>.lg4</c> file: an OLE container whose <c>Contents</c> stream is four bytes and then RTF.</summary>
static class LingoFile
{
    public static SourceText Read(string path)
    {
        byte[] bytes = SourceReader.ReadBytes(path, default);
        if (bytes.AsSpan().StartsWith((ReadOnlySpan<byte>)[0xD0, 0xCF, 0x11, 0xE0]))
            bytes = Contents(bytes) ?? throw new DiagnosticException(LingoMessages.NotLg4(new(new(path, ""), 0, 0)));
        int start = bytes.AsSpan(0, Math.Min(bytes.Length, 16)).IndexOf(@"{\rtf"u8);
        return start < 0 ? SourceReader.Decode(path, bytes) : new(path, new RichText(bytes).Read(start));
    }

    static byte[]? Contents(byte[] container)
    {
        try
        {
            using var storage = RootStorage.Open(new MemoryStream(container, writable: false));
            using var stream = storage.OpenStream("Contents");
            if (stream.Length > container.Length)
                return null;
            byte[] contents = new byte[stream.Length];
            stream.ReadExactly(contents);
            return contents;
        }
        catch (Exception failure) when (failure is IOException or FormatException or ArgumentException or InvalidOperationException
            or OverflowException or KeyNotFoundException or NotSupportedException or InvalidDataException)
        {
            return null;
        }
    }
}
