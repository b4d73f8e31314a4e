using System.Collections.Immutable;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Porting;

/// <summary>Builds the nodes of a port, in the form that a person would have written.</summary>
static class Trees
{
    public static Expression Number(double value, Span at) =>
        value < 0 ? new Negation(new NumberLiteral(-value, at), at) : new NumberLiteral(value, at);

    public static double? ValueOf(Expression? expression) => expression switch
    {
        NumberLiteral number => number.Value,
        Negation { Operand: NumberLiteral number } => -number.Value,
        _ => null,
    };

    public static Reference Refer(string name, Span at, params ImmutableArray<Expression> arguments) =>
        new(new(name, at), null, arguments, at);

    public static Reference With(this Reference symbol, Suffix suffix) => symbol.With(suffix.ToString());

    public static Reference LastSolve(ModelAttribute attribute, Span at) => Refer("solve", at).With(attribute.ToString());

    public static Expression Tuple(IReadOnlyList<Expression> parts, Span at) =>
        parts.Count == 1 ? parts[0] : new TupleExpression([.. parts], at);

    public static Expression Binary(Expression left, Operator sign, Expression right) =>
        new Chain([left, right], [sign], left.Span.To(right.Span));

    /// <summary>Operands joined by one operator, or null if there are none.</summary>
    public static Expression? Join(Operator sign, IEnumerable<Expression?> operands) =>
        operands.OfType<Expression>().ToImmutableArray() switch
        {
            [] => null,
            [var only] => only,
            var all => new Chain(all, [.. Enumerable.Repeat(sign, all.Length - 1)], all[0].Span.To(all[^1].Span)),
        };

    public static Expression? And(params IEnumerable<Expression?> conditions) => Join(Operator.And, conditions.SelectMany(
        condition => condition is Chain { Operators: [Operator.And, ..] } chain ? chain.Operands : (IEnumerable<Expression?>)[condition]));

    /// <summary>A flat sum, in which a negated term is subtracted.</summary>
    public static Expression Sum(IEnumerable<Expression> terms, Span at)
    {
        ImmutableArray<Expression> all = [.. terms.Where(term => ValueOf(term) != 0)];
        return all.Length < 2 ? all.FirstOrDefault() ?? Number(0, at) : new Chain(
            [all[0], .. all.Skip(1).Select(term => term is Negation negated ? negated.Operand : term)],
            [.. all.Skip(1).Select(term => term is Negation ? Operator.Minus : Operator.Plus)], at);
    }

    /// <summary><c>a + b</c>, with written numbers folded.</summary>
    public static Expression Plus(Expression left, Expression right) => (ValueOf(left), ValueOf(right), left) switch
    {
        ({ } a, { } b, _) => Number(a + b, left.Span),
        (_, { } b, Chain { Operands: [var first, NumberLiteral a], Operators: [(Operator.Plus or Operator.Minus) and var sign] }) =>
            Sum([first, Number(b + (sign == Operator.Plus ? a.Value : -a.Value), left.Span)], left.Span),
        _ => Sum([left, right], left.Span),
    };

    public static Expression Minus(Expression left, Expression right) => Plus(left, Negate(right));

    public static Expression Negate(Expression operand) =>
        operand is Negation negated ? negated.Operand : new Negation(operand, operand.Span);

    public static Expression Times(Expression? factor, Expression term) => ValueOf(factor) switch
    {
        0 => factor!,
        1 => term,
        -1 => Negate(term),
        _ => factor is null ? term : Product([factor, term], [Operator.Times], term.Span),
    };

    /// <summary>A chain of <c>*</c> and <c>/</c>. A leading minus moves outside, where <c>.mdl</c> reads it.</summary>
    public static Expression Product(ImmutableArray<Expression> factors, ImmutableArray<Operator> signs, Span at) =>
        factors[0] is Negation negated
        ? new Negation(new Chain(factors.SetItem(0, negated.Operand), signs, at), at)
        : new Chain(factors, signs, at);

    /// <summary>A sum over a list that may hold only a condition, or nothing.</summary>
    public static Expression SumOver(IndexList over, Expression body) => over switch
    {
        { Items.IsEmpty: false } => new Reduction(ReductionKind.Sum, over, body, over.Span),
        { Condition: { } condition } => Binary(body, Operator.Dollar, condition),
        _ => body,
    };

    /// <summary>Runs statements over a list that may hold only a condition, or nothing.</summary>
    public static IReadOnlyList<Statement> Loop(IndexList? over, IReadOnlyList<Statement> body) => over switch
    {
        { Items.IsEmpty: false } => [new LoopStatement(over, [.. body], over.Span)],
        { Condition: { } condition } => [new IfStatement([new(condition, [.. body])], [], over.Span)],
        _ => body,
    };

    /// <summary>A parallel assignment. Its indices go inside the target when they are just its subscripts.</summary>
    public static Assignment Assign(IndexList? over, Reference target, Expression value)
    {
        if (over is null || over.Items.IsEmpty)
            return new(target, over?.Condition, value, target.Span);
        var bound = over.Items.SelectMany(item => item is Membership { Element: var element }
            ? element is TupleExpression tuple ? tuple.Parts : [element]
            : ImmutableArray.Create(item));
        return bound.Select(NameOf).SequenceEqual(target.Arguments.Select(NameOf)) && target.Arguments.All(part => NameOf(part) is not null)
            && over.Items.All(item => item is Membership { Element: Reference })
                ? new(target with { Arguments = over.Items }, over.Condition, value, target.Span)
                : new(target, null, value, target.Span) { Each = over };
    }

    public static Assignment Assign(IndexList? over, Reference target, bool value) =>
        Assign(over, target, new TruthLiteral(value, target.Span));

    /// <summary>A list of indices that has one turn.</summary>
    public static IndexList Once(Span at) => new([new SetLiteral([Number(1, at)], at)], null, at);

    /// <summary>The name, if the expression is nothing more.</summary>
    public static string? NameOf(Expression? expression) =>
        expression is Reference { Suffix: null, Arguments.IsEmpty: true } bare ? bare.Name.Text : null;

    static Reference With(this Reference symbol, string suffix) => symbol with { Suffix = new(suffix.ToLowerInvariant(), symbol.Span) };
}
