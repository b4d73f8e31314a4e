using System.Runtime.CompilerServices;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.Scanning;

/// <summary>
/// Reads the token at any offset of one source. It reports nothing: what it cannot read becomes a token that no rule takes.
/// </summary>
sealed class Lexer(SourceText source, ParseState state)
{
    public SourceText Source => source;

    public ParseState State => state;

    public string Text { get; } = source.Content;

    public bool IsGams { get; } = state.IsGams;

    public CommentQueue Comments { get; } = new((source as ExpandedText)?.Comments ?? []);

    /// <summary>The character at an offset, or NUL past the end.</summary>
    public char this[int at] => (uint)at < (uint)Text.Length ? Text[at] : '\0';

    public Span Between(int start, int end) => new(source, start, end - start);

    /// <summary>Goes one level into brackets or blocks. The caller lowers <see cref="ParseState.Depth"/> on the way out.</summary>
    public void Descend(int at)
    {
        if (++state.Depth > state.Context.Limits.Nesting || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw state.GiveUp(SyntaxMessages.TooDeep(Between(at, at + 1), state.Depth - 1));
    }

    /// <summary>The message for a <c>%name%</c> that dollar control left in a GAMS listing, if one starts here.</summary>
    public Diagnostic? UnsetVariableAt(int at) =>
        IsGams && this[at] == '%' && Text.IndexOf('%', at + 1) is >= 0 and var close && MdlWords.IsName(Text[(at + 1)..close])
            ? GamsMessages.UnsetVariable(Between(at, close + 1), Text[(at + 1)..close])
            : null;

    public int SkipBlanks(int at)
    {
        while (Characters.IsBlank(this[at]))
            at++;
        return at;
    }

    public int LineEnd(int at) => Text.IndexOf('\n', at) is >= 0 and var end ? end : Text.Length;

    public bool StartsComment(int at) => this[at] == '/' && this[at + 1] == '/' && !IsGams;

    /// <summary>Skips blanks, line ends and comments, and notes the comments.</summary>
    public int SkipTrivia(int at)
    {
        while (true)
        {
            at = SkipBlanks(at);
            if (this[at] == '\n')
                at++;
            else if (StartsComment(at))
                at = SkipComment(at);
            else if (SkipBlockComment(at) is { } end)
                at = end;
            else
                return at;
        }
    }

    /// <summary>The offset after a <c>/* */</c> comment, if one starts here and is closed. Each of its lines is noted.</summary>
    public int? SkipBlockComment(int at)
    {
        int close = StartsBlockComment(at) ? Text.IndexOf("*/", at + 2, StringComparison.Ordinal) : -1;
        if (close < 0)
            return null;
        for (int start = at, from = at + 2; from <= close; start = from)
        {
            int end = Math.Min(close, LineEnd(from));
            if (!Text.AsSpan(from, end - from).IsWhiteSpace())
                Comments.Add(start, end == close ? close + 2 : end, Text[from..end].TrimStart());
            from = end + 1;
        }
        return close + 2;
    }

    public bool StartsBlockComment(int at) => this[at] == '/' && this[at + 1] == '*' && !IsGams;

    /// <summary>The offset of the quote that closes the one at an offset, or -1 if the line has none.</summary>
    public int ClosingQuote(int open)
    {
        for (int at = open + 1; at < Text.Length && Text[at] != '\n'; at++)
        {
            if (Characters.Closes(Text[open], Text[at]))
                return at;
            if (Text[at] == '\\' && !IsGams && this[at + 1] != '\n')
                at++;
        }
        return -1;
    }

    /// <summary>The text between two quotes. A backslash that starts no escape stands for itself.</summary>
    public string Unquote(int open, int close, bool isPath = false)
    {
        string text = Text[(open + 1)..close];
        if (!IsGams && text.Contains('\\'))
            text = Escapes.Resolve(text, isPath);
        return isPath ? text : Characters.Composed(text);
    }

    public Token TokenAt(int gap)
    {
        int start = SkipTrivia(gap);
        if (start >= Text.Length)
            return new(this, TokenKind.End, "", gap, Text.Length, Text.Length);
        char c = Text[start];
        if (Characters.StartsName(c))
            return WordAt(gap, start);
        if (NumberScanner.Read(Text, start, out double number) is var end && end > start)
            return new(this, TokenKind.Number, "", gap, start, end) { Number = number };
        if (Characters.IsQuote(c))
        {
            return ClosingQuote(start) is >= 0 and var close
                ? new(this, TokenKind.Text, "", gap, start, close + 1) { Text = Unquote(start, close) }
                : new(this, TokenKind.UnclosedText, "", gap, start, start + 1);
        }
        if (StartsBlockComment(start))
            return new(this, TokenKind.Stray, "", gap, start, Text.Length);
        if (LongSymbolAt(start) is { } symbol)
            return new(this, TokenKind.Symbol, symbol, gap, start, start + symbol.Length);
        return ShortSymbol(c) is { } key
            ? new(this, TokenKind.Symbol, key, gap, start, start + 1)
            : new(this, TokenKind.Stray, "", gap, start, start + 1);
    }

    int SkipComment(int at)
    {
        int end = LineEnd(at);
        Comments.Add(at, end, Text[(at + 2)..end]);
        return end;
    }

    Token WordAt(int gap, int start)
    {
        int end = start + 1;
        while (Characters.ContinuesName(this[end]))
            end++;
        string word = state.Pool.Word(Text.AsSpan(start, end - start));
        return new(this, TokenKind.Word, word.ToLowerInvariant(), gap, start, end) { Text = word };
    }

    string? LongSymbolAt(int at) => (Text[at], this[at + 1]) switch
    {
        ('.', '.') => "..",
        ('*', '*') => "**",
        ('+', '+') => "++",
        ('-', '-') => "--",
        ('-', '>') when IsGams => "->",
        ('<', '=') => IsGams && this[at + 2] == '>' ? "<=>" : "<=",
        ('=', '<') when IsGams => "<=",
        ('>', '=') => ">=",
        ('$', '=') when IsGams => "$=",
        (':', '=') when IsGams => ":=",
        ('<', '>') or ('!', '=') => "<>",
        ('=', '=') => "==",
        ('=', var letter) when this[at + 2] == '=' => char.ToLowerInvariant(letter) switch
        {
            'l' => "=l=",
            'g' => "=g=",
            'e' => "=e=",
            'n' => "=n=",
            'x' or 'c' or 'b' when IsGams => "=x=",
            _ => null,
        },
        _ => null,
    };

    string? ShortSymbol(char c) => c switch
    {
        '(' or '[' => "(",
        ')' or ']' => ")",
        '{' => IsGams ? "(" : "{",
        '}' => IsGams ? ")" : "}",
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
        '@' when IsGams => "@",
        '#' when IsGams => "#",
        _ => Characters.IsMinus(c) ? "-" : null,
    };
}
