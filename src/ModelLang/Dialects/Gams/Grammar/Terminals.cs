using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Scanning;
using ModelLang.Syntax;
using Sprache;

namespace ModelLang.Dialects.Gams.Grammar;

/// <summary>
/// The smallest rules. The grammar never backtracks: the next token or two pick a rule, and a rule that then cannot go on throws its
/// message, which Sprache's failures would lose. Rules are properties, so that a run builds only those that its model uses.
/// </summary>
static class Terminals
{
    /// <summary>The next token, which is left in place.</summary>
    public static readonly Parser<Token> Here = input => Result.Success((Token)input, input);

    /// <summary>The next token, which the caller has already recognised.</summary>
    public static readonly Parser<Token> Keyword = input => Result.Success((Token)input, input.Advance());

    public static Parser<Token> Comma => Accept(",");

    /// <summary>A word or symbol that may be absent.</summary>
    public static Parser<Token> Accept(string key) => Accept(token => token.Key == key);

    public static Parser<Token> Accept(Func<Token, bool> test) =>
        input => test((Token)input) ? Keyword(input) : Result.Failure<Token>(input, "", []);

    public static Parser<Token> Expect(string key, string? hint = null) => Expect(token => token.Key == key, $"'{key}'", hint);

    public static Parser<Token> Expect(Func<Token, bool> test, string wanted, string? hint = null) =>
        input => test((Token)input) ? Keyword(input) : throw Unexpected((Token)input, wanted, hint);

    public static Parser<Token> Word(string wanted) => Expect(token => token.IsWord, wanted);

    public static Parser<Token> Quoted(string wanted) => Expect(token => token.IsText, wanted + " in quotes");

    /// <summary>The name in a declaration.</summary>
    public static Parser<Token> NewName => input =>
    {
        var name = (Token)input;
        if (!name.IsWord)
            throw Unexpected(name, "a name",
                name.Kind == TokenKind.Number ? "A name starts with a letter, and bounds come after it." : null);
        if (name.IsGams ? Keywords.IsReservedInGams(name.Key) : MdlWords.IsReserved(name.Key))
            throw new DiagnosticException(SyntaxMessages.ReservedName(name.Span));
        return Keyword(input);
    };

    /// <summary>A rule that is there if a word or symbol comes first, and otherwise null.</summary>
    public static Parser<T?> After<T>(string key, Parser<T> rule) where T : class =>
        input => ((Token)input).Key == key ? rule(input.Advance()) : Result.Success<T?>(null, input);

    /// <summary>A rule that is there if the next token passes a test, and otherwise null.</summary>
    public static Parser<T?> When<T>(Func<Token, bool> test, Parser<T> rule) where T : class =>
        input => test((Token)input) ? rule(input) : Result.Success<T?>(null, input);

    public static Parser<Token> Closing(Token open) => input => Result.Success((Token)input, Close(open, (Token)input));

    public static Parser<T> Bracketed<T>(Parser<T> rule) =>
        from open in Expect("(")
        from inside in rule
        from close in Closing(open)
        select inside;

    /// <summary>Runs a scanner over the raw text from the next token, and goes on from where it stops.</summary>
    public static Parser<T> Scanned<T>(Func<DataCursor, T> scan) => input =>
    {
        var cursor = new DataCursor(((Token)input).Lexer, input.Position);
        var value = scan(cursor);
        return Result.Success(value, cursor.Lexer.TokenAt(cursor.At));
    };

    /// <summary>Runs a rule from a loop, and moves the loop's place past it.</summary>
    public static T Read<T>(this Parser<T> rule, ref Token at)
    {
        var result = rule(at);
        at = (Token)result.Remainder;
        return result.Value;
    }

    public static ImmutableArray<T> Listed<T>(this IEnumerable<T>? items) => items is null ? [] : [.. items];

    /// <summary>The token after the bracket that must close an open one.</summary>
    public static Token Close(Token open, Token close)
    {
        char wanted = open.Lexer[open.Position] switch { '(' => ')', '[' => ']', _ => '}' };
        if (close.Lexer[close.Position] == wanted)
            return close.Next;
        if (close.Key == "where")
            throw new DiagnosticException(SyntaxMessages.MisplacedWhere(close.Span));
        throw new DiagnosticException(Unreadable(close) ?? (StartsOperand(close) && !close.StartsLine
            ? SyntaxMessages.MissingOperator(close.Span, close.Found)
            : SyntaxMessages.UnclosedBracket(close.Span, open.Span, wanted.ToString(), close.Found)));
    }

    public static bool StartsOperand(Token token) => token.Kind is TokenKind.Word or TokenKind.Number or TokenKind.Text || token.Key == "(";

    public static DiagnosticException Unexpected(Token found, string wanted, string? hint = null) =>
        new(Unreadable(found) ?? SyntaxMessages.Expected(found.AtEnd ? EndOfPrevious(found) : found.Span, wanted, found.Found, hint));

    public static Text.Span EndOfPrevious(Token token) => token.Lexer.Between(token.Gap, token.Gap);

    /// <summary>The message for a token that is wrong wherever it stands.</summary>
    public static Diagnostic? Unreadable(Token token) => token.Kind switch
    {
        TokenKind.Stray when token.Lexer.UnsetVariableAt(token.Position) is { } unset => unset,
        TokenKind.Stray when token.Lexer.StartsBlockComment(token.Position) =>
            ConstructMessages.UnclosedComment(token.Lexer.Between(token.Position, token.Position + 2)),
        TokenKind.UnclosedText => SyntaxMessages.UnclosedText(token.Span),
        TokenKind.Stray => SyntaxMessages.StrayCharacter(token.Span, token.Lexer[token.Position]),
        _ => null,
    };
}
