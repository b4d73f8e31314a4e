using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>Translates the declaration of one variable or arc.</summary>
sealed class VariablePort(Translation translation, Symbol symbol)
{
    readonly Declare source = symbol.Source;
    readonly Span at = symbol.Source.Span;
    readonly List<Expression> lower = [], upper = [];
    readonly List<Statement> companions = [];
    bool whole, semicontinuous;

    /// <summary>
    /// The declaration and any equations that it needs. <paramref name="start"/> gets the assignment of its starting level.
    /// </summary>
    public IEnumerable<Statement> Translate(DeclarationPort declarations, Action<Statement> start)
    {
        DeclarationPort.Allow(source, "<=", ">=", "=", ":=", "default", "in", "integer", "binary", "logical", "suffix", "from", "to", "obj",
            "coeff");
        var domain = declarations.Domain(symbol, Scope.Top, named: false);
        var formula = source.Values("=").FirstOrDefault(translation.HasVariables);
        lower.AddRange(source.Values(">=", "=").Where(term => term != formula).Select(term => translation.Terms.Value(term, domain.Inner)));
        upper.AddRange(source.Values("<=", "=").Where(term => term != formula).Select(term => translation.Terms.Value(term, domain.Inner)));
        whole = source.Has("integer");
        foreach (var set in source.Values("in"))
            Restrict(set, domain.Inner);
        var declaration = Typed() with { Domain = DeclarationPort.DomainOf(domain), Description = source.Alias };
        if (source.Values(":=", "default").FirstOrDefault() is { } level && translation.Sets.Whole(symbol, Scope.Top) is var all)
            start(Assign(all.List, Refer(symbol.Port, at, [.. all.Positions]).With(Suffix.L), translation.Terms.Value(level, all.Inner)));
        if (formula is null)
            return [declaration, .. companions];
        if (source.Phrases.Length > 1)
        {
            var over = translation.Sets.Bind(source.Domain, Scope.Model);
            Equate("definition", over, Refer(symbol.Port, at, [.. over.Positions]), translation.Terms.Value(formula, over.Inner));
            return [declaration, .. companions];
        }
        symbol.IsDefined = true;
        return [declaration with { Definition = translation.Terms.Value(formula, domain.Inner with { InModel = true }) }];
    }

    /// <summary>An integer variable of AMPL is free until it is given bounds, where that of <c>.mdl</c> starts at 0.</summary>
    VariableDeclaration Typed()
    {
        var (least, most) = (Tightest(lower, Function.Max), Tightest(upper, Function.Min));
        var type = source.Has("binary") || source.Has("logical") ? VariableType.Binary
            : semicontinuous ? (whole ? VariableType.SemiInteger : VariableType.SemiContinuous)
            : whole ? VariableType.Integer
            : ValueOf(least) == 0 ? VariableType.Positive
            : VariableType.Unstated;
        return new(type, DeclarationPort.NameOf(symbol), at)
        {
            Lower = ValueOf(least) == 0 ? null : least ?? (type == VariableType.Integer ? Number(double.NegativeInfinity, at) : null),
            Upper = most,
        };
    }

    Expression? Tightest(List<Expression> bounds, Function function) =>
        bounds.Count < 2 ? bounds.FirstOrDefault() : translation.Names.Call(function, at, [.. bounds]);

    void Restrict(Term set, Scope scope)
    {
        if (set is InfixTerm { Operators: ["union"], Operands: [var a, var b] } && (a is IntervalTerm ? (a, b) : (b, a)) is
            (IntervalTerm on, BracesTerm { Items: [NumberTerm { Value: 0 }], Condition: null })
                && lower.TrueForAll(bound => ValueOf(bound) == 0))
        {
            (semicontinuous, set) = (true, on);
            lower.Clear();
        }
        if (set is InfixTerm { Operators: [".."], Operands: [NumberTerm first, var last] } && double.IsInteger(first.Value))
            set = new IntervalTerm(true, first, false, last, false, set.Span);
        if (translation.Sets.AsInterval(set) is not { } interval)
        {
            Choose(set);
            return;
        }
        whole |= interval.Whole;
        var (least, most) = (translation.Terms.Value(interval.Lower, scope), translation.Terms.Value(interval.Upper, scope));
        lower.Add(interval is { Whole: true, LowerOpen: true }
            ? Plus(translation.Names.Call(Function.Floor, at, least), Number(1, at))
            : least);
        upper.Add(interval is { Whole: true, UpperOpen: true }
            ? Minus(translation.Names.Call(Function.Ceil, at, most), Number(1, at))
            : most);
    }

    /// <summary>A variable that must take one of a set of values gets a binary for each.</summary>
    void Choose(Term set)
    {
        var over = translation.Sets.Whole(symbol, Scope.Top);
        var value = Refer(translation.Names.Index("v", over.Inner.Encloses), at);
        var choices = new IndexList([new Membership(value, translation.Sets.Ranged(set, over.Inner.With(new(null, value))).Expression, at)],
            null, at);
        var picked = Refer(translation.Names.Claim($"{symbol.Port}_is", "var"), at, [.. over.Positions, value]);
        companions.Add(new VariableDeclaration(VariableType.Binary, picked.Name, at)
        {
            Domain = over.List with { Items = [.. over.List.Items, .. choices.Items], Span = at },
        });
        Equate("choice", over, SumOver(choices, picked), Number(1, at));
        Equate("value", over, Refer(symbol.Port, at, [.. over.Positions]), SumOver(choices, Times(value, picked)));
    }

    void Equate(string purpose, Indexing over, Expression left, Expression right)
    {
        symbol.Companions.Add(translation.Names.Claim($"{symbol.Port}_{purpose}", "row"));
        companions.Add(new EquationDeclaration(new(symbol.Companions[^1], at), at)
        {
            Domain = DeclarationPort.DomainOf(over),
            Body = Binary(left, Operator.Equal, right),
        });
    }
}
