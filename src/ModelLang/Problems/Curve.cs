namespace ModelLang.Problems;

/// <summary>
/// The line through some points, from left to right. Two points with the same x make a jump, at which either value may be taken.
/// </summary>
sealed record Curve(double[] Xs, double[] Ys)
{
    public Interval Span => new(Xs[0], Xs[^1]);

    public Interval Range => new(Ys.Min(), Ys.Max());

    public bool HasJumps => Enumerable.Range(0, Xs.Length - 1).Any(IsJump);

    /// <summary>Whether the piece from this point to the next is upright.</summary>
    public bool IsJump(int piece) => Xs[piece] == Xs[piece + 1];

    public double Slope(int piece) => (Ys[piece + 1] - Ys[piece]) / (Xs[piece + 1] - Xs[piece]);

    public (double X, double Before, double After) Jump(int piece) => (Xs[piece], Ys[piece], Ys[piece + 1]);

    /// <summary>The piece that jumps at x, within a solver's tolerance, if one does.</summary>
    public int? JumpAt(double x)
    {
        for (int piece = 0; piece < Xs.Length - 1; piece++)
        {
            if (IsJump(piece) && Math.Abs(x - Xs[piece]) <= SolutionCheck.Tolerance + 1e-9 * Math.Abs(x))
                return piece;
        }
        return null;
    }

    /// <summary>At a jump it is the value nearer to the one given, or else the later. Beyond an end it is the value at that end.</summary>
    public double ValueAt(double x, double? near = null)
    {
        if (JumpAt(x) is { } jump)
            return near is { } level && Math.Abs(level - Ys[jump]) < Math.Abs(level - Ys[jump + 1]) ? Ys[jump] : Ys[jump + 1];
        int next = Array.FindIndex(Xs, point => point > x);
        return next < 0 ? Ys[^1] : next == 0 ? Ys[0] : Ys[next - 1] + Slope(next - 1) * (x - Xs[next - 1]);
    }
}
