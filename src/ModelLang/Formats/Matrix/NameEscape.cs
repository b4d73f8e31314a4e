using System.Globalization;
using System.Text;

namespace ModelLang.Formats.Matrix;

/// <summary>
/// Spells symbols and labels so that GLPK, CBC and HiGHS all read them. Each escape is one-to-one and depends on its own text alone.
/// Users' snapshots hold these spellings, so they must never change.
/// </summary>
static class NameEscape
{
    /// <summary>CBC's limit.</summary>
    public const int LongestName = 100;

    const int HashDigits = 16;

    const string Keywords =
        " MIN MINIMIZE MINIMISE MINIMUM MAX MAXIMIZE MAXIMISE MAXIMUM ST SUBJECT SUCH TO THAT BOUND BOUNDS FREE BIN BINARY BINARIES"
        + " GEN GENERAL GENERALS INT INTEGER INTEGERS SEMI SEMIS SOS SOS1 SOS2 END LAZY USER NAME OBJSENSE OBJNAME ROWS COLUMNS RHS"
        + " RANGE RANGES ENDATA QSECTION QMATRIX QUADOBJ QCMATRIX CSECTION DELAYEDROWS MODELCUTS USERCUTS INDICATORS SETS GENCONS"
        + " PWLOBJ PWLNAM PWLCON ";

    /// <summary>
    /// ASCII letters, digits, <c>_</c> and <c>.</c> stay, a hyphen becomes <c>~</c>, and the rest is percent-encoded UTF-8.
    /// </summary>
    public static string Label(string text)
    {
        var escaped = new StringBuilder(text.Length);
        Span<byte> bytes = stackalloc byte[4];
        for (int at = 0; at < text.Length; at++)
        {
            if (char.IsAsciiLetterOrDigit(text[at]) || text[at] is '_' or '.' or '-')
                escaped.Append(text[at] == '-' ? '~' : text[at]);
            else if (!Rune.TryGetRuneAt(text, at, out var rune))
                escaped.Append(CultureInfo.InvariantCulture, $"%u{(int)text[at]:X4}");
            else
            {
                foreach (byte part in bytes[..rune.EncodeToUtf8(bytes)])
                    escaped.Append(CultureInfo.InvariantCulture, $"%{part:X2}");
                at += rune.Utf16SequenceLength - 1;
            }
        }
        return escaped.ToString();
    }

    /// <summary>As a label, with one more leading underscore if a reader would take the name for a number or a keyword.</summary>
    public static string Symbol(string name, bool isScalar) => (IsReserved(name, isScalar) ? "_" : "") + Label(name);

    /// <summary>A name past the limit keeps its beginning, and ends in <c>#</c> and the 64-bit FNV-1a hash of the whole.</summary>
    public static string Shorten(string name)
    {
        if (name.Length <= LongestName)
            return name;
        ulong hash = 14695981039346656037;
        foreach (char letter in name)
            hash = (hash ^ letter) * 1099511628211;
        return string.Create(CultureInfo.InvariantCulture, $"{name.AsSpan(0, LongestName - HashDigits - 1)}#{hash:x16}");
    }

    /// <summary>A name from a file as the model spells it.</summary>
    public static string Readable(string name)
    {
        int open = name.IndexOf('(', StringComparison.Ordinal);
        bool escaped = name.StartsWith('_') && IsReserved(open < 0 ? name : name[..open], open < 0);
        return Uri.UnescapeDataString((escaped ? name[1..] : name).Replace('~', '-'));
    }

    static bool IsReserved(string name, bool isScalar)
    {
        string bare = name.TrimStart('_').ToUpperInvariant();
        return bare.StartsWith("INF", StringComparison.Ordinal) || bare.StartsWith("NAN", StringComparison.Ordinal)
            || (bare.Length > 0 && (char.IsAsciiDigit(bare[0]) || bare[0] == '.'))
            || (isScalar && Keywords.Contains($" {bare} ", StringComparison.Ordinal));
    }
}
