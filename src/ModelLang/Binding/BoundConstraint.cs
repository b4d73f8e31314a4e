using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>The body of an equation.</summary>
abstract class BoundConstraint(Span span) : BoundNode(span)
{
    /// <summary>A two-sided row or an implication as an <c>and</c> or an <c>or</c>, for use inside other logic.</summary>
    public BoundConstraint AsJunction() => this switch
    {
        Between between => new Junction(
            needsAll: true,
            [
                new Relation(between.Middle, Operator.GreaterOrEqual, between.Low, Span),
                new Relation(between.Middle, Operator.LessOrEqual, between.High, Span),
            ],
            Span
        ),
        Implies implies => new Junction(
            needsAll: false,
            [
                new Negated(new DataTest(implies.Given ?? new Constant(1, Span)), Span),
                .. implies.Premises.Select(premise => new Negated(premise, Span)),
                implies.Consequence,
            ],
            Span
        ),
        _ => this,
    };
}

sealed class Relation(Bound left, Operator relation, Bound right, Span span) : BoundConstraint(span)
{
    public Bound Left { get; } = left;

    public Operator Operator { get; } = relation;

    public Bound Right { get; } = right;

    public override IEnumerable<BoundNode?> Children => [Left, Right];
}

/// <summary><c>low &lt;= middle &lt;= high</c>, with variables only in the middle.</summary>
sealed class Between(Bound low, Bound middle, Bound high, Span span) : BoundConstraint(span)
{
    public Bound Low { get; } = low;

    public Bound Middle { get; } = middle;

    public Bound High { get; } = high;

    public override IEnumerable<BoundNode?> Children => [Low, Middle, High];
}

/// <summary>The consequence must hold if the data pass <see cref="Given"/> and the variables meet all the premises.</summary>
sealed class Implies(Bound? given, Relation[] premises, BoundConstraint consequence, Span span) : BoundConstraint(span)
{
    public Bound? Given { get; } = given;

    public Relation[] Premises { get; } = premises;

    public BoundConstraint Consequence { get; } = consequence;

    /// <summary>The same rule said the other way round, for a message about a premise that is not whole.</summary>
    public Func<string?>? Contrapositive { get; init; }

    public override IEnumerable<BoundNode?> Children => [Given, .. Premises, Consequence];
}

sealed class ConstraintChoice(Bound condition, BoundConstraint then, BoundConstraint otherwise, Span span) : BoundConstraint(span)
{
    public Bound Condition { get; } = condition;

    public BoundConstraint Then { get; } = then;

    public BoundConstraint Otherwise { get; } = otherwise;

    public override IEnumerable<BoundNode?> Children => [Condition, Then, Otherwise];
}

/// <summary><c>circuit</c>: the space has two variables, tail and head.</summary>
sealed class Tour(Space space, Bound arc, Span span) : BoundConstraint(span)
{
    public Space Space { get; } = space;

    public Bound Arc { get; } = arc;

    public override IEnumerable<BoundNode?> Children => [Space, Arc];
}

/// <summary>A condition on the data, among comparisons of variables.</summary>
sealed class DataTest(Bound condition) : BoundConstraint(condition.Span)
{
    public Bound Condition { get; } = condition;

    public override IEnumerable<BoundNode?> Children => [Condition];
}

/// <summary><c>and</c> or <c>or</c> between constraints. The parts after one that the data decide are not evaluated.</summary>
sealed class Junction(bool needsAll, BoundConstraint[] parts, Span span) : BoundConstraint(span)
{
    public bool NeedsAll { get; } = needsAll;

    public BoundConstraint[] Parts { get; } = parts;

    public override IEnumerable<BoundNode?> Children => Parts;
}

/// <summary><c>forall</c> or <c>exists</c> over a constraint.</summary>
sealed class Quantified(bool needsAll, Space space, BoundConstraint body, Span span) : BoundConstraint(span)
{
    public bool NeedsAll { get; } = needsAll;

    public Space Space { get; } = space;

    public BoundConstraint Body { get; } = body;

    public override IEnumerable<BoundNode?> Children => [Space, Body];
}

sealed class Negated(BoundConstraint denied, Span span) : BoundConstraint(span)
{
    public BoundConstraint Denied { get; } = denied;

    public override IEnumerable<BoundNode?> Children => [Denied];
}

/// <summary><c>allDifferent</c>: each of the values at each tuple of the space. A plain list has a space of one point.</summary>
sealed class AllDifferent(Space space, Bound[] values, Span span) : BoundConstraint(span)
{
    public Space Space { get; } = space;

    public Bound[] Values { get; } = values;

    public override IEnumerable<BoundNode?> Children => [Space, .. Values];
}
