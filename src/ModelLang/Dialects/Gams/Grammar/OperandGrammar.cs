using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Scanning;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Gams.Grammar.Terminals;

namespace ModelLang.Dialects.Gams.Grammar;

/// <summary>What operators join: literals, references, reductions and bracketed expressions.</summary>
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
            return token.Next.Key == "(" && ReductionAt(token) is { } kind ? Reduction(kind, ref at) : Reference(ref at);
        if (token.Key is not ("(" or "{"))
            throw Unexpected(token, "a number, a name or '('");
        var parts = Arguments(ref at, mayBeEmpty: token.Key == "{");
        return token.Key == "{"
            ? new SetLiteral(parts, token.Until(at))
            : parts.Length == 1 ? parts[0] : new TupleExpression(parts, token.Until(at));
    }

    /// <summary><c>name.suffix(arguments)</c>, from a word.</summary>
    public static Reference Reference(ref Token at)
    {
        var name = at;
        var suffix = Suffix(ref at);
        var arguments = at.Key == "(" ? Arguments(ref at, mayBeEmpty: true) : [];
        if (suffix is null && at.Key == "." && at.Next.IsWord && !arguments.IsEmpty)
            throw Unexpected(at, "an operator", $"A suffix goes before the subscripts: {name.Text}.{at.Next.Text}(...).");
        return new(name.Name, suffix?.Name, name.IsGams ? WithoutPadding(arguments) : arguments, name.Until(at));
    }

    /// <summary>Blanks at the end of a label do not count in GAMS.</summary>
    public static ImmutableArray<Expression> WithoutPadding(ImmutableArray<Expression> subscripts) =>
        subscripts.Any(part => part is TextLiteral { Value: [.., ' '] })
            ? [.. subscripts.Select(part => part is TextLiteral label ? label with { Value = label.Value.TrimEnd(' ') } : part)]
            : subscripts;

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
        Keywords.StartsDeclaration(word) && word.StartsLine && word.Lexer.State.Declared(word.Text) is null
        && word.Next.Key is not ("where" or "by" or "to") && !ExpressionGrammar.IsInfix(word.Next);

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

    /// <summary>A symbol that takes subscripts hides the reduction of the same name.</summary>
    static ReductionKind? ReductionAt(Token word)
    {
        var kind = !word.IsGams ? MdlReductionAt(word) : word.Key switch
        {
            "sand" => ReductionKind.ForAll,
            "sor" => ReductionKind.Exists,
            "sum" or "prod" or "smin" or "smax" => MdlWords.ReductionNamed(word.Key),
            _ => null,
        };
        return kind is not null && word.Lexer.State.Declared(word.Text) is null or SetDeclaration { Domain: null } ? kind : null;
    }

    /// <summary>
    /// These three words also take a plain list, so without a <c>where</c> it is the binder that tells indices from values.
    /// </summary>
    static ReductionKind? MdlReductionAt(Token word) => word.Key switch
    {
        "min" or "max" or "alldifferent" when !IndexGrammar.HasWhere(word.Next) => null,
        "min" => ReductionKind.Min,
        "max" => ReductionKind.Max,
        _ => MdlWords.ReductionNamed(word.Key),
    };

    static Reduction Reduction(ReductionKind kind, ref Token at)
    {
        var word = at;
        at = at.Next;
        var (over, body) = kind == ReductionKind.Piecewise
            ? IndexGrammar.IndicesAndPoints(word, ref at)
            : IndexGrammar.IndicesAndBody(word, ref at);
        return new(kind, over, body, word.Until(at));
    }

    static ImmutableArray<Expression> Arguments(ref Token at, bool mayBeEmpty)
    {
        var open = at;
        open.Lexer.Descend(open.Position);
        List<Expression> parts = [];
        if (mayBeEmpty && open.Next.Key is ")" or "}")
            at = at.Next;
        while (at == open || at.Key == ",")
        {
            at = at.Next;
            parts.Add(ExpressionGrammar.Climb(ref at, Precedence.Implies));
        }
        if (open.Key == "{" && at.Key is "where" or ":" or "|" && parts.Count > 0)
            throw new DiagnosticException(ConstructMessages.SetBuilder(open.Until(at.Next), SetOfLine(parts, at)));
        at = Close(open, at);
        open.Lexer.State.Depth--;
        return [.. parts];
    }

    /// <summary>What a set in braces with a condition would be as a <c>setof</c>.</summary>
    static string SetOfLine(List<Expression> parts, Token mark)
    {
        if (!parts.TrueForAll(part => part is Membership))
            return "setof(i in s where condition, i)";
        string indices = string.Join(", ", parts.Select(part => MdlPrinter.Print(part)));
        string[] elements = [.. parts.Select(part => MdlPrinter.Print(((Membership)part).Element))];
        var rest = mark.Next;
        string condition = ExpressionGrammar.Climb(ref rest, Precedence.Implies).Span.Text;
        return $"setof({indices} where {condition}, {(elements is [var only] ? only : $"({string.Join(", ", elements)})")})";
    }
}
