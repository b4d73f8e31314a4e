using System.Text;
using System.Text.Unicode;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Files;

/// <summary>Text with <c>\n</c> line endings and composed accents.</summary>
/// <param name="Text">The file's content.</param>
/// <param name="DoubtfulEncoding">The encoding that was used, if it was a guess that the text does not bear out.</param>
readonly record struct DecodedText(string Text, string? DoubtfulEncoding);

/// <summary>Turns bytes into text. A byte-order mark beats a named encoding, which beats a guess.</summary>
static class TextDecoder
{
    /// <summary>How much of a file is enough to tell text from binary.</summary>
    public const int HeadLength = 4096;

    const char EndOfFile = '\u001A';

    public static DecodedText Decode(string path, ReadOnlySpan<byte> bytes, string? encoding, Span at)
    {
        var head = bytes[..Math.Min(bytes.Length, HeadLength)];
        RefuseBinary(path, head, at);
        var named = encoding is null
            ? null
            : CodePages.Named(encoding) ?? throw new DiagnosticException(FileMessages.UnknownEncoding(at, encoding));
        var decoded = Wide(head) is { } wide ? new(wide.GetString(bytes), null)
            : named is not null && !bytes.StartsWith("\uFEFF"u8) ? new(Strictly(named, path, bytes, at), null)
            : Utf8.IsValid(bytes) ? new(Encoding.UTF8.GetString(bytes), null)
            : CodePages.Guess(bytes);
        string text = Tidy(decoded.Text);
        return text.Contains('\0') ? throw new DiagnosticException(FileMessages.NotText(at, path, null)) : decoded with { Text = text };
    }

    /// <summary>Throws if the first <see cref="HeadLength"/> bytes of a file cannot begin a text.</summary>
    public static void RefuseBinary(string path, ReadOnlySpan<byte> head, Span at)
    {
        string? kind = head switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => "a workbook or zip archive",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "a binary document",
            [0x1F, 0x8B, ..] => "a gzip archive",
            _ => head.StartsWith("%PDF-"u8) ? "a PDF document" : null,
        };
        if (kind is not null || (Wide(head) is null && HasControlBytes(head)))
            throw new DiagnosticException(FileMessages.NotText(at, path, kind));
    }

    /// <summary>Joins letters and their combining accents, as macOS and PDF viewers leave them apart.</summary>
    public static string Compose(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange('\u0300', '\uFFFF'))
            return text;
        try
        {
            return text.Normalize();
        }
        catch (ArgumentException)
        {
            // Half a surrogate pair has no normal form.
            return text;
        }
    }

    static bool HasControlBytes(ReadOnlySpan<byte> head)
    {
        var content = head.TrimEnd("\0\u001A\r\n"u8);
        if (content.Contains((byte)0) || (content.IsEmpty && head.Length == HeadLength && head[0] == 0))
            return true;
        int controls = 0;
        foreach (byte code in content)
            controls += code is < 9 or (> 13 and < 26) or (> 27 and < 32) ? 1 : 0;
        return controls > 2 + content.Length / 50;
    }

    static Encoding? Wide(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when !head.TrimEnd((byte)0).Contains((byte)0) => null,
        _ => IsUtf16(head, high: 1) ? Encoding.Unicode : IsUtf16(head, high: 0) ? Encoding.BigEndianUnicode : null,
    };

    /// <summary>Even a Chinese model or table is largely digits and punctuation, whose high bytes are zero.</summary>
    static bool IsUtf16(ReadOnlySpan<byte> head, int high)
    {
        int plain = 0, controls = 0, units = head.Length / 2;
        for (int unit = 0; unit < units; unit++)
        {
            if (head[2 * unit + high] != 0)
                continue;
            if (head[2 * unit + 1 - high] is >= 32 or (>= 9 and <= 13))
                plain++;
            else
                controls++;
        }
        return plain > 1 && plain * 4 >= units && controls <= 2;
    }

    static string Strictly(Encoding encoding, string path, ReadOnlySpan<byte> bytes, Span at)
    {
        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            throw new DiagnosticException(FileMessages.WrongEncoding(at, path, encoding.WebName));
        }
    }

    static string Tidy(string text)
    {
        var content = text.AsSpan().TrimStart('\uFEFF');
        int padding = content.TrimEnd("\0\u001A\r\n").Length;
        if (content[padding..].IndexOfAny('\0', EndOfFile) is >= 0 and var end)
            content = content[..(padding + end)];
        if (content.Length < text.Length)
            text = content.ToString();

        // ReplaceLineEndings would also break lines at form feeds and U+0085, which no editor counts.
        if (text.Contains('\r'))
            text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        return Compose(text);
    }
}
