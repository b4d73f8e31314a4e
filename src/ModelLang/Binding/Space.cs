using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>One position of an index. Each place that binds an index makes new ones, so they compare by reference.</summary>
sealed class IndexVariable(string? name)
{
    /// <summary>Null if nothing can refer to it.</summary>
    public string? Name { get; } = name;

    /// <summary>The set in which <c>ord</c> and lags count; null for a position of a tuple.</summary>
    public BoundSet? Home { get; init; }

    /// <summary>A set's own name used as the index, as in GAMS, so that <c>t - 1</c> moves by position.</summary>
    public bool IsPositional { get; init; }

    /// <summary>The binder that gives it values.</summary>
    public Binder? Owner { get; set; }
}

/// <summary>
/// Walks the members of a set that match a pattern. A part that is a variable of this binder takes the member's label, and any other
/// part must equal it.
/// </summary>
sealed class Binder : BoundNode
{
    public Binder(BoundSet source, Bound[] pattern, IndexVariable[] variables, Span span)
        : base(span)
    {
        (Source, Pattern, Variables) = (source, pattern, variables);
        foreach (var variable in variables)
            variable.Owner = this;
    }

    public BoundSet Source { get; }

    public Bound[] Pattern { get; }

    public IndexVariable[] Variables { get; }

    public override IEnumerable<BoundNode?> Children => [Source, .. Pattern];

    public int PositionOf(IndexVariable variable) => Array.FindIndex(Pattern, part => part is IndexRead read && read.Variable == variable);
}

/// <summary>Nested loops in written order, and the conditions that a tuple must meet, also in written order.</summary>
sealed class Space(Binder[] binders, Bound[] conditions, Span span) : BoundNode(span)
{
    public static Space Point { get; } = new([], [], default);

    public Binder[] Binders { get; } = binders;

    public Bound[] Conditions { get; } = conditions;

    public IEnumerable<IndexVariable> Variables => Binders.SelectMany(binder => binder.Variables);

    /// <summary>Whether some labels include every index, so that no two tuples of the space give the same ones.</summary>
    public bool IsToldApartBy(Bound[] labels) =>
        Variables.All(variable => labels.Any(label => label is IndexRead read && read.Variable == variable));

    public override IEnumerable<BoundNode?> Children => [.. Binders, .. Conditions];
}

/// <summary>The keys that a symbol may have: those tuples of index values that its space would reach.</summary>
sealed class Domain(Space space, IndexVariable[] keys)
{
    public static Domain Scalar { get; } = new(Space.Point, []);

    public Space Space { get; } = space;

    public IndexVariable[] Keys { get; } = keys;

    /// <summary>False if a position takes any label, so that the keys cannot be listed.</summary>
    public bool IsFinite => Space.Binders.All(binder => binder.Source is not AnyLabels);

    public static Domain Unrestricted(int arity)
    {
        if (arity == 0)
            return Scalar;
        var keys = new IndexVariable[arity];
        var binders = new Binder[arity];
        for (int position = 0; position < arity; position++)
        {
            keys[position] = new IndexVariable(null);
            binders[position] = new Binder(new AnyLabels(1, default), [new IndexRead(keys[position], default)], [keys[position]], default);
        }
        return new(new Space(binders, [], default), keys);
    }

    public Bound[] KeyReads(Span span) => [.. Keys.Select(key => new IndexRead(key, span))];

    /// <summary>The named set of single labels that a position is declared over, looking through tuple sets.</summary>
    public SetSymbol? SetAt(int position) => SetBehind(Keys[position]);

    public static SetSymbol? SetBehind(IndexVariable variable) =>
        variable.Owner?.Source switch
        {
            SetRead { Symbol: { IsFamily: false, Arity: 1 } set } => set,
            SetRead { Symbol: { IsFamily: false, Domain: { } domain } set } => domain.SetAt(variable.Owner.PositionOf(variable))
                ?? (
                    set.Definition is SetOf made && made.Parts[variable.Owner.PositionOf(variable)] is IndexRead part
                        ? SetBehind(part.Variable)
                        : null
                ),
            _ => null,
        };

    /// <summary>
    /// The binders whose test some subscripts still have to pass. Those that the subscripts' own loops imply are left out.
    /// </summary>
    public Binder[] Unproved(Bound[] subscripts) => Array.FindAll(Space.Binders, binder => !IsImplied(binder, subscripts));

    bool IsImplied(Binder binder, Bound[] subscripts)
    {
        if (binder.Source is AnyLabels)
            return true;
        if (binder.Source is not SetRead { Symbol: { IsFamily: false } set })
            return false;
        var given = new IndexVariable[binder.Pattern.Length];
        for (int part = 0; part < given.Length; part++)
        {
            int position = binder.Pattern[part] is IndexRead key ? Array.IndexOf(Keys, key.Variable) : -1;
            if (position < 0)
                return false;
            if (given.Length == 1 && subscripts[position] is Step { Set: SetRead walked } && walked.Symbol == set)
                return true;
            if (subscripts[position] is not IndexRead read)
                return false;
            given[part] = read.Variable;
        }
        return (given is [{ Home: SetRead home }] && home.Symbol == set)
            || given.Any(variable =>
                variable.Owner is { Source: SetRead source } owner
                && source.Symbol == set
                && owner.Pattern.Select(part => (part as IndexRead)?.Variable).SequenceEqual(given)
            );
    }
}
