using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Binding;

/// <summary>Binds assignments to parameters, sets, suffixes and a model's limits.</summary>
sealed class AssignmentBinder(Scope scope, ExpressionBinder values)
{
    public BoundStatement? Bind(Assignment assignment)
    {
        var target = assignment.Target;
        var symbol = values.References.Resolve(target);
        var (space, subscripts) = values.Spaces.BindTarget(assignment.Each, target.Arguments, assignment.Condition, target.Span);
        if (symbol is null)
            return null;
        if (symbol.IsDefined)
            return Fail(BindingMessages.AssignsDefinition(target.Span, symbol.Name, symbol.Kind, symbol.Span));
        if (symbol is ModelSymbol model)
            return BindLimit(model, assignment, space);
        if (symbol is SetSymbol set && target.Suffix is null && (set.IsFamily || target.Arguments.IsEmpty))
            return BindWholeSet(set, assignment, space, subscripts);
        if (symbol is VariableSymbol or EquationSymbol && target.Suffix is null)
            return Fail(BindingMessages.AssignsWithoutSuffix(target.Span, symbol.Name, symbol.Kind));

        var suffix = target.Suffix is null ? null : values.References.SuffixOf(symbol, target);
        if (suffix is Suffix.Slack or Suffix.Ray || (symbol is EquationSymbol && suffix is Suffix.Lo or Suffix.Up))
            return Fail(BindingMessages.ReadOnlySuffix(target.Span, symbol.Name, target.Suffix!.Value.Text));
        values.References.Fits(symbol, subscripts, target.Span);
        var value = suffix is Suffix.Lo or Suffix.Up
            ? values.Limit(assignment.Value, symbol.Name, () => AsEquation(assignment, suffix == Suffix.Lo ? ">=" : "<="))
            : values.Of(symbol is ParameterSymbol parameter ? parameter.ValueKind : ValueKind.Number, assignment.Value);
        var assign = new Assign(symbol, suffix, space, subscripts, symbol is SetSymbol ? SetArithmetic(value) : value, assignment.Span);
        Traps.InAssignment(assignment, assign, scope);
        return assign;
    }

    static string AsEquation(Assignment bound, string relation)
    {
        var target = bound.Target with { Suffix = null };
        var entry = target with { Arguments = [.. target.Arguments.Select(item => item is Membership named ? named.Element : item)] };
        string head = MdlPrinter.Print(target with { Name = new("limit", default) });
        string row = $"{MdlPrinter.Print(entry)} {relation} {MdlPrinter.Print(bound.Value)}";
        return $"equation {head}.. {row}; (For a level, write .l after its name.)";
    }

    /// <summary>
    /// In GAMS's set arithmetic, <c>a(i) - b(i)</c> is a difference of sets, where subtracting numbers would give a true -1.
    /// </summary>
    static Bound SetArithmetic(Bound value)
    {
        if (!IsMembership(value))
            return value;
        if (value is Product product)
            return new Logical(Operator.And, [.. product.Factors.Select(SetArithmetic)], value.Span);
        if (value is Choice { Otherwise: null } guarded)
            return new Logical(Operator.And, [guarded.Condition, SetArithmetic(guarded.Then)], value.Span);
        if (value is Denial denial)
            return new Denial(SetArithmetic(denial.Operand), value.Span);
        if (value is not Sum sum)
            return value;
        List<Bound> run = [];
        for (int k = 0; k < sum.Terms.Length; k++)
        {
            if (k > 1 && sum.Subtracted[k] != sum.Subtracted[k - 1])
                run = [new Logical(sum.Subtracted[k - 1] ? Operator.And : Operator.Or, [.. run], value.Span)];
            run.Add(sum.Subtracted[k] ? new Denial(SetArithmetic(sum.Terms[k]), value.Span) : SetArithmetic(sum.Terms[k]));
        }
        return new Logical(sum.Subtracted[^1] ? Operator.And : Operator.Or, [.. run], value.Span);
    }

    static bool IsMembership(Bound value) =>
        value switch
        {
            Contains or Logical or Denial or Compare or Constant { Value: 0 or 1 } => true,
            Sum sum => !sum.Subtracted[0] && sum.Terms.All(IsMembership),
            Product product => !product.Divided.Contains(true) && product.Factors.All(IsMembership),
            Choice { Otherwise: null } guarded => IsMembership(guarded.Then),
            Aggregate aggregate => aggregate.Body is not Constant && IsMembership(aggregate.Body),
            _ => false,
        };

    BoundStatement? Fail(Diagnostic diagnostic)
    {
        scope.Fail(diagnostic);
        return null;
    }

    BoundStatement? BindLimit(ModelSymbol model, Assignment assignment, Space space)
    {
        if (values.References.AttributeOf(assignment.Target) is not { } attribute)
            return null;
        if (attribute < ModelAttribute.TimeLimit)
            return Fail(BindingMessages.ReadOnlySuffix(assignment.Target.Span, model.Name, assignment.Target.Suffix!.Value.Text));
        return new Loop(space, [new AssignModel(model, attribute, values.Number(assignment.Value), assignment.Span)], assignment.Span);
    }

    AssignSet BindWholeSet(SetSymbol set, Assignment assignment, Space space, Bound[] keys)
    {
        if (set.IsFamily)
            values.References.Fits(set, keys, assignment.Target.Span);
        var members = values.Sets.Bind(assignment.Value, set.MemberArity);
        if (members.Arity != BoundSet.AnyArity)
            set.Domain ??= Domain.Unrestricted(members.Arity);
        values.Sets.Fits(members, set.Domain is null ? BoundSet.AnyArity : set.MemberArity, assignment.Value.Span);
        return new AssignSet(set, space, keys, members, assignment.Span);
    }
}
