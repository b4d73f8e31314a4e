using System.Buffers;
using System.Text;
using ModelLang.Files;

namespace ModelLang.Formats.Tables;

/// <summary>Labels and headers as a person sees them in a cell.</summary>
static class CellText
{
    static readonly SearchValues<char> PlainNumber = SearchValues.Create("0123456789.");

    /// <summary>Composes accents, drops invisible characters, and makes each run of spaces of any kind one plain space.</summary>
    public static string Clean(ReadOnlySpan<char> text)
    {
        var clean = new StringBuilder(text.Length);
        foreach (char letter in text)
        {
            if (letter is '\u200B' or '\uFEFF' or '\u00AD' or '\u200E' or '\u200F')
                continue;
            if (!char.IsWhiteSpace(letter))
                clean.Append(letter);
            else if (clean.Length > 0 && clean[^1] != ' ')
                clean.Append(' ');
        }
        return TextDecoder.Compose(clean.ToString().TrimEnd());
    }

    public static bool Same(string one, string other) => Clean(one).Equals(Clean(other), StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether <c>Unit cost</c>, <c>unit_cost</c> and <c>unitCost</c> are meant alike.</summary>
    public static bool SameWords(string one, string other) => one.Any(char.IsLetter) && Letters(one) == Letters(other);

    /// <summary>Whether a label is what people write beside the sums at the edge of a table.</summary>
    public static bool IsTotal(string label) =>
        Letters(label).TrimEnd(':') is "TOTAL" or "TOTALS" or "GRANDTOTAL" or "SUM" or "SUMME" or "GESAMT" or "TOTALE" or "合计" or "总计";

    /// <summary>Whether a header is a symbol's name, in the same words or with a plural.</summary>
    public static bool Names(string header, string symbol)
    {
        var (one, other) = (Letters(header), Letters(symbol));
        return one.Length > 0 && (one == other || IsPlural(one, other) || IsPlural(other, one));
    }

    /// <summary>Puts an apostrophe before text that a spreadsheet would run as a formula, as a person does when typing it.</summary>
    public static string Guard(string text) => NeedsGuard(text) ? "'" + text : text;

    public static ReadOnlySpan<char> Unguard(ReadOnlySpan<char> text) => text is ['\'', .. var rest] && NeedsGuard(rest) ? rest : text;

    static bool NeedsGuard(ReadOnlySpan<char> text) =>
        text.TrimStart('\'').TrimStart() switch
        {
            ['-', .. var rest] => rest.ContainsAnyExcept(PlainNumber),
            ['=' or '+' or '@', ..] => true,
            _ => false,
        };

    static string Letters(string text) => string.Concat(Clean(text).Where(letter => letter is not (' ' or '_' or '-'))).ToUpperInvariant();

    static bool IsPlural(string many, string one) =>
        one.Length > 2 && (many == one + "S" || many == one + "ES" || (one[^1] == 'Y' && many == one[..^1] + "IES"));
}
