using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>Translates the declarations of sets and parameters, and the domain of any symbol.</summary>
sealed class DeclarationPort(Translation translation)
{
    static readonly string[] Comparisons = ["<", "<=", "<>", ">=", ">"];

    public static Name NameOf(Symbol symbol) => new(symbol.Port, symbol.Source.Name.Span);

    public static IndexList? DomainOf(Indexing indexing) =>
        indexing.List is { Items.IsEmpty: true, Condition: null } ? null : indexing.List;

    /// <summary>Refuses a phrase that this kind of symbol does not take.</summary>
    public static void Allow(Declare source, params ReadOnlySpan<string> keys)
    {
        foreach (var phrase in source.Phrases)
        {
            if (!keys.Contains(phrase.Key))
                throw new DiagnosticException(AmplMessages.BadPhrase(phrase.Span, Translation.Describe(source.Kind)));
        }
    }

    public Indexing Domain(Symbol symbol, Scope scope, bool named)
    {
        if (symbol.Source.Domain is null)
            return translation.Sets.Bind(null, scope);
        var domain = translation.Reading(symbol.DomainReads, () => translation.Sets.Bind(symbol.Source.Domain, scope, domain: !named));
        symbol.Arity = domain.Positions.Count;
        return domain;
    }

    public IEnumerable<Statement> Set(Symbol symbol)
    {
        var (source, at) = (symbol.Source, symbol.Source.Span);
        Allow(source, "dimen", "within", "in", ":=", "=", "default", "ordered", "circular", "by", "by reversed");
        var domain = Domain(symbol, Scope.Top, named: false);
        PortedSet[] within = translation.Reading<PortedSet[]>(symbol.DomainReads, () =>
            [.. source.Values("within", "in").Where(set => translation.Sets.AsInterval(set) is null)
                .Select(set => translation.Sets.Value(set, domain.Inner))]);
        symbol.Dimension = source.Values("dimen").FirstOrDefault() switch
        {
            null => within.FirstOrDefault()?.Dimension ?? 1,
            NumberTerm { Value: >= 1 and <= SetPort.MostPositions } number => (int)number.Value,
            var other => throw new DiagnosticException(AmplMessages.Dimension(other.Span, SetPort.MostPositions)),
        };
        var (definition, fallback) = (Members(":=", "="), Members("default"));
        symbol.IsDefined = definition is not null;
        var declaration = new SetDeclaration(NameOf(symbol), at)
        {
            Domain = DomainOf(domain),
            Description = source.Alias,
            Within = Join(Operator.Inter, within.Select(set => set.Expression))
                ?? (symbol.Arity == 0 && definition is not (null or SetLiteral { Members.IsEmpty: true })
                ? null
                : Join(Operator.Cross, Enumerable.Repeat(new Universe(at), symbol.Dimension))),
            Definition = definition,
            Default = fallback,
            IsRequired = definition is null && fallback is null,
        };
        return source.Phrases.FirstOrDefault(phrase => phrase.Key is "by" or "by reversed") is { } order
            ? Reorder(symbol, declaration, order)
            : [declaration];

        Expression? Members(params string[] keys)
        {
            var set = source.Values(keys).Select(term => translation.Sets.Value(term, domain.Inner)).FirstOrDefault();
            symbol.Dimension = Math.Max(symbol.Dimension, set?.Dimension ?? 1);
            return set?.Expression;
        }
    }

