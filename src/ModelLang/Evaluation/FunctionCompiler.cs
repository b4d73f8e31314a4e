using System.Globalization;
using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>Compiles calls that give a number. A result that is not a number is an error, unless an argument was <c>na</c>.</summary>
readonly struct FunctionCompiler(Compiler compiler)
{
    public Func<double> Compile(Call call)
    {
        var value = CompileAsWritten(call);
        if (call.Doubt is not var (reading, warning))
            return value;
        var (otherwise, store, hasWarned) = (compiler.Number(reading), compiler.Store, false);
        return () =>
        {
            double taken = value(), other = hasWarned ? taken : otherwise();
            if (Math.Abs(taken - other) > 1e-12 * Math.Abs(taken))
            {
                hasWarned = true;
                store.Diagnostics.Add(warning(taken, other));
            }

            return taken;
        };
    }

    Func<double> CompileAsWritten(Call call)
    {
        var (function, at, store) = (call.Function, call.Span, compiler.Store);
        if (function == Function.Now)
            return () => DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        if (function == Function.TimeOf && Array.ConvertAll(call.Arguments, compiler.Text) is [var written, var format])
            return () => Calendar.Parse(written(), format(), at);
        if (function is Function.Length or Function.Number)
            return OfText(call, compiler.Text(call.Arguments[0]));
        var arguments = Array.ConvertAll(call.Arguments, compiler.Number);
        if (function == Function.Pi)
            return () => Math.PI;
        var first = arguments[0];
        if (function == Function.Mod)
            return Remainder(first, arguments[1], call.Arguments[1].Span, at);
        if (arguments.Length == 1 && function is not (Function.Min or Function.Max))
        {
            var apply = Unary(function);
            return () =>
                Numbers.Flush(first()) is var x && apply(x) is var result && IsSound(result, x, 0)
                    ? result
                    : throw NoValue(at, function, x);
        }
        var combine = Binary(function, store, call);
        return () =>
        {
            double result = Numbers.Flush(first());
            for (int k = 1; k < arguments.Length; k++)
            {
                var (x, y) = (result, Numbers.Flush(arguments[k]()));
                if (!IsSound(result = combine(x, y), x, y))
                    throw NoValue(at, function, x, y);
            }
            return result;
        };
    }

    static bool IsSound(double result, double x, double y) =>
        double.IsFinite(result)
        || double.IsNaN(x)
        || double.IsNaN(y)
        || (!double.IsNaN(result) && !(double.IsFinite(x) && double.IsFinite(y)));

    static DiagnosticException NoValue(Span at, Function function, params double[] arguments) =>
        new(
            EvaluationMessages.NoValue(
                at,
                $"{FunctionTable.Spelt(function.ToString())}({string.Join(", ", arguments.Select(Numbers.Readable))})"
            )
        );

    static Func<double> OfText(Call call, Func<string> text) =>
        call.Function == Function.Length
            ? () => text().EnumerateRunes().Count()
            : () =>
                text() is var written && double.TryParse(written, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                    ? number
                    : throw new DiagnosticException(EvaluationMessages.WordAsNumber(call.Span, written));

    /// <summary>Index arithmetic is mostly on whole numbers, where the integer instruction is many times faster.</summary>
    static Func<double> Remainder(Func<double> dividend, Func<double> divisor, Span divisorSpan, Span at) =>
        () =>
        {
            double x = dividend(),
                y = divisor();
            int a = double.ConvertToIntegerNative<int>(x),
                b = double.ConvertToIntegerNative<int>(y);
            if (a == x && b == y && b > 0)
                return a % b;
            return Numbers.Flush(y) == 0 ? throw new DiagnosticException(EvaluationMessages.DivisionByZero(divisorSpan))
                : double.IsInfinity(x) ? throw NoValue(at, Function.Mod, x, y)
                : double.IsInteger(x) && double.IsInteger(y) || double.IsInfinity(y) ? x % y
                : Numbers.Flush(x) - y * Math.Truncate(x / y);
        };

    static Func<double, double> Unary(Function function) =>
        function switch
        {
            Function.Abs => Math.Abs,
            Function.Ceil => Math.Ceiling,
            Function.Floor => Math.Floor,
            Function.Trunc => Math.Truncate,
            Function.Round => x => Math.Round(x, MidpointRounding.AwayFromZero),
            Function.Frac => x => x - Math.Truncate(x),
            Function.Sign => x => double.IsNaN(x) ? x : Math.Sign(x),
            Function.Sqrt => Math.Sqrt,
            Function.Sqr => x => x * x,
            Function.Exp => Math.Exp,
            Function.Log => Math.Log,
            Function.Log2 => Math.Log2,
            Function.Log10 => Math.Log10,
            Function.Fact => SpecialFunctions.Factorial,
            Function.Errorf => SpecialFunctions.NormalDistribution,
            Function.Sin => Math.Sin,
            Function.Cos => Math.Cos,
            Function.Tan => Math.Tan,
            Function.Arcsin => Math.Asin,
            Function.Arccos => Math.Acos,
            Function.Arctan => Math.Atan,
            Function.Sinh => Math.Sinh,
            Function.Cosh => Math.Cosh,
            _ => Math.Tanh,
        };

    static Func<double, double, double> Binary(Function function, Store store, Call call) =>
        function switch
        {
            Function.Min => Math.Min,
            Function.Max => Math.Max,
            Function.Power => Math.Pow,
            Function.Arctan2 => Math.Atan2,
            Function.Binomial => SpecialFunctions.Binomial,
            Function.Round => SpecialFunctions.Round,
            Function.Precision => (x, digits) => x == 0 ? 0 : SpecialFunctions.Round(x, digits - 1 - Math.Floor(Math.Log10(Math.Abs(x)))),
            Function.FloorMod => (x, y) => x - y * Math.Floor(NumberCompiler.Over(x, y, call.Arguments[1].Span, call.Span)),
            Function.Div => (x, y) => Math.Truncate(NumberCompiler.Over(x, y, call.Arguments[1].Span, call.Span)),
            Function.Uniform => (low, high) => low + (high - low) * store.Random.Uniform(),
            Function.UniformInt => (low, high) =>
                Math.Floor(Math.Ceiling(low) + (Math.Floor(high) - Math.Ceiling(low) + 1) * store.Random.Uniform()),
            _ => (mean, deviation) => mean + deviation * store.Random.Normal(),
        };
}
