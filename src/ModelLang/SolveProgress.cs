namespace ModelLang;

/// <summary>The state of a solve that is under way.</summary>
/// <param name="Elapsed">Time since the solve began.</param>
/// <param name="Best">The objective of the best solution so far, if there is one.</param>
/// <param name="Bound">The best proved bound on the objective, if there is one.</param>
public readonly record struct SolveProgress(TimeSpan Elapsed, double? Best, double? Bound)
{
    /// <summary>
    /// The distance between <see cref="Best"/> and <see cref="Bound"/>, relative to the best (or to 1, if that is larger).
    /// </summary>
    public double? Gap => Best is { } best && Bound is { } bound ? Math.Abs(best - bound) / Math.Max(1, Math.Abs(best)) : null;
}
