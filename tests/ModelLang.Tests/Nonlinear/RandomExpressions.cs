namespace ModelLang.Tests.Nonlinear;

/// <summary>
/// Random expressions in a, b and c, as text and as closures. Each has a value wherever the variables lie within -2 and 2.
/// </summary>
sealed class RandomExpressions(int seed, bool isSmooth)
{
    readonly Random random = new(seed);

    public sealed record Term(string Text, Func<double[], double> At);

    public Term Next(int depth)
    {
        if (depth == 0)
        {
            var (k, factor, shift) = (random.Next(3), random.Next(1, 4) / 2.0, random.Next(-2, 3));
            return new(FormattableString.Invariant($"({factor} * {"abc"[k]} + ({shift}))"), x => factor * x[k] + shift);
        }
        var (u, v) = (Next(depth - 1), Next(random.Next(depth)));
        var positive = new Term($"(1 + sqr({u.Text}))", x => 1 + Math.Pow(u.At(x), 2));
        var small = new Term($"(sin({u.Text}) / 2)", x => Math.Sin(u.At(x)) / 2);
        return random.Next(isSmooth ? 0 : 8, isSmooth ? 20 : 23) switch
        {
            0 => Of("tan", small, Math.Tan),
            1 => Of("arcsin", small, Math.Asin),
            2 => Of("arccos", small, Math.Acos),
            3 => Of("sinh", small, Math.Sinh),
            4 => Of("cosh", small, Math.Cosh),
            5 => new($"arctan2({v.Text}, {positive.Text})", x => Math.Atan2(v.At(x), positive.At(x))),
            6 => new($"({positive.Text} ** cos({v.Text}))", x => Math.Pow(positive.At(x), Math.Cos(v.At(x)))),
            7 => Of("errorf", small, ModelLang.Text.SpecialFunctions.NormalDistribution),
            8 => Of("arctan", u, Math.Atan),
            9 => Of("tanh", u, Math.Tanh),
            10 => Of("exp", small, Math.Exp),
            11 => Of("log10", positive, Math.Log10),
            12 => Of("sqrt", positive, Math.Sqrt),
            13 => Of("cos", u, Math.Cos),
            14 => new($"power({u.Text}, 3)", x => Math.Pow(u.At(x), 3)),
            15 => new($"({v.Text} / {positive.Text})", x => v.At(x) / positive.At(x)),
            16 => new($"({u.Text} - {v.Text})", x => u.At(x) - v.At(x)),
            17 => new($"({u.Text} * {v.Text} + a * b - b * b)", x => u.At(x) * v.At(x) + x[0] * x[1] - x[1] * x[1]),
            18 => new($"prod(k in 1..3, a + k * c)", x => (x[0] + x[2]) * (x[0] + 2 * x[2]) * (x[0] + 3 * x[2])),
            19 => new($"({u.Text} * {v.Text})", x => u.At(x) * v.At(x)),
            20 => Of("abs", u, Math.Abs),
            21 => new($"min({u.Text}, {v.Text})", x => Math.Min(u.At(x), v.At(x))),
            _ => new($"max({u.Text}, {v.Text}, 0)", x => Math.Max(0, Math.Max(u.At(x), v.At(x)))),
        };
    }

    static Term Of(string name, Term argument, Func<double, double> apply) => new($"{name}({argument.Text})", x => apply(argument.At(x)));
}
