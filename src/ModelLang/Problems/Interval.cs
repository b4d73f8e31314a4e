namespace ModelLang.Problems;

/// <summary>The numbers from one bound to another, either of which may be infinite.</summary>
readonly record struct Interval(double Lower, double Upper)
{
    const double Rounding = 1e-9;

    public static Interval All => new(double.NegativeInfinity, double.PositiveInfinity);

    public bool IsEmpty => Lower > Upper || double.IsPositiveInfinity(Lower) || double.IsNegativeInfinity(Upper);

    public bool IsFinite => double.IsFinite(Lower) && double.IsFinite(Upper);

    public double Magnitude => Math.Max(Math.Abs(Lower), Math.Abs(Upper));

    public static Interval AtMost(double upper) => new(double.NegativeInfinity, upper);

    public static Interval AtLeast(double lower) => new(lower, double.PositiveInfinity);

    public static Interval Exactly(double value) => new(value, value);

    public static Interval operator +(Interval left, Interval right) => new(left.Lower + right.Lower, left.Upper + right.Upper);

    public static Interval operator -(Interval range, double shift) => new(range.Lower - shift, range.Upper - shift);

    public static Interval operator *(double factor, Interval range) =>
        factor == 0
            ? default
            : factor > 0 ? new(factor * range.Lower, factor * range.Upper) : new(factor * range.Upper, factor * range.Lower);

    /// <summary>An end that is zero times one that is infinite is zero.</summary>
    public static Interval operator *(Interval left, Interval right)
    {
        double[] corners =
            [Times(left.Lower, right.Lower), Times(left.Lower, right.Upper), Times(left.Upper, right.Lower),
                Times(left.Upper, right.Upper)];
        return new(corners.Min(), corners.Max());

        static double Times(double a, double b) => a == 0 || b == 0 ? 0 : a * b;
    }

    public bool Contains(double value) => Lower <= value && value <= Upper;

    public bool Contains(Interval other) => Lower <= other.Lower && other.Upper <= Upper;

    public Interval Intersect(Interval other) => new(Math.Max(Lower, other.Lower), Math.Min(Upper, other.Upper));

    public Interval Hull(Interval other) => new(Math.Min(Lower, other.Lower), Math.Max(Upper, other.Upper));

    /// <summary>The whole numbers inside. A bound such as 0.3 / 0.1 counts as the whole number that it misses only by rounding.</summary>
    public Interval Whole() => new(Math.Ceiling(Lower - Rounding) + 0.0, Math.Floor(Upper + Rounding) + 0.0);
}
