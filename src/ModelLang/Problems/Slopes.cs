namespace ModelLang.Problems;

/// <summary>The first and second derivatives of an operation by its operands a and b.</summary>
readonly record struct Slopes(double A, double AA = 0, double B = 0, double AB = 0, double BB = 0)
{
    /// <summary>For an operation on one or two numbers that has this value there. At the kink of <c>abs</c> the slope is zero.</summary>
    public static Slopes Of(Operation operation, double a, double b, double value)
    {
        switch (operation)
        {
            case Operation.Quotient:
                return new(1 / b, 0, -value / b, -1 / (b * b), 2 * value / (b * b));
            case Operation.Power:
                return b == 2 ? new(2 * a, 2) : new(b * Math.Pow(a, b - 1), b * (b - 1) * Math.Pow(a, b - 2));
            case Operation.Exponential:
                double log = Math.Log(a), lower = Math.Pow(a, b - 1);
                return new(b * lower, b * (b - 1) * lower / a, value * log, lower * (1 + b * log), value * log * log);
            case Operation.Arctan2:
                double square = a * a + b * b, twist = 2 * a * b / (square * square);
                return new(b / square, -twist, -a / square, (a * a - b * b) / (square * square), twist);
            case Operation.Arcsin or Operation.Arccos:
                double steep = (operation == Operation.Arcsin ? 1 : -1) / Math.Sqrt(1 - a * a);
                return new(steep, steep * a / (1 - a * a));
            case Operation.Errorf:
                double density = Math.Exp(-a * a / 2) / Math.Sqrt(2 * Math.PI);
                return new(density, -a * density);
            default:
                return Plain(operation, a, value);
        }
    }

    static Slopes Plain(Operation operation, double a, double value) => operation switch
    {
        Operation.Exp => new(value, value),
        Operation.Log => new(1 / a, -1 / (a * a)),
        Operation.Sin => new(Math.Cos(a), -value),
        Operation.Cos => new(-Math.Sin(a), -value),
        Operation.Tan => new(1 + value * value, 2 * value * (1 + value * value)),
        Operation.Arctan => new(1 / (1 + a * a), -2 * a / ((1 + a * a) * (1 + a * a))),
        Operation.Sinh => new(Math.Cosh(a), value),
        Operation.Cosh => new(Math.Sinh(a), value),
        Operation.Tanh => new(1 - value * value, -2 * value * (1 - value * value)),
        _ => new(a > 0 ? 1 : a < 0 ? -1 : 0),
    };
}
