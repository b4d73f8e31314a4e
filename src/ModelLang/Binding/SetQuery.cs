using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>A single value that is read off a set.</summary>
abstract class SetQuery(BoundSet set, Bound[] operands, ValueKind kind, Span span) : Bound(kind, span)
{
    public BoundSet Set { get; } = set;

    public Bound[] Operands { get; } = operands;

    public override IEnumerable<BoundNode?> Children => [Set, .. Operands];
}

sealed class Contains(BoundSet set, Bound[] tuple, Span span) : SetQuery(set, tuple, ValueKind.Number, span);

sealed class Cardinality(BoundSet set, Span span) : SetQuery(set, [], ValueKind.Number, span);

sealed class IsSubset(BoundSet set, BoundSet of, Span span) : SetQuery(set, [], ValueKind.Number, span)
{
    public BoundSet Of { get; } = of;

    public override IEnumerable<BoundNode?> Children => [Set, Of];
}

/// <summary>The position of a tuple, from 1. One that is not a member is an error if strict, and else 0.</summary>
sealed class Ordinal(BoundSet set, Bound[] tuple, bool strict, Span span) : SetQuery(set, tuple, ValueKind.Number, span)
{
    public bool Strict { get; } = strict;
}

enum OffTheEnd
{
    Vanish,
    Wrap,
    Fail,
}

/// <summary>The label some places after another.</summary>
sealed class Step(BoundSet set, Bound from, Bound places, OffTheEnd offTheEnd, Span span)
    : SetQuery(set, [from, places], ValueKind.Label, span)
{
    public OffTheEnd OffTheEnd { get; } = offTheEnd;
}

/// <summary>One label of the member at a position, counted from 1.</summary>
sealed class MemberAt(BoundSet set, Bound position, int part, OffTheEnd offTheEnd, Span span)
    : SetQuery(set, [position], ValueKind.Label, span)
{
    public int Part { get; } = part;

    public OffTheEnd OffTheEnd { get; } = offTheEnd;
}

sealed class MemberText(SetRead set, Bound[] tuple, Span span) : SetQuery(set, tuple, ValueKind.Text, span);
