using System.Collections.Immutable;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;

namespace ModelLang.Dialects.Core;

/// <summary>The operators that <c>.mdl</c> and GAMS share. Each adds its own, and says which words are kin of <c>sum</c>.</summary>
abstract class ExpressionGrammar : OperatorTable<Expression, Operator>
{
    public static readonly Parser<Expression> AnyExpression = From(Precedence.Implies);

    /// <param name="comparison">Reads a comparison, in a language where they make no chain.</param>
    protected ExpressionGrammar(Rule? comparison)
    {
        Add(Operator.Plus, "+");
        Add(Operator.Minus, "-");
        Add(Operator.Times, "*");
        Add(Operator.Divide, "/");
        Add(Operator.Power, "**");
        Add(Operator.Dollar, "$");
        Add(Operator.CircularPlus, "++");
        Add(Operator.CircularMinus, "--");
        Add(Operator.And, "and");
        Add(Operator.Or, "or");
        Add(Operator.Xor, "xor");
        Compare(Operator.Less, "<", "lt");
        Compare(Operator.LessOrEqual, "<=", "le");
        Compare(Operator.Equal, "=", "==", "eq");
        Compare(Operator.NotEqual, "<>", "ne");
        Compare(Operator.GreaterOrEqual, ">=", "ge");
        Compare(Operator.Greater, ">", "gt");

        void Compare(Operator op, params ReadOnlySpan<string> keys) =>
            Add(new Infix((int)Precedence.Comparison, op) { Rule = comparison }, keys);
    }

    /// <summary><c>$condition</c>, or null. <c>$a$b</c> asks for both.</summary>
    public static Parser<Expression?> DollarCondition => input =>
    {
        var at = (Token)input;
        List<Expression> conditions = [];
        while (at.Key == "$")
        {
            at = at.Next;
            conditions.Add(ReadExpression(ref at, Precedence.Primary));
        }
        return Result.Success(IndexItems.AllOf(conditions), at);
    };

    /// <summary>What follows <c>..</c>.</summary>
    public abstract Parser<Expression> EquationBody { get; }

    /// <summary>
    /// An expression whose operators outside brackets bind at least so tightly, and none of which <paramref name="ends"/> it.
    /// </summary>
    public static Parser<Expression> From(Precedence loosest, Func<Token, bool>? ends = null) => input =>
    {
        var at = (Token)input;
        var expression = ReadExpression(ref at, loosest, ends);
        return Result.Success(expression, at);
    };

    public static Expression ReadExpression(ref Token at, Precedence loosest = Precedence.Implies, Func<Token, bool>? ends = null) =>
        at.Language.Expressions.Climb(ref at, (int)loosest, ends)!;

    /// <summary>The subscripts of a symbol as the language means them.</summary>
    public virtual ImmutableArray<Expression> Subscripts(ImmutableArray<Expression> written) => written;

    /// <summary>The relation that <c>=l=</c> and its kin stand for.</summary>
    protected static Operator? Relation(string key) => key switch
    {
        "=l=" => Operator.LessOrEqual,
        "=g=" => Operator.GreaterOrEqual,
        "=e=" => Operator.Equal,
        "=n=" => Operator.Unrelated,
        _ => null,
    };

    /// <summary>An operand with no sign before it. Where there is none, that is an error.</summary>
    protected abstract Expression Unsigned(ref Token at);

    protected void Add(Operator op, string key) => Add(new Infix((int)MdlWords.PrecedenceOf(op), op), key);

    protected sealed override Expression Operand(ref Token at, int loosest, Func<Token, bool>? ends)
    {
        var sign = at;
        if (sign.Key is not ("-" or "+" or "--" or "++" or "not"))
            return Unsigned(ref at);
        using var level = sign.Descend();
        at = at.Next;
        var own = sign.Key == "not" ? Precedence.Not : Precedence.Product;
        var operand = Climb(ref at, Math.Max((int)own, loosest), ends)!;
        return sign.Key switch
        {
            "not" => new Not(operand, sign.Until(at)),
            "-" => new Negation(operand, sign.Until(at)),
            _ => operand,
        };
    }

    protected sealed override Expression Join(
        ImmutableArray<Expression> operands, ImmutableArray<Operator> operators, Token first, Token following) =>
        new Chain(operands, operators, first.Until(following));
}
