using System.Globalization;

namespace ModelLang.Cli;

/// <summary>Reads what <c>--vary</c> takes: <c>name=a,b,c</c>, where each may be a range, <c>1..5</c> or <c>0..1:0.25</c>.</summary>
static class ValueList
{
    /// <summary>Null if the text is no such list.</summary>
    public static (string Name, IEnumerable<string> Values)? Parse(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var list])
            return null;
        var parts = Array.ConvertAll(list.Split(',', StringSplitOptions.TrimEntries), Values);
        return parts.Contains(null) ? null : (name, parts.SelectMany(part => part!));
    }

    /// <summary>Anything that is not two numbers around the dots, such as <c>../data.csv</c>, is one value.</summary>
    static IEnumerable<string>? Values(string part)
    {
        string[] stepped = part.Split(':', 2);
        if (stepped[0].Split("..") is not [var from, var to] || Number(from) is not { } first || Number(to) is not { } last)
            return part.Length == 0 ? null : [part];
        decimal? step = stepped is [_, var given] ? Number(given) : 1;
        return step > 0 && first <= last ? Range(first, last, step.Value) : null;
    }

    /// <summary>Decimal arithmetic, so that 0..1:0.1 has 0.3 and ends at 1.</summary>
    static IEnumerable<string> Range(decimal first, decimal last, decimal step)
    {
        for (decimal value = first; value <= last; value += step)
            yield return value.ToString("0.############################", CultureInfo.InvariantCulture);
    }

    static decimal? Number(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) && Math.Abs(number) < 1e27m
            ? number
            : null;
}
