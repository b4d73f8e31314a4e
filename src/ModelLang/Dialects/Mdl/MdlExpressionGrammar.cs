using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;

namespace ModelLang.Dialects.Mdl;

using static Scanning.TokenRules;

/// <summary>What <c>.mdl</c> adds to the shared expressions: sets, ranges, logic between rows, and more kin of <c>sum</c>.</summary>
sealed class MdlExpressionGrammar : ExpressionGrammar
{
    public MdlExpressionGrammar() : base(comparison: null)
    {
        Add(Operator.Implies, "implies");
        Add(Operator.Within, "within");
        Add(Operator.Union, "union");
        Add(Operator.Diff, "diff");
        Add(Operator.SymDiff, "symdiff");
        Add(Operator.Inter, "inter");
        Add(Operator.Cross, "cross");
        foreach (string key in (ReadOnlySpan<string>)["=l=", "=g=", "=e=", "=n="])
            Add(Relation(key)!.Value, key);
        Add(new Infix((int)Precedence.In, default) { Rule = Membership }, "in");
        Add(new Infix((int)Precedence.In, default) { Rule = Membership, Before = "in" }, "not");
        Add(new Infix((int)Precedence.Range, default) { Rule = Range }, "..");
    }

    public override Parser<Expression> EquationBody => AnyExpression;

    protected override Expression Unsigned(ref Token at) => at.Key == "{" ? SetInBraces(ref at) : ReductionAt(at) switch
    {
        null => OperandGrammar.Operand(ref at),
        ReductionKind.Piecewise => Piecewise(ref at),
        { } kind => IndexGrammar.Reduction(kind, ref at),
    };

    static Expression Membership(Token first, Expression element, ref Token at, Func<Token, bool>? ends)
    {
        bool negated = at.Key == "not";
        at = negated ? at.Next.Next : at.Next;
        var test = new Membership(element, ReadExpression(ref at, Precedence.Union, ends), first.Until(at));
        return negated ? new Not(test, test.Span) : test;
    }

    static RangeExpression Range(Token first, Expression from, ref Token at, Func<Token, bool>? ends)
    {
        at = at.Next;
        var last = ReadExpression(ref at, Precedence.Sum, ends);
        var step = After("by", From(Precedence.Sum, ends)).Read(ref at);
        return new(from, last, step, first.Until(at));
    }

    /// <summary>Three words also take a plain list, so without a <c>where</c> it is the binder that tells indices from values.</summary>
    static ReductionKind? ReductionAt(Token word)
    {
        var kind = word.Key switch { "min" => ReductionKind.Min, "max" => ReductionKind.Max, _ => MdlWords.ReductionNamed(word.Key) };
        if (kind is null || !OperandGrammar.CanReduce(word))
            return null;
        return word.Key is "min" or "max" or "alldifferent" && !HasWhere(word.Next) ? null : kind;
    }

    /// <summary>Whether the brackets that open here hold a <c>where</c> of their own, which only indices can have.</summary>
    static bool HasWhere(Token open) =>
        Brackets.Outermost(open.Next).FirstOrDefault(token => token.Key == "where") is { Declared: null };

    /// <summary><c>piecewise(indices, x, y, argument)</c>, whose last three parts are given as a tuple.</summary>
    static Reduction Piecewise(ref Token at)
    {
        var (word, open) = (at, at.Next);
        using var level = open.Descend();
        List<Expression> parts = [], items = [], conditions = [];
        int filtered = 0;
        for (at = open; at == open || at.Key == ",";)
        {
            at = at.Next;
            parts.Add(ReadExpression(ref at));
            filtered = at.Key == "where" ? parts.Count : filtered;
            IndexGrammar.ReadWhere(ref at, conditions);
        }
        at = Brackets.Close(open, at);
        int indices = parts.Count - 3;
        if (indices < Math.Max(1, filtered))
            throw new DiagnosticException(ConstructMessages.PiecewiseForm(word.Until(at)));
        foreach (var index in parts.Take(indices))
            IndexItems.Add(index, items, conditions);
        var over = new IndexList([.. items], IndexItems.AllOf(conditions), parts[0].Span.To(parts[indices - 1].Span));
        var points = new TupleExpression([.. parts.Skip(indices)], parts[indices].Span.To(parts[^1].Span));
        return new(ReductionKind.Piecewise, over, points, word.Until(at));
    }

    static SetLiteral SetInBraces(ref Token at)
    {
        var open = at;
        using var level = open.Descend();
        var members = OperandGrammar.Parts(ref at, mayBeEmpty: true);
        if (at.Key is "where" or ":" or "|" && members.Count > 0)
            throw new DiagnosticException(ConstructMessages.SetBuilder(open.Until(at.Next), SetOfLine(members, at)));
        at = Brackets.Close(open, at);
        return new([.. members], open.Until(at));
    }

    /// <summary>What a set in braces with a condition would be as a <c>setof</c>.</summary>
    static string SetOfLine(List<Expression> parts, Token mark)
    {
        if (!parts.TrueForAll(part => part is Membership))
            return "setof(i in s where condition, i)";
        string indices = string.Join(", ", parts.Select(part => MdlPrinter.Print(part)));
        string[] elements = [.. parts.Select(part => MdlPrinter.Print(((Membership)part).Element))];
        var rest = mark.Next;
        string condition = ReadExpression(ref rest).Span.Text;
        return $"setof({indices} where {condition}, {(elements is [var only] ? only : $"({string.Join(", ", elements)})")})";
    }
}
