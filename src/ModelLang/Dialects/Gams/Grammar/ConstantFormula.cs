using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Gams.Grammar;

/// <summary>Works out the arithmetic that GAMS does while compiling: in <c>$eval</c>, <c>$ifE</c> and data such as <c>[1/3]</c>.</summary>
/// <param name="valueOf">The value of a name that is no function, if it has one.</param>
sealed class ConstantFormula(Func<Reference, double?> valueOf)
{
    /// <summary>NaN if the text is not a constant.</summary>
    public double Of(string text, ParseContext context)
    {
        try
        {
            var token = new GamsLexer(new("", text.Replace("^", "**", StringComparison.Ordinal)), new(context)).TokenAt(0);
            var formula = ExpressionGrammar.ReadExpression(ref token);
            return token.AtEnd || token.Key == ";" ? Of(formula) : double.NaN;
        }
        catch (DiagnosticException)
        {
            return double.NaN;
        }
    }

    double Of(Expression expression) => expression switch
    {
        NumberLiteral number => number.Value,
        TruthLiteral truth => Truth(truth.Value),
        Negation negation => -Of(negation.Operand),
        Not not => Apply(Of(not.Operand), Operator.Equal, 0),
        Chain chain => chain.Operators.Index()
            .Aggregate(Of(chain.Operands[0]), (left, step) => Apply(left, step.Item, Of(chain.Operands[step.Index + 1]))),
        Reference { Arguments: [TextLiteral a, TextLiteral b] } call when call.Name.Text.ToLowerInvariant() is "sameas" =>
            Truth(a.Value.Equals(b.Value, StringComparison.OrdinalIgnoreCase)),
        Reference call => valueOf(call) ?? Call(call.Name.Text.ToLowerInvariant(), [.. call.Arguments.Select(Of)]),
        _ => double.NaN,
    };

    static double Truth(bool holds) => holds ? 1 : 0;

    static double Apply(double a, Operator op, double b) => double.IsNaN(a) || double.IsNaN(b) ? double.NaN : op switch
    {
        Operator.Plus or Operator.CircularPlus or Operator.CircularMinus => a + b,
        Operator.Minus => a - b,
        Operator.Times => a * b,
        Operator.Divide => b == 0 ? double.NaN : a / b,
        Operator.Power => Math.Pow(a, b),
        Operator.Dollar => b == 0 ? 0 : a,
        Operator.And => Truth(a != 0 && b != 0),
        Operator.Or => Truth(a != 0 || b != 0),
        Operator.Xor => Truth(a != 0 != (b != 0)),
        Operator.Less => Truth(a < b),
        Operator.LessOrEqual => Truth(a <= b),
        Operator.GreaterOrEqual => Truth(a >= b),
        Operator.Greater => Truth(a > b),
        _ => Truth((a == b || Math.Abs(a - b) < 1e-12 * (1 + Math.Abs(b))) == (op == Operator.Equal)),
    };

    static double Call(string function, double[] arguments) => arguments.Any(double.IsNaN) ? double.NaN : (function, arguments) switch
    {
        ("jnow" or "timeelapsed" or "errorlevel" or "execerror", []) => 0,
        ("pi", []) => Math.PI,
        ("abs", [var x]) => Math.Abs(x),
        ("ceil", [var x]) => Math.Ceiling(x),
        ("floor", [var x]) => Math.Floor(x),
        ("trunc", [var x]) => Math.Truncate(x),
        ("frac", [var x]) => x - Math.Truncate(x),
        ("sign", [var x]) => Math.Sign(x),
        ("sqr", [var x]) => x * x,
        ("sqrt", [var x]) => Math.Sqrt(x),
        ("exp", [var x]) => Math.Exp(x),
        ("log", [var x]) => Math.Log(x),
        ("log2", [var x]) => Math.Log2(x),
        ("log10", [var x]) => Math.Log10(x),
        ("sin", [var x]) => Math.Sin(x),
        ("cos", [var x]) => Math.Cos(x),
        ("tan", [var x]) => Math.Tan(x),
        ("fact", [>= 0 and <= 170 and var x]) => Enumerable.Range(1, (int)x).Aggregate(1.0, (product, factor) => product * factor),
        ("round", [var x]) => Math.Round(x, MidpointRounding.AwayFromZero),
        ("round", [var x, var places]) => Math.Round(x * Math.Pow(10, places), MidpointRounding.AwayFromZero) / Math.Pow(10, places),
        ("mod", [var x, var y]) => x % y,
        ("power", [var x, var y]) => Math.Pow(x, y),
        ("min", [_, ..]) => arguments.Min(),
        ("max", [_, ..]) => arguments.Max(),
        ("ifthen", [var test, var x, var y]) => test != 0 ? x : y,
        _ => double.NaN,
    };
}
