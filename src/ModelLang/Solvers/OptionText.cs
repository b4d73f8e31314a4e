using System.Globalization;

namespace ModelLang.Solvers;

/// <summary>Reads the value of a solver option. Each method gives null for text that is not of its kind.</summary>
static class OptionText
{
    public static bool? Switch(string text) => text.ToUpperInvariant() switch
    {
        "1" or "TRUE" or "ON" or "YES" => true,
        "0" or "FALSE" or "OFF" or "NO" => false,
        _ => null,
    };

    public static double? Number(string text) => text.ToUpperInvariant() switch
    {
        "INF" or "+INF" => double.PositiveInfinity,
        "-INF" => double.NegativeInfinity,
        _ => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && !double.IsNaN(number)
            ? number
            : null,
    };

    public static long? Whole(string text) => Number(text) is { } number && double.IsInteger(number) ? (long)number : null;

    /// <summary>A whole number that fits in 32 bits.</summary>
    public static int? Small(string text) => Whole(text) is { } whole && whole == (int)whole ? (int)whole : null;
}
