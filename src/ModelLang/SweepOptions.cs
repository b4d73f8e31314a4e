namespace ModelLang;

/// <summary>How to run a sweep.</summary>
public sealed record SweepOptions
{
    /// <summary>
    /// How to run each case. Unless it names a number of threads, the cores are shared out among the cases that run at once.
    /// </summary>
    public RunOptions Run { get; init; } = new();

    /// <summary>How many cases run at once on this machine. Null takes one for each core.</summary>
    public int? Jobs { get; init; }

    /// <summary>Told at the start and after each case, one call at a time, on the sweep's threads.</summary>
    public IProgress<SweepProgress>? Progress { get; init; }

    /// <summary>If set, it has the cases run elsewhere, and this machine only gathers them.</summary>
    public ISweepDispatcher? Dispatcher { get; init; }
}

/// <summary>How far a sweep has come.</summary>
/// <param name="Total">All its cases.</param>
/// <param name="Kept">Those that an earlier sweep had finished.</param>
/// <param name="Ended">Those that have ended since it began.</param>
/// <param name="Failed">Those of the ended ones whose status is an error.</param>
public readonly record struct SweepProgress(int Total, int Kept, int Ended, int Failed);

/// <summary>Has other machines call <see cref="Sweep.RunPart"/> on a folder that they share with this one.</summary>
public interface ISweepDispatcher
{
    /// <summary>Starts the cases, and gives each as its work ends. On cancellation it stops that work, and ends.</summary>
    /// <param name="cases">The names of the cases that are not finished.</param>
    /// <param name="isFinished">Whether the folder now holds a case's result.</param>
    /// <param name="cancellation">Asks it to stop.</param>
    /// <returns>Each name, with what to report if the case has left no result.</returns>
    IEnumerable<(string Name, string Failure)> Dispatch(
        IReadOnlyList<string> cases,
        Func<string, bool> isFinished,
        CancellationToken cancellation
    );
}
