using System.Runtime.InteropServices;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Gams.Grammar.Terminals;

namespace ModelLang.Dialects.Gams.Grammar;

/// <summary>
/// Operators, by precedence climbing. Sprache's <c>ChainOperator</c> recurses for each term, so chains are read in a loop.
/// </summary>
static class ExpressionGrammar
{
    public static readonly Parser<Expression> AnyExpression = From(Precedence.Implies);

    /// <summary><c>$condition</c>, or null. <c>$a$b</c> asks for both.</summary>
    public static Parser<Expression?> DollarCondition => input =>
    {
        var at = (Token)input;
        List<Expression> conditions = [];
        while (at.Key == "$")
        {
            at = at.Next;
            conditions.Add(Climb(ref at, Precedence.Primary));
        }
        return Result.Success(IndexItems.AllOf(conditions), at);
    };

    /// <summary>
    /// An expression whose operators outside brackets bind at least so tightly, and none of which <paramref name="ends"/> it.
    /// </summary>
    public static Parser<Expression> From(Precedence loosest, Func<Token, bool>? ends = null) => input =>
    {
        var at = (Token)input;
        var expression = Climb(ref at, loosest, ends);
        return Result.Success(expression, at);
    };

    public static Expression Climb(ref Token at, Precedence loosest, Func<Token, bool>? ends = null)
    {
        var first = at;
        var left = Prefixed(ref at, loosest, ends);
        int depth = first.Lexer.State.Depth;
        for (var previous = Precedence.None; Infix(at, ends, out _) is var level && level >= loosest; previous = level)
        {
            // An operator that makes no flat chain deepens the tree each time that it is repeated.
            if (level == previous)
                at.Lexer.Descend(at.Position);
            left = level switch
            {
                Precedence.In => Membership(first, left, ref at, ends),
                Precedence.Range => Range(first, left, ref at, ends),
                Precedence.Or when at.Key is not ("or" or "xor") => Implication(first, left, ref at),
                _ => Chain(first, left, level, ref at, ends),
            };
        }
        first.Lexer.State.Depth = depth;
        return left;
    }

    public static bool IsInfix(Token token) => Infix(token, null, out _) != Precedence.None;

    /// <summary>The comparison that a token stands for.</summary>
    public static bool IsComparison(Token token, out Operator op) => Infix(token, null, out op) == Precedence.Comparison;

    static Expression Prefixed(ref Token at, Precedence loosest, Func<Token, bool>? ends)
    {
        var sign = at;
        if (sign.Key is not ("-" or "+" or "--" or "++" or "not"))
            return OperandGrammar.Operand(ref at);
        sign.Lexer.Descend(sign.Position);
        at = at.Next;
        var own = sign.Key == "not" ? Precedence.Not : Precedence.Product;
        var operand = Climb(ref at, own > loosest ? own : loosest, ends);
        sign.Lexer.State.Depth--;
        return sign.Key switch
        {
            "not" => new Not(operand, sign.Until(at)),
            "-" => new Negation(operand, sign.Until(at)),
            _ => operand,
        };
    }

    static Chain Chain(Token first, Expression left, Precedence level, ref Token at, Func<Token, bool>? ends)
    {
        var operands = new Expression[2];
        var operators = new Operator[1];
        operands[0] = left;
        int count = 0;
        while (Infix(at, ends, out var op) == level && at.Key is not ("imp" or "->" or "eqv" or "<=>"))
        {
            if (count == operators.Length)
                Resize(ref operands, ref operators, count * 4);
            at = at.Next;
            operators[count++] = op;
            operands[count] = Climb(ref at, level + 1, ends);

            // In GAMS, a < b < c compares the first result with c.
            if (level == Precedence.Comparison && at.IsGams)
                break;
        }
        Resize(ref operands, ref operators, count);
        return new(ImmutableCollectionsMarshal.AsImmutableArray(operands), ImmutableCollectionsMarshal.AsImmutableArray(operators),
            first.Until(at));
    }

    static void Resize(ref Expression[] operands, ref Operator[] operators, int count)
    {
        Array.Resize(ref operands, count + 1);
        Array.Resize(ref operators, count);
    }

    static Expression Membership(Token first, Expression element, ref Token at, Func<Token, bool>? ends)
    {
        bool negated = at.Key == "not";
        at = negated ? at.Next.Next : at.Next;
        var test = new Membership(element, Climb(ref at, Precedence.Union, ends), first.Until(at));
        return negated ? new Not(test, test.Span) : test;
    }

