using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Gams.Grammar.Terminals;
using static ModelLang.Syntax.IndexItems;

namespace ModelLang.Dialects.Gams.Grammar;

/// <summary>
/// Index lists. Each item is read as an expression and then taken apart, so that <c>(i, j)$c</c> and <c>i, j where c</c> come out alike,
/// and so that a sum's last argument can turn out to be its body.
/// </summary>
static class IndexGrammar
{
    /// <summary><c>(items where condition)</c>.</summary>
    public static Parser<IndexList> Indices => Bracketed(Items(_ => true));

    /// <summary>A loop's indices, up to the comma before its first statement.</summary>
    public static Parser<IndexList> LoopIndices => Items(next => !next.IsGams && IsAnotherIndex(next));

    /// <summary>The list with one more condition. With no list, the condition stands alone.</summary>
    public static IndexList? Filtered(IndexList? list, Expression? condition) =>
        condition is null ? list
        : list is null ? new([], condition, condition.Span)
        : list with { Condition = list.Condition is null ? condition : AllOf([list.Condition, condition]) };

    /// <summary>The brackets of <c>sum(indices, body)</c>.</summary>
    public static (IndexList Over, Expression Body) IndicesAndBody(Token word, ref Token at)
    {
        var open = at;
        open.Lexer.Descend(open.Position);
        List<Expression> items = [], conditions = [];
        at = at.Next;
        var end = at;
        var last = ExpressionGrammar.Climb(ref at, Precedence.Implies);
        while (at.Key is "," or "where")
        {
            Add(last, items, conditions);
            var where = at;
            ReadWhere(ref at, conditions);
            if (at.Key != ",")
            {
                throw at.Key != ")" ? Unexpected(at, "',' and then the body") : new DiagnosticException(
                    items.Count > 1
                        ? SyntaxMessages.MisplacedWhere(where.Span)
                        : SyntaxMessages.ReductionWithoutBody(word.Until(at.Next), word.Text));
            }
            (end, at) = (at, at.Next);
            last = ExpressionGrammar.Climb(ref at, Precedence.Implies);
        }
        if (at.Key == ":")
            throw Unexpected(at, "','", "Write a condition after 'where', and the body after a comma.");
        at = Close(open, at);
        open.Lexer.State.Depth--;
        return items.Count > 0
            ? (new([.. items], AllOf(conditions), open.Next.Until(end)), last)
            : throw new DiagnosticException(SyntaxMessages.ReductionWithoutBody(word.Until(at), word.Text));
    }

    /// <summary>The brackets of <c>piecewise(indices, x, y, argument)</c>, whose last three parts are given as a tuple.</summary>
    public static (IndexList Over, Expression Body) IndicesAndPoints(Token word, ref Token at)
    {
        var open = at;
        open.Lexer.Descend(open.Position);
        List<Expression> parts = [], items = [], conditions = [];
        int filtered = 0;
        while (at == open || at.Key == ",")
        {
            at = at.Next;
            parts.Add(ExpressionGrammar.Climb(ref at, Precedence.Implies));
            filtered = at.Key == "where" ? parts.Count : filtered;
            ReadWhere(ref at, conditions);
        }
        at = Close(open, at);
        open.Lexer.State.Depth--;
        int indices = parts.Count - 3;
        if (indices < Math.Max(1, filtered))
            throw new DiagnosticException(ConstructMessages.PiecewiseForm(word.Until(at)));
        foreach (var index in parts.Take(indices))
            Add(index, items, conditions);
        var over = new IndexList([.. items], AllOf(conditions), parts[0].Span.To(parts[indices - 1].Span));
        return (over, new TupleExpression([.. parts.Skip(indices)], parts[indices].Span.To(parts[^1].Span)));
    }

    /// <summary>Whether the brackets that open here hold a <c>where</c> of their own, which only indices can have.</summary>
    public static bool HasWhere(Token open)
    {
        int depth = 0;
        for (var token = open.Next; depth >= 0 && !token.AtEnd && token.Key != ";"; token = token.Next)
        {
            if (depth == 0 && token.Key == "where")
                return token.Lexer.State.Declared(token.Text) is null;
            depth += token.Key is "(" or "{" ? 1 : token.Key is ")" or "}" ? -1 : 0;
        }
        return false;
    }

    static Parser<IndexList> Items(Func<Token, bool> continuesAt) => input =>
    {
        var first = (Token)input;
        var at = first;
        List<Expression> items = [], conditions = [];
        while (at.Key != ")" || at != first)
        {
            Add(ExpressionGrammar.Climb(ref at, Precedence.Implies), items, conditions);
            ReadWhere(ref at, conditions);
            if (at.Key != "," || !continuesAt(at.Next))
                break;
            at = at.Next;
        }
        return Result.Success(new IndexList([.. items], AllOf(conditions), first.Until(at)), at);
    };

    static void ReadWhere(ref Token at, List<Expression> conditions)
    {
        if (at.Key != "where")
            return;
        at = at.Next;
        conditions.Add(ExpressionGrammar.Climb(ref at, Precedence.Implies));
    }

    /// <summary>
    /// An index is followed by a comma or <c>where</c>, or has <c>in</c>, before anything that only a statement can hold.
    /// </summary>
    static bool IsAnotherIndex(Token token)
    {
        bool isCommand = token.Key is "clear" or "data" or "save" && token.Next.IsWord && token.Next.Key != "where";
        if (token.IsWord && (MdlWords.IsReserved(token.Key) || Keywords.StartsStatement(token) || isCommand))
            return token.Next.Key == "in";
        token = token.IsWord ? token.Next : token;
        for (int depth = 0; !token.AtEnd && token.Key != ";" && depth >= 0; token = token.Next)
        {
            if (depth == 0 && token.Key is "," or "in" or "where" or "=")
                return token.Key != "=";
            depth += token.Key is "(" or "{" ? 1 : token.Key is ")" or "}" ? -1 : 0;
        }
        return false;
    }
}
