using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;
using Sprache;

namespace ModelLang.Dialects.Gams.Scanning;

enum TokenKind { End, Word, Number, Text, Symbol, UnclosedText, Stray }

/// <summary>
/// A token, and also Sprache's input at that token, so that the grammar steps by words and not by characters.
/// Tokens are read on demand, because descriptions and data follow other rules.
/// </summary>
sealed class Token(Lexer lexer, TokenKind kind, string key, int gap, int start, int end) : IInput
{
    Token? next;

    public Lexer Lexer => lexer;

    public TokenKind Kind => kind;

    /// <summary>What the grammar matches: a word in lower case, or a symbol's usual spelling. Empty for other kinds.</summary>
    public string Key { get; } = key;

    /// <summary>A word as written, or a text without its quotes.</summary>
    public string Text { get; init; } = key;

    public double Number { get; init; }

    /// <summary>Where the token before this one ended.</summary>
    public int Gap => gap;

    public int Position => start;

    public int End => end;

    public Token Next => next ??= lexer.TokenAt(end);

    public Span Span => lexer.Between(start, end);

    public Name Name => new(Text, Span);

    public bool IsWord => kind == TokenKind.Word;

    public bool IsText => kind == TokenKind.Text;

    public bool IsGams => lexer.IsGams;

    public bool StartsLine => gap == 0 || lexer.Text.AsSpan(gap, start - gap).Contains('\n');

    /// <summary>The token as a message names it.</summary>
    public string Found => SyntaxMessages.Found(Span.Text);

    public bool AtEnd => kind == TokenKind.End;

    string IInput.Source => lexer.Text;

    char IInput.Current => lexer[start];

    int IInput.Line => lexer.Source.Locate(start).Line;

    int IInput.Column => lexer.Source.Locate(start).Column;

    IDictionary<object, object> IInput.Memos => field ??= new Dictionary<object, object>();

    /// <summary>From this token up to another, which is left out.</summary>
    public Span Until(Token rest) => lexer.Between(start, Math.Max(start, rest.Gap));

    IInput IInput.Advance() => Next;

    bool IEquatable<IInput>.Equals(IInput? other) => other?.Position == start;
}
