using ModelLang.Syntax;
using ModelLang.Text;
using Sprache;

namespace ModelLang.Dialects.Scanning;

/// <summary>
/// <see cref="Verbatim"/> is a stretch that is not split into tokens: a file name, a title or a list of data.
/// <see cref="Stray"/> is text that no rule takes.
/// </summary>
enum TokenKind { Word, Number, Text, Symbol, Verbatim, Stray, End }

/// <summary>A comment: its text without the markers, and its place with them.</summary>
readonly record struct Comment(string Text, Span Span);

/// <summary>
/// A token, which is also Sprache's input from that token on: the grammars step over tokens and allocate nothing per character.
/// Tokens are read on demand, because descriptions and data follow other rules.
/// </summary>
sealed class Token(TokenScanner scanner, TokenKind kind, string text, Span span) : IInput, IResult<Token>
{
    Token? next;

    public TokenScanner Scanner { get; } = scanner;

    public TokenKind Kind { get; } = kind;

    /// <summary>A word as written, or what stands between a text's quotes.</summary>
    public string Text { get; } = text;

    /// <summary>What the grammar matches: a word or symbol in its one standard spelling, and empty for other kinds.</summary>
    public string Key { get; init; } = kind is TokenKind.Word or TokenKind.Symbol ? text : "";

    public Span Span { get; } = span;

    /// <summary>The very characters of the source, such as <c>1.50</c> or <c>≤</c>.</summary>
    public string Spelling => Span.Text;

    public double Number { get; init; }

    /// <summary>Where the white space and comments before this token start.</summary>
    public int Gap { get; init; } = span.Start;

    /// <summary>The comments between the previous token and this one.</summary>
    public IReadOnlyList<Comment> Comments { get; init; } = Array.Empty<Comment>();

    /// <summary>What the scanner made of a verbatim stretch.</summary>
    public object? Content { get; init; }

    public Token Next
    {
        get => AtEnd ? this : next ??= Scanner.After(this);
        set => next = value;
    }

    public bool AtEnd => Kind == TokenKind.End;

    public bool IsWord => Kind == TokenKind.Word;

    public bool IsText => Kind == TokenKind.Text;

    public int Position => Span.Start;

    public int End => Span.End;

    public Name Name => new(Text, Span);

    public bool StartsLine => Gap == 0 || Span.Source!.Content.AsSpan(Gap, Position - Gap).Contains('\n');

    /// <summary>The empty span just after the previous token.</summary>
    public Span EndOfPrevious => new(Span.Source, Gap, 0);

    /// <summary>From this token up to another, which is left out.</summary>
    public Span Until(Token rest) => Span with { Length = Math.Max(0, rest.Gap - Position) };

    /// <summary>
    /// Unlinks the tokens of a statement that has been read. Otherwise one old token, though dead, would keep every later one alive
    /// through each quick collection.
    /// </summary>
    public void ReleaseUpTo(Token following)
    {
        for (var token = this; token is not null && token != following;)
            (token.next, token) = (null, token.next);
    }

    /// <summary>A token is its own successful match, which saves an allocation for each.</summary>
    public IResult<Token> Taken()
    {
        _ = Next;
        return this;
    }

    Token IResult<Token>.Value => this;

    bool IResult<Token>.WasSuccessful => true;

    string IResult<Token>.Message => "";

    IEnumerable<string> IResult<Token>.Expectations => [];

    IInput IResult<Token>.Remainder => Next;

    string IInput.Source => Span.Source?.Content ?? "";

    char IInput.Current => Text.Length > 0 ? Text[0] : '\0';

    int IInput.Line => Span.Locate().Line;

    int IInput.Column => Span.Locate().Column;

    IDictionary<object, object> IInput.Memos => new Dictionary<object, object>();

    IInput IInput.Advance() => Next;

    bool IEquatable<IInput>.Equals(IInput? other) => ReferenceEquals(this, other);
}
