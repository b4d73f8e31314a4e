using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>Turns declarations into symbols.</summary>
sealed class DeclarationBinder(Scope scope, ExpressionBinder values)
{
    readonly ConstraintBinder constraints = new(scope, values);

    public List<EquationSymbol> Equations { get; } = [];

    public VariableSymbol? LastObjective { get; private set; }

    /// <summary>Returns what has to happen when the run reaches the declaration, if anything.</summary>
    public Load? Bind(Declaration declaration)
    {
        int depth = scope.Depth;
        var domain = declaration.Domain is { } list ? values.Spaces.BindDomain(list) : null;
        switch (declaration)
        {
            case SetDeclaration set:
                return BindSet(set, domain, depth);
            case ParameterDeclaration parameter:
                return BindParameter(parameter, domain);
            case VariableDeclaration variable:
                BindVariable(variable, domain);
                break;
            case EquationDeclaration equation:
                BindEquation(equation, domain);
                break;
            case ObjectiveDeclaration objective:
                LastObjective = new VariableSymbol(objective.Name, objective.Description)
                {
                    Domain = Listable(domain ?? Domain.Scalar),
                    Definition = Linear(objective.Body),
                    IsObjective = true,
                    Maximize = objective.Maximize,
                };
                scope.Declare(LastObjective);
                break;
            case ModelDeclaration model:
                BindModel(model);
                break;
        }
        return null;
    }

    public void Bind(AliasDeclaration alias)
    {
        var known = alias.Names.FirstOrDefault(name => scope.Find(name.Text) is SetSymbol, alias.Names[0]);
        var set = scope.Use<SetSymbol>(known, "a set");
        foreach (var name in alias.Names.Where(name => name != known))
        {
            if (set is null)
                scope.Excuse(name.Text);
            else if (scope.Find(name.Text) != set)
                scope.Name(name, set);
        }
    }

    public void Bind(EquationDefinition definition)
    {
        var equation =
            scope.Find(definition.Name.Text) is null && !scope.IsExcused(definition.Name.Text)
                ? Undeclared(definition.Name)
                : scope.Use<EquationSymbol>(definition.Name, "an equation");
        var (space, subscripts) = values.Spaces.BindTarget(
            null,
            definition.Over?.Items ?? [],
            definition.Over?.Condition,
            definition.Over?.Span ?? default
        );
        var body = new EquationBody(space, subscripts, Constraint(definition.Body), definition.Name.Span);
        if (equation is null)
            return;
        if (equation.Body is { } earlier)
            scope.Fail(BindingMessages.AlreadyDefined(definition.Name.Span, equation.Name, earlier.Span));
        values.References.Fits(equation, subscripts, definition.Name.Span);
        equation.Body = body;
    }

    /// <summary>Checks that data has the symbol's number of labels, or gives it that number.</summary>
    public Load BindData(Symbol symbol, ImmutableArray<DataItem>? data, bool isDeclaration, Span span)
    {
        Dictionary<KeySet, SetSymbol> sets = new(ReferenceEqualityComparer.Instance);
        foreach (var item in data ?? [])
        {
            int? arity = item switch
            {
                DataRows rows => rows.Count == 0 ? null : rows.Arity,
                DataProduct product => ArityOf(product.Key, sets),
                DataTable table => table.RowArity + table.ColumnArity,
                DataFile file when symbol.Domain is null => !file.Keys.IsEmpty ? file.Keys.Length + (file.IsGrid ? 1 : 0)
                : file.IsGrid ? 2
                : null,
                _ => null,
            };
            if (arity is not { } given)
                continue;
            symbol.Domain ??= Domain.Unrestricted(Math.Min(given, SpaceBinder.MostPositions));
            int wanted = symbol.Arity + (symbol is SetSymbol { IsFamily: true } family ? family.MemberArity : 0);
            if (given != wanted)
                scope.Fail(
                    BindingMessages.DataArity(
                        item is DataRows { Labels: [var first, ..] }
                            ? item.Span with
                            {
                                Start = first.Offset,
                                Length = first.Text.Length,
                            }
                            : item.Span,
                        symbol.Name,
                        wanted,
                        given
                    )
                );
        }
        return new Load(symbol, data, sets, isDeclaration, span);
    }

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

    EquationSymbol? Undeclared(Name name)
    {
        scope.Fail(
            BindingMessages.UndeclaredEquation(
                name.Span,
                name.Text,
                Equations.Where(known => known.Body is null).Select(known => known.Name)
            )
        );
        scope.Excuse(name.Text);
        return null;
    }

