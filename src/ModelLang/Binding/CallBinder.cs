using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Binding;

/// <summary>Binds calls of the built-in functions.</summary>
sealed class CallBinder(Scope scope, ExpressionBinder values)
{
    public Bound Bind(Function function, Reference call)
    {
        var (arguments, at) = (call.Arguments, call.Span);
        var (least, most) = FunctionTable.Arguments(function);
        if (arguments.IsEmpty && least > 0)
            return scope.Use(call.Name) is null ? new Poison(at) : scope.Fail(null);
        if (arguments.Length < least || arguments.Length > most)
            return scope.Fail(BindingMessages.WrongArgumentCount(at, call.Name.Text, least, most, arguments.Length));
        switch (function)
        {
            case Function.Ord or Function.Position:
                return InSet(call) is var (tuple, set) ? new Ordinal(set, tuple, function == Function.Ord, at) : new Poison(at);
            case Function.Next or Function.Prev or Function.CircularNext or Function.CircularPrev:
                return BindStep(function, call);
            case Function.First or Function.Last or Function.Member:
                return BindMember(function, call);
            case Function.Card:
                return BindCard(arguments[0], call);
            case Function.SameAs or Function.Diag:
                return new Compare(Operator.Equal, values.References.Label(arguments[0]), values.References.Label(arguments[1]), at);
            case Function.IfThen:
                return BindChoice(call);
            case Function.Describe:
                return BindDescription(call);
            case Function.Concat:
                return new Call(function, [.. arguments.Select(Text)], ValueKind.Text, at);
            case Function.Format:
                return BindFormat(arguments[0], arguments.Skip(1));
            case Function.Substr:
                return new Call(function, [Text(arguments[0]), .. arguments.Skip(1).Select(values.Number)], ValueKind.Text, at);
            case Function.TimeOf:
                return new Call(function, [Text(arguments[0]), Text(arguments[1])], ValueKind.Number, at);
            case Function.TimeText:
                return new Call(function, [values.Number(arguments[0]), Text(arguments[1])], ValueKind.Text, at);
            case Function.Length or Function.Number:
                return new Call(function, [Text(arguments[0])], ValueKind.Number, at);
            default:
                Bound[] numbers = [.. arguments.Select((argument, place) => Argument(function, place, argument, call.Name.Text))];
                return new Call(function, numbers, ExpressionBinder.KindOf(numbers), at);
        }
    }

    public Call BindFormat(Expression format, IEnumerable<Expression> arguments) =>
        new(Function.Format, [Text(format), .. arguments.Select(Printable)], ValueKind.Text, format.Span);

    Bound Argument(Function function, int place, Expression argument, string name) =>
        values.As(FunctionTable.TakesVariables(function, place) ? ValueKind.Linear : ValueKind.Number, values.Bind(argument), name);

    Bound Printable(Expression argument) =>
        values.Bind(argument) is var value && value.Kind == ValueKind.Linear ? values.As(ValueKind.Number, value) : value;

    Bound Text(Expression argument) => values.Of(ValueKind.Text, argument);

    /// <summary>The first argument's labels, and the set to count in: the second argument, or else the index's own.</summary>
    (Bound[] Tuple, BoundSet Set)? InSet(Reference call)
    {
        var tuple = values.References.Labels([call.Arguments[0]]);
        var set = call.Arguments.Length > 1 ? values.Sets.Bind(call.Arguments[1], tuple.Length) : HomeOf(tuple, call.Arguments[0]);
        if (set is null && tuple is not [Poison])
            scope.Fail(BindingMessages.NoHomeSet(call.Arguments[0].Span, call.Arguments[0].Span.Text, call.Name.Text));
        return set is not null && values.Sets.Fits(set, tuple, call.Arguments[0].Span) ? (tuple, set) : null;
    }

    BoundSet? HomeOf(Bound[] tuple, Expression written) =>
        tuple switch
        {
            [IndexRead read] => read.Variable.Home,
            [MemberAt { OffTheEnd: OffTheEnd.Vanish, Set: SetRead { Symbol.Parent: { } parent } }] => new SetRead(parent, [], written.Span),
            [SetQuery query] => query.Set,
            [_, _, ..] when written is Reference named && scope.Find(named.Name.Text) is SetSymbol => values.Sets.Bind(written),
            _ => null,
        };

