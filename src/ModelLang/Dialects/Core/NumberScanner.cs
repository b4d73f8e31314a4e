using System.Globalization;

namespace ModelLang.Dialects.Core;

/// <summary>Reads an unsigned decimal number.</summary>
static class NumberScanner
{
    /// <summary>So many digits are an exact double, as is their power of ten, so one division rounds correctly.</summary>
    const int ExactDigits = 15;

    /// <summary>
    /// The offset after the number, or <paramref name="start"/> if there is none. In <c>1..9</c> the dots are not the number's.
    /// </summary>
    public static int Read(string text, int start, out double value)
    {
        int at = start;
        double whole = 0, scale = 1;
        for (; IsDigit(text, at); at++)
            whole = whole * 10 + (text[at] - '0');
        int digits = at - start;
        if (At(text, at) == '.' && At(text, at + 1) != '.')
        {
            for (at++; IsDigit(text, at); at++, digits++, scale *= 10)
                whole = whole * 10 + (text[at] - '0');
        }
        value = whole / scale;
        if (digits == 0)
            return start;

        int end = AfterExponent(text, at);
        if (end > at || digits > ExactDigits)
            value = double.Parse(text[start..end].Replace('\u2212', '-'), NumberStyles.Float, CultureInfo.InvariantCulture);
        return end;
    }

    static int AfterExponent(string text, int at)
    {
        if (At(text, at) is not ('e' or 'E'))
            return at;
        int end = At(text, at + 1) is '+' or '-' or '\u2212' ? at + 2 : at + 1;
        if (!IsDigit(text, end))
            return at;
        while (IsDigit(text, end))
            end++;
        return end;
    }

    static char At(string text, int at) => (uint)at < (uint)text.Length ? text[at] : '\0';

    static bool IsDigit(string text, int at) => char.IsAsciiDigit(At(text, at));
}
