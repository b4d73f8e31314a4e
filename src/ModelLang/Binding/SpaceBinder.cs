using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>
/// Binds index lists in both styles: <c>i in s</c>, and a set's own name. The indices stay in scope until the caller unbinds them.
/// </summary>
sealed class SpaceBinder(Scope scope, ExpressionBinder values)
{
    public const int MostPositions = 32;

    /// <summary>The indices of a sum or loop.</summary>
    public Space Bind(IndexList list)
    {
        var draft = new Draft(scope.Depth);
        foreach (var item in list.Items)
            Add(draft, item, mayRepeat: false);
        return Finish(draft, list.Condition, list.Span);
    }

    /// <summary>The indices of a declaration. A set may appear twice, and <c>*</c> takes any label.</summary>
    public Domain BindDomain(IndexList list)
    {
        var draft = new Draft(scope.Depth);
        foreach (var item in list.Items)
            Add(draft, item, mayRepeat: true);
        var space = Finish(draft, list.Condition, list.Span);
        return new Domain(space, [.. space.Variables.Except(draft.Echoes)]);
    }

    /// <summary>Checks a domain whose keys have to be listed.</summary>
    public Domain Listable(Domain domain)
    {
        if (!domain.IsFinite)
            scope.Fail(BindingMessages.UniverseNotListable(domain.Space.Span));
        return domain;
    }

    /// <summary>A set as a domain. A product is checked position by position, and never formed.</summary>
    public static Domain DomainOf(BoundSet set)
    {
        var draft = new Draft(0);
        AddUnnamed(draft, set);
        var space = new Space([.. draft.Binders], [], set.Span);
        return new Domain(space, [.. space.Variables]);
    }

    /// <summary>The left side of an assignment or an equation's definition: subscripts that bind the indices not yet bound.</summary>
    public (Space Space, Bound[] Subscripts) BindTarget(
        IndexList? each,
        IEnumerable<Expression> arguments,
        Expression? condition,
        Span span
    )
    {
        var draft = new Draft(scope.Depth);
        foreach (var item in each?.Items ?? [])
            Add(draft, item, mayRepeat: false);
        if (each?.Condition is { } filter)
            draft.Conditions.Add(values.Condition(filter));
        draft.Depth = scope.Depth;

        // An offset or a computed subscript may mention an index to its right, so those are bound once all indices are.
        List<Func<Bound[]>> positions = [];
        foreach (var argument in arguments)
        {
            var index = argument is Chain { Operands: [Reference { Arguments.IsEmpty: true } moved, ..] } ? moved : argument;
            if (
                index is Membership
                || (AsSet(index) is { } named && (!named.Arguments.IsEmpty || scope.FindIndex(named.Name.Text) is null))
            )
            {
                var labels = Add(draft, index, mayRepeat: false);
                positions.Add(ReferenceEquals(index, argument) ? () => labels : () => values.References.Labels([argument]));
            }
            else
            {
                positions.Add(() => values.References.Labels([argument]));
            }
        }
        var space = Finish(draft, condition, span);
        return (space, [.. positions.SelectMany(position => position())]);
    }

    Space Finish(Draft draft, Expression? condition, Span span)
    {
        if (condition is not null)
            draft.Conditions.Add(values.Condition(condition));
        if (
            draft.Binders.Sum(binder => binder.Pattern.Length) > 2 * MostPositions
            || draft.Binders.Any(binder => binder.Pattern.Length > MostPositions)
        )
            scope.Fail(BindingMessages.TooManyIndices(span, MostPositions));
        return draft.Binders.Count + draft.Conditions.Count == 0 ? Space.Point : new Space([.. draft.Binders], [.. draft.Conditions], span);
    }

    Reference? AsSet(Expression item) =>
        item is Reference { Suffix: null } named && scope.Find(named.Name.Text) is SetSymbol { IsFamily: false } ? named : null;