    Bound BindStep(Function function, Reference call)
    {
        if (InSet(call) is not var (tuple, set))
            return new Poison(call.Span);
        if (tuple.Length != 1)
            return scope.Fail(BindingMessages.TupleAsValue(call.Arguments[0].Span));
        var places = call.Arguments.Length > 2 ? values.Number(call.Arguments[2]) : new Constant(1, call.Span);
        places = function is Function.Prev or Function.CircularPrev ? ExpressionBinder.Negate(places, places.Span) : places;
        return new Step(set, tuple[0], places, function is Function.Next or Function.Prev ? OffTheEnd.Fail : OffTheEnd.Wrap, call.Span);
    }

    Bound BindMember(Function function, Reference call)
    {
        var set = values.Sets.Bind(call.Arguments[^1]);
        if (set.Arity > 1)
            return scope.Fail(BindingMessages.TupleAsValue(call.Span));
        var position = function switch
        {
            Function.First => new Constant(1, call.Span),
            Function.Last => new Cardinality(set, call.Span),
            _ => values.Number(call.Arguments[0]),
        };
        return new MemberAt(set, position, 0, OffTheEnd.Fail, call.Span);
    }

    Bound BindCard(Expression argument, Reference call) =>
        argument is Reference { Suffix: null, Arguments.IsEmpty: true } bare && scope.Find(bare.Name.Text) is ParameterSymbol
            ? new EntryCount((ParameterSymbol)scope.Use(bare.Name)!, call.Span)
            : new Cardinality(values.Sets.Bind(argument), call.Span);

    Choice BindChoice(Reference call)
    {
        var condition = values.Arithmetic(call.Arguments[0]);
        if (condition.Kind == ValueKind.Linear)
            return ChooseByVariables(condition, values.Arithmetic(call.Arguments[1]), values.Arithmetic(call.Arguments[2]), call);
        var (then, otherwise) = (values.Bind(call.Arguments[1]), values.Bind(call.Arguments[2]));
        // A label can stand for a number, and anything can be text, so the wider kind loses nothing.
        var kind = ExpressionBinder.KindOf([then, otherwise]);
        return kind == ValueKind.Unknown
            ? new Choice(condition, then, otherwise, kind, call.Span)
            : new Choice(condition, values.As(kind, then), values.As(kind, otherwise), kind, call.Span);
    }

    /// <summary>Both sides are part of the problem, so the condition cannot guard a function against values outside its domain.</summary>
    Choice ChooseByVariables(Bound condition, Bound then, Bound otherwise, Reference call)
    {
        if (then.Descendants().Concat(otherwise.Descendants()).FirstOrDefault(CanLackValue) is { } guarded)
            scope.Fail(NonlinearMessages.GuardedFunction(guarded.Span));
        return new Choice(new Truth(LogicBinder.Holds(condition)) { Chooses = true }, then, otherwise, ValueKind.Linear, call.Span);
    }

    static bool CanLackValue(BoundNode node) => node switch
    {
        Call { Function: Function.Power, Arguments: [_, Constant { Value: >= 0 and var exponent }] } when double.IsInteger(exponent) =>
            false,
        Call { Function: Function.Sqrt or Function.Power or Function.Arcsin or Function.Arccos } call => IsUnsafe(call.Arguments[0]),
        Call { Function: Function.Log or Function.Log2 or Function.Log10 } call => IsUnsafe(call.Arguments[0]),
        Quotient quotient => IsUnsafe(quotient.Divisor),
        _ => false,
    };

    static bool IsUnsafe(Bound argument) =>
        argument is { Kind: ValueKind.Linear }
            and not Call { Function: Function.Max or Function.Min or Function.Exp }
            and not EntryRead { Symbol: VariableSymbol { Lower: Constant { Value: > 0 } } };

    Bound BindDescription(Reference call)
    {
        if (call.Arguments is [Reference { Suffix: null, Arguments.IsEmpty: true } bare] && scope.FindIndex(bare.Name.Text) is null)
            return new TextConstant(scope.Use(bare.Name)?.Description ?? "", call.Span);
        return InSet(call) switch
        {
            (var tuple, SetRead { Symbol.IsFamily: false } set) => new MemberText(set, tuple, call.Span),
            ([var label], _) => values.As(ValueKind.Text, label),
            null => new Poison(call.Span),
            _ => scope.Fail(BindingMessages.TupleAsValue(call.Span)),
        };
    }
}
