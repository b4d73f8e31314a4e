using System.Text.RegularExpressions;

namespace ModelLang.Dialects;

/// <summary>Recognises a dialect from its text, by counting the habits of each that the others lack.</summary>
static class DialectClues
{
    const int Sample = 200_000;

    const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.CultureInvariant | RegexOptions.NonBacktracking;

    static (Dialect Dialect, int Weight, string Pattern)[] Clues =>
    [
        (Dialect.Mdl, 2, @"^\s*//"),
        (Dialect.Mdl, 5, @"^\s*(equation|minimize|maximize)[ \t]+\w+[^;\n:{]*\.\.\s"),
        (Dialect.Mdl, 3, @"\b(sum|loop|setof)\(\(?[\w, ]+\)? in |^\s*\|.*\||\bfrom ""|^\s*include """),
        (Dialect.Gams, 3, @"^\$[a-z]"),
        (Dialect.Gams, 2, @"^\*"),
        (Dialect.Gams, 1, @"=[elg]="),
        (Dialect.Gams, 1, @"\bsolve\s+\w+[^;]*\busing\b"),
        (Dialect.Ampl, 3, @"^\s*(var|param)\s+\w"),
        (Dialect.Ampl, 3, @"^\s*(s\.t\.|subject to|subj to|minimize|maximize)\s+\w+\s*[:{]"),
        (Dialect.Ampl, 2, @"^\s*#|\bsum\s*\{|^\s*(data|model\s+\S+\.mod)\s*;|^\s*set\s+\w+\s*:="),
        (Dialect.Lingo, 5, @"^\s*(model|sets|data)\s*:|\bend(sets|data)\b|@(sum|for|gin|bin|free|bnd)\s*\("),
        (Dialect.Lingo, 4, @"^\s*(\[\w+\]\s*)?(min|max)\s*="),
        (Dialect.Lingo, 4, @"^\s*(st|s\.t\.|subject to|such that)\s*$|^(min|max)[ \t]+[-+\d\w][^;:\n]*$"),
        (Dialect.Lingo, 2, @"^\s*!"),
    ];

    /// <summary>A tie goes to <c>.mdl</c>.</summary>
    public static Dialect Guess(string content)
    {
        string sample = content.Length > Sample ? content[..Sample] : content;
        return Clues
            .GroupBy(clue => clue.Dialect, clue => Regex.IsMatch(sample, clue.Pattern, Options) ? clue.Weight : 0)
            .MaxBy(weights => weights.Sum())?.Key ?? Dialect.Mdl;
    }
}
