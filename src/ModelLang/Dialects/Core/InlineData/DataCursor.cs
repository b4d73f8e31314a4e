using System.Runtime.CompilerServices;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Core.InlineData;

/// <summary>
/// Reads the labels and numbers of bulk data straight from the text, with no tokens. Each language's cursor says what else data may hold.
/// </summary>
abstract class DataCursor(Lexer lexer, int start)
{
    readonly string text = lexer.Text;
    readonly StringPool pool = lexer.State.Pool;

    public Lexer Lexer => lexer;

    public int At { get; set; } = start;

    public char Current => (uint)At < (uint)text.Length ? text[At] : '\0';

    public bool AtEnd => At >= text.Length;

    /// <summary>Nothing but a comment is left on the line.</summary>
    public bool AtLineEnd => Current == '\n' || AtEnd || (Current == '/' && lexer.StartsLineComment(At));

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

    public virtual bool StartsGroup => Current == '(';

    /// <summary>The length of the mark before a set's name, if one is next.</summary>
    public virtual int SetMarkLength => Current == '#' ? 1 : 0;

    /// <summary>Whether a blank after a number is separator enough.</summary>
    public virtual bool BlankEndsValue => false;

    /// <summary>How many blanks may lie between a cell and the label of its column.</summary>
    public virtual int CellReach => 0;

    /// <summary>What a written 0 stands for.</summary>
    protected virtual double Zero => 0;

    /// <summary>The value of an entry that has only a key.</summary>
    public abstract double ValueOfBareKey(Span key);

    /// <summary>Reads a member's description that has no quotes, where that is allowed.</summary>
    public virtual string? UnquotedText(bool inGroup) => null;

    /// <summary>Steps over a mark that pairs two lists of labels off, if one is next.</summary>
    public virtual bool SkipPairing() => false;

    /// <summary>Steps over a list's closing slash.</summary>
    public virtual void CloseList(DataShape shape) => At++;

    public Span Since(int from) => lexer.Between(from, At);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public char SkipBlanks()
    {
        At = lexer.SkipBlanks(At);
        while (Current == '/' && SkipBlockComment())
            At = lexer.SkipBlanks(At);
        return Current;
    }

    public char SkipTrivia()
    {
        At = lexer.SkipTrivia(At);
        return Current;
    }

    /// <summary>Steps over a mark and the space around it, if the mark is next on the line.</summary>
    public bool Skip(char mark)
    {
        int at = lexer.SkipBlanks(At);
        if (lexer[at] == mark)
            At = lexer.SkipTrivia(at + 1);
        return lexer[at] == mark;
    }

    public DataLabel Label()
    {
        int from = At, end = from;
        if (Characters.IsQuote(Current))
            return new(QuotedLabel(), from);
        if (!Characters.ContinuesName(Current))
            throw new DiagnosticException(Unreadable() ?? SyntaxMessages.ExpectedLabel(Here, Found));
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

    /// <summary>Text that runs to the end of the line or to one of some characters. Null if there is none.</summary>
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
        TryValue(out double value) ? value : throw new DiagnosticException(Unreadable() ?? SyntaxMessages.ExpectedValue(Here, Found));

    /// <summary>Reads a signed number or a word that stands for one. It stays in place if there is none.</summary>
    public bool TryValue(out double value)
    {
        bool negative = Characters.IsMinus(Current);
        int from = negative || Current == '+' ? AfterSign() : At;
        int end = NumberScanner.Read(text, from, out value);
        if (end == from)
            end = SpecialValue(from, out value);
        else if (double.IsInfinity(value))
            throw new DiagnosticException(SyntaxMessages.NumberTooLarge(lexer.Between(from, end)));
        if (end == from || Characters.ContinuesName(lexer[end]) || lexer[end] == '.')
            return false;
        value = negative && value is not (0 or Numbers.Eps) ? -value : value == 0 ? Zero : value;
        At = end;
        return true;
    }

    protected virtual string QuotedLabel() => Quoted();

    /// <summary>The message for text here that is wrong wherever it stands.</summary>
    protected virtual Diagnostic? Unreadable() => null;

    /// <summary>Where the number starts whose sign is here.</summary>
    protected virtual int AfterSign() => At + 1;

    /// <summary>The offset after a value that is no numeral, or <paramref name="from"/> if there is none.</summary>
    protected virtual int SpecialValue(int from, out double value)
    {
        int end = lexer.NameEnd(lexer[from] == '\u221E' ? from + 1 : from);
        double? special = ValueNamed(text[from..end].ToLowerInvariant());
        value = special ?? 0;
        return special is null ? from : end;
    }

    protected virtual double? ValueNamed(string word) => word switch
    {
        "inf" or "\u221E" => double.PositiveInfinity,
        "eps" => Numbers.Eps,
        "na" or "undf" => Numbers.Na,
        "yes" => 1,
        "no" => 0,
        _ => null,
    };

    bool SkipBlockComment()
    {
        int from = At;
        At = lexer.SkipBlockComment(from);
        return At > from;
    }
}
