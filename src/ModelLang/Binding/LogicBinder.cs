using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Binding;

/// <summary>
/// Binds comparisons and the words that join them. Of data they give a condition. Once a variable takes part they give the
/// <see cref="Truth"/> of a constraint, which an equation may require or count.
/// </summary>
sealed class LogicBinder(Scope scope, ExpressionBinder values)
{
    /// <summary>The constraint that a value is true.</summary>
    public static BoundConstraint Holds(Bound value) => value switch
    {
        Truth truth => truth.Claim,
        { Kind: not ValueKind.Linear } => new DataTest(value),
        Choice { Condition: Truth test } choice => Either(test.Claim, Holds(choice.Then), Holds(choice.Otherwise!), choice.Span),
        Choice choice => new ConstraintChoice(
            choice.Condition, Holds(choice.Then), Holds(choice.Otherwise ?? new Constant(0, choice.Span)), choice.Span),
        _ => Switch(value, on: true),
    };

    /// <summary><c>ifThen</c> of two constraints, by a condition on variables.</summary>
    public static Junction Either(BoundConstraint test, BoundConstraint then, BoundConstraint otherwise, Text.Span at) =>
        new(needsAll: false,
            [new Junction(needsAll: true, [test, then], at), new Junction(needsAll: true, [new Negated(test, at), otherwise], at)], at);

    /// <summary>A binary is on at 1. Any other integer counts as on when it is not zero, as in a condition.</summary>
    public static Relation Switch(Bound value, bool on) =>
        on && value is Truth or EntryRead { Symbol: VariableSymbol { Type: VariableType.Binary, IsDefined: false } }
            ? new(value, Operator.Equal, new Constant(1, value.Span), value.Span)
            : new(value, on ? Operator.NotEqual : Operator.Equal, new Constant(0, value.Span), value.Span);

    public static Bound Deny(Bound value, Text.Span at) =>
        value.Kind == ValueKind.Linear ? new Truth(new Negated(Holds(value), at)) : new Denial(value, at);

    public static Bound Join(Operator connective, Bound[] operands, Text.Span at)
    {
        if (!Array.Exists(operands, operand => operand.Kind == ValueKind.Linear))
            return operands is [var only] ? only : new Logical(connective, operands, at);
        if (connective != Operator.Xor)
            return operands is [var single] ? single : new Truth(new Junction(connective == Operator.And, [.. operands.Select(Holds)], at));
        return operands.Select(AsBit).Aggregate((left, right) => new Truth(new Relation(left, Operator.NotEqual, right, at)));

        static Bound AsBit(Bound value) =>
            value.Kind == ValueKind.Linear ? new Truth(Holds(value)) : Deny(Deny(value, value.Span), value.Span);
    }

    /// <summary>A chain of <c>and</c>, or of <c>or</c> and <c>xor</c>.</summary>
    public Bound BindConnectives(Chain chain)
    {
        Traps.InAlternatives(chain, scope);
        List<Bound> run = [values.Arithmetic(chain.Operands[0])];
        for (int k = 0; k < chain.Operators.Length; k++)
        {
            if (k > 0 && chain.Operators[k] != chain.Operators[k - 1])
                run = [Join(chain.Operators[k - 1], [.. run], chain.Span)];
            run.Add(values.Arithmetic(chain.Operands[k + 1]));
        }
        return Join(chain.Operators[^1], [.. run], chain.Span);
    }

    public Bound BindImplication(Chain chain)
    {
        var excuses = chain.Operands[..^1].Select(premise => Deny(values.Arithmetic(premise), premise.Span));
        return Join(Operator.Or, [.. excuses, values.Arithmetic(chain.Operands[^1])], chain.Span);
    }

    public Bound BindComparisons(Chain chain)
    {
        if (chain.Operands is [var a, var b] && (chain.Operators[0] == Operator.Within || (values.Sets.IsSet(a) && values.Sets.IsSet(b))))
            return values.Sets.Compared(chain.Operators[0], a, b, chain.Span);
        Bound[] operands = [.. chain.Operands.Select(values.Bind)];
        if (Array.Exists(operands, operand => operand.Kind == ValueKind.Linear) && !RunsOneWay(chain))
            return scope.Fail(ConstructMessages.MixedChain(chain.Span), chain.Span);
        for (int k = 0; k < operands.Length && chain.Operators is [Operator.Equal or Operator.NotEqual]; k++)
        {
            // Beside a label, t - 1 on a set's own name is the label before t, as it is in a subscript.
            if (operands[k] is Sum && operands[1 - k].Kind is ValueKind.Label or ValueKind.Text && chain.Operands[k] is Chain lag)
                operands[k] = values.References.Lag(lag) ?? operands[k];
        }
        var comparisons = chain.Operators.Select((relation, k) => Compared(relation, operands[k], operands[k + 1], chain.Span));
        return Join(Operator.And, [.. comparisons], chain.Span);
    }

    public static bool RunsOneWay(Chain chain) =>
        chain.Operators.Length == 1
        || chain.Operators.All(relation => relation is Operator.Less or Operator.LessOrEqual or Operator.Equal)
        || chain.Operators.All(relation => relation is Operator.Greater or Operator.GreaterOrEqual or Operator.Equal);

    public Bound AllDifferent(Space space, IEnumerable<Expression> items, Text.Span at)
    {
        Bound[] operands = [.. items.Select(values.Arithmetic)];
        return new Truth(new AllDifferent(space, operands, at), ExpressionBinder.KindOf(operands));
    }

    Bound Compared(Operator relation, Bound left, Bound right, Text.Span at) =>
        (left.Kind == ValueKind.Linear || right.Kind == ValueKind.Linear) && relation is not (Operator.Unrelated or Operator.Within)
            ? new Truth(new Relation(values.As(ValueKind.Linear, left), relation, values.As(ValueKind.Linear, right), at))
            : values.Compared(relation, left, right, at);
}
