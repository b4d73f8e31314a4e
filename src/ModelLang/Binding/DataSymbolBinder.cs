using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>Binds the declarations of sets and parameters, and the data that is given to them.</summary>
sealed class DataSymbolBinder(Scope scope, ExpressionBinder values)
{
    public Load? BindSet(SetDeclaration declaration, Domain? domain, int outerDepth)
    {
        var set = new SetSymbol(declaration.Name, declaration.Description)
        {
            IsSingleton = declaration.IsSingleton,
            IsRequired = declaration.IsRequired,
        };
        var within = declaration.Within is null ? null : values.Sets.BindOpen(declaration.Within);
        (set.Domain, set.FamilyWithin) = domain is not null
            ? (domain, within)
            : (within is null ? null : SpaceBinder.DomainOf(within), null);
        // Only a family can be defined by its own other members.
        bool declared = set.IsFamily && scope.Declare(set);
        if (!set.IsFamily)
            scope.Unbind(outerDepth);
        set.Default = Members(declaration.Default);
        set.Definition = Members(declaration.Definition);
        declared |= !set.IsFamily && scope.Declare(set);
        return declared ? BindData(set, declaration.Data, isDeclaration: true, declaration.Span) : null;

        BoundSet? Members(Expression? expression)
        {
            if (expression is null)
                return null;
            var members = values.Sets.Bind(expression, set.MemberArity);
            if (members.Arity != BoundSet.AnyArity)
                set.Domain ??= Domain.Unrestricted(members.Arity);
            values.Sets.Fits(members, set.Domain is null ? BoundSet.AnyArity : set.MemberArity, expression.Span);
            return members;
        }
    }

    public Load? BindParameter(ParameterDeclaration declaration, Domain? domain)
    {
        bool hasFormula = declaration.Definition is not null || !declaration.Restrictions.IsEmpty;
        var parameter = new ParameterSymbol(declaration.Name, declaration.Description, declaration.Type)
        {
            Domain =
                domain
                ?? (declaration.Keyword == ParameterKeyword.Scalar || (hasFormula && declaration.Data is null) ? Domain.Scalar : null),
            IsRequired = declaration.IsRequired && declaration.Default is null,
            HasDefault = declaration.Default is not null,
        };
        if (!scope.Declare(parameter))
            return null;
        var load = BindData(parameter, declaration.Data, isDeclaration: true, declaration.Span);
        if (declaration.Default is { } fallback && values.Of(parameter.ValueKind, fallback) is not Constant { Value: 0 } and var value)
            parameter.Default = value;
        if (declaration.Definition is { } definition)
        {
            values.Spaces.Listable(parameter.Domain!);
            parameter.Definition = values.Of(parameter.ValueKind, definition);
        }
        BindRestrictions(parameter, declaration);
        return load;
    }

    void BindRestrictions(ParameterSymbol parameter, ParameterDeclaration declaration)
    {
        if (declaration.Restrictions.IsEmpty && declaration.Type is not (ParameterType.Integer or ParameterType.Binary))
            return;
        var at = parameter.Span;
        parameter.Domain ??= Domain.Scalar;
        var entry = new EntryRead(parameter, null, parameter.Domain.KeyReads(at), parameter.ValueKind, at);
        if (declaration.Type == ParameterType.Integer)
            parameter.Restrictions.Add(
                (new Compare(Operator.Equal, entry, new Call(Function.Floor, [entry], ValueKind.Number, at), at), "a whole number")
            );
        if (declaration.Type == ParameterType.Binary)
            parameter.Restrictions.Add((new Compare(Operator.Equal, entry, new Denial(new Denial(entry, at), at), at), "0 or 1"));
        foreach (var (relation, limit) in declaration.Restrictions)
        {
            var test =
                relation == Operator.Within
                    ? new Contains(values.Sets.Bind(limit), [values.As(ValueKind.Label, entry)], limit.Span)
                    : values.Compared(relation, entry, values.Bind(limit), limit.Span);
            parameter.Restrictions.Add((test, $"{Wording(relation)} {MdlPrinter.Print(limit)}"));
        }
    }

    static string Wording(Operator relation) =>
        relation switch
        {
            Operator.Less => "less than",
            Operator.LessOrEqual => "at most",
            Operator.GreaterOrEqual => "at least",
            Operator.Greater => "more than",
            Operator.NotEqual => "other than",
            Operator.Within => "in",
            _ => "equal to",
        };

    /// <summary>Checks that data has the symbol's number of labels, or gives it that number.</summary>
    public Load BindData(Symbol symbol, ImmutableArray<DataItem>? data, bool isDeclaration, Span span)
    {
        Dictionary<KeySet, SetSymbol> sets = new(ReferenceEqualityComparer.Instance);
        foreach (var item in data ?? [])
        {
            int? arity = item switch
            {
                DataRows { Count: > 0 } rows => rows.Arity,
                DataProduct product => ArityOf(product.Key, sets),
                DataTable table => table.RowArity + table.ColumnArity,
                DataFile { Index: not null } => 1,
                DataFile { IsBlock: true } file when symbol.Domain is null => (file.Down ?? 0) + (file.Across ?? 0),
                DataFile { Keys.IsEmpty: false } file when symbol.Domain is null => file.Keys.Length + (file.IsGrid ? 1 : 0),
                DataFile { IsGrid: true } when symbol.Domain is null => 2,
                _ => null,
            };
            if (arity is not { } given)
                continue;
            symbol.Domain ??= Domain.Unrestricted(Math.Min(given, SpaceBinder.MostPositions));
            int wanted = symbol.Arity + (symbol is SetSymbol { IsFamily: true } family ? family.MemberArity : 0);
            if (given != wanted)
                scope.Fail(BindingMessages.DataArity(FirstEntry(item), symbol.Name, wanted, given));
        }
        var path = data is [DataFile { Computed: not null } computed] ? SaveBinder.PathOf(computed, values) : null;
        return new Load(symbol, data, sets, isDeclaration, span) { Path = path };
    }

    static Span FirstEntry(DataItem item) =>
        item is DataRows { Labels: [var first, ..] } ? new(item.Span.Source, first.Offset, first.Text.Length) : item.Span;

    int ArityOf(ImmutableArray<KeyPart> key, Dictionary<KeySet, SetSymbol> sets) =>
        key.Sum(part =>
        {
            if (part is KeySet named)
                return values.Sets.Bind(new Reference(named.Set, null, [], named.Span)) is SetRead read
                    ? (sets[named] = read.Symbol).Arity
                    : 1;
            if (part is not KeyGroup group)
                return 1;
            int[] arities = [.. group.Choices.Select(choice => ArityOf(choice, sets)).Distinct()];
            if (arities.Length > 1)
                scope.Fail(BindingMessages.DataArity(group.Span, "This group", arities[0], arities[1]));
            return arities.FirstOrDefault(1);
        });
}
