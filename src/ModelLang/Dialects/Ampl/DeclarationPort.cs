using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>Translates the declarations of sets, parameters, objectives and constraints.</summary>
sealed class DeclarationPort(Translation translation)
{
    static readonly string[] Comparisons = ["<", "<=", "<>", ">=", ">"];

    public static Name NameOf(Symbol symbol) => new(symbol.Port, symbol.Source.Name.Span);

    public static IndexList? DomainOf(Indexing indexing) => indexing.List is { Items.IsEmpty: true, Condition: null } ? null : indexing.List;

    /// <summary>Refuses a phrase that this kind of symbol does not take.</summary>
    public static void Allow(Declare source, params string[] keys)
    {
        if (source.Phrases.FirstOrDefault(phrase => !keys.Contains(phrase.Key)) is { } odd)
            throw new DiagnosticException(AmplMessages.BadPhrase(odd.Span, Translation.Describe(source.Kind)));
    }

    public Indexing Domain(Symbol symbol, Scope scope, bool named)
    {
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
            [.. source.Values("within", "in").Where(set => translation.Sets.AsInterval(set) is null).Select(set => translation.Sets.Value(set, domain.Inner))]);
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
            Within = Join(Operator.Inter, within.Select(set => set.Expression)) ?? (symbol.Arity == 0 && definition is not (null or SetLiteral { Members.IsEmpty: true })
                ? null
                : Join(Operator.Cross, Enumerable.Repeat(new Universe(at), symbol.Dimension))),
            Definition = definition,
            Default = fallback,
            IsRequired = definition is null && fallback is null,
        };
        return source.Phrases.FirstOrDefault(phrase => phrase.Key is "by" or "by reversed") is { } order ? Reorder(symbol, declaration, order) : [declaration];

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
        Allow(source, [.. Comparisons, "in", ":=", "=", "default", "integer", "binary", "logical", "symbolic"]);
        var domain = Domain(symbol, Scope.Top, named: false);
        var (definition, fallback) = (Value(":=", "="), Value("default"));
        symbol.IsDefined = definition is not null;
        bool whole = source.Has("integer") || source.Values("in").Any(set => translation.Sets.AsInterval(set)?.Whole == true);
        yield return new ParameterDeclaration(symbol.Arity == 0 ? ParameterKeyword.Scalar : ParameterKeyword.Parameter, NameOf(symbol), source.Span)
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

        Expression? Value(params string[] keys) => source.Values(keys).Select(term => translation.Terms.Value(term, domain.Inner)).FirstOrDefault();
    }

    /// <summary>An objective or constraint, with the terms that variables' own declarations give to it.</summary>
    public IEnumerable<Statement> Row(Symbol symbol, IReadOnlyList<Column> columns)
    {
        var (source, at) = (symbol.Source, symbol.Source.Span);
        var domain = Domain(symbol, Scope.Model, named: true);
        var term = source.Term ?? (source.Keyword == "node" ? new InfixTerm([new NameTerm(new("net_in", at), [], null, at), new NumberTerm(0, at)], ["="], at) : null);
        var toCome = Sum(columns.Select(column => column.Sum(translation, domain)), at);
        var body = term is null ? toCome : translation.Terms.Value(term, domain.Inner with { ToCome = toCome });
        if (columns.Count > 0 && term?.Walk().Any(part => part is NameTerm { Name.Text: "to_come" or "net_in" or "net_out" }) == false)
            body = symbol.Kind == SymbolKind.Objective ? Sum([body, toCome], at) : AddTo(body, term, toCome);
        if (symbol.Kind == SymbolKind.Objective)
            return [new ObjectiveDeclaration(source.Keyword == "maximize", NameOf(symbol), body, at) { Domain = DomainOf(domain), Description = source.Alias }];
        var equation = new EquationDeclaration(NameOf(symbol), at) { Domain = DomainOf(domain), Description = source.Alias, Body = body };
        return source.Otherwise is { } otherwise ? [equation, Otherwise(symbol, equation, translation.Terms.Value(otherwise, domain.Inner))] : [equation];
    }

    /// <summary>Columns join the side that has the variables, or the middle of a double inequality.</summary>
    Expression AddTo(Expression body, Term term, Expression columns)
    {
        if (body is not Chain chain || term is not InfixTerm sides)
            return body;
        int side = chain.Operands.Length > 2 || (!HasVariables(sides.Operands[0], translation) && HasVariables(sides.Operands[1], translation)) ? 1 : 0;
        return chain with { Operands = chain.Operands.SetItem(side, Sum([chain.Operands[side], columns], body.Span)) };
    }

    public static bool HasVariables(Term term, Translation translation) =>
        term.Walk().Any(part => part is NameTerm { Suffix: null } name && translation.TryFind(name.Name.Text)?.Kind == SymbolKind.Variable);

    EquationDeclaration Otherwise(Symbol symbol, EquationDeclaration equation, Expression consequence)
    {
        if (equation.Body is not Chain { Operators: [Operator.Implies], Operands: [Chain { Operators: [>= Operator.Less and <= Operator.Greater and var sign] } test, _] })
            throw new DiagnosticException(AmplMessages.Logic(consequence.Span, "this use of 'else'"));
        var opposite = sign switch
        {
            Operator.Less => Operator.GreaterOrEqual,
            Operator.LessOrEqual => Operator.Greater,
            Operator.Equal => Operator.NotEqual,
            Operator.NotEqual => Operator.Equal,
            Operator.GreaterOrEqual => Operator.Less,
            _ => Operator.LessOrEqual,
        };
        symbol.Companions.Add(translation.Names.Claim($"{symbol.Port}_else", "row"));
        return equation with { Name = new(symbol.Companions[^1], equation.Span), Body = Binary(test with { Operators = [opposite] }, Operator.Implies, consequence) };
    }

    IEnumerable<Statement> Reorder(Symbol symbol, SetDeclaration members, Phrase order)
    {
        var at = order.Span;
        if (symbol.Arity > 0 || order.Value is NameTerm name && translation.TryFind(name.Name.Text) is null)
            throw new DiagnosticException(AmplMessages.Order(at));
        var ordered = translation.Reading(symbol.DomainReads, () => translation.Sets.Value(order.Value!, Scope.Top).Expression);
        members = members with { Name = new(symbol.Holder = translation.Names.Claim($"{symbol.Port}_members", "set"), at), Within = ordered };
        if (order.Key == "by reversed")
        {
            var k = Refer(translation.Names.Index("k", _ => false), at);
            var down = new RangeExpression(translation.Names.Call(Function.Card, at, ordered), Number(1, at), Number(-1, at), at);
            ordered = translation.Names.Reduce(
                ReductionKind.SetOf, new([new Membership(k, down, at)], null, at), translation.Names.Call(Function.Member, at, k, ordered), at);
        }
        return [members, new SetDeclaration(NameOf(symbol), members.Span) { Definition = Binary(ordered, Operator.Inter, Refer(symbol.Holder, at)) }];
    }

    ImmutableArray<Restriction> Restrictions(Phrase phrase, Scope scope)
    {
        if (Comparisons.Contains(phrase.Key))
            return [new(TermPort.Comparison(phrase.Key), translation.Terms.Value(phrase.Value!, scope))];
        if (phrase.Key != "in")
            return [];
        return translation.Sets.AsInterval(phrase.Value!) is not { } interval
            ? [new(Operator.Within, translation.Sets.Value(phrase.Value!, scope).Expression)]
            : [new(interval.LowerOpen ? Operator.Greater : Operator.GreaterOrEqual, translation.Terms.Value(interval.Lower, scope)),
                new(interval.UpperOpen ? Operator.Less : Operator.LessOrEqual, translation.Terms.Value(interval.Upper, scope))];
    }
}
