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
        Logic = new LogicBinder(scope, this);
        Reductions = new ReductionBinder(scope, this);
    }

    public Scope Scope { get; }

    public ReferenceBinder References { get; }

    public CallBinder Calls { get; }

    public SetBinder Sets { get; }

    public SpaceBinder Spaces { get; }

    public LogicBinder Logic { get; }

    public ReductionBinder Reductions { get; }

    public Bound Bind(Expression expression) =>
        expression switch
        {
            NumberLiteral number => new Constant(number.Value, number.Span),
            TruthLiteral truth => new Constant(truth.Value ? 1 : 0, truth.Span),
            TextLiteral text => new TextConstant(text.Value, text.Span),
            Reference reference => References.Bind(reference),
            Negation negation => Negate(Arithmetic(negation.Operand), negation.Span),
            Not not => LogicBinder.Deny(Arithmetic(not.Operand), not.Span),
            Membership membership => BindMembership(membership),
            Chain chain when !SetBinder.IsSetOperator(chain.Operators[0]) => BindChain(chain),
            Reduction { Kind: ReductionKind.Circuit } => Scope.Fail(BindingMessages.MisplacedConstraint(expression.Span, "circuit")),
            Reduction { Kind: not (ReductionKind.SetOf or ReductionKind.UnionOf or ReductionKind.InterOf) } reduction =>
                Reductions.Bind(reduction),
            MissingExpression => Scope.Fail(null, expression.Span),
            TupleExpression => Scope.Fail(BindingMessages.TupleAsValue(expression.Span)),
            _ => Scope.Fail(BindingMessages.SetAsValue(expression.Span)),
        };

    public Bound Number(Expression expression) => As(ValueKind.Number, Bind(expression));

    public Bound Condition(Expression expression) => As(ValueKind.Number, Bind(expression), "a condition");

    /// <summary>A number or a linear expression.</summary>
    public Bound Arithmetic(Expression expression) => As(ValueKind.Linear, Bind(expression));

    /// <summary>A variable's bound. If it holds a variable, the error gives the equation to write instead.</summary>
    public Bound Limit(Expression limit, string bounded, Func<string> equation)
    {
        Scope.InEquation = true;
        var value = Bind(limit);
        Scope.InEquation = false;
        return value.Kind == ValueKind.Linear
            ? Scope.Fail(ConstructMessages.VariableInBound(limit.Span, bounded, FirstVariable(value), equation()), limit.Span)
            : As(ValueKind.Number, value);
    }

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

    public static string FirstVariable(Bound value) =>
        value.Descendants().OfType<EntryRead>().FirstOrDefault(read => read.Kind == ValueKind.Linear)?.Symbol.Name ?? "";

    Bound BindChain(Chain chain) =>
        chain.Operators[0] switch
        {
            Operator.Plus or Operator.Minus or Operator.CircularPlus or Operator.CircularMinus => References.Lag(chain, circularOnly: true)
                ?? BindSum(chain),
            Operator.Times or Operator.Divide => BindProduct(chain),
            Operator.Power => BindPower(chain),
            Operator.Dollar => BindDollar(chain),
            Operator.And or Operator.Or or Operator.Xor => Logic.BindConnectives(chain),
            Operator.Implies => Logic.BindImplication(chain),
            _ => Logic.BindComparisons(chain),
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

    Product BindProduct(Chain chain)
    {
        var factors = new Bound[chain.Operands.Length];
        var divided = new bool[factors.Length];
        for (int k = 0; k < factors.Length; k++)
        {
            divided[k] = k > 0 && chain.Operators[k - 1] == Operator.Divide;
            factors[k] = Arithmetic(chain.Operands[k]);
        }
        bool dividesByVariables = false;
        for (int k = 0; k < factors.Length; k++)
            dividesByVariables |= divided[k] && factors[k].Kind == ValueKind.Linear;
        return dividesByVariables && KindOf(factors) == ValueKind.Linear
            ? WithQuotient([.. factors.Zip(divided)], chain.Span)
            : new Product(factors, divided, KindOf(factors), chain.Span);
    }

    /// <summary>The numbers stay in front as a coefficient, and the factors with variables become one quotient.</summary>
    static Product WithQuotient(List<(Bound Factor, bool Divides)> factors, Span at)
    {
        var numbers = factors.FindAll(each => each.Factor.Kind != ValueKind.Linear);
        numbers.Add((new Quotient(Side(divides: false), Side(divides: true), at), false));
        return new([.. numbers.Select(each => each.Factor)], [.. numbers.Select(each => each.Divides)], ValueKind.Linear, at);

        Bound Side(bool divides)
        {
            Bound[] side =
                [.. factors.Where(each => each.Factor.Kind == ValueKind.Linear && each.Divides == divides).Select(each => each.Factor)];
            return side.Length > 1
                ? new Product(side, new bool[side.Length], ValueKind.Linear, at)
                : side.FirstOrDefault(new Constant(1, at));
        }
    }

    Call BindPower(Chain chain)
    {
        Bound[] operands = [.. chain.Operands.Select(Arithmetic)];
        if (KindOf(operands) != ValueKind.Linear)
            return new Call(Function.Power, operands, ValueKind.Number, chain.Span);
        return (Call)operands.Aggregate(
            (power, exponent) => new Call(Function.Power, [power, exponent], KindOf([power, exponent]), chain.Span));
    }

    Choice BindDollar(Chain chain)
    {
        var value = Bind(chain.Operands[0]);
        value = value.Kind == ValueKind.Label ? As(ValueKind.Number, value) : value;
        return new Choice(All([.. chain.Operands.Skip(1).Select(Condition)], chain.Span), value, null, value.Kind, chain.Span);
    }

    Bound BindMembership(Membership membership)
    {
        var tuple = References.Labels([membership.Element]);
        var set = Sets.Bind(membership.Set, tuple.Length);
        return Sets.Fits(set, tuple, membership.Element.Span) ? new Contains(set, tuple, membership.Span) : new Poison(membership.Span);
    }
}
