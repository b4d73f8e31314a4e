using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>Binds a name with its suffix and subscripts.</summary>
sealed class ReferenceBinder(Scope scope, ExpressionBinder values)
{
    /// <summary>Holds the attributes of the last solve.</summary>
    public ModelSymbol LastSolve { get; } = new(new Name("solve", default), null) { Domain = Domain.Scalar };

    public Bound Bind(Reference reference)
    {
        var name = reference.Name;
        if (reference is { Suffix: null, Arguments.IsEmpty: true } && scope.FindIndex(name.Text) is { } index)
            return index.Labels.Length == 1 ? LabelsOf(index, reference.Span)[0] : MembershipOf(index, reference);
        var declared = scope.Find(name.Text);
        if (declared is null)
        {
            if (reference.Suffix is null && values.Reductions.BindCall(reference) is { } reduction)
                return reduction;
            if (reference.Suffix is null && FunctionTable.Find<Function>(name.Text) is { } function)
                return Doubted(values.Calls.Bind(function, reference), reference.Doubt);
            if (scope.FindIndex(name.Text) is not null)
                return scope.Fail(BindingMessages.IndexWithArguments(reference.Span, name.Text));
        }
        declared?.IsUsed = true;
        return (declared ?? Resolve(reference)) switch
        {
            null => Unresolved(reference),
            ModelSymbol model => AttributeOf(reference) is { } attribute
                ? new ModelRead(model, attribute, reference.Span)
                : new Poison(reference.Span),
            SetSymbol or ParameterSymbol when reference.Suffix is { } suffix => scope.Fail(
                BindingMessages.UnknownSuffix(suffix.Span, name.Text, suffix.Text, [])
            ),
            SetSymbol set => BindSetReference(set, reference),
            ParameterSymbol parameter => Entry(parameter, null, reference, parameter.ValueKind),
            VariableSymbol variable when reference.Suffix is null && scope.InEquation => Entry(variable, null, reference, ValueKind.Linear),
            var symbol when reference.Suffix is null => scope.Fail(BindingMessages.NeedsSuffix(reference.Span, symbol.Name, symbol.Kind)),
            var symbol => SuffixOf(symbol, reference) is { } suffix
                ? Entry(symbol, suffix, reference, ValueKind.Number)
                : new Poison(reference.Span),
        };
    }

    public Symbol? Resolve(Reference reference) =>
        reference.Suffix is not null
        && reference.Name.Text.Equals(LastSolve.Name, StringComparison.OrdinalIgnoreCase)
        && scope.Find(LastSolve.Name) is null
            ? LastSolve
            : scope.Use(reference.Name);

    public ModelAttribute? AttributeOf(Reference reference)
    {
        if (
            reference.Suffix is { } suffix
            && reference.Arguments.IsEmpty
            && FunctionTable.Find<ModelAttribute>(suffix.Text) is { } attribute
        )
        {
            if (attribute is ModelAttribute.Solved or ModelAttribute.Status or ModelAttribute.ModelStat)
                scope.OutcomeTests++;
            return attribute;
        }
        var names = Enum.GetNames<ModelAttribute>().Select(FunctionTable.Spelt);
        scope.Fail(BindingMessages.UnknownSuffix(reference.Span, reference.Name.Text, reference.Suffix?.Text ?? "", [.. names]));
        return null;
    }

    public Suffix? SuffixOf(Symbol symbol, Reference reference)
    {
        Suffix[] allowed = symbol switch
        {
            VariableSymbol { IsDefined: true } => [Suffix.L],
            VariableSymbol => [Suffix.L, Suffix.M, Suffix.Lo, Suffix.Up, Suffix.Fx, Suffix.Slack, Suffix.Held, Suffix.Relaxed, Suffix.Ray],
            EquationSymbol => [Suffix.L, Suffix.M, Suffix.Lo, Suffix.Up, Suffix.Slack, Suffix.Dropped, Suffix.Ray],
            _ => [],
        };
        var written = reference.Suffix!.Value;
        if (FunctionTable.Find<Suffix>(written.Text) is { } suffix && Array.IndexOf(allowed, suffix) >= 0)
        {
            scope.ReadsMarginals |= suffix == Suffix.M;
            return suffix;
        }
        scope.Fail(
            BindingMessages.UnknownSuffix(
                written.Span,
                symbol.Name,
                written.Text,
                [.. allowed.Select(known => FunctionTable.Spelt(known.ToString()))]
            )
        );
        return null;
    }

