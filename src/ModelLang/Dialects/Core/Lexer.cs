using ModelLang.Diagnostics;
using ModelLang.Dialects.Core.InlineData;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Core;

/// <summary>
/// Reads the token at any offset of one source of <c>.mdl</c> or GAMS. It reports nothing: what it cannot read becomes a token that no
/// rule takes.
/// </summary>
abstract class Lexer(SourceText source, ParseState state, Language language) : TokenScanner(state.Nesting)
{
    List<Comment>? passed;
    int limit = source.Content.Length;

    public SourceText Source => source;

    public ParseState State => state;

    public Language Language => language;

    public string Text { get; } = source.Content;

    public CommentQueue Comments { get; } = new();

    /// <summary>The start of the last token of all that have been read.</summary>
    public int Furthest { get; private set; }

    /// <summary>The character at an offset, or NUL past the end.</summary>
    public char this[int at] => (uint)at < (uint)Text.Length ? Text[at] : '\0';

    public Span Between(int start, int end) => new(source, start, end - start);

    public override Token After(Token previous) => TokenAt(previous.End);

    public abstract DataCursor CursorAt(int start);

    /// <summary>A lenient lexer of the same text, whose tokens end at an offset, and whose reading leaves no trace in this one's.</summary>
    public Lexer Lenient(int end)
    {
        var lenient = With(state.Aside());
        (lenient.IsLenient, lenient.limit) = (true, end);
        return lenient;
    }

    public override Diagnostic Unexpected(Token found, string wanted, string? hint) =>
        Unreadable(found) ?? SyntaxMessages.Expected(found.AtEnd ? found.EndOfPrevious : found.Span, wanted, found.Found, hint);

    /// <summary>The message for a token that is wrong wherever it stands.</summary>
    public virtual Diagnostic? Unreadable(Token token) =>
        token.Kind != TokenKind.Stray ? null
        : Characters.IsQuote(this[token.Position]) ? SyntaxMessages.UnclosedText(token.Span)
        : SyntaxMessages.StrayCharacter(token.Span, this[token.Position]);

    public int SkipBlanks(int at)
    {
        while (Characters.IsBlank(this[at]))
            at++;
        return at;
    }

    public int LineEnd(int at)
    {
        int end = Text.IndexOf('\n', at);
        return end < 0 ? Text.Length : end;
    }

    /// <summary>Skips blanks, line ends and comments, and notes the comments.</summary>
    public int SkipTrivia(int at)
    {
        while (true)
        {
            at = SkipBlanks(at);
            int next = this[at] switch { '\n' => at + 1, '/' => SkipComment(at), _ => at };
            if (next == at)
                return at;
            at = next;
        }
    }

    public virtual bool StartsLineComment(int at) => false;

    /// <summary>The offset after a comment that starts here and has a closing mark. With none, the same offset.</summary>
    public virtual int SkipBlockComment(int at) => at;

    /// <summary>The offset of the quote that closes the one at an offset, or -1 if the line has none.</summary>
    public int ClosingQuote(int open)
    {
        for (int at = open + 1; at < Text.Length && Text[at] != '\n'; at = Text[at] == '\\' ? AfterBackslash(at) : at + 1)
        {
            if (Characters.Closes(Text[open], Text[at]))
                return at;
        }
        return -1;
    }

    /// <summary>The text between two quotes.</summary>
    public string Unquote(int open, int close)
    {
        string text = Text[(open + 1)..close];
        return Characters.Composed(text.Contains('\\') ? Unescape(text) : text);
    }

    public Token TokenAt(int gap)
    {
        passed = null;
        int start = SkipTrivia(gap);
        if (start >= limit)
            return Make(TokenKind.End, "", "", Math.Min(start, Text.Length), Math.Min(start, Text.Length));
        Furthest = Math.Max(Furthest, start);
        if (Characters.StartsName(Text[start]))
        {
            int wordEnd = NameEnd(start + 1);
            string word = state.Pool.Word(Text.AsSpan(start, wordEnd - start));
            return Make(TokenKind.Word, word, word.ToLowerInvariant(), start, wordEnd);
        }
        int end = NumberScanner.Read(Text, start, out double number);
        if (end > start)
            return Make(TokenKind.Number, "", "", start, end, number);
        int close = Characters.IsQuote(Text[start]) ? ClosingQuote(start) : -1;
        if (close >= 0)
            return Make(TokenKind.Text, Unquote(start, close), "", start, close + 1);
        var (symbol, length) = SymbolAt(start);
        return Make(symbol is null ? TokenKind.Stray : TokenKind.Symbol, symbol ?? "", symbol ?? "", start, start + length);

        Token Make(TokenKind kind, string text, string key, int from, int to, double value = 0) => new(this, kind, text, Between(from, to))
        {
            Key = key,
            Number = value,
            Gap = gap,
            Comments = passed ?? (IReadOnlyList<Comment>)Array.Empty<Comment>(),
        };
    }

    /// <summary>The offset of the first character from here on that no name can hold.</summary>
    public int NameEnd(int at)
    {
        while (Characters.ContinuesName(this[at]))
            at++;
        return at;
    }

    /// <summary>A new lexer of the same language and text.</summary>
    protected abstract Lexer With(ParseState other);

    /// <summary>The offset after the comment that starts at a slash. With none, the same offset.</summary>
    protected virtual int SkipComment(int at) => at;

    /// <summary>Keeps a comment for the token that follows it.</summary>
    protected void Pass(Comment comment) => (passed ??= []).Add(comment);

    /// <summary>Where a text goes on after a backslash and whatever that escapes.</summary>
    protected virtual int AfterBackslash(int at) => at + 1;

    protected virtual string Unescape(string text) => text;

    /// <summary>A symbol's usual spelling, or null for stray text, and how long it is as written.</summary>
    protected virtual (string? Key, int Length) SymbolAt(int at) =>
        LongSymbolAt(at) is { } symbol ? (symbol, symbol.Length) : (ShortSymbol(Text[at]), 1);

    string? LongSymbolAt(int at) => (Text[at], this[at + 1]) switch
    {
        ('.', '.') => "..",
        ('*', '*') => "**",
        ('+', '+') => "++",
        ('-', '-') => "--",
        ('<', '=') => "<=",
        ('>', '=') => ">=",
        ('<', '>') or ('!', '=') => "<>",
        ('=', '=') => "==",
        ('=', 'l' or 'L') when this[at + 2] == '=' => "=l=",
        ('=', 'g' or 'G') when this[at + 2] == '=' => "=g=",
        ('=', 'e' or 'E') when this[at + 2] == '=' => "=e=",
        ('=', 'n' or 'N') when this[at + 2] == '=' => "=n=",
        _ => null,
    };

    static string? ShortSymbol(char c) => c switch
    {
        '(' or '[' => "(",
        ')' or ']' => ")",
        ',' => ",",
        ';' => ";",
        '.' => ".",
        '+' => "+",
        '*' or '\u00D7' or '\u00B7' or '\u2217' or '\u22C5' => "*",
        '/' => "/",
        '$' => "$",
        '=' => "=",
        '<' => "<",
        '>' => ">",
        ':' => ":",
        '|' => "|",
        '\u2264' or '\u2A7D' => "<=",
        '\u2265' or '\u2A7E' => ">=",
        '\u2260' => "<>",
        '\u2208' => "in",
        '\u221E' => "inf",
        _ => Characters.IsMinus(c) ? "-" : null,
    };
}
