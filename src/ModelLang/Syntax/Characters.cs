using System.Globalization;
using System.Text;

namespace ModelLang.Syntax;

/// <summary>The characters of <c>.mdl</c>, including the look-alikes that come with text pasted from a PDF.</summary>
static class Characters
{
    /// <summary>White space that does not end a line.</summary>
    public static bool IsBlank(char c) =>
        c == ' ' || (c is < ' ' or > '~' && c != '\n' && (char.IsWhiteSpace(c) || c is '\u200B' or '\u2060' or '\uFEFF' or '\u001A'));

    public static bool IsMinus(char c) => c is '-' or '\u2212' or (>= '\u2010' and <= '\u2014');

    public static bool IsQuote(char c) => c is '"' or '\'' or '\u2018' or '\u2019' or '\u201C' or '\u201D' or '\u201E';

    /// <summary>A straight quote is closed only by itself, so that curly ones can stand inside it.</summary>
    public static bool Closes(char open, char c) => open switch
    {
        '"' or '\'' => c == open,
        '\u2018' or '\u2019' => c is '\u2019' or '\'',
        _ => c is '\u201C' or '\u201D' or '"',
    };

    public static bool StartsName(char c) => char.IsAsciiLetter(c) || c == '_' || (c > '~' && (char.IsLetter(c) || char.IsSurrogate(c)));

    public static bool ContinuesName(char c) =>
        char.IsAsciiLetterOrDigit(c) || c == '_'
            || (c > '~' && (StartsName(c) || char.IsNumber(c) || IsMark(c) || c is '\u200C' or '\u200D'));

    public static bool ContinuesLabel(char c) => ContinuesName(c) || c == '+' || IsMinus(c);

    /// <summary>An accent or vowel sign that belongs to the letter before it.</summary>
    public static bool IsMark(char c) =>
        c > '~' && char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>Composes accents, so that both spellings of <c>é</c> are one.</summary>
    public static string Composed(string text)
    {
        if (Ascii.IsValid(text))
            return text;
        try
        {
            return text.Normalize();
        }
        catch (ArgumentException)
        {
            // Half a surrogate pair has no normal form.
            return text;
        }
    }

    /// <summary>An unquoted name or label, with a typesetter's dashes and ligatures undone.</summary>
    public static string Plain(string word)
    {
        if (Ascii.IsValid(word))
            return word;
        var plain = new StringBuilder();
        foreach (char c in word)
            plain.Append(IsMinus(c) ? "-" : c is >= '\uFB00' and <= '\uFB04' ? Ligature(c) : c.ToString());
        return Composed(plain.ToString());
    }

    static string Ligature(char c) => c switch { '\uFB00' => "ff", '\uFB01' => "fi", '\uFB02' => "fl", '\uFB03' => "ffi", _ => "ffl" };
}
