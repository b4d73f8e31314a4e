using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Binding;

/// <summary>Turns declarations into symbols.</summary>
sealed class DeclarationBinder(Scope scope, ExpressionBinder values)
{
    readonly ConstraintBinder constraints = new(scope, values);

    public DataSymbolBinder Data { get; } = new(scope, values);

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
                return Data.BindSet(set, domain, depth);
            case ParameterDeclaration parameter:
                return Data.BindParameter(parameter, domain);
            case VariableDeclaration variable:
                BindVariable(variable, domain);
                break;
            case EquationDeclaration equation:
                BindEquation(equation, domain);
                break;
            case ObjectiveDeclaration objective:
                LastObjective = new VariableSymbol(objective.Name, objective.Description)
                {
                    Domain = values.Spaces.Listable(domain ?? Domain.Scalar),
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
            variable.Lower = BindLimit(declaration, ">=", declaration.Lower);
            variable.Upper = BindLimit(declaration, "<=", declaration.Upper);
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

    Bound? BindLimit(VariableDeclaration declaration, string relation, Expression? limit)
    {
        if (limit is null)
            return null;
        string name = declaration.Name.Text;
        var items = declaration.Domain?.Items ?? [];
        return values.Limit(limit, name, () =>
        {
            var subscripts = items.Select(item => MdlPrinter.Print(item is Membership named ? named.Element : item).Trim('(', ')'));
            string head = items.IsEmpty
                ? $"limit.. {name}"
                : $"limit({declaration.Domain!.Span.Text}).. {name}({string.Join(", ", subscripts)})";
            return $"equation {head} {relation} {MdlPrinter.Print(limit)};";
        });
    }

    void BindEquation(EquationDeclaration declaration, Domain? domain)
    {
        var equation = new EquationSymbol(declaration.Name, declaration.Description) { Domain = domain };
        if (scope.Declare(equation))
            Equations.Add(equation);
        if (declaration.Body is null)
            return;
        var rows = values.Spaces.Listable(domain ?? Domain.Scalar);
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
