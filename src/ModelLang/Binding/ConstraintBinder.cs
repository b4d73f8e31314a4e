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
            Reference choice when values.Sets.IsChoice(choice) => BindChoice(choice),
            _ => BindLogic(body),
        };

    static bool IsComparison(Chain chain) => chain.Operators[0] is >= Operator.Less and <= Operator.Unrelated;

    BoundConstraint BindChoice(Reference choice)
    {
        var condition = values.Arithmetic(choice.Arguments[0]);
        var (then, otherwise) = (Bind(choice.Arguments[1]), Bind(choice.Arguments[2]));
        if (condition.Kind != ValueKind.Linear)
            return new ConstraintChoice(condition, then, otherwise, choice.Span);
        var either = LogicBinder.Either(LogicBinder.Holds(condition), then, otherwise, choice.Span);
        return either.Descendants().Find(node => node is Tour) is { } tour
            ? Fail(BindingMessages.MisplacedConstraint(tour.Span, "circuit"), choice)
            : either;
    }

    BoundConstraint BindLogic(Expression body)
    {
        var value = values.Bind(body);
        return value is Truth or Logical or Denial or Aggregate { Reduction: ReductionKind.ForAll or ReductionKind.Exists }
            ? LogicBinder.Holds(value)
            : Fail(value.Kind == ValueKind.Unknown ? null : BindingMessages.NoRelation(body.Span), body);
    }

    Relation Fail(Diagnostic? diagnostic, Expression at) => new(scope.Fail(diagnostic), Operator.Equal, new Poison(at.Span), at.Span);

    BoundConstraint BindRelation(Chain chain)
    {
        Bound[] sides = [.. chain.Operands.Select(values.Arithmetic)];
        if (sides is [var left, var right])
            return new Relation(left, chain.Operators[0], right, chain.Span);
        if (!LogicBinder.RunsOneWay(chain))
            return Fail(ConstructMessages.MixedChain(chain.Span), chain);
        bool hasFixedLimits = sides[0].Kind != ValueKind.Linear && sides[2].Kind != ValueKind.Linear;
        if (hasFixedLimits && chain.Operators is [Operator.LessOrEqual, Operator.LessOrEqual])
            return new Between(sides[0], sides[1], sides[2], chain.Span);
        if (hasFixedLimits && chain.Operators is [Operator.GreaterOrEqual, Operator.GreaterOrEqual])
            return new Between(sides[2], sides[1], sides[0], chain.Span);

        // The middle goes on the left of both rows, so that their marginals have the signs of a two-sided row's.
        var first = new Relation(sides[1], Mirrored(chain.Operators[0]), sides[0], chain.Span);
        var rest = chain.Operators.Select((relation, k) => new Relation(sides[k], relation, sides[k + 1], chain.Span)).Skip(1);
        return new Junction(needsAll: true, [first, .. rest], chain.Span);
    }

    static Operator Mirrored(Operator relation) => relation switch
    {
        Operator.Less => Operator.Greater,
        Operator.LessOrEqual => Operator.GreaterOrEqual,
        Operator.GreaterOrEqual => Operator.LessOrEqual,
        Operator.Greater => Operator.Less,
        _ => relation,
    };

    BoundConstraint BindImplication(Chain chain)
    {
        List<Bound> given = [];
        List<Relation> premises = [];
        foreach (var premise in chain.Operands[..^1])
            AddPremise(premise, holds: true, given, premises);
        var consequence = chain.Operands[^1] switch
        {
            Not denied => Deny(values.Arithmetic(denied.Operand), denied),
            Reference binary when !values.Sets.IsChoice(binary) => Affirm(values.Arithmetic(binary)),
            var other => Bind(other),
        };
        return consequence.Descendants().Any(node => node is Tour)
            ? Fail(BindingMessages.MisplacedConstraint(consequence.Span, "circuit"), chain)
            : new Implies(given.Count == 0 ? null : ExpressionBinder.All(given, chain.Span), [.. premises], consequence, chain.Span)
            {
                Contrapositive = () => Contrapositive(chain, premises, consequence),
            };
    }

    static BoundConstraint Affirm(Bound value) => value is Truth truth ? truth.Claim : LogicBinder.Switch(value, on: true);

    static BoundConstraint Deny(Bound value, Not written) =>
        value is Truth truth ? new Negated(truth.Claim, written.Span) : LogicBinder.Switch(value, on: false);

    /// <summary><c>y = 0 implies x &lt;= 0</c> for <c>x &gt; 0 implies y = 1</c>. Null unless the rule is as simple as that.</summary>
    static string? Contrapositive(Chain chain, List<Relation> premises, BoundConstraint consequence)
    {
        if (chain.Operands.Length != 2 || premises is not [var premise] || consequence is not Relation result)
            return null;
        if (premise.Operator is Operator.Equal || chain.Operands[0] is not (Reference or Chain { Operators: [>= Operator.Less] }))
            return null;

        // No solver takes a strict limit on a continuous value, so x >= 5 can only turn into x <= 5.
        string denied = premise.Operator switch
        {
            Operator.Greater or Operator.GreaterOrEqual => "<=",
            Operator.Less or Operator.LessOrEqual => ">=",
            _ => "=",
        };
        string limit = $"{premise.Left.Span.Text} {denied} {Written(premise.Right)}";
        string left = result.Left.Span.Text;
        bool isBinary = result.Left is EntryRead { Symbol: VariableSymbol { Type: VariableType.Binary } };
        string opposite = $"{left} {MdlWords.Spelling(MdlWords.Opposite(result.Operator))} {Written(result.Right)}";
        return (isBinary, result.Operator, result.Right) switch
        {
            (true, Operator.Equal, Constant { Value: 0 or 1 } level) => $"{left} = {(level.Value == 1 ? "0" : "1")} implies {limit}",
            (true, _, _) => $"{opposite} implies {limit}",
            _ => $"{limit} or {left} {MdlWords.Spelling(result.Operator)} {Written(result.Right)}",
        };

        static string Written(Bound side) => side is Constant number ? Text.Numbers.Exact(number.Value) : side.Span.Text;
    }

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
                    var relation = holds ? chain.Operators[k] : MdlWords.Opposite(chain.Operators[k]);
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
                    premises.Add(
                        value is Truth && !holds
                            ? LogicBinder.Switch(LogicBinder.Deny(value, value.Span), on: true)
                            : LogicBinder.Switch(value, holds)
                    );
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
