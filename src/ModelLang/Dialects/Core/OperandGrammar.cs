using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Core.Brackets;

namespace ModelLang.Dialects.Core;

using static Scanning.TokenRules;

/// <summary>What operators join: literals, references and bracketed expressions.</summary>
static class OperandGrammar
{
    public static Expression Operand(ref Token at)
    {
        var token = at;
        token.Lexer.State.Context.Cancellation.ThrowIfCancellationRequested();
        if (Literal(token) is { } literal)
        {
            at = at.Next;
            return literal;
        }
        if (token.IsWord && !StartsNextDeclaration(token))
            return Reference(ref at);
        if (token.Key != "(")
            return token.Scanner.IsLenient
                ? new MissingExpression(token.EndOfPrevious)
                : throw Unexpected(token, "a number, a name or '('");
        var parts = Arguments(ref at, mayBeEmpty: false);
        return parts.Length == 1 ? parts[0] : new TupleExpression(parts, token.Until(at));
    }

    public static bool StartsOperand(Token token) => token.Kind is TokenKind.Word or TokenKind.Number or TokenKind.Text || token.Key == "(";

    /// <summary>Whether a word such as <c>sum</c> starts a reduction. A symbol that takes subscripts hides the one of its name.</summary>
    public static bool CanReduce(Token word) => word.Next.Key == "(" && word.Declared is null or SetDeclaration { Domain: null };

    /// <summary><c>name.suffix(arguments)</c>, from a word.</summary>
    public static Reference Reference(ref Token at)
    {
        var name = at;
        var suffix = Suffix(ref at);
        var arguments = at.Key == "(" ? Arguments(ref at, mayBeEmpty: true) : [];
        if (suffix is null && at.Key == "." && at.Next.IsWord && !arguments.IsEmpty)
            throw Unexpected(at, "an operator", $"A suffix goes before the subscripts: {name.Text}.{at.Next.Text}(...).");
        return new(name.Name, suffix?.Name, name.Language.Expressions.Subscripts(arguments), name.Until(at));
    }

    /// <summary>Steps over an opening bracket and the expressions in it, up to where it should close.</summary>
    public static List<Expression> Parts(ref Token at, bool mayBeEmpty)
    {
        var open = at;
        List<Expression> parts = [];
        if (mayBeEmpty && open.Next.Key is ")" or "}")
            at = at.Next;
        while (at == open || at.Key == ",")
        {
            at = at.Next;
            parts.Add(ExpressionGrammar.ReadExpression(ref at));
        }
        return parts;
    }

    /// <summary>Steps over a name, and gives the word after its dot if it has one.</summary>
    public static Token? Suffix(ref Token at)
    {
        at = at.Next;
        if (at.Key != ".")
            return null;
        var suffix = at.Next.IsWord
            ? at.Next
            : throw Unexpected(at.Next, "a suffix after '.'", "Suffixes are words such as l, m, lo and up.");
        at = suffix.Next;
        return suffix;
    }

    /// <summary>After an expression that was left unfinished, the next line's keyword is not its operand.</summary>
    static bool StartsNextDeclaration(Token word) =>
        Keywords.StartsDeclaration(word) && word.StartsLine && word.Declared is null
        && word.Next.Key is not ("where" or "by" or "to") && word.Language.Expressions.InfixAt(word.Next) is null;

    static Expression? Literal(Token token) => token.Kind switch
    {
        TokenKind.Number => double.IsFinite(token.Number)
            ? new NumberLiteral(token.Number, token.Span)
            : throw new DiagnosticException(SyntaxMessages.NumberTooLarge(token.Span)),
        TokenKind.Text => new TextLiteral(token.Text, token.Span),
        _ => token.Key switch
        {
            "inf" => new NumberLiteral(double.PositiveInfinity, token.Span),
            "eps" => new NumberLiteral(Numbers.Eps, token.Span),
            "na" => new NumberLiteral(Numbers.Na, token.Span),
            "yes" or "no" => new TruthLiteral(token.Key == "yes", token.Span),
            "*" when token.Next.IsText || token.Next.Key is "cross" or "default" or "required" or "from" or "where"
                || !StartsOperand(token.Next) =>
                new Universe(token.Span),
            _ => null,
        },
    };

    static ImmutableArray<Expression> Arguments(ref Token at, bool mayBeEmpty)
    {
        var open = at;
        using var level = open.Descend();
        var parts = Parts(ref at, mayBeEmpty);
        at = Close(open, at);
        return [.. parts];
    }
}
