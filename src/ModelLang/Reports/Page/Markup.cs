using System.Globalization;
using System.Net;

namespace ModelLang.Reports.Page;

/// <summary>Text and numbers inside HTML and SVG. Everything that a user wrote goes through <see cref="Escaped"/>.</summary>
static class Markup
{
    public static string Escaped(string text) => WebUtility.HtmlEncode(text);

    /// <summary>A coordinate.</summary>
    public static string At(double value) => Math.Round(value, 1).ToString(CultureInfo.InvariantCulture);

    public static string Whole(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Shown(double value) => new ListingText(null).Cell(value);

    public static string Shortened(string text, int most) =>
        text.Length <= most ? text : string.Concat(text.EnumerateRunes().Take(most - 1)) + "…";

    /// <summary>Colours that stay apart for most kinds of colour blindness, and after those a wheel of hues.</summary>
    public static string Colour(int index) =>
        index switch
        {
            0 => "#0072b2",
            1 => "#d55e00",
            2 => "#009e73",
            3 => "#cc79a7",
            4 => "#e69f00",
            5 => "#56b4e9",
            _ => $"hsl({At(index * 137.5 % 360)} 55% 45%)",
        };

    public static string Legend(IEnumerable<string> names) =>
        $"<p class=\"legend\">{string.Concat(names.Select((name, k) => $"<button type=\"button\" data-series=\"{Whole(k)}\"><i style=\"background:{Colour(k)}\"></i>{Escaped(name)}</button>"))}</p>";
}