    /// <summary>Adds one item, and returns the labels that it contributes to a subscript.</summary>
    Bound[] Add(Draft draft, Expression item, bool mayRepeat)
    {
        if (item is Membership membership)
            return AddPattern(draft, membership);
        if (item is TupleExpression group)
            return [.. group.Parts.SelectMany(part => Add(draft, part, mayRepeat))];
        if (AsSet(item) is not { } named)
        {
            var set = mayRepeat ? values.Sets.BindOpen(item) : values.Sets.Bind(item);
            if (set is PoisonSet && item is Reference { Arguments.IsEmpty: true } unknown && scope.FindIndex(unknown.Name.Text) is null)
                scope.Bind(unknown.Name.Text, [new Poison(item.Span)]);
            return AddUnnamed(draft, set);
        }
        if (!named.Arguments.IsEmpty)
            return AddSetWithIndices(draft, named);
        bool repeated = scope.FindIndex(named.Name.Text) is not null;
        if (repeated && !mayRepeat)
            return [scope.Fail(BindingMessages.IndexBoundTwice(item.Span, named.Name.Text, isSet: true))];
        var source = values.Sets.Bind(named);
        var labels =
            source.Arity == 1
                ? AddBinder(draft, source, [new IndexVariable(named.Name.Text) { Home = source, IsPositional = true }], item.Span)
                : AddBinder(
                    draft,
                    source,
                    [.. Enumerable.Range(0, Math.Max(1, source.Arity)).Select(_ => new IndexVariable(named.Name.Text))],
                    item.Span
                );
        scope.Bind(named.Name.Text, source is PoisonSet ? [new Poison(item.Span)] : labels, repeated);
        return labels;
    }

    static Bound[] AddUnnamed(Draft draft, BoundSet set) =>
        set is SetChain { IsProduct: true } product
            ? [.. product.Operands.SelectMany(factor => AddUnnamed(draft, factor))]
            : AddBinder(
                draft,
                set,
                [
                    .. Enumerable
                        .Range(0, Math.Max(1, set.Arity))
                        .Select(_ => new IndexVariable(null) { Home = set.Arity == 1 ? set : null }),
                ],
                set.Span
            );

    static Bound[] AddBinder(Draft draft, BoundSet source, IndexVariable[] variables, Span span)
    {
        Bound[] pattern = [.. variables.Select(variable => new IndexRead(variable, span))];
        draft.Binders.Add(new Binder(source, pattern, variables, span));
        return pattern;
    }

    /// <summary><c>i in s</c> or <c>(h, i) in arcs</c>.</summary>
    Bound[] AddPattern(Draft draft, Membership item)
    {
        var parts = item.Element is TupleExpression tuple ? tuple.Parts : [item.Element];
        var source = values.Sets.Bind(item.Set, parts.Length);
        int depth = scope.Depth;
        List<Bound> pattern = [],
            subscripts = [];
        List<IndexVariable> variables = [];
        foreach (var part in parts)
        {
            var name = part is Reference { Suffix: null, Arguments.IsEmpty: true } bare ? bare.Name : (Name?)null;
            var index = name is null ? null : scope.FindIndex(name.Value.Text);
            var symbol = name is null || index is not null ? null : scope.Find(name.Value.Text);
            bool slices = name is null || index is not null || (parts.Length > 1 && symbol is ParameterSymbol { Domain.Keys.Length: 0 });
            if (slices && parts.Length == 1)
                scope.Fail(
                    name is null
                        ? BindingMessages.NotAnIndex(part.Span)
                        : BindingMessages.IndexBoundTwice(part.Span, name.Value.Text, isSet: false)
                );
            else if (!slices && symbol is not null && !MayShareName(symbol, source, pattern.Count))
                scope.Fail(BindingMessages.IndexCapturesSymbol(part.Span, name!.Value.Text, symbol.Name, symbol.Kind));

            if (slices)
            {
                var labels = values.References.Labels([part]);
                pattern.AddRange(index?.Depth >= depth ? Echo(draft, labels, variables) : labels);
                subscripts.AddRange(index?.Depth >= draft.Depth && index.Depth < depth ? [] : labels);
                continue;
            }
            variables.Add(new IndexVariable(name!.Value.Text) { Home = parts.Length == 1 ? source : null });
            pattern.Add(new IndexRead(variables[^1], part.Span));
            subscripts.Add(pattern[^1]);
            scope.Bind(name.Value.Text, [source is PoisonSet ? new Poison(part.Span) : pattern[^1]]);
        }
        values.Sets.Fits(source, [.. pattern], item.Element.Span);
        draft.Binders.Add(new Binder(source, [.. pattern], [.. variables], item.Span));
        return [.. subscripts];
    }

