using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>Binds expressions with a single value: operators here, and names, calls, sets and index lists through its companions.</summary>
sealed class ExpressionBinder
{
    public ExpressionBinder(Scope scope)
    {
        Scope = scope;
        References = new ReferenceBinder(scope, this);
        Calls = new CallBinder(scope, this);
        Sets = new SetBinder(scope, this);
        Spaces = new SpaceBinder(scope, this);
    }

    public Scope Scope { get; }

    public ReferenceBinder References { get; }

    public CallBinder Calls { get; }

    public SetBinder Sets { get; }

    public SpaceBinder Spaces { get; }

    public Bound Bind(Expression expression) =>
        expression switch
        {
            NumberLiteral number => new Constant(number.Value, number.Span),
            TruthLiteral truth => new Constant(truth.Value ? 1 : 0, truth.Span),
            TextLiteral text => new TextConstant(text.Value, text.Span),
            Reference reference => References.Bind(reference),
            Negation negation => Negate(Arithmetic(negation.Operand), negation.Span),
            Not not => new Denial(Condition(not.Operand), not.Span),
            Membership membership => BindMembership(membership),
            Chain chain when !SetBinder.IsSetOperator(chain.Operators[0]) => BindChain(chain),
            Reduction { Kind: ReductionKind.Circuit } => Scope.Fail(BindingMessages.MisplacedConstraint(expression.Span, "circuit")),
            Reduction { Kind: not (ReductionKind.SetOf or ReductionKind.UnionOf or ReductionKind.InterOf) } reduction => BindReduction(
                reduction
            ),
            TupleExpression => Scope.Fail(BindingMessages.TupleAsValue(expression.Span)),
            _ => Scope.Fail(BindingMessages.SetAsValue(expression.Span)),
        };

    public Bound Number(Expression expression) => As(ValueKind.Number, Bind(expression));

    public Bound Condition(Expression expression) => As(ValueKind.Number, Bind(expression), "a condition");

    /// <summary>A number or a linear expression.</summary>
    public Bound Arithmetic(Expression expression) => As(ValueKind.Linear, Bind(expression));

    public Bound Of(ValueKind kind, Expression expression) =>
        kind == ValueKind.Label ? References.Label(expression) : As(kind, Bind(expression));

    /// <summary>Converts a value. A number will do where a linear expression is wanted, and is left as it is.</summary>
    public Bound As(ValueKind kind, Bound value, string place = "this place")
    {
        if (value.Kind == kind || value.Kind == ValueKind.Unknown)
            return value;
        if (value.Kind == ValueKind.Linear)
            return Scope.Fail(BindingMessages.Nonlinear(value.Span, FirstVariable(value), place), value.Span);
        if (kind is ValueKind.Label or ValueKind.Text)
            return new Conversion(value, kind);
        return value.Kind switch
        {
            ValueKind.Number => value,
            ValueKind.Label => new Conversion(value, ValueKind.Number),
            _ => Scope.Fail(BindingMessages.TextAsNumber(value.Span), value.Span),
        };
    }

    public static ValueKind KindOf(Bound[] operands)
    {
        var kind = ValueKind.Number;
        foreach (var operand in operands)
            kind = operand.Kind > kind ? operand.Kind : kind;
        return kind;
    }

    public static Bound Negate(Bound value, Span span) =>
        value is Constant constant ? new Constant(0 - constant.Value, span) : new Sum([value], [true], value.Kind, span);

    public static Bound All(IReadOnlyList<Bound> conditions, Span span) =>
        conditions.Count == 1 ? conditions[0] : new Logical(Operator.And, [.. conditions], span);

    public Bound Compared(Operator relation, Bound left, Bound right, Span span)
    {
        if (relation is Operator.Unrelated or Operator.Within)
            return Scope.Fail(BindingMessages.MisplacedConstraint(span, relation == Operator.Within ? "within" : "=n="));
        if (left.Kind == ValueKind.Unknown || right.Kind == ValueKind.Unknown)
            return new Poison(span);
        bool equality = relation is Operator.Equal or Operator.NotEqual;
        var kind = (left.Kind, right.Kind) switch
        {
            (ValueKind.Linear, _) or (_, ValueKind.Linear) => ValueKind.Number,
            (ValueKind.Label, ValueKind.Label) => ValueKind.Label,
            (ValueKind.Label, ValueKind.Text) or (ValueKind.Text, ValueKind.Label) when equality => ValueKind.Label,
            (ValueKind.Text, _) or (_, ValueKind.Text) => ValueKind.Text,
            _ => ValueKind.Number,
        };
        return (left.Kind, right.Kind) switch
        {
            (ValueKind.Label, ValueKind.Number) when equality => new Compare(relation, left, right, span),
            (ValueKind.Number, ValueKind.Label) when equality => new Compare(relation, right, left, span),
            (ValueKind.Text, ValueKind.Text) when UnknownStatus(left, right) is { } error => Scope.Fail(error),
            _ => new Compare(relation, As(kind, left, "a condition"), As(kind, right, "a condition"), span),
        };
    }

    static Diagnostic? UnknownStatus(Bound left, Bound right) =>
        (
            left is ModelRead ? right
            : right is ModelRead ? left
            : null
        )
            is TextConstant { Value: var text } written
        && (text.Length == 0 || FunctionTable.Find<SolveStatus>(text) is null)
            ? BindingMessages.UnknownStatus(written.Span, text, Enum.GetNames<SolveStatus>().Select(FunctionTable.Spelt))
            : null;

    static string FirstVariable(Bound value) =>
        value.Descendants().OfType<EntryRead>().FirstOrDefault(read => read.Kind == ValueKind.Linear)?.Symbol.Name ?? "";

