using ModelLang.Syntax;

namespace ModelLang.Binding;

/// <summary>Binds <c>sum</c> and those of its kin that give a single value.</summary>
sealed class ReductionBinder(Scope scope, ExpressionBinder values)
{
    public Bound Bind(Reduction reduction)
    {
        if (reduction is { Kind: ReductionKind.Piecewise, Body: TupleExpression { Parts: [var x, var y, var argument] } })
            return BindPiecewise(reduction, x, y, values.Arithmetic(argument));
        int depth = scope.Depth;
        var bound = Over(values.Spaces.Bind(reduction.Over), reduction);
        scope.Unbind(depth);
        return bound;
    }

    /// <summary>
    /// <c>min</c>, <c>max</c> and <c>allDifferent</c> range over indices if they start with one that is not bound, and else take a list.
    /// Null for a call of anything else, and for <c>min</c> or <c>max</c> of a list.
    /// </summary>
    public Bound? BindCall(Reference call)
    {
        ReductionKind? kind = call.Name.Text.ToUpperInvariant() switch
        {
            "MIN" => ReductionKind.Min,
            "MAX" => ReductionKind.Max,
            "ALLDIFFERENT" => ReductionKind.AllDifferent,
            _ => null,
        };
        if (kind is null || call.Arguments.IsEmpty)
            return null;
        if (call.Arguments.Length > 1 && BindsIndex(call.Arguments[0]))
            return Bind(new Reduction(kind.Value, IndexItems.ListOf(call.Arguments[..^1]), call.Arguments[^1], call.Span));
        if (kind != ReductionKind.AllDifferent)
        {
            Traps.InExtreme(call, scope);
            return null;
        }

        // As a list, 'i in s' would be a test that is always 1, so a bound index gets the error that a sum would give.
        return call.Arguments is [Membership, _, ..]
            ? Bind(new Reduction(kind.Value, IndexItems.ListOf(call.Arguments[..^1]), call.Arguments[^1], call.Span))
            : values.Logic.AllDifferent(Space.Point, call.Arguments, call.Span);
    }

    Bound Over(Space space, Reduction reduction)
    {
        if (reduction.Kind == ReductionKind.AllDifferent)
            return values.Logic.AllDifferent(space, [reduction.Body], reduction.Span);
        var body = values.Arithmetic(reduction.Body);
        return body.Kind == ValueKind.Linear && reduction.Kind is ReductionKind.ForAll or ReductionKind.Exists
            ? new Truth(new Quantified(reduction.Kind == ReductionKind.ForAll, space, LogicBinder.Holds(body), reduction.Span))
            : new Aggregate(reduction.Kind, space, body, body.Kind, reduction.Span);
    }

    Piecewise BindPiecewise(Reduction reduction, Expression x, Expression y, Bound argument)
    {
        int depth = scope.Depth;
        var space = values.Spaces.Bind(reduction.Over);
        var point = (Coordinate(x), Coordinate(y));
        scope.Unbind(depth);
        return new Piecewise(space, [point], argument, reduction.Span);

        Bound Coordinate(Expression written) => values.As(ValueKind.Number, values.Bind(written), "a point of piecewise");
    }

    /// <summary>Whether an argument can only be an index, because it has a name that has no value here.</summary>
    bool BindsIndex(Expression argument) => argument switch
    {
        Membership { Element: TupleExpression tuple } => tuple.Parts.Any(IsNewName),
        Membership membership => IsNewName(membership.Element),
        TupleExpression tuple => tuple.Parts.Any(BindsIndex),
        Chain { Operators: [Operator.Dollar, ..] } filtered => BindsIndex(filtered.Operands[0]),
        Reference { Suffix: null } named when scope.Find(named.Name.Text) is SetSymbol { IsFamily: false } =>
            named.Arguments.IsEmpty ? IsNewName(named) : named.Arguments.Any(BindsIndex),
        _ => false,
    };

    bool IsNewName(Expression part) =>
        part is Reference { Suffix: null, Arguments.IsEmpty: true, Name.Text: var name }
        && scope.FindIndex(name) is null
        && (scope.Find(name) is SetSymbol { IsSingleton: false }
            || (scope.Find(name) is null && !name.Equals("pi", StringComparison.OrdinalIgnoreCase)));
}
