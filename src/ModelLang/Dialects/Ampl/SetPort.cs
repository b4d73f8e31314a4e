using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>Translates set expressions and indexings.</summary>
sealed class SetPort(Translation translation)
{
    public const int MostPositions = 100;

    static readonly IndexList Nothing = new([], null, default);

    PortNames Names => translation.Names;

    public bool IsSet(Term? term, Scope scope) => term switch
    {
        NameTerm name => scope.Find(name.Name.Text) is null && translation.TryFind(name.Name.Text)?.Kind == SymbolKind.Set,
        InfixTerm infix => infix.Operators[0] is "union" or "diff" or "symdiff" or "inter" or "cross" or ".." or "by",
        IteratedTerm iterated => iterated.Operator is "setof" or "union" or "inter",
        ConditionalTerm choice => IsSet(choice.Then, scope),
        _ => term is BracesTerm or IntervalTerm,
    };

    /// <summary>A set as a value.</summary>
    public PortedSet Value(Term term, Scope scope) => Expose(Ranged(term, scope), scope);

    /// <summary>
    /// An index may have its own set's name, but that set can then only follow <c>in</c> or be counted. This is any other use.
    /// </summary>
    public PortedSet Expose(PortedSet set, Scope scope)
    {
        if (NameOf(set.Expression) is { } name && scope.FindPort(name)?.Lesson is { } lesson)
            Names.Learn(lesson);
        return set;
    }

    /// <summary>A set after <c>in</c>, or in <c>card</c>, <c>first</c> or <c>last</c>.</summary>
    public PortedSet Ranged(Term term, Scope scope)
    {
        using var level = translation.Nesting.Enter(term.Span);
        scope = scope.Plain;
        var set = term switch
        {
            NameTerm name when IsPredefined(name) => throw new DiagnosticException(AmplMessages.Interval(term.Span)),
            NameTerm { Suffix: null } name when scope.Find(name.Name.Text) is null => Named(name, scope),
            BracesTerm braces => Braces(braces, scope),
            InfixTerm { Operators: [".."] or ["..", "by"] } range => Range(range, scope),
            InfixTerm { Operators: [not (".." or "by"), ..] } infix when IsSet(infix, scope) =>
                Combine(infix.Operands, [.. infix.Operators.Select(sign => Enum.Parse<Operator>(sign, ignoreCase: true))], term.Span,
                    scope),
            IteratedTerm iterated when IsSet(iterated, scope) => Iterated(iterated, scope),
            ConditionalTerm { Then: { } then } choice => Choice(choice, Value(then, scope), scope),
            IntervalTerm => throw new DiagnosticException(AmplMessages.Interval(term.Span)),
            _ => throw new DiagnosticException(PortingMessages.WrongKind(term.Span, "a single value", "a set")),
        };
        return set.Dimension <= MostPositions ? set : throw new DiagnosticException(AmplMessages.Dimension(term.Span, MostPositions));
    }

    /// <summary>The interval that a term spells, which may be <c>Reals</c> or <c>Integers</c>.</summary>
    public IntervalTerm? AsInterval(Term term) => term is NameTerm { Name.Text: "Reals" or "Integers" } name && IsPredefined(name)
        ? new(name.Name.Text == "Integers", new NumberTerm(double.NegativeInfinity, term.Span), false,
            new NumberTerm(double.PositiveInfinity, term.Span), false, term.Span)
        : term as IntervalTerm;

