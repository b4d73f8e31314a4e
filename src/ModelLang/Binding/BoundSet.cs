using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>An expression whose value is a set of tuples.</summary>
abstract class BoundSet(int arity, Span span) : BoundNode(span)
{
    /// <summary>The arity of <c>{}</c> and of a set that drew an error: it fits anywhere.</summary>
    public const int AnyArity = -1;

    public int Arity { get; } = arity;

    /// <summary>The set as a message names it.</summary>
    public virtual string Title => Span.Length is > 0 and <= 60 ? Span.Text : "the set";
}

sealed class PoisonSet(Span span) : BoundSet(AnyArity, span);

/// <summary><c>*</c>: holds every tuple, and cannot be listed.</summary>
sealed class AnyLabels(int arity, Span span) : BoundSet(arity, span);

/// <summary>A named set, or with keys one set of a family.</summary>
sealed class SetRead(SetSymbol symbol, Bound[] keys, Span span) : BoundSet(symbol.MemberArity, span)
{
    public SetSymbol Symbol { get; } = symbol;

    public Bound[] Keys { get; } = keys;

    public override string Title => $"set {Symbol.Name}";

    public override Symbol Reads => Symbol;

    public override IEnumerable<BoundNode?> Children => Keys;
}

sealed class NumberRange(Bound first, Bound last, Bound? step, Span span) : BoundSet(1, span)
{
    public Bound First { get; } = first;

    public Bound Last { get; } = last;

    public Bound? Step { get; } = step;

    public override IEnumerable<BoundNode?> Children => [First, Last, Step];
}

sealed class ListedSet(Bound[][] members, int arity, Span span) : BoundSet(arity, span)
{
    public Bound[][] Members { get; } = members;

    public override IEnumerable<BoundNode?> Children => Members.SelectMany(member => member);
}

sealed class SetOf(Space space, Bound[] parts, Span span) : BoundSet(parts.Length, span)
{
    public Space Space { get; } = space;

    public Bound[] Parts { get; } = parts;

    public override IEnumerable<BoundNode?> Children => [Space, .. Parts];
}

/// <summary>Operands combined from the left by <c>union</c>, <c>diff</c>, <c>symdiff</c>, <c>inter</c> or <c>cross</c>.</summary>
sealed class SetChain(BoundSet[] operands, Operator[] operators, int arity, Span span) : BoundSet(arity, span)
{
    public BoundSet[] Operands { get; } = operands;

    public Operator[] Operators { get; } = operators;

    public bool IsProduct => Operators[0] == Operator.Cross;

    public override IEnumerable<BoundNode?> Children => Operands;
}

sealed class SetAggregate(bool isUnion, Space space, BoundSet body, Span span) : BoundSet(body.Arity, span)
{
    public bool IsUnion { get; } = isUnion;

    public Space Space { get; } = space;

    public BoundSet Body { get; } = body;

    public override IEnumerable<BoundNode?> Children => [Space, Body];
}

sealed class SetChoice(Bound condition, BoundSet then, BoundSet otherwise, int arity, Span span) : BoundSet(arity, span)
{
    public Bound Condition { get; } = condition;

    public BoundSet Then { get; } = then;

    public BoundSet Otherwise { get; } = otherwise;

    public override IEnumerable<BoundNode?> Children => [Condition, Then, Otherwise];
}
