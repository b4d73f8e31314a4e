namespace ModelLang.Execution;

/// <summary>Keeps how the best value and the bound moved during a solve, and passes each report on to the host.</summary>
sealed class ProgressHistory(IProgress<SolveProgress>? host)
{
    const int MostSamples = 4000;
    readonly List<SolveProgress> samples = [];

    public void Report(SolveProgress progress)
    {
        lock (samples)
        {
            if (samples.Count == MostSamples)
            {
                int count = 0;
                samples.RemoveAll(_ => count++ % 2 == 1);
            }
            if (samples.Count == 0 || samples[^1] with { Elapsed = progress.Elapsed } != progress)
                samples.Add(progress);
        }
        host?.Report(progress);
    }

    public IReadOnlyList<SolveProgress> EndingIn(SolveResult result) =>
        samples.Count == 0 ? [] : [.. samples, new(result.SolveTime, result.Objective, result.Bound)];
}
