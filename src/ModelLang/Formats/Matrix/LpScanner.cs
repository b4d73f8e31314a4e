using System.Buffers;
using ModelLang.Text;

namespace ModelLang.Formats.Matrix;

enum LpTokenKind { End, Name, Number, Plus, Minus, Colon, AtMost, AtLeast, Equal, Other }

readonly record struct LpToken(LpTokenKind Kind, int Start, int Length, bool BeginsLine)
{
    public bool IsRelation => Kind is LpTokenKind.AtMost or LpTokenKind.AtLeast or LpTokenKind.Equal;

    public bool IsSign => Kind is LpTokenKind.Plus or LpTokenKind.Minus;
}

/// <summary>Cuts an LP file into tokens, with two of lookahead.</summary>
sealed class LpScanner
{
    static readonly SearchValues<char> NameEnds = SearchValues.Create(" \t\r\n\f\v+-*^<>=:\\");
    readonly SourceText source;
    readonly string text;
    int at;

    public LpScanner(SourceText source)
    {
        (this.source, text) = (source, source.Content);
        (Current, Next, AfterNext) = (Scan(), Scan(), Scan());
    }

    public LpToken Current { get; private set; }

    public LpToken Next { get; private set; }

    public LpToken AfterNext { get; private set; }

    public Span Here => new(source, Current.Start, Current.Length);

    public ReadOnlySpan<char> TextOf(LpToken token) => text.AsSpan(token.Start, token.Length);

    public LpToken Take()
    {
        var taken = Current;
        (Current, Next, AfterNext) = (Next, AfterNext, Scan());
        return taken;
    }

    char Peek(int ahead = 0) => at + ahead < text.Length ? text[at + ahead] : ' ';

    LpToken Scan()
    {
        bool beginsLine = at == 0;
        for (bool inComment = false; at < text.Length && (inComment || text[at] == '\\' || char.IsWhiteSpace(text[at])); at++)
        {
            beginsLine |= text[at] is '\n' or '\r';
            inComment = text[at] == '\\' || (inComment && text[at] is not ('\n' or '\r'));
        }
        int start = at;
        var kind = at == text.Length ? LpTokenKind.End : ScanKind();
        return new(kind, start, at - start, beginsLine);
    }

    LpTokenKind ScanKind()
    {
        if (char.IsAsciiDigit(Peek()) || (Peek() == '.' && char.IsAsciiDigit(Peek(1))))
            return ScanNumber();
        var (kind, length) = (Peek(), Peek(1)) switch
        {
            ('<', '=') or ('=', '<') => (LpTokenKind.AtMost, 2),
            ('>', '=') or ('=', '>') => (LpTokenKind.AtLeast, 2),
            ('=', '=') => (LpTokenKind.Equal, 2),
            ('-', '>') => (LpTokenKind.Other, 2),
            ('<', _) => (LpTokenKind.AtMost, 1),
            ('>', _) => (LpTokenKind.AtLeast, 1),
            ('=', _) => (LpTokenKind.Equal, 1),
            ('+', _) => (LpTokenKind.Plus, 1),
            ('-', _) => (LpTokenKind.Minus, 1),
            (':', _) => (LpTokenKind.Colon, 1),
            ('[' or ']' or '*' or '^', _) => (LpTokenKind.Other, 1),
            _ => (LpTokenKind.Name, NameLength()),
        };
        at += length;
        return kind;
    }

    /// <summary>A name may hold square brackets, but one that it did not open closes the quadratic terms.</summary>
    int NameLength()
    {
        int length = text.AsSpan(at).IndexOfAny(NameEnds);
        var name = length < 0 ? text.AsSpan(at) : text.AsSpan(at, length);
        return name.Contains(']') && name.Count(']') > name.Count('[') ? name.LastIndexOf(']') : name.Length;
    }

    LpTokenKind ScanNumber()
    {
        while (char.IsAsciiDigit(Peek()) || Peek() == '.')
            at++;
        int marks = Peek(1) is '+' or '-' ? 2 : 1;
        if (Peek() is 'e' or 'E' && char.IsAsciiDigit(Peek(marks)))
        {
            for (at += marks; char.IsAsciiDigit(Peek());)
                at++;
        }
        return LpTokenKind.Number;
    }
}