    /// <summary>
    /// Translates an indexing. Unless it is a <paramref name="domain"/> of data or variables, every position gets a named index.
    /// </summary>
    public Indexing Bind(BracesTerm? braces, Scope scope, bool domain = false)
    {
        if (braces is null)
            return new(Nothing, scope, []);
        List<Expression> items = [], positions = [];
        bool asText = scope.AsText;
        scope = scope.Plain;
        foreach (var item in Items(braces, scope))
        {
            var (element, over) = item is InfixTerm { Operators: ["in"] } binding
                ? (binding.Operands[0], binding.Operands[1])
                : (null, item);
            var (sources, words) = (new HashSet<Symbol>(), translation.Labels.WordsRead);
            var set = translation.Reading(sources, () => Ranged(over, scope));
            var pattern = new Dummy(null, set.Expression)
            {
                Set = set.Dimension == 1 ? set : null,
                Sources = translation.Labels.WordsRead > words ? null : set.Expression is RangeExpression ? [] : sources,
            };
            items.Add(element is not null ? Pattern(element, set, pattern, positions, ref scope)
                : domain && MayStayUnnamed(set, item, scope) ? Unnamed(set, item, positions, ref scope)
                : Invented(set, pattern, positions, ref scope));
            if (scope.Dummies.Count > 2 * MostPositions)
                throw new DiagnosticException(PortingMessages.TooDeep(item.Span, 2 * MostPositions));
        }
        var condition = braces.Condition is { } test ? translation.Terms.Value(test, scope) : null;
        return new(new([.. items], condition, braces.Span), scope with { AsText = asText }, positions);
    }

    /// <summary>Every entry of a symbol, for a command that names it without subscripts.</summary>
    public Indexing Whole(Symbol symbol, Scope scope) => Bind(symbol.Source.Domain, scope.Hidden);

    /// <summary>The sets of an indexing. A list of members is one set, and in MathProg it may follow others: <c>{S, 1, 2}</c>.</summary>
    public ImmutableArray<Term> Items(BracesTerm braces, Scope scope)
    {
        if (IsLiteral(braces, scope))
            return [braces];
        int sets = braces.Items.TakeWhile(item => !IsMember(item, scope)).Count();
        return translation.IsMathProg && sets < braces.Items.Length
            ? [.. braces.Items[..sets], new BracesTerm(braces.Items[sets..], null, braces.Items[sets].Span)]
            : braces.Items;
    }

    bool IsLiteral(BracesTerm braces, Scope scope) => braces.Condition is null && braces.Items.All(item => IsMember(item, scope));

    bool IsMember(Term item, Scope scope) => item is not InfixTerm { Operators: ["in"] } && !IsSet(item, scope);

    bool IsPredefined(NameTerm name) =>
        name.Name.Text is "Reals" or "Integers" or "ASCII" or "EBCDIC" or "Display" && translation.TryFind(name.Name.Text) is null;

    bool MayStayUnnamed(PortedSet set, Term item, Scope scope) => NameOf(set.Expression) is { } name
        ? !Names.HasLearnt(item.Span) && scope.FindPort(name) is null or { Lesson: Span }
        : set.Expression is RangeExpression;

    static Expression Unnamed(PortedSet set, Term item, List<Expression> positions, ref Scope scope)
    {
        positions.AddRange(Enumerable.Repeat(set.Expression, set.Dimension));
        scope = NameOf(set.Expression) is null ? scope : scope.With(new(null, set.Expression) { Lesson = item.Span });
        return set.Expression;
    }

    Membership Invented(PortedSet set, Dummy pattern, List<Expression> positions, ref Scope scope)
    {
        string hint = set is { Dimension: 1, Expression: Reference named } ? named.Name.Text : "";
        for (int position = 0; position < set.Dimension; position++)
        {
            positions.Add(Refer(Names.Invent(hint, scope.Encloses), set.Expression.Span));
            scope = scope.With(pattern with { Value = positions[^1] });
        }
        return new(Tuple(positions[^set.Dimension..], set.Expression.Span), set.Expression, set.Expression.Span);
    }

    Membership Pattern(Term element, PortedSet set, Dummy pattern, List<Expression> positions, ref Scope scope)
    {
        var parts = element is TupleTerm tuple ? tuple.Members : [element];
        if (parts.Length != set.Dimension && set.Expression is not SetLiteral { Members.IsEmpty: true })
            throw new DiagnosticException(PortingMessages.Positions(element.Span, set.Dimension, parts.Length));
        var outer = scope;
        List<Expression> ported = [];
        foreach (var part in parts)
        {
            string? name = part is NameTerm { IsBare: true } bare ? bare.Name.Text : null;
            if (name is not null && scope.Find(name) is not null && (parts.Length == 1 || outer.Find(name) is null))
                throw new DiagnosticException(AmplMessages.IndexReused(part.Span, name));
            if (name is null || scope.Find(name) is not null
                || (parts.Length > 1 && translation.TryFind(name) is { Kind: SymbolKind.Parameter, Arity: 0 }))
            {
                ported.Add(translation.Terms.Value(part, outer));
                continue;
            }
            var lesson = new OwnSet(name.ToUpperInvariant());
            bool own = parts.Length == 1 && name.Equals(NameOf(set.Expression), StringComparison.OrdinalIgnoreCase)
                && !scope.Encloses(name) && !Names.HasLearnt(lesson);
            positions.Add(Refer(own ? name : Names.Index(name, scope.Encloses), part.Span));
            ported.Add(positions[^1]);
            scope = scope.With(pattern with { Name = name, Value = positions[^1], Lesson = own ? lesson : null });
        }
        return new(Tuple(ported, element.Span), set.Expression, element.Span.To(set.Expression.Span));
    }

