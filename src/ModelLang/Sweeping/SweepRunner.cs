using System.Diagnostics;
using ModelLang.Diagnostics;
using ModelLang.Files;

namespace ModelLang.Sweeping;

/// <summary>Runs the cases of a sweep that are not finished, here or elsewhere, and keeps its summary up to date.</summary>
sealed class SweepRunner(CasePlan plan, string folder, SweepOptions options)
{
    static readonly TimeSpan BetweenSummaries = TimeSpan.FromSeconds(5);
    readonly Lock gate = new();
    readonly CaseResult[] results = new CaseResult[plan.Cases.Length];
    SweepProgress progress;
    long summarisedAt;

    SweepResult Result => new(plan.Title, plan.Inputs, [.. results]);

    public SweepResult Run(CancellationToken cancellation)
    {
        using var held = Occupy();
        var runner = new CaseRunner(plan, folder, options.Run);
        foreach (var (number, each) in plan.Cases.Index())
            results[number] = runner.Finished(each) is { } kept ? kept with { WasKept = true } : runner.Pending(each);
        int[] pending = [.. Enumerable.Range(0, results.Length).Where(number => results[number].IsPending)];
        progress = new SweepProgress(results.Length, results.Length - pending.Length, 0, 0);
        Summarise();
        options.Progress?.Report(progress);
        if (pending.Length == 0)
            return Result;
        if (options.Dispatcher is { } dispatcher)
            Gather(dispatcher, runner, pending, cancellation);
        else
            RunHere(pending, cancellation);
        Summarise();
        return Result;
    }

    /// <summary>The lock ends with the process, however that ends.</summary>
    FileStream Occupy()
    {
        string workplace = Path.Join(folder, CaseFolder.Workplace);
        AtomicFile.Attempt(
            folder,
            () =>
            {
                SweepSummary.RequireReplaceable(folder);
                foreach (var each in plan.Cases)
                {
                    if (new CaseFolder(folder, each) is { IsInTheWay: true } occupied)
                        throw new DiagnosticException(SweepMessages.InTheWay(occupied.Location, each.Scenario.Name));
                }
                Directory.CreateDirectory(workplace);
                AtomicFile.CheckWritable(Path.Join(workplace, "probe"));
            }
        );
        try
        {
            return new FileStream(Path.Join(workplace, "lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new DiagnosticException(SweepMessages.FolderInUse(folder));
        }
    }

    void RunHere(int[] pending, CancellationToken cancellation)
    {
        RemoveDrafts();
        int jobs = Math.Clamp(options.Jobs ?? Environment.ProcessorCount / Math.Max(1, options.Run.Threads ?? 1), 1, pending.Length);
        int? share = jobs == 1 ? null : Math.Max(1, Environment.ProcessorCount / jobs);
        var runner = new CaseRunner(plan, folder, options.Run with { Threads = options.Run.Threads ?? share });
        int taken = -1;
        Task.WhenAll(Enumerable.Range(0, jobs).Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning)))
            .GetAwaiter()
            .GetResult();

        void Work()
        {
            for (int next = Interlocked.Increment(ref taken); next < pending.Length; next = Interlocked.Increment(ref taken))
                End(pending[next], runner.Run(plan.Cases[pending[next]], cancellation));
        }
    }

    void Gather(ISweepDispatcher dispatcher, CaseRunner runner, int[] pending, CancellationToken cancellation)
    {
        var numbers = pending.ToDictionary(number => plan.Cases[number].Scenario.Name);
        string[] names = [.. pending.Select(number => plan.Cases[number].Scenario.Name)];
        foreach (var (name, failure) in dispatcher.Dispatch(names, name => runner.Finished(plan.Named(name)) is not null, cancellation))
        {
            var each = plan.Named(name);
            End(
                numbers[name],
                runner.Left(each) ?? runner.Pending(each) with { IsPending = false, Status = SolveStatus.Error, Reason = failure }
            );
        }
        // After a cancellation, some may have finished since the dispatcher last looked.
        foreach (int number in pending.Where(number => results[number].IsPending))
            results[number] = runner.Finished(plan.Cases[number]) ?? results[number];
    }

    void End(int number, CaseResult result)
    {
        if (result.IsPending)
            return;
        lock (gate)
        {
            results[number] = result;
            progress = progress with
            {
                Ended = progress.Ended + 1,
                Failed = progress.Failed + (result.Status == SolveStatus.Error ? 1 : 0),
            };
            options.Progress?.Report(progress);
            if (Stopwatch.GetElapsedTime(summarisedAt) > BetweenSummaries)
                Summarise();
        }
    }

    void Summarise()
    {
        SweepSummary.Save(folder, Result);
        summarisedAt = Stopwatch.GetTimestamp();
    }

    /// <summary>A sweep that was killed has left the cases that it was running.</summary>
    void RemoveDrafts() =>
        AtomicFile.Attempt(
            folder,
            () =>
            {
                if (Directory.Exists(CaseFolder.Drafts(folder)))
                    Directory.Delete(CaseFolder.Drafts(folder), recursive: true);
            }
        );
}
