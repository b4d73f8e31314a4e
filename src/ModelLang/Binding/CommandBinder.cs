using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>Binds <c>solve</c>, <c>option</c> and <c>display</c>.</summary>
sealed class CommandBinder(Scope scope, ExpressionBinder values, DeclarationBinder declarations)
{
    public List<ParameterSymbol> Layout { get; } = [];

    public Solve Bind(SolveStatement solve)
    {
        var model = solve.Model is { } name ? scope.Use<ModelSymbol>(name, "a model") : null;
        EquationSymbol[] equations = model is null
            ? [.. declarations.Equations.Where(equation => equation.Body is not null)]
            : [.. model.Equations];
        foreach (var equation in equations.Where(equation => equation.Body is null))
            scope.Fail(
                scope.IsExcused(equation.Name) ? null : BindingMessages.UndefinedEquation(equation.Span, equation.Name, model!.Name)
            );

        var objective = solve.Objective is { } written
            ? scope.Use<VariableSymbol>(written.Name, "an objective or a variable")
            : model?.Objective ?? declarations.LastObjective;
        if (objective is null)
            return new Solve(model, equations, null, Maximize: false, solve.Relaxed, solve.Span);
        objective.IsUsed = true;
        var reference = solve.Objective ?? new Reference(new Name(objective.Name, solve.Span), null, [], solve.Span);
        var read = values.References.Entry(objective, null, reference, ValueKind.Linear) as EntryRead;
        if (solve.Objective is not null && objective.IsObjective && objective.Maximize != solve.Maximize)
            scope.Warn(BindingMessages.OppositeDirection(solve.Objective.Span, objective.Name, objective.Maximize));
        bool maximize = solve.Objective is null ? objective.Maximize : solve.Maximize;
        return new Solve(model, equations, read, maximize, solve.Relaxed,
            solve.Span)
        { Later = [.. solve.Later.Select(Bind).OfType<Goal>()] };
    }

    Goal? Bind(LaterGoal goal)
    {
        var tolerance = goal.Tolerance is null ? null : values.Number(goal.Tolerance);
        if (scope.Use<VariableSymbol>(goal.Objective.Name, "an objective or a variable") is not { } objective)
            return null;
        if (objective.IsObjective && objective.Maximize != goal.Maximize)
            scope.Warn(BindingMessages.OppositeDirection(goal.Objective.Span, objective.Name, objective.Maximize));
        var read = values.References.Entry(objective, null, goal.Objective, ValueKind.Linear) as EntryRead;
        return read is null ? null : new Goal(tolerance, goal.IsPercent, read, goal.Maximize);
    }

    public BoundStatement? Bind(OptionStatement option)
    {
        if (option.Solver is null && option.Name.Text.Equals("layout", StringComparison.OrdinalIgnoreCase))
            return BindLayout(option.Value);
        // A word that names nothing is the value itself, as in `option solver = cpsat;`.
        var value =
            option.Value is Reference { Suffix: null, Arguments.IsEmpty: true, Name.Text: var word }
            && scope.Find(word) is null
            && scope.FindIndex(word) is null
                ? new TextConstant(word, option.Value.Span)
                : values.Bind(option.Value);
        if (option.Solver is { } owner)
        {
            if (FunctionTable.Find<Solver>(owner.Text) is { } solver)
                return new SetSolverOption(
                    solver,
                    option.Name,
                    option.Value is TruthLiteral truth
                        ? new TextConstant(truth.Value ? "true" : "false", truth.Span)
                        : values.As(ValueKind.Text, value),
                    option.Span
                );
            scope.Fail(BindingMessages.UnknownSolver(owner.Span, owner.Text));
            return null;
        }
        var known =
            FunctionTable.Find<OptionName>(option.Name.Text)
            ?? option.Name.Text.ToUpperInvariant() switch
            {
                "RESLIM" => OptionName.TimeLimit,
                "OPTCR" => OptionName.Gap,
                "OPTCA" => OptionName.AbsoluteGap,
                _ => (OptionName?)null,
            };
        if (known is { } name)
            return new SetOption(name, values.As(name is OptionName.Solver or OptionName.Routing ? ValueKind.Text : ValueKind.Number, value), option.Span);
        scope.Fail(
            BindingMessages.UnknownOption(
                option.Name.Span,
                option.Name.Text,
                [.. Enum.GetNames<OptionName>().Select(FunctionTable.Spelt), "layout"]
            )
        );
        return null;
    }

    public Display BindDisplay(IEnumerable<Expression> items, IndexList? each, Span span)
    {
        var space = each is null ? null : values.Spaces.Bind(each);
        return new Display([.. items.Select(item => BindItem(item, wholeSymbols: each is null))], space, span);
    }

    /// <summary>One table of distances or coordinates, or a pair of parameters for x and y.</summary>
    BoundStatement? BindLayout(Expression value)
    {
        foreach (var part in value is TupleExpression pair ? pair.Parts : [value])
        {
            var symbol = part is Reference { Suffix: null, Arguments.IsEmpty: true } named ? scope.Use(named.Name) : null;
            if (
                symbol is ParameterSymbol { ValueKind: ValueKind.Number } parameter
                && parameter.Arity == (value is TupleExpression { Parts.Length: 2 } ? 1 : 2)
            )
                Layout.Add(parameter);
            else if (symbol is not null || part is not Reference { Suffix: null, Arguments.IsEmpty: true })
                scope.Fail(BindingMessages.BadLayout(part.Span));
        }
        return null;
    }

    DisplayItem BindItem(Expression item, bool wholeSymbols)
    {
        if (item is TextLiteral)
            return new ShowValue("", values.Bind(item));
        if (
            wholeSymbols
            && item is Reference { Arguments.IsEmpty: true } bare
            && scope.FindIndex(bare.Name.Text) is null
            && scope.Find(bare.Name.Text) is not (null or ModelSymbol) and var symbol
        )
        {
            symbol.IsUsed = true;
            var suffix = bare.Suffix is null ? null : values.References.SuffixOf(symbol, bare);
            if (suffix == Suffix.Fx)
                scope.Fail(BindingMessages.WriteOnlySuffix(bare.Span, symbol.Name));
            scope.ReadsMarginals |= bare.Suffix is null && symbol is VariableSymbol { IsDefined: false } or EquationSymbol;
            return new ShowSymbol(
                bare.Suffix is { } written ? $"{symbol.Name}.{written.Text.ToLowerInvariant()}" : symbol.Name,
                symbol,
                suffix,
                bare.Span
            );
        }
        string title = MdlPrinter.Print(item);
        return values.Sets.IsSet(item) ? new ShowSet(title, values.Sets.Bind(item)) : new ShowValue(title, values.Bind(item));
    }
}
