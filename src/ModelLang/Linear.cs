using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using ModelLang.Building;
using ModelLang.Syntax;

namespace ModelLang;

/// <summary>
/// An immutable expression, which despite the name may be nonlinear. Each operation takes constant time, so a sum built term by
/// term takes linear time. Comparing two, with <c>==</c> as well, gives a <see cref="Constraint"/>.
/// </summary>
public sealed class Linear : IEquatable<Linear>
{
    internal Linear(Node node) => Node = node;

    /// <summary>The empty sum.</summary>
    public static Linear Zero { get; } = 0;

    internal Node Node { get; }

    /// <summary>A single variable. A bound that is given replaces that of the kind.</summary>
    /// <exception cref="ArgumentException">The name is not a word.</exception>
    public static Linear Variable(string name, VariableKind kind, double? lower = null, double? upper = null) =>
        new(new Entry(new NamedVariable(name, [], kind) { Lower = KeyedBounds.Single(lower), Upper = KeyedBounds.Single(upper) }, []));

    /// <summary>The sum of some expressions.</summary>
    public static Linear Sum(IEnumerable<Linear> terms) => new(Summation.Of(terms));

    /// <summary>The absolute value, which is linearised exactly.</summary>
    public static Linear Abs(Linear value) => new(new Applied(Function.Abs, [value.Node]));

    /// <summary>The least of some expressions, which is linearised exactly.</summary>
    public static Linear Min(params IEnumerable<Linear> values) => new(new Applied(Function.Min, [.. values.Select(value => value.Node)]));

    /// <summary>The greatest of some expressions, which is linearised exactly.</summary>
    public static Linear Max(params IEnumerable<Linear> values) => new(new Applied(Function.Max, [.. values.Select(value => value.Node)]));

    /// <summary>1 where a constraint holds, and else 0. A sum of these counts the constraints that hold.</summary>
    /// <exception cref="InvalidOperationException">The constraint is a circuit.</exception>
    public static Linear Indicator(Constraint constraint) => new(new Counted(constraint.AsPart));

    /// <summary>
    /// The line through some points, from left to right, at an argument that is thereby held between the first and the last. Two points
    /// with the same x make a jump, at which either value may be taken.
    /// </summary>
    public static Linear Piecewise(IEnumerable<(double X, double Y)> points, Linear argument)
    {
        (double X, double Y)[] listed = [.. points];
        return new(new Interpolated(new([.. listed.Select(point => point.X)], [.. listed.Select(point => point.Y)]), argument.Node));
    }

    /// <summary>The product of some expressions.</summary>
    public static Linear Product(params IEnumerable<Linear> factors)
    {
        Linear[] all = [.. factors];
        return all.Length <= 1 ? all.FirstOrDefault(1) : Product(all[..(all.Length / 2)]) * Product(all[(all.Length / 2)..]);
    }

    /// <summary>A power.</summary>
    public static Linear Pow(Linear value, double exponent) => Of(Function.Power, value, exponent);

    /// <summary>A power whose exponent has variables. Its base must be positive.</summary>
    public static Linear Pow(Linear value, Linear exponent) => Of(Function.Power, value, exponent);

    /// <summary>The square root.</summary>
    public static Linear Sqrt(Linear value) => Of(Function.Sqrt, value);

    /// <summary>The exponential function.</summary>
    public static Linear Exp(Linear value) => Of(Function.Exp, value);

    /// <summary>The natural logarithm.</summary>
    public static Linear Log(Linear value) => Of(Function.Log, value);

    /// <summary>The logarithm to base 10.</summary>
    public static Linear Log10(Linear value) => Log(value) / Math.Log(10);

    /// <summary>The sine of an angle in radians.</summary>
    public static Linear Sin(Linear value) => Of(Function.Sin, value);

    /// <summary>The cosine of an angle in radians.</summary>
    public static Linear Cos(Linear value) => Of(Function.Cos, value);

    /// <summary>The tangent of an angle in radians.</summary>
    public static Linear Tan(Linear value) => Of(Function.Tan, value);

    /// <summary>The angle with this sine.</summary>
    public static Linear Asin(Linear value) => Of(Function.Arcsin, value);

    /// <summary>The angle with this cosine.</summary>
    public static Linear Acos(Linear value) => Of(Function.Arccos, value);

    /// <summary>The angle with this tangent.</summary>
    public static Linear Atan(Linear value) => Of(Function.Arctan, value);

    /// <summary>The hyperbolic sine.</summary>
    public static Linear Sinh(Linear value) => Of(Function.Sinh, value);

    /// <summary>The hyperbolic cosine.</summary>
    public static Linear Cosh(Linear value) => Of(Function.Cosh, value);

    /// <summary>The hyperbolic tangent.</summary>
    public static Linear Tanh(Linear value) => Of(Function.Tanh, value);

    /// <summary>A constant.</summary>
    public static implicit operator Linear(double value) => new(new Number(value));

