using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>Binds expressions whose value is a set.</summary>
sealed class SetBinder(Scope scope, ExpressionBinder values)
{
    public static bool IsSetOperator(Operator sign) =>
        sign is Operator.Union or Operator.Diff or Operator.SymDiff or Operator.Inter or Operator.Cross;

    /// <summary>Whether an expression is a set, in a place where a single value would do as well.</summary>
    public bool IsSet(Expression expression) =>
        expression switch
        {
            SetLiteral
            or RangeExpression
            or Universe
            or Reduction { Kind: ReductionKind.SetOf or ReductionKind.UnionOf or ReductionKind.InterOf } => true,
            Chain chain => IsSetOperator(chain.Operators[0]),
            Reference { Suffix: null } named when scope.Find(named.Name.Text) is SetSymbol set => named.Arguments.IsEmpty
                ? scope.FindIndex(named.Name.Text) is null && !set.IsSingleton
                : set.IsFamily,
            _ => IsChoice(expression) && IsSet(((Reference)expression).Arguments[1]),
        };

    public bool IsChoice(Expression expression) =>
        expression is Reference { Suffix: null, Arguments.Length: 3 } call
        && scope.Find(call.Name.Text) is null
        && FunctionTable.Find<Function>(call.Name.Text) == Function.IfThen;

    /// <summary>Binds a set that can be listed. The expected arity goes to a set that was declared without one.</summary>
    public BoundSet Bind(Expression expression, int expectedArity = 1)
    {
        var set = BindOpen(expression, expectedArity);
        return IsOpen(set) ? Fail(BindingMessages.UniverseNotListable(expression.Span)) : set;
    }

    /// <summary>Binds a set that only has to tell its members, so that it may hold <c>*</c>.</summary>
    public BoundSet BindOpen(Expression expression, int expectedArity = 1) =>
        expression switch
        {
            Universe => new AnyLabels(1, expression.Span),
            RangeExpression range => new NumberRange(
                values.Number(range.First),
                values.Number(range.Last),
                range.Step is null ? null : values.Number(range.Step),
                range.Span
            ),
            SetLiteral literal => BindLiteral(literal),
            Chain chain when IsSetOperator(chain.Operators[0]) => BindChain(chain, expectedArity),
            Reduction { Kind: ReductionKind.SetOf or ReductionKind.UnionOf or ReductionKind.InterOf } reduction => BindReduction(
                reduction,
                expectedArity
            ),
            Reference choice when IsChoice(choice) => BindChoice(choice, expectedArity),
            Reference { Suffix: null } named when scope.Find(named.Name.Text) is not null || scope.FindIndex(named.Name.Text) is null =>
                BindName(named, expectedArity),
            _ => Fail(BindingMessages.NotASet(expression.Span)),
        };

    /// <summary>Checks that the members of a set have as many labels as a tuple.</summary>
    public bool Fits(BoundSet set, Bound[] tuple, Span at) => !Array.Exists(tuple, label => label is Poison) && Fits(set, tuple.Length, at);

    public bool Fits(BoundSet set, int arity, Span at)
    {
        if (set.Arity != BoundSet.AnyArity && arity != BoundSet.AnyArity && set.Arity != arity)
            return Fail(BindingMessages.WrongTupleSize(at, set.Title, set.Arity, arity)) is null;
        return set is not PoisonSet;
    }

    public Bound Compared(Operator relation, Expression left, Expression right, Span at)
    {
        var a = Bind(left);
        var b = relation == Operator.Within ? BindOpen(right, a.Arity) : Bind(right, a.Arity);
        if (!Fits(b, a.Arity, left.Span))
            return new Poison(at);
        var same = new Logical(Operator.And, [new IsSubset(a, b, at), new IsSubset(b, a, at)], at);
        return relation switch
        {
            Operator.Within => same.Operands[0],
            Operator.Equal => same,
            Operator.NotEqual => new Denial(same, at),
            _ => scope.Fail(BindingMessages.SetAsValue(left.Span)),
        };
    }

    static bool IsOpen(BoundSet set) => set is AnyLabels || (set is SetChain chain && chain.Operands.Any(IsOpen));

    PoisonSet Fail(Diagnostic? diagnostic) => new(scope.Fail(diagnostic).Span);

    BoundSet BindName(Reference named, int expectedArity)
    {
        if (scope.Use<SetSymbol>(named.Name, "a set") is not { } set)
            return Fail(null);
        if (set.Definition is PoisonSet)
            return Fail(null);
        set.Domain ??= Domain.Unrestricted(Math.Max(1, expectedArity));
        if (!set.IsFamily)
            return named.Arguments.IsEmpty ? new SetRead(set, [], named.Span) : Fail(BindingMessages.NotASet(named.Span));
        var keys = values.References.Labels(named.Arguments.AsSpan());
        return values.References.Fits(set, keys, named.Span) ? new SetRead(set, keys, named.Span) : Fail(null);
    }

    BoundSet BindLiteral(SetLiteral literal)
    {
        Bound[][] members = [.. literal.Members.Select(member => values.References.Labels([member]))];
        var set = new ListedSet(members, members.Length == 0 ? BoundSet.AnyArity : members[0].Length, literal.Span);
        return members.Select((member, k) => Fits(set, member, literal.Members[k].Span)).All(fits => fits) ? set : Fail(null);
    }

    BoundSet BindChain(Chain chain, int expectedArity)
    {
        bool product = chain.Operators[0] == Operator.Cross;
        BoundSet[] operands = [.. chain.Operands.Select(operand => product ? BindOpen(operand) : Bind(operand, expectedArity))];
        if (operands.Any(operand => operand is PoisonSet))
            return Fail(null);
        int arity = product ? operands.Sum(operand => Math.Max(1, operand.Arity)) : operands.Max(operand => operand.Arity);
        return product || operands.All(operand => Fits(operand, arity, operand.Span))
            ? new SetChain(operands, [.. chain.Operators], arity, chain.Span)
            : Fail(null);
    }

    BoundSet BindChoice(Reference call, int expectedArity)
    {
        var condition = values.Condition(call.Arguments[0]);
        var (then, otherwise) = (Bind(call.Arguments[1], expectedArity), Bind(call.Arguments[2], expectedArity));
        return Fits(then, otherwise.Arity, call.Span)
            ? new SetChoice(condition, then, otherwise, Math.Max(then.Arity, otherwise.Arity), call.Span)
            : Fail(null);
    }

    BoundSet BindReduction(Reduction reduction, int expectedArity)
    {
        int depth = scope.Depth;
        var space = values.Spaces.Bind(reduction.Over);
        BoundSet set =
            reduction.Kind != ReductionKind.SetOf
                ? new SetAggregate(reduction.Kind == ReductionKind.UnionOf, space, Bind(reduction.Body, expectedArity), reduction.Span)
            : values.References.Labels([reduction.Body]) is var parts && !parts.Any(part => part is Poison)
                ? new SetOf(space, parts, reduction.Span)
            : Fail(null);
        scope.Unbind(depth);
        return set;
    }
}
