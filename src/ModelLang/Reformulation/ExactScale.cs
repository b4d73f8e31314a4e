namespace ModelLang.Reformulation;

/// <summary>
/// Finds the factor that turns decimals and simple fractions into whole numbers, with no more error than a double already has.
/// </summary>
static class ExactScale
{
    const int MostDecimals = 9;
    const double LargestDenominator = 1e5, LargestScale = 1e12, LargestWhole = 9e15;

    /// <summary>The least such factor, or null with the position of a number that stands in the way.</summary>
    public static double? Of(ReadOnlySpan<double> numbers, out int culprit)
    {
        double scale = 1;
        for (culprit = 0; culprit < numbers.Length; culprit++)
        {
            if (Denominator(Math.Abs(numbers[culprit])) is not { } denominator)
                return null;
            scale *= denominator / CommonDivisor(scale, denominator);
            if (scale > LargestScale)
                return null;
        }
        for (culprit = 0; culprit < numbers.Length; culprit++)
        {
            if (Math.Abs(numbers[culprit]) * scale > LargestWhole)
                return null;
        }
        return scale;
    }

    static double? Denominator(double number)
    {
        if (double.IsInteger(number))
            return 1;
        double power = 1;
        for (int decimals = 0; decimals <= MostDecimals; decimals++, power *= 10)
        {
            double scaled = number * power, whole = Math.Round(scaled);
            if (scaled < 1e14 && (whole / power == number || Math.Abs(scaled - whole) <= Math.Min(1e-13 * scaled, 1e-5)))
                return power / CommonDivisor(whole, power);
        }
        // The convergents of the continued fraction are the only candidates.
        for (double rest = number, before = 0, denominator = 1; denominator <= LargestDenominator;)
        {
            if (Math.Abs(number * denominator - Math.Round(number * denominator)) <= Math.Min(2e-15 * number * denominator, 1e-9))
                return denominator;
            rest = 1 / (rest - Math.Floor(rest));
            (before, denominator) = (denominator, Math.Floor(rest) * denominator + before);
        }
        return null;
    }

    static double CommonDivisor(double first, double second) => second == 0 ? first : CommonDivisor(second, first % second);
}
