using System.Globalization;

namespace ModelLang.Syntax;

/// <summary>The labels that a <see cref="KeyRange"/> stands for.</summary>
sealed class LabelRange
{
    readonly string prefix, suffix;
    readonly long first, last;

    /// <summary>The least number of digits, or 0 for a range of letters.</summary>
    readonly int width;

    LabelRange(string prefix, string suffix, long first, long last, int width) =>
        (this.prefix, this.suffix, this.first, this.last, this.width) = (prefix, suffix, first, last, width);

    public long Count => Math.Abs(last - first) + 1;

    public string this[long index]
    {
        get
        {
            long at = first <= last ? first + index : first - index;
            return prefix + (width == 0 ? ((char)at).ToString() : at.ToString(CultureInfo.InvariantCulture).PadLeft(width, '0')) + suffix;
        }
    }

    /// <summary>Null unless the two labels differ in just one number or one letter.</summary>
    public static LabelRange? Between(string from, string to)
    {
        int shorter = Math.Min(from.Length, to.Length), head = 0, tail = 0;
        while (head < shorter && char.ToUpperInvariant(from[head]) == char.ToUpperInvariant(to[head]))
            head++;
        if (head == from.Length && head == to.Length)
            return head == 0 ? null : new(from[..^1], "", from[^1], from[^1], 0);
        while (tail < shorter - head && char.ToUpperInvariant(from[^(tail + 1)]) == char.ToUpperInvariant(to[^(tail + 1)]))
            tail++;
        if (from.Length == to.Length && head + tail + 1 == shorter && char.IsAsciiLetter(from[head]) && char.IsAsciiLetter(to[head]))
        {
            char end = char.IsUpper(from[head]) ? char.ToUpperInvariant(to[head]) : char.ToLowerInvariant(to[head]);
            return new(from[..head], from[(head + 1)..], from[head], end, 0);
        }

        while (head > 0 && char.IsAsciiDigit(from[head - 1]))
            head--;
        while (tail > 0 && char.IsAsciiDigit(from[^tail]))
            tail--;
        string low = from[head..^tail], high = to[head..^tail];
        return long.TryParse(low, NumberStyles.None, CultureInfo.InvariantCulture, out long a)
            && long.TryParse(high, NumberStyles.None, CultureInfo.InvariantCulture, out long b) && Math.Max(a, b) < long.MaxValue
            ? new(from[..head], from[^tail..], a, b, Math.Min(low.Length, high.Length))
            : null;
    }
}
