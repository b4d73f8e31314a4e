using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using Sprache;

namespace ModelLang.Dialects.Scanning;

/// <summary>
/// Sprache parsers over tokens, for every dialect. A rule either fails at its first token or commits: after that it throws its message,
/// which Sprache's failures would lose. So nothing is parsed twice.
/// </summary>
static class TokenRules
{
    /// <summary>The next token, which is left in place.</summary>
    public static readonly Parser<Token> Peek = input => Result.Success((Token)input, input);

    /// <summary>The next token, which the caller has already recognised.</summary>
    public static readonly Parser<Token> Keyword = input => ((Token)input).Taken();

    public static readonly Parser<Token> Comma = Key(",");

    public static readonly Parser<Name> Identifier = Kind(TokenKind.Word).Select(word => word.Name);

    public static Parser<Token> Match(Func<Token, bool> test) => input =>
        input is Token { AtEnd: false } token && test(token) ? token.Taken() : Miss<Token>(input);

    public static Parser<Token> Kind(TokenKind kind) => input =>
        input is Token token && token.Kind == kind ? token.Taken() : Miss<Token>(input);

    public static Parser<Token> Key(string key) => input =>
        input is Token token && token.Key == key ? token.Taken() : Miss<Token>(input);

    public static Parser<Token> Key(params string[] keys) => Match(token => Array.IndexOf(keys, token.Key) >= 0);

    public static Parser<Token> Expect(string key, string? hint = null) => input =>
    {
        var token = (Token)input;
        return token.Key == key ? token.Taken()
            : token.Scanner.IsLenient ? new Token(token.Scanner, TokenKind.Symbol, key, token.EndOfPrevious) { Next = token }
            : throw Unexpected(token, $"'{key}'", hint);
    };

    public static Parser<Token> Word(string wanted) => Kind(TokenKind.Word).Required(wanted);

    public static Parser<Token> Quoted(string wanted) => Kind(TokenKind.Text).Required(wanted + " in quotes");

    public static IResult<T> Miss<T>(IInput input) => Result.Failure<T>(input, "", []);

    public static Parser<T> Required<T>(this Parser<T> parser, string wanted, string? hint = null) => input =>
        parser(input) is { WasSuccessful: true } found ? found : throw Unexpected((Token)input, wanted, hint);

    public static DiagnosticException Unexpected(Token found, string wanted, string? hint = null) =>
        new(found.Scanner.Unexpected(found, wanted, hint));

    /// <summary>Runs a rule that cannot miss from a loop, and moves the loop's place past it.</summary>
    public static T Read<T>(this Parser<T> rule, ref Token at)
    {
        var result = rule(at);
        at = (Token)result.Remainder;
        return result.Value;
    }

    /// <summary>
    /// Reads one statement. After a mistake it reports that, moves on to where <paramref name="recover"/> says, and gives null.
    /// </summary>
    public static T? Attempt<T>(this Parser<T> statement, ref Token token, DiagnosticBag diagnostics, Func<Token, Token> recover) where T
        : class
    {
        try
        {
            var parsed = statement(token);
            token = parsed.WasSuccessful ? (Token)parsed.Remainder : throw Unexpected(token, "a statement");
            return parsed.Value;
        }
        catch (DiagnosticException failure)
        {
            diagnostics.Add(failure.Diagnostic);
            token = recover(token);
            return null;
        }
    }

    public static Parser<T?> Maybe<T>(this Parser<T> parser) where T : class => input =>
        parser(input) is { WasSuccessful: true } found ? found : Result.Success<T?>(null, input);

    /// <summary>A rule that is there if a word or symbol comes first, and otherwise null.</summary>
    public static Parser<T?> After<T>(string key, Parser<T> rule) where T : class => input =>
        ((Token)input).Key == key ? rule(input.Advance()) : Result.Success<T?>(null, input);

    /// <summary>A rule that is there if the next token passes a test, and otherwise null.</summary>
    public static Parser<T?> When<T>(Func<Token, bool> test, Parser<T> rule) where T : class => input =>
        test((Token)input) ? rule(input) : Result.Success<T?>(null, input);

    public static ImmutableArray<T> Listed<T>(this IEnumerable<T>? items) => items is null ? [] : [.. items];

    // Sprache builds several parsers each time that its own forms of these four run, which tripled the time to read a long listing.
    // A grammar imports this class inside its namespace, so that its queries use these.
    public static Parser<TResult> Select<T, TResult>(this Parser<T> parser, Func<T, TResult> convert) => input =>
        parser(input) is { WasSuccessful: true } found ? Result.Success(convert(found.Value), found.Remainder) : Miss<TResult>(input);

    public static Parser<TResult> SelectMany<T, TNext, TResult>(
        this Parser<T> parser, Func<T, Parser<TNext>> next, Func<T, TNext, TResult> combine) => input =>
        parser(input) is { WasSuccessful: true } first && next(first.Value)(first.Remainder) is { WasSuccessful: true } second
            ? Result.Success(combine(first.Value, second.Value), second.Remainder)
            : Miss<TResult>(input);

    public static Parser<TNext> Then<T, TNext>(this Parser<T> parser, Func<T, Parser<TNext>> next) => input =>
        parser(input) is { WasSuccessful: true } first ? next(first.Value)(first.Remainder) : Miss<TNext>(input);

    public static Parser<T> Or<T>(this Parser<T> parser, Parser<T> other) => input =>
        parser(input) is { WasSuccessful: true } found ? found : other(input);

    /// <summary>Picks the rule from the next token, which the rule then reads itself.</summary>
    public static Parser<T> Choose<T>(Func<Token, Parser<T>?> rule) => input => rule((Token)input)?.Invoke(input) ?? Miss<T>(input);

    /// <summary>A rule that can hold itself.</summary>
    public static Parser<T> Nested<T>(Func<Parser<T>> rule) => input =>
    {
        var token = (Token)input;
        using var level = token.Scanner.Nesting.Enter(token.Span);
        return rule()(input);
    };

    /// <summary>Items with commas between them, perhaps none.</summary>
    public static Parser<ImmutableArray<T>> Commas<T>(this Parser<T> item, string what) => input =>
    {
        var last = item(input);
        if (!last.WasSuccessful)
            return Result.Success(ImmutableArray<T>.Empty, input);
        var items = ImmutableArray.CreateBuilder<T>(2);
        items.Add(last.Value);
        while (last.Remainder is Token { Key: "," } comma)
        {
            last = item(comma.Next);
            items.Add(last.WasSuccessful ? last.Value : throw Unexpected(comma.Next, what));
        }
        return Result.Success(items.DrainToImmutable(), last.Remainder);
    };
}
