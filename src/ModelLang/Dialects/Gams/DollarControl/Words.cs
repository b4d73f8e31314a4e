using ModelLang.Syntax;

namespace ModelLang.Dialects.Gams.DollarControl;

/// <summary>Reads the rest of a dollar control line from left to right.</summary>
sealed class Words(string text)
{
    int at;

    public bool AtEnd => SkipBlanks() >= text.Length;

    public char Next => AtEnd ? '\0' : text[at];

    /// <summary>What is left, as written.</summary>
    public string Rest => text[SkipBlanks()..].TrimEnd();

    /// <summary>What is left, or only its first part if that is quoted.</summary>
    public string Value => Characters.IsQuote(Next) && ClosingQuote() >= 0 ? Word() : Rest;

    public string Name() => Take(c => !Characters.ContinuesName(c));

    /// <summary>Steps over a mark that comes next.</summary>
    public bool Skip(string mark)
    {
        bool found = text.AsSpan(SkipBlanks()).StartsWith(mark, StringComparison.Ordinal);
        at += found ? mark.Length : 0;
        return found;
    }

    /// <summary>Steps over the <c>.tag</c> that may follow an option's name, and gives it.</summary>
    public string Tag() =>
        at < text.Length && text[at] == '.' && at + 1 < text.Length && Characters.ContinuesName(text[at + 1]) && Skip(".") ? Name() : "";

    /// <summary>Steps over a whole word that comes next, in any case.</summary>
    public bool SkipWord(string word)
    {
        int start = at;
        if (Name().Equals(word, StringComparison.OrdinalIgnoreCase) && (at == text.Length || Characters.IsBlank(text[at])))
            return true;
        at = start;
        return false;
    }

    /// <summary>Quoted text without its quotes, or else the text up to a blank or one of some characters.</summary>
    public string Word(string enders = "")
    {
        if (!Characters.IsQuote(Next) || ClosingQuote() is not (>= 0 and var close))
            return Take(c => Characters.IsBlank(c) || enders.Contains(c));
        string inside = text[(at + 1)..close];
        at = close + 1;
        return inside;
    }

    /// <summary>The text up to a blank outside brackets.</summary>
    public string Formula()
    {
        int depth = 0;
        return Characters.IsQuote(Next) ? Word() : Take(c => (depth += c == '(' ? 1 : c == ')' ? -1 : 0) <= 0 && Characters.IsBlank(c));
    }

    int ClosingQuote()
    {
        int close = at + 1;
        while (close < text.Length && !Characters.Closes(text[at], text[close]))
            close++;
        return close < text.Length ? close : -1;
    }

    string Take(Func<char, bool> ends)
    {
        int start = SkipBlanks();
        while (at < text.Length && !ends(text[at]))
            at++;
        return text[start..at];
    }

    int SkipBlanks()
    {
        while (at < text.Length && Characters.IsBlank(text[at]))
            at++;
        return at;
    }
}