    Domain Listable(Domain domain)
    {
        if (!domain.IsFinite)
            scope.Fail(BindingMessages.UniverseNotListable(domain.Space.Span));
        return domain;
    }

    Bound Linear(Expression expression)
    {
        scope.InEquation = true;
        return values.Arithmetic(expression);
    }

    BoundConstraint Constraint(Expression body)
    {
        scope.InEquation = true;
        return constraints.Bind(body);
    }

    Load? BindSet(SetDeclaration declaration, Domain? domain, int outerDepth)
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

    Load? BindParameter(ParameterDeclaration declaration, Domain? domain)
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
            Listable(parameter.Domain!);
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

    void BindVariable(VariableDeclaration declaration, Domain? domain)
    {
        var variable = scope.Find(declaration.Name.Text) as VariableSymbol;
        bool hasFormula = (declaration.Lower ?? declaration.Upper ?? declaration.Definition) is not null;
        if (variable is null || variable.IsDefined || hasFormula)
        {
            variable = new VariableSymbol(declaration.Name, declaration.Description)
            {
                Domain = domain ?? (hasFormula ? Domain.Scalar : null),
            };
            variable.Lower = declaration.Lower is null ? null : values.Number(declaration.Lower);
            variable.Upper = declaration.Upper is null ? null : values.Number(declaration.Upper);
            variable.Definition = declaration.Definition is null ? null : Linear(declaration.Definition);
            if (
                variable.IsDefined
                && (declaration.Type is not (VariableType.Unstated or VariableType.Free) || (variable.Lower ?? variable.Upper) is not null)
            )
                scope.Fail(BindingMessages.BoundsOnDefinedVariable(declaration.Name.Span, variable.Name));
            scope.Declare(variable);
        }
        else if (domain is not null && (variable.Domain ??= domain).Keys.Length != domain.Keys.Length)
        {
            scope.Fail(
                BindingMessages.WrongArity(
                    declaration.Name.Span,
                    variable.Name,
                    variable.Arity,
                    domain.Keys.Length,
                    variable.Domain.Space.Span.Text
                )
            );
        }
        variable.Description ??= declaration.Description;
        if (declaration.Type != VariableType.Unstated)
            variable.Type = declaration.Type;
    }

    void BindEquation(EquationDeclaration declaration, Domain? domain)
    {
        var equation = new EquationSymbol(declaration.Name, declaration.Description) { Domain = domain };
        if (scope.Declare(equation))
            Equations.Add(equation);
        if (declaration.Body is null)
            return;
        var rows = Listable(domain ?? Domain.Scalar);
        // A condition picks the rows of each solve, so results may be read anywhere in the sets.
        equation.Domain =
            rows.Space.Conditions.Length == 0 || rows.Keys.Length < rows.Space.Variables.Count()
                ? rows
                : new Domain(new Space(rows.Space.Binders, [], rows.Space.Span), rows.Keys);
        equation.Body = new EquationBody(
            rows.Space,
            rows.KeyReads(declaration.Name.Span),
            Constraint(declaration.Body),
            declaration.Name.Span
        );
    }

    void BindModel(ModelDeclaration declaration)
    {
        var model = new ModelSymbol(declaration.Name, declaration.Description) { Domain = Domain.Scalar };
        HashSet<EquationSymbol> listed = [];
        foreach (var (name, removed) in declaration.Members)
        {
            bool all =
                name.Text.Equals("all", StringComparison.OrdinalIgnoreCase) && scope.Find(name.Text) is not (EquationSymbol or ModelSymbol);
            var member = all ? null : scope.Use(name);
            var equations =
                all ? Equations
                : member is EquationSymbol one ? [one]
                : (member as ModelSymbol)?.Equations ?? [];
            if (member is VariableSymbol { IsObjective: true } objective)
                model.Objective = removed ? null : objective;
            else if (member is ModelSymbol { Objective: { } inherited } && !removed)
                model.Objective = inherited;
            else if (member is not (null or EquationSymbol or ModelSymbol))
                scope.Fail(BindingMessages.WrongKind(name.Span, member.Name, member.Kind, "an equation, an objective or a model"));
            if (removed)
            {
                listed.ExceptWith(equations);
                model.Equations.RemoveAll(equation => !listed.Contains(equation));
            }
            else
            {
                model.Equations.AddRange(equations.Where(listed.Add));
            }
        }
        scope.Declare(model);
    }
}