    static RangeExpression Range(Token first, Expression from, ref Token at, Func<Token, bool>? ends)
    {
        at = at.Next;
        var last = Climb(ref at, Precedence.Sum, ends);
        var step = After("by", From(Precedence.Sum, ends)).Read(ref at);
        return new(from, last, step, first.Until(at));
    }

    /// <summary>GAMS's <c>imp</c> and <c>eqv</c>, which work on data.</summary>
    static Expression Implication(Token first, Expression left, ref Token at)
    {
        bool equivalence = at.Key is "eqv" or "<=>";
        at = at.Next;
        var right = Climb(ref at, Precedence.And);
        var span = first.Until(at);
        return equivalence ? new Not(new Chain([left, right], [Operator.Xor], span), span)
            : new Chain([new Not(left, left.Span), right], [Operator.Or], span);
    }

    static Precedence Infix(Token token, Func<Token, bool>? ends, out Operator op)
    {
        op = default;
        if (token.Key is "" or "," or ")" or ";" || ends?.Invoke(token) == true)
            return Precedence.None;
        if (!token.IsGams && (token.Key == "in" || (token.Key == "not" && token.Next.Key == "in")))
            return Precedence.In;
        if (!token.IsGams && token.Key == "..")
            return Precedence.Range;
        if (token.IsGams && token.Key is "imp" or "->" or "eqv" or "<=>")
            return Precedence.Or;
        return Shared(token.Key, ref op) || (!token.IsGams && OnlyInMdl(token.Key, ref op)) ? MdlWords.PrecedenceOf(op) : Precedence.None;
    }

    static bool Shared(string key, ref Operator op) => Found(ref op, key switch
    {
        "+" => Operator.Plus,
        "-" => Operator.Minus,
        "*" => Operator.Times,
        "/" => Operator.Divide,
        "**" => Operator.Power,
        "$" => Operator.Dollar,
        "++" => Operator.CircularPlus,
        "--" => Operator.CircularMinus,
        "<" or "lt" => Operator.Less,
        "<=" or "le" => Operator.LessOrEqual,
        "=" or "==" or "eq" => Operator.Equal,
        "<>" or "ne" => Operator.NotEqual,
        ">=" or "ge" => Operator.GreaterOrEqual,
        ">" or "gt" => Operator.Greater,
        "and" => Operator.And,
        "or" => Operator.Or,
        "xor" => Operator.Xor,
        _ => null,
    });

    static bool OnlyInMdl(string key, ref Operator op) => Found(ref op, key switch
    {
        "implies" => Operator.Implies,
        "within" => Operator.Within,
        "union" => Operator.Union,
        "diff" => Operator.Diff,
        "symdiff" => Operator.SymDiff,
        "inter" => Operator.Inter,
        "cross" => Operator.Cross,
        _ => Relation(key),
    });

    static Operator? Relation(string key) => key switch
    {
        "=l=" => Operator.LessOrEqual,
        "=g=" => Operator.GreaterOrEqual,
        "=e=" => Operator.Equal,
        "=n=" => Operator.Unrelated,
        _ => null,
    };

    static bool Found(ref Operator op, Operator? found)
    {
        op = found.GetValueOrDefault();
        return found.HasValue;
    }

    /// <summary>What follows <c>..</c>. In GAMS the relation binds loosest of all, and a plain <c>=</c> is not one.</summary>
    public static Parser<Expression> EquationBody => input =>
    {
        var first = (Token)input;
        var at = first;
        var left = Climb(ref at, Precedence.Implies);
        if (!at.IsGams)
            return Result.Success(left, at);
        if (at.Key == "=x=")
            throw new DiagnosticException(GamsMessages.Unsupported(at.Span, $"{at.Span.Text} equations (external, conic or logic)",
                "Write it with =e=, =l= or =g=."));
        var op = Relation(at.Key)
            ?? throw Unexpected(at, "=e=, =l=, =g= or =n=", "In GAMS, an equation's two sides are joined by one of these.");
        at = at.Next;
        var right = Climb(ref at, Precedence.Implies);
        return Result.Success<Expression>(new Chain([left, right], [op], first.Until(at)), at);
    };
}
