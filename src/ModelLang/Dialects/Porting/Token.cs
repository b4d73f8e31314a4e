using ModelLang.Text;
using Sprache;

namespace ModelLang.Dialects.Porting;

/// <summary><see cref="Verbatim"/> is a stretch that is not split into tokens: a file name, a title or a list of data.</summary>
enum TokenKind { Word, Number, Text, Symbol, Verbatim, End }

/// <summary>Splits a listing into tokens, one at a time, as the grammar asks for them.</summary>
abstract class TokenScanner(Nesting nesting)
{
    public Nesting Nesting { get; } = nesting;

    public abstract Token After(Token previous);
}

/// <summary>
/// A token, which is also Sprache's input from that token on: the grammars step over tokens and allocate nothing per character.
/// </summary>
sealed class Token(TokenScanner scanner, TokenKind kind, string text, Span span) : IInput, IResult<Token>
{
    Token? next;

    public TokenScanner Scanner { get; } = scanner;

    public TokenKind Kind { get; } = kind;

    /// <summary>The spelling; for <see cref="TokenKind.Text"/>, what stands between the quotes.</summary>
    public string Text { get; } = text;

    /// <summary>What the grammar matches: a word or symbol in its one standard spelling, and empty for other kinds.</summary>
    public string Key { get; init; } = kind is TokenKind.Word or TokenKind.Symbol ? text : "";

    public Span Span { get; } = span;

    public double Number { get; init; }

    /// <summary>The comments between the previous token and this one.</summary>
    public IReadOnlyList<Remark> Remarks { get; init; } = Array.Empty<Remark>();

    /// <summary>What the scanner made of a verbatim stretch.</summary>
    public object? Content { get; init; }

    public Token Next
    {
        get => Kind == TokenKind.End ? this : next ??= Scanner.After(this);
        set => next = value;
    }

    public bool AtEnd => Kind == TokenKind.End;

    public int Position => Span.Start;

    string IInput.Source => Span.Source?.Content ?? "";

    char IInput.Current => Text.Length > 0 ? Text[0] : '\0';

    int IInput.Line => Span.Locate().Line;

    int IInput.Column => Span.Locate().Column;

    IDictionary<object, object> IInput.Memos => new Dictionary<object, object>();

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

    IInput IInput.Advance() => Next;

    bool IEquatable<IInput>.Equals(IInput? other) => ReferenceEquals(this, other);
}