    /// <summary>An index may take the name of the set that it ranges over, and of no other symbol.</summary>
    static bool MayShareName(Symbol symbol, BoundSet source, int position) =>
        source is PoisonSet
        || (
            source is SetRead { Symbol: var set }
            && (set == symbol || (!set.IsFamily && position < set.Arity && set.Domain!.SetAt(position) == symbol))
        );

    /// <summary>GAMS's <c>arc(i, j)</c>: the sets in brackets that are not yet controlled take their labels from the members.</summary>
    Bound[] AddSetWithIndices(Draft draft, Reference item)
    {
        List<Bound> pattern = [];
        List<IndexVariable> variables = [];
        var labels = AddIndices(draft, item, pattern, variables);
        var set = (SetSymbol)scope.Use(item.Name)!;
        if (!values.References.Fits(set, [.. pattern], item.Span))
            return [new Poison(item.Span)];
        draft.Binders.Add(new Binder(new SetRead(set, [], item.Name.Span), [.. pattern], [.. variables], item.Span));
        // Controlled through a subset, an index still has to be a member of its own set, unless the declaration says so.
        for (int position = 0; position < pattern.Count; position++)
        {
            if (
                pattern[position] is IndexRead { Variable: { Home: SetRead home } variable }
                && variables.Contains(variable)
                && set.Domain!.Keys[position].Home is var declared
                && (declared as SetRead)?.Symbol.IsWithin(home.Symbol) != true
            )
                draft.Conditions.Add(new Contains(home, [pattern[position]], item.Span));
        }
        return labels;
    }

    Bound[] AddIndices(Draft draft, Reference item, List<Bound> pattern, List<IndexVariable> variables)
    {
        List<Bound> labels = [];
        foreach (var argument in item.Arguments)
        {
            var named = AsSet(argument);
            var index = named is null ? null : scope.FindIndex(named.Name.Text);
            if (named is { Arguments.IsEmpty: false })
            {
                Bound[] inner = AddIndices(draft, named, pattern, variables);
                var subset = (SetSymbol)scope.Use(named.Name)!;
                if (values.References.Fits(subset, inner, named.Span))
                    draft.Conditions.Add(new Contains(new SetRead(subset, [], named.Span), inner, named.Span));
                labels.AddRange(inner);
            }
            else if (named is not null && index is null)
            {
                var set = values.Sets.Bind(named);
                int first = variables.Count;
                for (int position = 0; position < Math.Max(1, set.Arity); position++)
                    variables.Add(new IndexVariable(named.Name.Text) { Home = set.Arity == 1 ? set : null, IsPositional = true });
                Bound[] fresh = [.. variables.Skip(first).Select(variable => new IndexRead(variable, named.Span))];
                if (set.Arity > 1)
                    draft.Conditions.Add(new Contains(set, fresh, named.Span));
                scope.Bind(named.Name.Text, fresh);
                pattern.AddRange(fresh);
                labels.AddRange(fresh);
            }
            else
            {
                var given = values.References.Labels([argument]);
                bool usesOwnIndex = given.Any(label => label.FreeVariables().Overlaps(variables));
                pattern.AddRange(usesOwnIndex ? Echo(draft, given, variables) : given);
                labels.AddRange(given);
            }
        }
        if (scope.FindIndex(item.Name.Text) is null)
            scope.Bind(item.Name.Text, [.. labels]);
        return [.. labels];
    }

    /// <summary>A part that depends on its own pattern, as in <c>(i, i) in arcs</c>, becomes a hidden index and a condition.</summary>
    static Bound[] Echo(Draft draft, Bound[] labels, List<IndexVariable> variables) =>
        Array.ConvertAll(
            labels,
            label =>
            {
                var echo = new IndexRead(new IndexVariable(null), label.Span);
                variables.Add(echo.Variable);
                draft.Echoes.Add(echo.Variable);
                draft.Conditions.Add(new Compare(Operator.Equal, echo, label, label.Span));
                return (Bound)echo;
            }
        );

    sealed class Draft(int depth)
    {
        /// <summary>The scope's depth where the subscripts began.</summary>
        public int Depth { get; set; } = depth;

        public List<Binder> Binders { get; } = [];

        public List<Bound> Conditions { get; } = [];

        public List<IndexVariable> Echoes { get; } = [];
    }
}