    Bound BindChain(Chain chain) =>
        chain.Operators[0] switch
        {
            Operator.Plus or Operator.Minus or Operator.CircularPlus or Operator.CircularMinus => References.Lag(chain, circularOnly: true)
                ?? BindSum(chain),
            Operator.Times or Operator.Divide => BindProduct(chain),
            Operator.Power => BindPower(chain),
            Operator.Dollar => BindDollar(chain),
            Operator.And or Operator.Or or Operator.Xor => BindLogic(chain),
            Operator.Implies when Scope.InEquation => Scope.Fail(BindingMessages.MisplacedConstraint(chain.Span, "implies")),
            Operator.Implies => new Logical(
                Operator.Or,
                [.. chain.Operands[..^1].Select(premise => new Denial(Condition(premise), premise.Span)), Condition(chain.Operands[^1])],
                chain.Span
            ),
            _ => BindComparisons(chain),
        };

    /// <summary>Between numbers, <c>a--b</c> is <c>a - (-b)</c>.</summary>
    Sum BindSum(Chain chain)
    {
        var terms = new Bound[chain.Operands.Length];
        var subtracted = new bool[terms.Length];
        for (int k = 0; k < terms.Length; k++)
            (terms[k], subtracted[k]) = (Arithmetic(chain.Operands[k]), k > 0 && chain.Operators[k - 1] == Operator.Minus);
        return new Sum(terms, subtracted, KindOf(terms), chain.Span);
    }

    Bound BindProduct(Chain chain)
    {
        var factors = new Bound[chain.Operands.Length];
        var divided = new bool[factors.Length];
        for (int k = 0; k < factors.Length; k++)
        {
            divided[k] = k > 0 && chain.Operators[k - 1] == Operator.Divide;
            factors[k] = As(divided[k] ? ValueKind.Number : ValueKind.Linear, Bind(chain.Operands[k]), "a divisor");
        }
        var kind = KindOf(factors);
        return kind == ValueKind.Linear && Array.FindIndex(factors, IsContinuous) != Array.FindLastIndex(factors, IsContinuous)
            ? Scope.Fail(
                BindingMessages.ProductOfContinuous(chain.Span, [.. factors.Where(IsContinuous).Select(FirstVariable)]),
                chain.Span
            )
            : new Product(factors, divided, kind, chain.Span);
    }

    /// <summary>True if no data could make the factor a binary. Other products are judged when the bounds are known.</summary>
    static bool IsContinuous(Bound factor) =>
        factor
            is EntryRead
        {
            Kind: ValueKind.Linear,
            Symbol: VariableSymbol
            {
                IsDefined: false,
                Type: not (VariableType.Binary or VariableType.Integer or VariableType.SemiInteger)
            }
        };

    Call BindPower(Chain chain)
    {
        Bound[] operands = [.. chain.Operands.Select(operand => As(ValueKind.Number, Bind(operand), "a power"))];
        return new Call(Function.Power, operands, ValueKind.Number, chain.Span);
    }

    Choice BindDollar(Chain chain)
    {
        var value = Bind(chain.Operands[0]);
        value = value.Kind == ValueKind.Label ? As(ValueKind.Number, value) : value;
        return new Choice(All([.. chain.Operands.Skip(1).Select(Condition)], chain.Span), value, null, value.Kind, chain.Span);
    }

    Logical BindLogic(Chain chain)
    {
        List<Bound> run = [Condition(chain.Operands[0])];
        for (int k = 0; k < chain.Operators.Length; k++)
        {
            if (k > 0 && chain.Operators[k] != chain.Operators[k - 1])
                run = [new Logical(chain.Operators[k - 1], [.. run], chain.Span)];
            run.Add(Condition(chain.Operands[k + 1]));
        }
        return new Logical(chain.Operators[^1], [.. run], chain.Span);
    }

    Bound BindComparisons(Chain chain)
    {
        if (chain.Operands is [var a, var b] && (chain.Operators[0] == Operator.Within || (Sets.IsSet(a) && Sets.IsSet(b))))
            return Sets.Compared(chain.Operators[0], a, b, chain.Span);
        Bound[] operands = [.. chain.Operands.Select(Bind)];
        for (int k = 0; k < operands.Length && operands.Length == 2; k++)
        {
            // Beside a label, t - 1 on a set's own name is the label before t, as it is in a subscript.
            if (operands[k] is Sum && operands[1 - k].Kind is ValueKind.Label or ValueKind.Text && chain.Operands[k] is Chain lag)
                operands[k] = chain.Operators[0] is Operator.Equal or Operator.NotEqual ? References.Lag(lag) ?? operands[k] : operands[k];
        }
        return All([.. chain.Operators.Select((relation, k) => Compared(relation, operands[k], operands[k + 1], chain.Span))], chain.Span);
    }

    Bound BindMembership(Membership membership)
    {
        var tuple = References.Labels([membership.Element]);
        var set = Sets.Bind(membership.Set, tuple.Length);
        return Sets.Fits(set, tuple, membership.Element.Span) ? new Contains(set, tuple, membership.Span) : new Poison(membership.Span);
    }

    Aggregate BindReduction(Reduction reduction)
    {
        int depth = Scope.Depth;
        var space = Spaces.Bind(reduction.Over);
        var body = reduction.Kind switch
        {
            ReductionKind.Product => As(ValueKind.Number, Bind(reduction.Body), "prod"),
            ReductionKind.ForAll or ReductionKind.Exists => Condition(reduction.Body),
            _ => Arithmetic(reduction.Body),
        };
        Scope.Unbind(depth);
        return new Aggregate(reduction.Kind, space, body, body.Kind, reduction.Span);
    }
}
