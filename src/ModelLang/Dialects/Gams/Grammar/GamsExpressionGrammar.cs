using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;

namespace ModelLang.Dialects.Gams.Grammar;

/// <summary>What GAMS adds to the shared expressions.</summary>
sealed class GamsExpressionGrammar : ExpressionGrammar
{
    public GamsExpressionGrammar() : base(Comparison) =>
        Add(new Infix((int)Precedence.Or, Operator.Or) { Rule = Implication }, "imp", "->", "eqv", "<=>");

    /// <summary>The relation binds loosest of all, and a plain <c>=</c> is not one.</summary>
    public override Parser<Expression> EquationBody { get; } = input =>
    {
        var first = (Token)input;
        var at = first;
        var left = ReadExpression(ref at);
        if (at.Scanner.IsLenient && Relation(at.Key) is null)
            return Result.Success(left, at);
        if (at.Key == "=x=")
            throw new DiagnosticException(GamsMessages.Unsupported(at.Span, $"{at.Spelling} equations (external, conic or logic)",
                "Write it with =e=, =l= or =g=."));
        var op = Relation(at.Key)
            ?? throw TokenRules.Unexpected(at, "=e=, =l=, =g= or =n=", "In GAMS, an equation's two sides are joined by one of these.");
        at = at.Next;
        var right = ReadExpression(ref at);
        return Result.Success<Expression>(new Chain([left, right], [op], first.Until(at)), at);
    };

    /// <summary>Blanks at the end of a label do not count.</summary>
    public override ImmutableArray<Expression> Subscripts(ImmutableArray<Expression> written) =>
        written.Any(part => part is TextLiteral { Value: [.., ' '] })
            ? [.. written.Select(part => part is TextLiteral label ? label with { Value = label.Value.TrimEnd(' ') } : part)]
            : written;

    protected override Expression Unsigned(ref Token at)
    {
        var kind = at.Key switch
        {
            "sand" => ReductionKind.ForAll,
            "sor" => ReductionKind.Exists,
            "sum" or "prod" or "smin" or "smax" => MdlWords.ReductionNamed(at.Key),
            _ => null,
        };
        return kind is not null && OperandGrammar.CanReduce(at)
            ? IndexGrammar.Reduction(kind.Value, ref at)
            : OperandGrammar.Operand(ref at);
    }

    /// <summary><c>a &lt; b &lt; c</c> compares the first result with <c>c</c>.</summary>
    static Chain Comparison(Token first, Expression left, ref Token at, Func<Token, bool>? ends)
    {
        var op = at.Language.Expressions.InfixAt(at)!.Operator;
        at = at.Next;
        var right = ReadExpression(ref at, Precedence.Comparison + 1, ends);
        return new([left, right], [op], first.Until(at));
    }

    /// <summary><c>imp</c> and <c>eqv</c>, which work on data.</summary>
    static Expression Implication(Token first, Expression left, ref Token at, Func<Token, bool>? ends)
    {
        bool equivalence = at.Key is "eqv" or "<=>";
        at = at.Next;
        var right = ReadExpression(ref at, Precedence.And, ends);
        var span = first.Until(at);
        return equivalence ? new Not(new Chain([left, right], [Operator.Xor], span), span)
            : new Chain([new Not(left, left.Span), right], [Operator.Or], span);
    }
}
