namespace ModelLang.Text;

/// <summary>The functions of the language that <see cref="Math"/> lacks. Each gives NaN where it has no value.</summary>
static class SpecialFunctions
{
    public static double Factorial(double n)
    {
        if (n < 0 || n > 170 || !double.IsInteger(n))
            return double.NaN;
        double product = 1;
        for (int k = 2; k <= n; k++)
            product *= k;
        return product;
    }

    public static double Binomial(double n, double k)
    {
        if (n < 0 || !double.IsInteger(n) || !double.IsInteger(k))
            return double.NaN;
        double ways = k < 0 || k > n ? 0 : 1;
        for (int taken = 1; taken <= Math.Min(k, n - k) && double.IsFinite(ways); taken++)
            ways = Math.Round(ways * (n - taken + 1) / taken);
        return ways;
    }

    /// <summary>Rounds the number as it is written, so that 2.675 goes up although its binary form is a little less.</summary>
    public static double Round(double x, double decimals)
    {
        if (double.IsNaN(decimals) || !double.IsFinite(x))
            return x + decimals;
        decimals = Math.Truncate(decimals);
        if (decimals is >= 0 and <= 15 && Math.Abs(x) * Math.Pow(10, decimals) < 1e14)
            return (double)Math.Round((decimal)x, (int)decimals, MidpointRounding.AwayFromZero);
        double scale = Math.Pow(10, Math.Min(300, Math.Abs(decimals)));
        return decimals < 0 ? Math.Round(x / scale, MidpointRounding.AwayFromZero) * scale
            : double.IsFinite(x * scale) ? Math.Round(x * scale, MidpointRounding.AwayFromZero) / scale
            : x;
    }

    /// <summary>The standard normal distribution function, from the series x + x^3/3 + x^5/15 + ... times the density.</summary>
    public static double NormalDistribution(double x)
    {
        if (Math.Abs(x) > 8.5)
            return x > 0 ? 1 : 0;
        double sum = x;
        for (double term = x, odd = 3; Math.Abs(term) > 1e-17 * Math.Abs(sum); odd += 2)
            sum += term *= x * x / odd;
        return Math.Clamp(0.5 + sum * Math.Exp(-x * x / 2) / Math.Sqrt(2 * Math.PI), 0, 1);
    }
}