    public Bound Entry(Symbol symbol, Suffix? suffix, Reference reference, ValueKind kind)
    {
        if (suffix == Suffix.Fx)
            return scope.Fail(BindingMessages.WriteOnlySuffix(reference.Span, symbol.Name));
        var subscripts = Labels(reference.Arguments.AsSpan());
        return Fits(symbol, subscripts, reference.Span)
            ? new EntryRead(symbol, suffix, subscripts, kind, reference.Span)
            : new Poison(reference.Span);
    }

    /// <summary>
    /// Checks subscripts against a symbol's domain, as far as that needs no data. The first use of a symbol without one gives its arity.
    /// </summary>
    public bool Fits(Symbol symbol, Bound[] subscripts, Span at)
    {
        if (Array.Exists(subscripts, subscript => subscript is Poison))
            return false;
        symbol.Domain ??= Domain.Unrestricted(subscripts.Length);
        if (symbol.Arity != subscripts.Length)
        {
            scope.Fail(BindingMessages.WrongArity(at, symbol.Name, symbol.Arity, subscripts.Length, symbol.Domain.Space.Span.Text));
            return false;
        }
        for (int position = 0; position < subscripts.Length && subscripts.Length > 1; position++)
        {
            for (int other = 0; other < position; other++)
            {
                if (
                    BelongsAt(symbol.Domain, subscripts[position], other, position)
                    && BelongsAt(symbol.Domain, subscripts[other], position, other)
                )
                    scope.Warn(BindingMessages.SwappedIndices(at, symbol.Name, symbol.Domain.Space.Span.Text));
            }
        }
        return true;
    }

    /// <summary>The labels that some subscripts stand for: a tuple, or a tuple set's name, stands for several.</summary>
    public Bound[] Labels(ReadOnlySpan<Expression> subscripts)
    {
        if (subscripts.IsEmpty)
            return [];
        List<Bound> labels = new(subscripts.Length);
        foreach (var subscript in subscripts)
        {
            if (subscript is TupleExpression tuple)
                labels.AddRange(Labels(tuple.Parts.AsSpan()));
            else if (subscript is Reference { Suffix: null, Arguments.IsEmpty: true } bare && scope.FindIndex(bare.Name.Text) is { } index)
                labels.AddRange(LabelsOf(index, subscript.Span));
            else if (subscript is Reference { Suffix: null } named && scope.Find(named.Name.Text) is SetSymbol { IsFamily: false } set)
                labels.AddRange(LabelsOf(set, named));
            else
                labels.Add(Label(subscript));
        }
        return [.. labels];
    }

    public Bound Label(Expression expression)
    {
        if (expression is Chain chain && Lag(chain) is { } lag)
            return lag;
        var value = values.Bind(expression);
        if (value is Sum { Terms: [Conversion { Operand: IndexRead } moved, var places], Subtracted: [false, var back] })
        {
            string index = moved.Span.Text, function = back ? "prev" : "next";
            string home = ((IndexRead)moved.Operand).Variable.Home?.Span.Text ?? "set";
            string call = places is Constant { Value: 1 } && home != "set"
                ? $"{function}({index})"
                : $"{function}({index}, {home}, {places.Span.Text})";
            moved.Remedy =
                $"For the label {(back ? "before" : "after")} it, write {call}, and leave out the {(back ? "first" : "last")} with $ or where.";
        }
        return values.As(ValueKind.Label, value, "a subscript");
    }

