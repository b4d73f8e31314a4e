using System.Globalization;
using ModelLang.Text;

namespace ModelLang.Formats.Tables;

/// <summary>
/// Numbers as spreadsheets show them: grouped, with either decimal mark, as money, as a percentage, or negative in brackets.
/// </summary>
static class NumberText
{
    const int Longest = 400;
    const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public static bool IsNumber(ReadOnlySpan<char> text) =>
        text.ContainsAnyInRange('0', '9') && (Parse(text, '.') ?? Parse(text, ',')) is not null;

    /// <summary>The decimal mark of a number that can be read with only one of them.</summary>
    public static char? MarkOf(ReadOnlySpan<char> text) =>
        !text.ContainsAny('.', ',') ? null : (Parse(text, '.'), Parse(text, ',')) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => null,
        };

    /// <summary>The number that a cell spells with a given decimal mark, or null.</summary>
    public static double? Parse(ReadOnlySpan<char> text, char mark) => Short(text, mark) ?? Word(text) ?? Decorated(text, mark);

    /// <summary>Fifteen digits and a power of ten are both exact as doubles, so their quotient is correctly rounded.</summary>
    static double? Short(ReadOnlySpan<char> text, char mark)
    {
        bool negative = text.StartsWith('-');
        long whole = 0;
        int digits = 0, beforeMark = -1;
        foreach (char next in negative ? text[1..] : text)
        {
            if (char.IsAsciiDigit(next) && ++digits < PowersOfTen.Length)
                whole = whole * 10 + (next - '0');
            else if (next == mark && beforeMark < 0)
                beforeMark = digits;
            else
                return null;
        }
        return digits == 0 ? null : (negative ? -whole : whole) / PowersOfTen[beforeMark < 0 ? 0 : digits - beforeMark];
    }

    static double? Word(ReadOnlySpan<char> text) => text.IsEmpty || text.Length > 9 || char.IsAsciiDigit(text[^1]) ? null
        : text.ToString().Replace('\u2212', '-').ToUpperInvariant() switch
        {
            "INF" or "+INF" or "INFINITY" or "+INFINITY" or "∞" => double.PositiveInfinity,
            "-INF" or "-INFINITY" or "-∞" => double.NegativeInfinity,
            "EPS" => Numbers.Eps,
            "NA" => Numbers.Na,
            "YES" or "TRUE" => 1,
            "NO" or "FALSE" => 0,
            _ => null,
        };

    static double? Decorated(ReadOnlySpan<char> written, char mark)
    {
        if (written.Length > Longest)
            return null;
        Span<char> buffer = stackalloc char[written.Length + 3];
        for (int at = 0; at < written.Length; at++)
            buffer[at] = Ascii(written[at]);
        var text = WithoutCurrency(buffer[..written.Length]);
        bool negative = text is ['(', .., ')'] or ['-', ..] or [.., '-'];
        text = WithoutCurrency(text switch
        {
            ['(', .. var inner, ')'] => inner,
            ['-' or '+', .. var rest] => rest,
            [.. var rest, '-'] => rest,
            _ => text,
        });
        bool percent = text.EndsWith('%');
        text = percent ? text[..^1].TrimEnd() : text;

        int wholeEnd = text.IndexOfAny(mark, 'e', 'E') is >= 0 and var found ? found : text.Length;
        if (!IsGrouped(text[..wholeEnd]))
            return null;
        int length = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (at >= wholeEnd && text[at] == '.' && mark != '.')
                return null;
            if (at >= wholeEnd || char.IsAsciiDigit(text[at]))
                buffer[length++] = text[at] == mark ? '.' : text[at];
        }

        // Dividing by 100 would not give the double that 0.07 gives.
        "e-2".CopyTo(buffer[length..]);
        return double.TryParse(buffer[..(length + (percent ? 3 : 0))], Plain, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
            ? negative ? 0 - value : value
            : null;
    }

    /// <summary>Plain digits, or groups of three (or in India two, then three) with one kind of separator.</summary>
    static bool IsGrouped(ReadOnlySpan<char> whole)
    {
        int first = whole.IndexOfAnyExceptInRange('0', '9');
        if (first < 0)
            return true;
        char separator = whole[first];
        if (first is 0 or > 3 || whole[0] == '0' || separator is not (',' or '.' or ' ' or '\''))
            return false;
        var groups = whole[(first + 1)..];
        foreach (var place in groups.Split(separator))
        {
            var group = groups[place];
            bool indian = group.Length == 2 && separator == ',' && place.End.Value < groups.Length;
            if (!(group.Length == 3 || indian) || group.ContainsAnyExceptInRange('0', '9'))
                return false;
        }
        return true;
    }

    static ReadOnlySpan<char> WithoutCurrency(ReadOnlySpan<char> text) => text.Trim() switch
    {
        [var first, .. var rest] when char.GetUnicodeCategory(first) == UnicodeCategory.CurrencySymbol => rest.Trim(),
        [.. var rest, var last] when char.GetUnicodeCategory(last) == UnicodeCategory.CurrencySymbol => rest.Trim(),
        var plain => plain,
    };

    static char Ascii(char letter) => letter switch
    {
        '\u2212' or '\u2010' or '\u2011' or '\u2012' or '\u2013' => '-',
        '\u2019' => '\'',
        '\u00A0' or '\u2009' or '\u202F' or '\u200B' or '\u200E' or '\uFEFF' => ' ',
        >= '\uFF01' and <= '\uFF5E' => (char)(letter - 0xFEE0),
        _ => letter,
    };
}
