using ModelLang.Text;

namespace ModelLang.Problems;

/// <summary>
/// What a node does with its operands a, b, …. <see cref="Products"/> is <c>a·b + c·d + …</c>, which holds all the quadratic terms of a
/// row. The exponent of <see cref="Power"/> is a number, and that of <see cref="Exponential"/> is not.
/// </summary>
enum Operation
{
    Products, Quotient, Power, Exponential, Exp, Log,
    Sin, Cos, Tan, Arcsin, Arccos, Arctan, Arctan2, Sinh, Cosh, Tanh, Errorf,
    Abs, Min, Max,
}

/// <summary>
/// One node of a problem's expression graph: a column that equals a function of linear forms, which may mention the columns of earlier
/// nodes. Rows and the objective stay linear in all the columns, and share nodes by mentioning them.
/// </summary>
sealed record ExpressionNode(int Column, Operation Operation, LinearForm[] Operands)
{
    /// <summary>The value of an operation on one or two numbers. It is not finite outside the operation's domain.</summary>
    public static double Apply(Operation operation, double a, double b) => operation switch
    {
        Operation.Products => a * b,
        Operation.Quotient => a / b,
        Operation.Power when b == 2 => a * a,
        Operation.Power or Operation.Exponential => Math.Pow(a, b),
        Operation.Exp => Math.Exp(a),
        Operation.Log => Math.Log(a),
        Operation.Sin => Math.Sin(a),
        Operation.Cos => Math.Cos(a),
        Operation.Tan => Math.Tan(a),
        Operation.Arcsin => Math.Asin(a),
        Operation.Arccos => Math.Acos(a),
        Operation.Arctan => Math.Atan(a),
        Operation.Arctan2 => Math.Atan2(a, b),
        Operation.Sinh => Math.Sinh(a),
        Operation.Cosh => Math.Cosh(a),
        Operation.Tanh => Math.Tanh(a),
        Operation.Errorf => SpecialFunctions.NormalDistribution(a),
        Operation.Abs => Math.Abs(a),
        Operation.Min => Math.Min(a, b),
        _ => Math.Max(a, b),
    };

    public static double Value(Operation operation, LinearForm[] operands, ReadOnlySpan<double> levels)
    {
        if (operation == Operation.Products)
        {
            double total = 0;
            for (int pair = 0; pair < operands.Length; pair += 2)
                total += operands[pair].ValueAt(levels) * operands[pair + 1].ValueAt(levels);
            return total;
        }
        double value = operands[0].ValueAt(levels);
        if (operands.Length == 1)
            return operation is Operation.Min or Operation.Max ? value : Apply(operation, value, 0);
        for (int place = 1; place < operands.Length; place++)
            value = Apply(operation, value, operands[place].ValueAt(levels));
        return value;
    }

    public double Exponent => Operands[^1].Constant;

    /// <summary>The operand that may not take every value, with the closure of the values that it may take; or null.</summary>
    public (LinearForm Operand, Interval Domain)? Restriction => Operation switch
    {
        Operation.Log or Operation.Exponential => (Operands[0], Interval.AtLeast(0)),
        Operation.Power when !double.IsInteger(Exponent) => (Operands[0], Interval.AtLeast(0)),
        Operation.Arcsin or Operation.Arccos => (Operands[0], new(-1, 1)),
        _ => null,
    };

    public double ValueAt(ReadOnlySpan<double> levels) => Value(Operation, Operands, levels);

    /// <summary>The node as a model would write it, from its operands' texts. Each is bracketed by the caller as needed.</summary>
    public string Spell(Func<LinearForm, string> plain, Func<LinearForm, string> bracketed) => Operation switch
    {
        Operation.Products => string.Join(" + ", Operands.Chunk(2).Select(pair => $"{bracketed(pair[0])} * {bracketed(pair[1])}")),
        Operation.Quotient => $"{bracketed(Operands[0])} / {bracketed(Operands[1])}",
        Operation.Power when Exponent == 2 => $"sqr({plain(Operands[0])})",
        Operation.Power when Exponent == 0.5 => $"sqrt({plain(Operands[0])})",
        Operation.Power or Operation.Exponential => $"power({plain(Operands[0])}, {plain(Operands[1])})",
        _ => $"{Operation.ToString().ToLowerInvariant()}({string.Join(", ", Operands.Select(plain))})",
    };
}
