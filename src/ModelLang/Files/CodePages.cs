using System.Globalization;
using System.Text;

namespace ModelLang.Files;

/// <summary>The encodings that came before Unicode. A file does not say which it uses, so the shape of its words must.</summary>
static class CodePages
{
    const int Western = 1252, Cyrillic = 1251, Chinese = 936;
    const byte LastKoreanLead = 0xC8;
    const int SampleLength = 1 << 20;

    /// <summary>The encoding with a name such as <c>gbk</c>, <c>cp1250</c> or <c>1250</c>, which throws on bytes that it lacks.</summary>
    public static Encoding? Named(string name)
    {
        name = name.Trim().ToLowerInvariant() switch { "utf8" => "utf-8", "mac" or "macroman" => "macintosh", var other => other };
        var (encoder, decoder) = (EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        var provider = CodePagesEncodingProvider.Instance;
        try
        {
            return int.TryParse(name is ['c', 'p', .. var number] ? number : name, CultureInfo.InvariantCulture, out int page)
                ? provider.GetEncoding(page, encoder, decoder) ?? Encoding.GetEncoding(page, encoder, decoder)
                : provider.GetEncoding(name, encoder, decoder) ?? Encoding.GetEncoding(name, encoder, decoder);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>Decodes bytes that are not valid UTF-8.</summary>
    public static DecodedText Guess(ReadOnlySpan<byte> bytes)
    {
        var sample = bytes[Math.Max(0, bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) - 1)..];
        sample = sample[..Math.Min(sample.Length, SampleLength)];
        if (bytes.StartsWith("\uFEFF"u8) || IsDamagedUtf8(sample))
            return new(Encoding.UTF8.GetString(bytes), "utf-8");

        int western = 0, cyrillic = 0, chinese = 0, pastKorean = 0, total = 0;
        for (int start = 0, end; start < sample.Length; start = end + 1)
        {
            for (end = start; end < sample.Length && sample[end] >= 0x80;)
                end++;
            var run = sample[start..end];
            bool afterLetter = start > 0 && char.IsAsciiLetter((char)sample[start - 1]);
            bool beforeLetter = end < sample.Length && char.IsAsciiLetter((char)sample[end]);
            total += run.Length;
            for (int at = 0; at < run.Length; at += 2)
                pastKorean += run[at] > LastKoreanLead ? 1 : 0;
            if (run.IsEmpty)
                continue;
            if (IsWestern(run, afterLetter, beforeLetter))
                western += run.Length;
            else if (!afterLetter && !beforeLetter && IsCyrillic(run))
                cyrillic += run.Length;
            else
                chinese += ChineseBytes(run);
        }

        var (page, votes) = chinese > western && chinese >= cyrillic ? (Chinese, chinese)
            : cyrillic > western ? (Cyrillic, cyrillic)
            : (Western, western);
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page)!;

        // Korean has the shape of Chinese, but stops halfway through the common characters.
        bool sure = page == Western ? votes == total : votes * 4 >= total * 3 && (page != Chinese || pastKorean > 0 || total < 10);
        return new(encoding.GetString(bytes), sure ? null : encoding.WebName);
    }

    static bool IsDamagedUtf8(ReadOnlySpan<byte> sample)
    {
        string text = Encoding.UTF8.GetString(sample);
        int damaged = text.AsSpan().Count('\uFFFD');
        return text.Count(letter => !char.IsAscii(letter)) > 4 * damaged;
    }

    /// <summary>Western words have accents singly, or in pairs of one case (Größe, AÇÃO), and symbols only at their edges.</summary>
    static bool IsWestern(ReadOnlySpan<byte> run, bool afterLetter, bool beforeLetter) => run switch
    {
        // In the middle of a word: Š Œ Ž, the apostrophe, dashes, š œ ž, the no-break space and the middle dot.
        [var one] => one >= 0xC0 || !(afterLetter && beforeLetter)
            || one is 0x8A or 0x8C or 0x8E or 0x92 or 0x96 or 0x97 or 0x9A or 0x9C or 0x9E or 0xA0 or 0xB7,
        [>= 0xDF, >= 0xDF] or [>= 0xDF, >= 0xDF, >= 0xDF] => afterLetter || beforeLetter,
        [>= 0xC0 and < 0xDF, >= 0xC0 and < 0xDF] => afterLetter && beforeLetter,
        [>= 0xC0, < 0xA1] or [< 0xA1, _] or [0xAB, 0xA0] => true,
        _ => !run.ContainsAnyExcept((byte)0xA0),
    };

    /// <summary>Small Cyrillic letters lie where GBK has only rare characters.</summary>
    static bool IsCyrillic(ReadOnlySpan<byte> run) =>
        run.Length > 2 && run[0] >= 0xC0 && !run[1..].ContainsAnyExceptInRange((byte)0xE0, (byte)0xFF);

    /// <summary>The everyday characters of GBK are pairs of high bytes.</summary>
    static int ChineseBytes(ReadOnlySpan<byte> run)
    {
        int count = 0;
        for (int at = 0; at + 1 < run.Length; at += 2)
            count += run[at] > 0xA0 && run[at + 1] > 0xA0 ? 2 : 0;
        return count;
    }
}