    /// <summary>The chain as a move by position, if it is one: <c>t - 1</c> on a set's own name, or <c>t++1</c> on any index.</summary>
    public Bound? Lag(Chain chain, bool circularOnly = false)
    {
        bool circular = chain.Operators[0] is Operator.CircularPlus or Operator.CircularMinus;
        if (
            !(circular || (!circularOnly && chain.Operators[0] is Operator.Plus or Operator.Minus))
            || chain.Operands[0] is not Reference { Suffix: null, Arguments.IsEmpty: true } moved
        )
            return null;
        var index = scope.FindIndex(moved.Name.Text)?.Labels;
        var (from, home) =
            index is [IndexRead { Variable: var variable } read] && (circular || variable.IsPositional) ? (read, variable.Home)
            : index is null && scope.Find(moved.Name.Text) is SetSymbol { IsSingleton: true, Parent: { } parent }
                ? (Bind(moved), new SetRead(parent, [], moved.Span))
            : ((Bound?)null, (BoundSet?)null);
        if (from is null)
            return null;
        if (home is null)
            return scope.Fail(BindingMessages.NoHomeSet(moved.Span, moved.Name.Text, "circularNext"));
        Bound[] terms = [.. chain.Operands.Skip(1).Select(values.Number)];
        bool[] back = [.. chain.Operators.Select(sign => sign is Operator.Minus or Operator.CircularMinus)];
        var places = terms is [var only]
            ? back[0]
                ? ExpressionBinder.Negate(only, only.Span)
                : only
            : new Sum(terms, back, ValueKind.Number, chain.Span);
        return new Step(home, from, places, circular ? OffTheEnd.Wrap : OffTheEnd.Vanish, chain.Span);
    }

    static bool BelongsAt(Domain domain, Bound subscript, int rightPosition, int writtenPosition) =>
        subscript is IndexRead { Variable.Home: SetRead { Symbol: var set } }
        && domain.SetAt(rightPosition) is { } right
        && set.IsWithin(right)
        && domain.SetAt(writtenPosition) is { } written
        && !set.IsWithin(written)
        && !written.IsWithin(set);

    Poison Unresolved(Reference reference)
    {
        // The subscripts may hold errors of their own.
        Labels(reference.Arguments.AsSpan());
        return new Poison(reference.Span);
    }

    Bound[] LabelsOf(Scope.Index index, Span at) =>
        index.IsAmbiguous
            ? [scope.Fail(BindingMessages.AmbiguousIndex(at, index.Name), at)]
            : Array.ConvertAll(
                index.Labels,
                label =>
                    label is IndexRead read ? new IndexRead(read.Variable, at)
                    : label is Poison ? scope.Fail(null, at)
                    : label
            );

    /// <summary>A singleton's member, or the labels in <c>arc(i, j)</c> if they are a member and else none.</summary>
    Bound[] LabelsOf(SetSymbol set, Reference reference)
    {
        set.IsUsed = true;
        var at = reference.Span;
        if (!reference.Arguments.IsEmpty)
        {
            return BindSetReference(set, reference) is Contains test
                ? [new Choice(test, test.Operands[0], null, ValueKind.Label, at), .. test.Operands[1..]]
                : [new Poison(at)];
        }
        if (!set.IsSingleton)
            return [scope.Fail(BindingMessages.UncontrolledIndex(at, reference.Name.Text), at)];
        var source = values.Sets.Bind(reference);
        return [.. Enumerable.Range(0, set.Arity).Select(part => new MemberAt(source, new Constant(1, at), part, OffTheEnd.Vanish, at))];
    }

    Contains MembershipOf(Scope.Index index, Reference reference) =>
        new(values.Sets.Bind(reference), LabelsOf(index, reference.Span), reference.Span);

    Bound BindSetReference(SetSymbol set, Reference reference)
    {
        if (set.IsFamily)
            return scope.Fail(BindingMessages.SetAsValue(reference.Span));
        if (reference.Arguments.IsEmpty)
            return LabelsOf(set, reference) is [var label] ? label : scope.Fail(BindingMessages.TupleAsValue(reference.Span));
        var tuple = Labels(reference.Arguments.AsSpan());
        return Fits(set, tuple, reference.Span)
            ? new Contains(new SetRead(set, [], reference.Name.Span), tuple, reference.Span)
            : new Poison(reference.Span);
    }

    /// <summary>A random call is left alone, since a second reading would use up draws.</summary>
    Bound Doubted(Bound value, Doubt? doubt)
    {
        if (doubt is not null && value is Call { Kind: ValueKind.Number, IsRandom: false } call)
            call.Doubt = (values.Number(doubt.Otherwise), doubt.Warning);
        return value;
    }
}
