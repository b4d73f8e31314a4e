using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Lingo;

/// <summary>Translates loops and subscripts, which count positions in LINGO and name labels in the port.</summary>
sealed class IndexPort(Porter porter)
{
    PortNames Names => porter.Names;

    public Looping Bind(IEnumerable<LoopHead> heads, Frame frame)
    {
        List<Expression> items = [], conditions = [];
        Span at = default;
        foreach (var head in heads)
        {
            at = head.Set.Span;
            frame = Enter(porter.Catalogue.Set(head.Set), head, frame, items, conditions);
            if (head.Condition is { } condition)
                conditions.Add(porter.Terms.Value(condition, frame));
        }
        return new(new([.. items], conditions.Count == 0 ? null : And(conditions), at), frame);
    }

    /// <summary>Every entry of a quantity.</summary>
    public Looping Whole(Quantity quantity, Frame frame) =>
        quantity.Set is { } set ? Bind([new(set.Name, [], null)], frame) : new(new([], null, default), Frame.Calc);

    /// <summary>The labels of an entry. With no subscripts, they are those of the innermost loop over the attribute's set.</summary>
    public ImmutableArray<Expression> Key(LingoSet? set, NameTerm name, Frame frame)
    {
        if (name.IsBare)
            return set is null ? [] : Implicit(set, name, frame);
        return name.Subscripts.Length == set?.Primitives.Count
            ? Labels(name.Subscripts, set, frame)
            : throw new DiagnosticException(PortingMessages.Subscripts(name.Span, name.Name.Text, set?.Primitives.Count ?? 0,
                name.Subscripts.Length));
    }

    public Expression Ordinal(Position index, Span at) => index.Set.IsCounting ? index.Label with { Span = at }
        : index.IsLone ? Names.Call(Function.Ord, at, index.Label)
        : Names.Call(Function.Ord, at, index.Label, porter.Declarations.Refer(index.Set, at));

    public Expression Label(Term subscript, LingoSet set, Frame frame)
    {
        var at = subscript.Span;
        if (frame.Find(subscript) is { } index)
            return Convert(index, set, at);
        if (subscript is InfixTerm { Operands: [var from, NumberTerm { Value: 1 }], Operators: [("+" or "-") and var sign] }
            && !set.IsCounting && frame.Find(from) is { IsLone: true } near && near.Set == set)
            return Names.Call(sign == "+" ? Function.Next : Function.Prev, at, near.Label);
        if (subscript is NameTerm { IsBare: true } name && set.Labels is not null && set.Position(name.Name.Text) is > 0 and var member
            && porter.Catalogue.Find(name.Name.Text) is not Quantity { IsKnown: true })
            return new TextLiteral(set.Label(member), at);
        return LabelAt(porter.Terms.Value(subscript, frame), set, at);
    }

    /// <summary>The value of <c>@IN</c>.</summary>
    public Expression Contains(LingoSet set, ImmutableArray<Term> key, Frame frame, Span at) => key.Length != set.Primitives.Count
        ? throw new DiagnosticException(PortingMessages.Positions(at, set.Primitives.Count, key.Length))
        : set is { IsPrimitive: true, IsCounting: false }
            ? new Chain([Number(1, at), porter.Terms.Value(key[0], frame),
                Names.Call(Function.Card, at, porter.Declarations.Refer(set, at))],
                [Operator.LessOrEqual, Operator.LessOrEqual], at)
            : new Membership(Tuple(Labels(key, set, frame), at), porter.Declarations.Refer(set, at), at);

    static ImmutableArray<Expression> Implicit(LingoSet set, NameTerm name, Frame frame)
    {
        var loop = frame.Loops.LastOrDefault(loop => loop.Set == set) is { Set: not null } own
            ? own
            : frame.Loops.LastOrDefault(loop => loop.Set.Primitives.SequenceEqual(set.Primitives));
        return loop.Set is null
            ? throw new DiagnosticException(LingoMessages.NoImplicitIndex(name.Span, name.Name.Text, set.Name.Text))
            : [.. loop.Positions.Select(position => position.Label with { Span = name.Span })];
    }

    ImmutableArray<Expression> Labels(ImmutableArray<Term> subscripts, LingoSet set, Frame frame) =>
        [.. subscripts.Select((subscript, place) => Label(subscript, set.Primitives[place], frame))];

    Expression Convert(Position index, LingoSet set, Span at) =>
        index.Set == set ? index.Label with { Span = at } : LabelAt(Ordinal(index, at), set, at);

    Expression LabelAt(Expression place, LingoSet set, Span at)
    {
        if (set.IsCounting)
            return place;
        return ValueOf(place) is { } number && set.Labels is { } labels && number >= 1 && number <= labels.Count && double.IsInteger(number)
            ? new TextLiteral(labels[(int)number - 1], at)
            : Names.Call(Function.Member, at, place, porter.Declarations.Refer(set, at));
    }

    /// <summary>Adds one loop. An index that is already in use does not range again, but picks the members that agree with it.</summary>
    Frame Enter(LingoSet set, LoopHead head, Frame frame, List<Expression> items, List<Expression> conditions)
    {
        var at = head.Set.Span;
        if (!head.Indices.IsEmpty && head.Indices.Length != set.Primitives.Count)
            throw new DiagnosticException(PortingMessages.Positions(at, set.Primitives.Count, head.Indices.Length));
        List<Position> positions = [];
        bool binds = false;
        foreach (var (place, primitive) in set.Primitives.Index())
        {
            string? name = head.Indices.IsEmpty ? null : head.Indices[place].Text;
            if (name is not null && frame.Find(name) is { } outer)
            {
                if (outer.Set != primitive && !primitive.IsCounting)
                    conditions.Add(Binary(Ordinal(outer, at), Operator.LessOrEqual,
                        Names.Call(Function.Card, at, porter.Declarations.Refer(primitive, at))));
                positions.Add(outer.Set == primitive ? outer : new(null, Convert(outer, primitive, at), primitive, false));
                continue;
            }
            var sofar = frame.With(set, positions);
            var label = Refer(name is null ? Names.Invent(primitive.Name.Text, sofar.Encloses) : Names.Index(name, sofar.Encloses), at);
            if (name is not null && sofar.Find(name) is { } twin)
                conditions.Add(Binary(label, Operator.Equal, Convert(twin, primitive, at)));
            positions.Add(new(name is not null && sofar.Find(name) is null ? name : null, label, primitive, set.IsPrimitive));
            binds = true;
        }
        if (binds || !set.IsDense || !positions.TrueForAll(position => position.Name is not null))
            (binds ? items : conditions)
                .Add(new Membership(Tuple([.. positions.Select(position => position.Label)], at), porter.Declarations.Refer(set, at), at));
        return frame.With(set, positions);
    }
}