    public IEnumerable<Statement> Parameter(Symbol symbol)
    {
        var source = symbol.Source;
        Allow(source, [.. Comparisons, "in", "within", ":=", "=", "default", "integer", "binary", "logical", "symbolic"]);
        var domain = Domain(symbol, Scope.Top, named: false);
        var (definition, fallback) = (Value(":=", "="), Value("default"));
        symbol.IsDefined = definition is not null;
        if (definition is not null && MayFailUnread(symbol))
            (definition, fallback) = (null, definition);
        bool whole = source.Has("integer") || source.Values("in").Any(set => translation.Sets.AsInterval(set)?.Whole == true);
        yield return new ParameterDeclaration(symbol.Arity == 0 ? ParameterKeyword.Scalar : ParameterKeyword.Parameter, NameOf(symbol),
            source.Span)
        {
            Type = symbol.IsSymbolic ? ParameterType.Symbolic
                : source.Has("binary") || source.Has("logical") ? ParameterType.Binary
                : whole ? ParameterType.Integer
                : ParameterType.Number,
            Domain = symbol.Arity == 0 ? null : domain.List,
            Description = source.Alias,
            Restrictions = [.. source.Phrases.SelectMany(phrase => Restrictions(phrase, domain.Inner))],
            Definition = definition,
            Default = symbol.Arity > 0 && !symbol.IsSymbolic && ValueOf(fallback) == 0 ? null : fallback,
            IsRequired = definition is null && fallback is null,
        };

        Expression? Value(params string[] keys) =>
            source.Values(keys).Select(Ported).FirstOrDefault();

        // Where a number is due, a text that spells one stands for it.
        Expression Ported(Term term)
        {
            var value = translation.Terms.Value(term, domain.Inner);
            return !symbol.IsSymbolic && TermPort.IsText(term) ? translation.Names.Call(Function.Number, term.Span, value) : value;
        }
    }

    /// <summary>
    /// MathProg works out only the entries that are read, so <c>a[t] - a[t-1]</c> may be defined for the first t too. A default is worked
    /// out in the same way, but at each reading, so it stands in only for a definition that is cheap and that guards against nothing.
    /// </summary>
    bool MayFailUnread(Symbol symbol)
    {
        if (!translation.IsMathProg || symbol.Arity == 0 || symbol.Source.Phrases is not [{ Value: { } formula }])
            return false;
        var parts = formula.Walk().ToList();
        bool isPlain = !translation.HasVariables(formula) && !parts.Exists(part => part is IteratedTerm or ConditionalTerm
            or CallTerm { Function: ['U' or 'N' or 'I', ..] } || (part as NameTerm)?.Name.Text == symbol.Name);
        return isPlain && parts.Exists(part => part is CallTerm { Function: "log" or "log10" }
            || (part is NameTerm entry && entry.Subscripts.Any(subscript => subscript is InfixTerm))
            || (part is InfixTerm quotient && quotient.Operators.Zip(quotient.Operands[1..]).Any(step => step is ("/", not NumberTerm))));
    }

    IEnumerable<Statement> Reorder(Symbol symbol, SetDeclaration members, Phrase order)
    {
        var at = order.Span;
        if (symbol.Arity > 0 || order.Value is NameTerm name && translation.TryFind(name.Name.Text) is null)
            throw new DiagnosticException(AmplMessages.Order(at));
        var ordered = translation.Reading(symbol.DomainReads, () => translation.Sets.Value(order.Value!, Scope.Top).Expression);
        members = members with
        {
            Name = new(symbol.Holder = translation.Names.Claim($"{symbol.Port}_members", "set"), at),
            Within = ordered
        };
        if (order.Key == "by reversed")
        {
            var k = Refer(translation.Names.Index("k", _ => false), at);
            var down = new RangeExpression(translation.Names.Call(Function.Card, at, ordered), Number(1, at), Number(-1, at), at);
            ordered = translation.Names.Reduce(
                ReductionKind.SetOf, new([new Membership(k, down, at)], null, at), translation.Names.Call(Function.Member, at, k, ordered),
                    at);
        }
        return [members,
            new SetDeclaration(NameOf(symbol), members.Span) { Definition = Binary(ordered, Operator.Inter, Refer(symbol.Holder, at)) }];
    }

    ImmutableArray<Restriction> Restrictions(Phrase phrase, Scope scope)
    {
        if (Comparisons.Contains(phrase.Key))
            return [new(TermPort.Comparison(phrase.Key), translation.Terms.Value(phrase.Value!, scope))];
        if (phrase.Key is not ("in" or "within"))
            return [];
        return translation.Sets.AsInterval(phrase.Value!) is not { } interval
            ? [new(Operator.Within, translation.Sets.Value(phrase.Value!, scope).Expression)]
            : [new(interval.LowerOpen ? Operator.Greater : Operator.GreaterOrEqual, translation.Terms.Value(interval.Lower, scope)),
                new(interval.UpperOpen ? Operator.Less : Operator.LessOrEqual, translation.Terms.Value(interval.Upper, scope))];
    }
}
