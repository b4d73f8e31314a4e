using System.Globalization;

namespace ModelLang.Dialects.Porting;

/// <summary>Numbers as listings write them: <c>12</c>, <c>.5</c>, <c>3.</c>, <c>1e-6</c> and Fortran's <c>1d3</c>.</summary>
static class Numerals
{
    /// <summary>The length of the unsigned number at the start of a text, or 0. The dots of <c>1..n</c> are not part of it.</summary>
    public static int Length(ReadOnlySpan<char> text, bool exponent = true)
    {
        int end = Digits(text, 0);
        if (text[end..].StartsWith('.') && !text[end..].StartsWith("..") && Digits(text, end + 1) is > 1 and var fraction)
            end = fraction;
        if (!exponent || end == 0 || end + 1 >= text.Length || text[end] is not ('e' or 'E' or 'd' or 'D'))
            return end;
        int power = end + (text[end + 1] is '+' or '-' ? 2 : 1);
        return Digits(text, power) is var last && last > power ? last : end;
    }

    /// <summary>The number, if the whole text is one, with or without a sign.</summary>
    public static double? Read(ReadOnlySpan<char> text)
    {
        var unsigned = text is ['+' or '-', ..] ? text[1..] : text;
        if (unsigned.IsEmpty || Length(unsigned) != unsigned.Length)
            return null;
        if (unsigned.Length < 16 && Digits(unsigned, 0) == unsigned.Length)
            return long.Parse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);
        var plain = text.ContainsAny('d', 'D') ? text.ToString().Replace('d', 'e').Replace('D', 'e') : text;
        return double.Parse(plain, NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    static int Digits(ReadOnlySpan<char> text, int at)
    {
        while (at < text.Length && char.IsAsciiDigit(text[at]))
            at++;
        return at;
    }
}
