using System.Runtime.CompilerServices;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.Scanning;

/// <summary>Reads the labels and numbers of bulk data straight from the text, with no tokens.</summary>
sealed class DataCursor(Lexer lexer, int start)
{
    readonly string text = lexer.Text;
    readonly StringPool pool = lexer.State.Pool;
    readonly bool zeroIsEps = ExpandedText.IsOn(Switches.Eps, lexer.Between(start, start));

    public Lexer Lexer => lexer;

    public int At { get; set; } = start;

    public char Current => (uint)At < (uint)text.Length ? text[At] : '\0';

    public bool AtEnd => At >= text.Length;

    /// <summary>Nothing but a comment is left on the line.</summary>
    public bool AtLineEnd => Current == '\n' || AtEnd || lexer.StartsComment(At);

    /// <summary>The word or the character here, for a message.</summary>
    public Span Here
    {
        get
        {
            int end = At;
            while (Characters.ContinuesLabel(lexer[end]) || (end > At && lexer[end] == '.'))
                end++;
            return lexer.Between(At, Math.Min(text.Length, Math.Max(end, At + 1)));
        }
    }

    public string Found => SyntaxMessages.Found(Here.Text);

    public Span Since(int from) => lexer.Between(from, At);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public char SkipBlanks()
    {
        At = lexer.SkipBlanks(At);
        while (Current == '/' && lexer.SkipBlockComment(At) is { } end)
            At = lexer.SkipBlanks(end);
        return Current;
    }

    public char SkipTrivia()
    {
        At = lexer.SkipTrivia(At);
        return Current;
    }

    public DataLabel Label()
    {
        int from = At, end = from;
        if (Characters.IsQuote(Current))
            return new(lexer.IsGams ? Quoted().TrimEnd(' ') : Quoted(), from);
        if (!Characters.ContinuesName(Current))
            throw new DiagnosticException(lexer.UnsetVariableAt(At) ?? SyntaxMessages.ExpectedLabel(Here, Found));
        while (end < text.Length && Characters.ContinuesLabel(text[end]))
            end++;
        At = end;
        return new(pool.Word(text.AsSpan(from, end - from)), from);
    }

    public string Quoted()
    {
        int open = At, close = lexer.ClosingQuote(open);
        if (close < 0)
            throw new DiagnosticException(SyntaxMessages.UnclosedText(lexer.Between(open, open + 1)));
        At = close + 1;
        var inside = text.AsSpan(open + 1, close - open - 1);
        return System.Text.Ascii.IsValid(inside) && !inside.Contains('\\') ? pool.Word(inside) : lexer.Unquote(open, close);
    }

    /// <summary>GAMS's unquoted text, which runs to the end of the line or to one of some characters. Null if there is none.</summary>
    public string? Unquoted(string enders)
    {
        int from = At;
        while (!AtEnd && Current != '\n' && !enders.Contains(Current))
            At++;
        while (At > from && Characters.IsBlank(text[At - 1]))
            At--;
        return At > from ? Characters.Composed(text[from..At]) : null;
    }

    public double Value() =>
        TryValue(out double value)
            ? value
            : throw new DiagnosticException(lexer.UnsetVariableAt(At) ?? SyntaxMessages.ExpectedValue(Here, Found));

    /// <summary>Reads a signed number or a word that stands for one. It stays in place if there is none.</summary>
    public bool TryValue(out double value)
    {
        bool negative = Characters.IsMinus(Current);
        int from = negative || Current == '+' ? At + 1 : At;
        from = lexer[from] == ' ' && lexer[from + 1] != ' ' && from > At && lexer.IsGams ? from + 1 : from;
        int end = NumberScanner.Read(text, from, out value);
        if (end == from)
            end = SpecialValue(from, out value);
        else if (double.IsInfinity(value))
            throw new DiagnosticException(SyntaxMessages.NumberTooLarge(lexer.Between(from, end)));
        if (end == from || Characters.ContinuesName(lexer[end]) || lexer[end] == '.')
            return false;
        value = negative && value is not (0 or Numbers.Eps) ? -value : value == 0 && zeroIsEps ? Numbers.Eps : value;
        At = end;
        return true;
    }

    /// <summary>GAMS's constant in brackets, such as <c>[1/3]</c>. Brackets that hold anything else are a group of labels.</summary>
    int Formula(int from, out double value)
    {
        int end = from, depth = 0;
        do
            depth += lexer[end] is '[' or '(' or '{' ? 1 : lexer[end] is ']' or ')' or '}' ? -1 : 0;
        while (++end < text.Length && depth > 0 && text[end] != '\n');
        value = new ConstantFormula(reference => lexer.State.CompiledValue(reference, from)).Of(text[from..end], lexer.State.Context);
        return double.IsNaN(value) ? from : end;
    }

    int SpecialValue(int from, out double value)
    {
        if (lexer.IsGams && lexer[from] is '[' or '(' or '{')
            return Formula(from, out value);
        int end = lexer[from] == '\u221E' ? from + 1 : from;
        while (Characters.ContinuesName(lexer[end]))
            end++;
        string word = text[from..end].ToLowerInvariant();
        double? special = word switch
        {
            "inf" or "\u221E" => double.PositiveInfinity,
            "eps" => Numbers.Eps,
            "na" or "undf" => Numbers.Na,
            "yes" => 1,
            "no" => 0,
            _ => lexer.IsGams && lexer.State.Acronyms.TryGetValue(word, out double acronym) ? acronym : null,
        };
        value = special ?? 0;
        return special is null ? from : end;
    }
}
