using System.Collections.Immutable;
using ModelLang.Text;

namespace ModelLang.Syntax;

/// <summary>A number, label, text, set or linear expression. Brackets have no node: nesting implies them.</summary>
abstract record Expression(Span Span);

/// <summary>A name as written.</summary>
readonly record struct Name(string Text, Span Span);

/// <summary><c>4.1</c>, and <c>inf</c>, <c>eps</c> and <c>na</c> as in <see cref="Numbers"/>.</summary>
sealed record NumberLiteral(double Value, Span Span) : Expression(Span);

/// <summary><c>yes</c> and <c>no</c>, which are 1 and 0.</summary>
sealed record TruthLiteral(bool Value, Span Span) : Expression(Span);

/// <summary><c>"Lyon"</c> or <c>'Lyon'</c>, with escapes resolved: a label where one is expected, and text elsewhere.</summary>
sealed record TextLiteral(string Value, Span Span) : Expression(Span);

/// <summary>The empty place where an operand is wanted, in a <see cref="BadStatement"/>.</summary>
sealed record MissingExpression(Span Span) : Expression(Span);

/// <summary><c>*</c> in a domain or after <c>within</c>: any label.</summary>
sealed record Universe(Span Span) : Expression(Span);

/// <summary>
/// <c>name</c>, <c>name(a, b)</c> or <c>name.suffix(a, b)</c>: a symbol, an index or a function; the binder decides which.
/// <c>solve.status</c> is a reference too, to the last solve. <c>sum</c> and its kin are <see cref="Reduction"/>.
/// </summary>
sealed record Reference(Name Name, Name? Suffix, ImmutableArray<Expression> Arguments, Span Span) : Expression(Span)
{
    public Doubt? Doubt { get; init; }
}

/// <summary>
/// A second reading of a call in a listing, where its dialect's rule is not certain. The run warns if the two values differ. It has no
/// form in <c>.mdl</c>, since a port spells out the reading that was taken.
/// </summary>
/// <param name="Otherwise">The reading that was not taken.</param>
/// <param name="Warning">Made from the value that was taken and the other.</param>
sealed record Doubt(Expression Otherwise, Func<double, double, Diagnostic> Warning);

/// <summary><c>(a, b)</c>, with two or more parts.</summary>
sealed record TupleExpression(ImmutableArray<Expression> Parts, Span Span) : Expression(Span);

/// <summary><c>{1, "a"}</c>, <c>{(1, 2), (3, 4)}</c> or <c>{}</c>.</summary>
sealed record SetLiteral(ImmutableArray<Expression> Members, Span Span) : Expression(Span);

/// <summary><c>first..last</c> or <c>first..last by step</c>.</summary>
sealed record RangeExpression(Expression First, Expression Last, Expression? Step, Span Span) : Expression(Span);

/// <summary><c>-a</c>. It binds looser than <c>*</c> and <c>**</c>, as in GAMS.</summary>
sealed record Negation(Expression Operand, Span Span) : Expression(Span);

/// <summary><c>not a</c>.</summary>
sealed record Not(Expression Operand, Span Span) : Expression(Span);

/// <summary>
/// Two or more operands joined by operators of one precedence, kept flat so that a long sum needs no deep recursion.
/// It groups to the left, except that <c>a &lt; b &lt; c</c> means both comparisons.
/// </summary>
sealed record Chain(ImmutableArray<Expression> Operands, ImmutableArray<Operator> Operators, Span Span) : Expression(Span);

/// <summary>
/// <c>element in set</c>. As an item of an <see cref="IndexList"/>, or an argument of an assignment's target, it binds the element's
/// new names, and its other parts (enclosing indices, any other expression) slice the set. Elsewhere it tests membership.
/// </summary>
sealed record Membership(Expression Element, Expression Set, Span Span) : Expression(Span);

/// <summary><c>sum(indices, body)</c> and its kin.</summary>
sealed record Reduction(ReductionKind Kind, IndexList Over, Expression Body, Span Span) : Expression(Span);

/// <summary>
/// What a sum, loop, declaration or equation ranges over. An item is a <see cref="Membership"/> (<c>i in s</c>), a set's own name
/// (<c>i</c>, <c>arc</c>, <c>arc(i, j)</c>), or any other set expression. GAMS's <c>(i, j)$c</c> is two items and a condition, like
/// <c>i, j where c</c>. A domain may hold <see cref="Universe"/>, and an equation's definition may hold a label or a lag.
/// </summary>
sealed record IndexList(ImmutableArray<Expression> Items, Expression? Condition, Span Span);

/// <summary>
/// Written <c>sum prod smin smax forall exists setof unionof interof circuit allDifferent piecewise</c>. The body of
/// <c>piecewise(indices, x, y, argument)</c> is the tuple of its last three parts.
/// </summary>
enum ReductionKind { Sum, Product, Min, Max, ForAll, Exists, SetOf, UnionOf, InterOf, Circuit, AllDifferent, Piecewise }