    PortedSet Named(NameTerm name, Scope scope)
    {
        var set = translation.Find(name.Name, SymbolKind.Set);
        return new(translation.References.Entry(set, name, scope), set.Dimension, set.IsCircular);
    }

    PortedSet Range(InfixTerm range, Scope scope)
    {
        Expression[] parts = [.. range.Operands.Select(part => translation.Terms.Value(part, scope))];
        return new(translation.Flavours.Range(range, parts[0], parts[1], parts.ElementAtOrDefault(2)), 1);
    }

    PortedSet Combine(ImmutableArray<Term> operands, ImmutableArray<Operator> signs, Span at, Scope scope)
    {
        PortedSet[] sets = [.. operands.Select(operand => Value(operand, scope))];
        var chain = new Chain([.. sets.Select(set => set.Expression)], signs, at);
        return signs[0] == Operator.Cross
            ? new(chain, sets.Sum(set => set.Dimension))
            : new(chain, sets.Max(set => set.Dimension), sets[0].IsCircular && signs.All(sign => sign == Operator.Diff));
    }

    PortedSet Braces(BracesTerm braces, Scope scope)
    {
        if (IsLiteral(braces, scope))
        {
            foreach (var number in braces.Items.OfType<NumberTerm>())
                translation.Labels.Number(number.Value);
            return new(new SetLiteral([.. braces.Items.Select(item => translation.Terms.Value(item, scope))], braces.Span),
                braces.Items is [TupleTerm tuple, ..] ? tuple.Members.Length : 1);
        }
        if (braces.Condition is null && braces.Items.All(item => IsSet(item, scope)))
        {
            return braces.Items is [var only]
                ? Ranged(only, scope)
                : Combine(braces.Items, [.. braces.Items.Skip(1).Select(_ => Operator.Cross)], braces.Span, scope);
        }
        var over = Bind(braces, scope);
        if (over.Positions.Count == 0)
            throw new DiagnosticException(PortingMessages.WrongKind(braces.Span, "an indexing with no new index", "a set"));
        return new(Names.Reduce(ReductionKind.SetOf, over.List, Tuple(over.Positions, braces.Span), braces.Span), over.Positions.Count,
            over.Positions.Count == 1 && over.Inner.Dummies[^1].Set?.IsCircular == true);
    }

    PortedSet Iterated(IteratedTerm term, Scope scope)
    {
        var over = Bind(term.Over, scope);
        var (kind, body) = term.Operator switch
        {
            "union" => (ReductionKind.UnionOf, Value(term.Body, over.Inner)),
            "inter" => (ReductionKind.InterOf, Value(term.Body, over.Inner)),
            _ => (ReductionKind.SetOf,
                new(translation.Terms.Value(term.Body, over.Inner), term.Body is TupleTerm tuple ? tuple.Members.Length : 1)),
        };
        return new(Names.Reduce(kind, over.List, body.Expression, term.Span), body.Dimension);
    }

    PortedSet Choice(ConditionalTerm choice, PortedSet then, Scope scope)
    {
        var otherwise = choice.Else is null ? new(new SetLiteral([], choice.Span), 1) : Value(choice.Else, scope);
        var condition = translation.Terms.Value(choice.Condition, scope);
        return new(Names.Call(Function.IfThen, choice.Span, condition, then.Expression, otherwise.Expression),
            Math.Max(then.Dimension, otherwise.Dimension));
    }

    sealed record OwnSet(string Name);
}