    /// <summary>The sum.</summary>
    public static Linear operator +(Linear left, Linear right) => new(new Total([left.Node, right.Node]));

    /// <summary>The sum.</summary>
    public static Linear operator +(Linear left, double right) => left + (Linear)right;

    /// <summary>The sum.</summary>
    public static Linear operator +(double left, Linear right) => (Linear)left + right;

    /// <summary>The negation.</summary>
    public static Linear operator -(Linear value) => -1 * value;

    /// <summary>The difference.</summary>
    public static Linear operator -(Linear left, Linear right) => left + -right;

    /// <summary>The difference.</summary>
    public static Linear operator -(Linear left, double right) => left + -right;

    /// <summary>The difference.</summary>
    public static Linear operator -(double left, Linear right) => left + -right;

    /// <summary>A multiple.</summary>
    public static Linear operator *(double factor, Linear value) => new(new Multiple(factor, value.Node));

    /// <summary>A multiple.</summary>
    public static Linear operator *(Linear value, double factor) => factor * value;

    /// <summary>The product. That of a binary and a bounded expression is linearised exactly.</summary>
    public static Linear operator *(Linear left, Linear right) => new(new Applied(null, [left.Node, right.Node]));

    /// <summary>A fraction.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Linear operator /(Linear value, double divisor) => divisor == 0 ? throw new DivideByZeroException() : 1 / divisor * value;

    /// <summary>The quotient.</summary>
    public static Linear operator /(double dividend, Linear divisor) => Of(Function.Div, dividend, divisor);

    /// <summary>The constraint that one side is at most the other.</summary>
    public static Constraint operator <=(Linear left, Linear right) => new(new Compared(left.Node, Operator.LessOrEqual, right.Node));

    /// <summary>The constraint that one side is at least the other.</summary>
    public static Constraint operator >=(Linear left, Linear right) => new(new Compared(left.Node, Operator.GreaterOrEqual, right.Node));

    /// <summary>The constraint that the sides are equal.</summary>
    public static Constraint operator ==(Linear left, Linear right) => new(new Compared(left.Node, Operator.Equal, right.Node));

    /// <summary>The constraint that two whole-valued sides differ.</summary>
    public static Constraint operator !=(Linear left, Linear right) => new(new Compared(left.Node, Operator.NotEqual, right.Node));

    // F# takes any method with such a name for an operator. Real overloads for int and decimal would make C#'s long * x ambiguous,
    // and F# prefers the operators above to generic ones, so that x / d still infers a float.
#pragma warning disable CA1707

    /// <summary>F#'s <c>+</c> with any kind of number on the right.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Linear op_Addition<T>(Linear left, T right)
        where T : struct, INumber<T> => left + double.CreateChecked(right);

    /// <summary>F#'s <c>+</c> with any kind of number on the left.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Linear op_Addition<T>(T left, Linear right)
        where T : struct, INumber<T> => double.CreateChecked(left) + right;

    /// <summary>F#'s <c>-</c> with any kind of number on the right.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Linear op_Subtraction<T>(Linear left, T right)
        where T : struct, INumber<T> => left - double.CreateChecked(right);

    /// <summary>F#'s <c>-</c> with any kind of number on the left.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Linear op_Subtraction<T>(T left, Linear right)
        where T : struct, INumber<T> => double.CreateChecked(left) - right;

    /// <summary>F#'s <c>*</c> with any kind of number on the right.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Linear op_Multiply<T>(Linear left, T right)
        where T : struct, INumber<T> => left * double.CreateChecked(right);

    /// <summary>F#'s <c>*</c> with any kind of number on the left.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Linear op_Multiply<T>(T left, Linear right)
        where T : struct, INumber<T> => double.CreateChecked(left) * right;

    /// <summary>F#'s <c>/</c> with any kind of number on the right.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Linear op_Division<T>(Linear left, T right)
        where T : struct, INumber<T> => left / double.CreateChecked(right);

    /// <summary>F#'s <c>/</c> between two expressions.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Linear op_Division<T>(T left, T right)
        where T : class, IEquatable<Linear> => Quotient((Linear)(object)left, (Linear)(object)right);

#pragma warning restore CA1707

    /// <summary>Whether this is the same object. To constrain two expressions to be equal, use <c>==</c>.</summary>
    public override bool Equals([NotNullWhen(true)] object? obj) => ReferenceEquals(this, obj);

    bool IEquatable<Linear>.Equals(Linear? other) => ReferenceEquals(this, other);

    /// <inheritdoc/>
    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    /// <summary>The terms, merged, as <c>.mdl</c> would write them.</summary>
    public override string ToString() => Node.Describe();

    internal static Linear Quotient(Linear dividend, Linear divisor) => Of(Function.Div, dividend, divisor);

    static Linear Of(Function function, params Linear[] operands) =>
        new(new Applied(function, Array.ConvertAll(operands, operand => operand.Node)));
}
