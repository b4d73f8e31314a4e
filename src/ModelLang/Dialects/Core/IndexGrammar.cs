using ModelLang.Diagnostics;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Core.Brackets;
using static ModelLang.Syntax.IndexItems;

namespace ModelLang.Dialects.Core;

using static Scanning.TokenRules;

/// <summary>
/// Index lists. Each item is read as an expression and then taken apart, so that <c>(i, j)$c</c> and <c>i, j where c</c> come out alike,
/// and so that a sum's last argument can turn out to be its body.
/// </summary>
static class IndexGrammar
{
    /// <summary><c>(items where condition)</c>.</summary>
    public static Parser<IndexList> Indices => Bracketed(Items(_ => true));

    /// <summary>A loop's indices, up to the comma before its first statement.</summary>
    public static Parser<IndexList> LoopIndices => Items(next => next.Language.IsAnotherLoopIndex(next));

    /// <summary>The list with one more condition. With no list, the condition stands alone.</summary>
    public static IndexList? Filtered(IndexList? list, Expression? condition) =>
        condition is null ? list
        : list is null ? new([], condition, condition.Span)
        : list with { Condition = list.Condition is null ? condition : AllOf([list.Condition, condition]) };

    /// <summary><c>sum(indices, body)</c> and its kin.</summary>
    public static Reduction Reduction(ReductionKind kind, ref Token at)
    {
        var (word, open) = (at, at.Next);
        using var level = open.Descend();
        List<Expression> items = [], conditions = [];
        at = open.Next;
        var end = at;
        var last = ExpressionGrammar.ReadExpression(ref at);
        while (at.Key is "," or "where" || (at.Scanner.IsLenient && items.Count == 0))
        {
            Add(last, items, conditions);
            var where = at;
            ReadWhere(ref at, conditions);
            if (at.Key != "," && !at.Scanner.IsLenient)
            {
                throw at.Key != ")" ? Unexpected(at, "',' and then the body") : new DiagnosticException(
                    items.Count > 1
                        ? SyntaxMessages.MisplacedWhere(where.Span)
                        : SyntaxMessages.ReductionWithoutBody(word.Until(at.Next), word.Text));
            }
            (end, at) = (at, at.Key == "," ? at.Next : at);
            last = ExpressionGrammar.ReadExpression(ref at);
        }
        if (at.Key == ":")
            throw Unexpected(at, "','", "Write a condition after 'where', and the body after a comma.");
        at = Close(open, at);
        return items.Count > 0
            ? new(kind, new([.. items], AllOf(conditions), open.Next.Until(end)), last, word.Until(at))
            : throw new DiagnosticException(SyntaxMessages.ReductionWithoutBody(word.Until(at), word.Text));
    }

    static Parser<IndexList> Items(Func<Token, bool> continuesAt) => input =>
    {
        var first = (Token)input;
        var at = first;
        List<Expression> items = [], conditions = [];
        while (at.Key != ")" || at != first)
        {
            Add(ExpressionGrammar.ReadExpression(ref at), items, conditions);
            ReadWhere(ref at, conditions);
            if (at.Key != "," || !continuesAt(at.Next))
                break;
            at = at.Next;
        }
        return Result.Success(new IndexList([.. items], AllOf(conditions), first.Until(at)), at);
    };

    public static void ReadWhere(ref Token at, List<Expression> conditions)
    {
        if (at.Key != "where")
            return;
        at = at.Next;
        conditions.Add(ExpressionGrammar.ReadExpression(ref at));
    }
}
