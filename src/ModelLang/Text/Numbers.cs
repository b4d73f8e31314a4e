using System.Globalization;

namespace ModelLang.Text;

/// <summary>The special values of the language, and numbers as text in every culture.</summary>
static class Numbers
{
    /// <summary><c>eps</c>: true in a condition, and too small to change a sum. <see cref="Flush"/> makes it zero.</summary>
    public const double Eps = 1e-300;

    /// <summary><c>na</c>: a value that is not available. Arithmetic passes it on, and a matrix refuses it.</summary>
    public const double Na = double.NaN;

    public static double Flush(double value) => Math.Abs(value) < 1e-250 ? 0 : value;

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) => Special(value) ?? value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');

    /// <summary>Text for a person: ten significant digits, which hides a solver's rounding noise.</summary>
    public static string Readable(double value) =>
        Special(value) ?? Exact(Math.Abs(value) is >= 1e9 and < 1e15
            ? Math.Round(value)
            : double.Parse(value.ToString("G10", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));

    static string? Special(double value) => value switch
    {
        0 => "0",
        double.NaN => "na",
        double.PositiveInfinity => "inf",
        double.NegativeInfinity => "-inf",
        _ => Flush(value) == 0 ? "eps" : null,
    };
}
