using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>
/// Conditions are numbers, and zero is false. <see cref="Linear"/> is whatever has variables, since a nonlinear part stands in its row as
/// a column of its own. <see cref="Unknown"/> follows a reported error and draws no more.
/// </summary>
enum ValueKind { Number, Label, Text, Linear, Unknown }

/// <summary>An expression with a single value.</summary>
abstract class Bound(ValueKind kind, Span span) : BoundNode(span)
{
    public ValueKind Kind { get; } = kind;
}

sealed class Poison(Span span) : Bound(ValueKind.Unknown, span);

sealed class Constant(double value, Span span) : Bound(ValueKind.Number, span)
{
    public double Value { get; } = value;
}

sealed class TextConstant(string value, Span span) : Bound(ValueKind.Text, span)
{
    public string Value { get; } = value;
}

sealed class IndexRead(IndexVariable variable, Span span) : Bound(ValueKind.Label, span)
{
    public IndexVariable Variable { get; } = variable;
}

sealed class Conversion(Bound operand, ValueKind kind) : Bound(kind, operand.Span)
{
    /// <summary>What to suggest if a label turns out to be a word, where <c>ord</c> would be the wrong advice.</summary>
    public string? Remedy { get; set; }

    public Bound Operand { get; } = operand;

    public override IEnumerable<BoundNode?> Children => [Operand];
}

/// <summary>An entry of a parameter, a column of a variable (no suffix), or what a suffix names.</summary>
sealed class EntryRead(Symbol symbol, Suffix? suffix, Bound[] subscripts, ValueKind kind, Span span) : Bound(kind, span)
{
    public Symbol Symbol { get; } = symbol;

    public Suffix? Suffix { get; } = suffix;

    public Bound[] Subscripts { get; } = subscripts;

    public override Symbol Reads => Symbol;

    public override IEnumerable<BoundNode?> Children => Subscripts;

    protected override bool Draws => Symbol.DrawsWhenRead && (Symbol.IsDefined || Kind != ValueKind.Linear);
}

sealed class ModelRead(ModelSymbol model, ModelAttribute attribute, Span span)
    : Bound(attribute == ModelAttribute.Status ? ValueKind.Text : ValueKind.Number, span)
{
    public ModelSymbol Model { get; } = model;

    public ModelAttribute Attribute { get; } = attribute;

    public override Symbol Reads => Model;
}

/// <summary>Terms, each added or subtracted. A negation has one.</summary>
sealed class Sum(Bound[] terms, bool[] subtracted, ValueKind kind, Span span) : Bound(kind, span)
{
    public Bound[] Terms { get; } = terms;

    public bool[] Subtracted { get; } = subtracted;

    public override IEnumerable<BoundNode?> Children => Terms;
}

/// <summary>Factors, each multiplied or divided by. No divisor has variables: see <see cref="Quotient"/>.</summary>
sealed class Product(Bound[] factors, bool[] divided, ValueKind kind, Span span) : Bound(kind, span)
{
    public Bound[] Factors { get; } = factors;

    public bool[] Divided { get; } = divided;

    public override IEnumerable<BoundNode?> Children => Factors;
}

/// <summary><c>ifThen</c>, and <c>value$condition</c>, which has no other side: it gives zero, no label or no text.</summary>
sealed class Choice(Bound condition, Bound then, Bound? otherwise, ValueKind kind, Span span) : Bound(kind, span)
{
    public Bound Condition { get; } = condition;

    public Bound Then { get; } = then;

    public Bound? Otherwise { get; } = otherwise;

    public override IEnumerable<BoundNode?> Children => [Condition, Then, Otherwise];
}

/// <summary>Two numbers, two labels, two texts, or for equality a label on the left and a number on the right.</summary>
sealed class Compare(Operator relation, Bound left, Bound right, Span span) : Bound(ValueKind.Number, span)
{
    public Operator Relation { get; } = relation;

    public Bound Left { get; } = left;

    public Bound Right { get; } = right;

    public override IEnumerable<BoundNode?> Children => [Left, Right];
}

/// <summary><c>and</c>, <c>or</c> or <c>xor</c>. The first two stop as soon as the answer is known.</summary>
sealed class Logical(Operator connective, Bound[] operands, Span span) : Bound(ValueKind.Number, span)
{
    public Operator Connective { get; } = connective;

    public Bound[] Operands { get; } = operands;

    public override IEnumerable<BoundNode?> Children => Operands;
}

sealed class Denial(Bound operand, Span span) : Bound(ValueKind.Number, span)
{
    public Bound Operand { get; } = operand;

    public override IEnumerable<BoundNode?> Children => [Operand];
}

/// <summary>A function of numbers or text. Some take variables too.</summary>
sealed class Call(Function function, Bound[] arguments, ValueKind kind, Span span) : Bound(kind, span)
{
    public Function Function { get; } = function;

    public Bound[] Arguments { get; } = arguments;

    /// <summary>See <see cref="Syntax.Doubt"/>. The other reading has the same indices and symbols as the call.</summary>
    public (Bound Otherwise, Func<double, double, Diagnostic> Warning)? Doubt { get; set; }

    protected override bool Draws => Function is Function.Uniform or Function.UniformInt or Function.Normal;

    public override IEnumerable<BoundNode?> Children => Arguments;
}

sealed class Aggregate(ReductionKind reduction, Space space, Bound body, ValueKind kind, Span span) : Bound(kind, span)
{
    public ReductionKind Reduction { get; } = reduction;

    public Space Space { get; } = space;

    public Bound Body { get; } = body;

    public override IEnumerable<BoundNode?> Children => [Space, Body];
}

/// <summary>How many nonzero entries a parameter has.</summary>
sealed class EntryCount(ParameterSymbol symbol, Span span) : Bound(ValueKind.Number, span)
{
    public ParameterSymbol Symbol { get; } = symbol;

    public override Symbol Reads => Symbol;
}

/// <summary>1 where a constraint holds, and else 0. It is a number if the constraint has no variables.</summary>
sealed class Truth(BoundConstraint claim, ValueKind kind = ValueKind.Linear) : Bound(kind, claim.Span)
{
    public BoundConstraint Claim { get; } = claim;

    /// <summary>It is the condition of an <c>ifThen</c>.</summary>
    public bool Chooses { get; init; }

    public override IEnumerable<BoundNode?> Children => [Claim];
}

/// <summary>The line through some points, at an argument. Each tuple of the space gives each of the points.</summary>
sealed class Piecewise(Space space, (Bound X, Bound Y)[] points, Bound argument, Span span) : Bound(argument.Kind, span)
{
    public Space Space { get; } = space;

    public (Bound X, Bound Y)[] Points { get; } = points;

    public Bound Argument { get; } = argument;

    public override IEnumerable<BoundNode?> Children => [Space, .. Points.SelectMany(point => new[] { point.X, point.Y }), Argument];
}

/// <summary>A division by something that has variables.</summary>
sealed class Quotient(Bound dividend, Bound divisor, Span span) : Bound(ValueKind.Linear, span)
{
    public Bound Dividend { get; } = dividend;

    public Bound Divisor { get; } = divisor;

    public override IEnumerable<BoundNode?> Children => [Dividend, Divisor];
}
