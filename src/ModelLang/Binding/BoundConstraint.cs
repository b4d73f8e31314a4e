using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>The body of an equation.</summary>
abstract class BoundConstraint(Span span) : BoundNode(span);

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
