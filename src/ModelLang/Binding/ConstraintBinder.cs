using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Binding;

/// <summary>Binds the body of an equation.</summary>
sealed class ConstraintBinder(Scope scope, ExpressionBinder values)
{
    public BoundConstraint Bind(Expression body) =>
        body switch
        {
            Chain { Operators: [Operator.Implies, ..] } chain => BindImplication(chain),
            Chain chain when IsComparison(chain) => BindRelation(chain),
            Reduction { Kind: ReductionKind.Circuit } circuit => BindTour(circuit),
            Reference choice when values.Sets.IsChoice(choice) => new ConstraintChoice(
                values.Condition(choice.Arguments[0]),
                Bind(choice.Arguments[1]),
                Bind(choice.Arguments[2]),
                choice.Span
            ),
            Chain { Operators: [Operator.And or Operator.Or or Operator.Xor, ..] } => Fail(
                BindingMessages.LogicInEquation(body.Span),
                body
            ),
            _ => Fail(values.Bind(body).Kind == ValueKind.Unknown ? null : BindingMessages.NoRelation(body.Span), body),
        };

    static bool IsComparison(Chain chain) => chain.Operators[0] is >= Operator.Less and <= Operator.Unrelated;

    static Operator Opposite(Operator relation) =>
        relation switch
        {
            Operator.Less => Operator.GreaterOrEqual,
            Operator.LessOrEqual => Operator.Greater,
            Operator.Equal => Operator.NotEqual,
            Operator.NotEqual => Operator.Equal,
            Operator.GreaterOrEqual => Operator.Less,
            _ => Operator.LessOrEqual,
        };

    Relation Fail(Diagnostic? diagnostic, Expression at) => new(scope.Fail(diagnostic), Operator.Equal, new Poison(at.Span), at.Span);

    BoundConstraint BindRelation(Chain chain)
    {
        Bound[] sides = [.. chain.Operands.Select(values.Arithmetic)];
        if (sides is [var left, var right])
            return new Relation(left, chain.Operators[0], right, chain.Span);
        if (
            chain.Operators is not ([Operator.LessOrEqual, Operator.LessOrEqual] or [Operator.GreaterOrEqual, Operator.GreaterOrEqual])
            || sides[0].Kind == ValueKind.Linear
            || sides[2].Kind == ValueKind.Linear
        )
            return Fail(BindingMessages.BadDoubleInequality(chain.Span), chain);
        return chain.Operators[0] == Operator.LessOrEqual
            ? new Between(sides[0], sides[1], sides[2], chain.Span)
            : new Between(sides[2], sides[1], sides[0], chain.Span);
    }

    BoundConstraint BindImplication(Chain chain)
    {
        List<Bound> given = [];
        List<Relation> premises = [];
        foreach (var premise in chain.Operands[..^1])
            AddPremise(premise, holds: true, given, premises);
        var consequence = chain.Operands[^1] switch
        {
            Not denied => Switch(values.Arithmetic(denied.Operand), on: false),
            Reference binary when !values.Sets.IsChoice(binary) => Switch(values.Arithmetic(binary), on: true),
            var other => Bind(other),
        };
        return consequence.Descendants().Any(node => node is Tour)
            ? Fail(BindingMessages.MisplacedConstraint(consequence.Span, "circuit"), chain)
            : new Implies(given.Count == 0 ? null : ExpressionBinder.All(given, chain.Span), [.. premises], consequence, chain.Span);
    }

    /// <summary>A binary is on at 1. Any other integer counts as on when it is not zero, as in a condition.</summary>
    static Relation Switch(Bound value, bool on) =>
        on && value is EntryRead { Symbol: VariableSymbol { Type: VariableType.Binary, IsDefined: false } }
            ? new(value, Operator.Equal, new Constant(1, value.Span), value.Span)
            : new(value, on ? Operator.NotEqual : Operator.Equal, new Constant(0, value.Span), value.Span);

    void AddPremise(Expression premise, bool holds, List<Bound> given, List<Relation> premises)
    {
        switch (premise)
        {
            case Not denial:
                AddPremise(denial.Operand, !holds, given, premises);
                break;
            case Chain both when both.Operators.All(connective => connective == (holds ? Operator.And : Operator.Or)):
                foreach (var operand in both.Operands)
                    AddPremise(operand, holds, given, premises);
                break;
            case Chain chain
                when IsComparison(chain) && (holds || chain.Operands.Length == 2) && !chain.Operators.Contains(Operator.Unrelated):
                Bound[] sides = [.. chain.Operands.Select(values.Bind)];
                for (int k = 0; k < chain.Operators.Length; k++)
                {
                    var relation = holds ? chain.Operators[k] : Opposite(chain.Operators[k]);
                    if (sides[k].Kind == ValueKind.Linear || sides[k + 1].Kind == ValueKind.Linear)
                        premises.Add(
                            new Relation(
                                values.As(ValueKind.Linear, sides[k]),
                                relation,
                                values.As(ValueKind.Linear, sides[k + 1]),
                                chain.Span
                            )
                        );
                    else
                        given.Add(values.Compared(relation, sides[k], sides[k + 1], chain.Span));
                }
                break;
            default:
                var value = values.Arithmetic(premise);
                if (value.Kind == ValueKind.Linear)
                    premises.Add(Switch(value, holds));
                else
                    given.Add(holds ? value : new Denial(value, value.Span));
                break;
        }
    }

    BoundConstraint BindTour(Reduction circuit)
    {
        int depth = scope.Depth,
            faults = scope.Faults;
        var space = values.Spaces.Bind(circuit.Over);
        var arc = values.Arithmetic(circuit.Body);
        scope.Unbind(depth);
        int count = space.Variables.Count();
        return count == 2
            ? new Tour(space, arc, circuit.Span)
            : Fail(scope.Faults > faults ? null : BindingMessages.CircuitIndices(circuit.Over.Span, count), circuit);
    }
}
