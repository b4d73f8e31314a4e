using System.Diagnostics;
using System.Globalization;

namespace ModelLang.Cli.Slurm;

/// <summary>
/// Runs a sweep's cases as job arrays. Each task runs this same command line, for its own cases. More tasks than one array may have go
/// in several, one after another.
/// </summary>
sealed class SlurmDispatcher(string folder, Terminal terminal) : ISweepDispatcher
{
    public const string TaskOption = "--slurm-task";

    /// <summary>A shared file system may show a finished task's files this much later.</summary>
    static readonly TimeSpan SharingDelay = TimeSpan.FromSeconds(60);
    static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(10);
    readonly string workplace = Path.GetFullPath(Path.Join(folder, ".sweep", "slurm"));

    /// <summary>For sbatch. They follow ours, and so beat them.</summary>
    public required string[] Options { get; init; }

    public required int? MostAtOnce { get; init; }

    public required int CasesPerTask { get; init; }

    /// <summary>Names the array that is under way, for the next sweep to find if this one is killed.</summary>
    string JobFile => Path.Join(workplace, "job");

    public static bool IsOurs(string option) =>
        option.Split('=')[0] is "--array" or "--wrap" or "--wait" or "-W" || option.StartsWith("-a", StringComparison.Ordinal);

    public IEnumerable<(string Name, string Failure)> Dispatch(
        IReadOnlyList<string> cases,
        Func<string, bool> isFinished,
        CancellationToken cancellation
    )
    {
        int limit = SlurmTools.ArrayLimit();
        AwaitEarlierJob(cancellation);
        var finished = cases.ToLookup(isFinished);
        foreach (string name in finished[true])
            yield return (name, "");
        foreach (string[][] tasks in finished[false].Chunk(CasesPerTask).Chunk(limit).TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            var (job, logs) = Submit(tasks);
            foreach (var (task, state) in Follow(job, Enumerable.Range(0, tasks.Length), Ended, cancellation))
            {
                foreach (string name in tasks[task])
                    yield return (name, Failure(job, task, state, logs));
            }

            bool Ended(int task) => tasks[task].All(isFinished);
        }
    }

    static string Quoted(string word) => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>Under <c>dotnet ModelLang.Cli.dll</c>, the assembly is a word of the command too.</summary>
    static IEnumerable<string> OwnCommand()
    {
        string program = Environment.ProcessPath!;
        string[] words = Environment.GetCommandLineArgs();
        return [program, .. Path.GetFileNameWithoutExtension(program) == "dotnet" ? words : words[1..]];
    }

    static string Failure(SlurmJob job, int task, string? state, string logs)
    {
        string what = state switch
        {
            "TIMEOUT" => "was killed at its time limit (TIMEOUT)",
            "OUT_OF_MEMORY" => "was killed at its memory limit (OUT_OF_MEMORY)",
            "CANCELLED" => "was cancelled (CANCELLED)",
            "COMPLETED" => "ended, but its results are not here. The folder must be shared with the nodes, and the inputs must not change",
            null => "ended without a result",
            _ => $"ended as {state}",
        };
        string log = Path.Join(logs, string.Create(CultureInfo.InvariantCulture, $"{task}.log"));
        return string.Create(CultureInfo.InvariantCulture, $"Slurm task {job.Id}_{task} {what}.{(File.Exists(log) ? $" See {log}." : "")}");
    }

    (SlurmJob Job, string Logs) Submit(string[][] tasks)
    {
        var culture = CultureInfo.InvariantCulture;
        string home = Directory.CreateDirectory(Path.Join(workplace, Path.GetRandomFileName())).FullName;
        string list = Path.Join(home, "tasks"),
            script = Path.Join(home, "sweep.sh");
        SlurmTask.Write(list, tasks);
        string[] command = [.. OwnCommand()];
        int options = Array.IndexOf(command, "sweep") + 1;
        string line = string.Join(' ', ((string[])[.. command[..options], TaskOption, list, .. command[options..]]).Select(Quoted));
        File.WriteAllText(script, $"#!/bin/sh\ncd {Quoted(Environment.CurrentDirectory)} && exec {line}\n");
        var job = SlurmTools.Submit(
            [
                "--job-name=modellang-sweep",
                $"--output={Path.Join(home.Replace("%", "%%", StringComparison.Ordinal), "%a.log")}",
                .. Options,
                string.Create(culture, $"--array=0-{tasks.Length - 1}{(MostAtOnce is null ? "" : "%")}{MostAtOnce}"),
                script,
            ]
        );
        File.WriteAllLines(JobFile, [job.Id, job.Cluster ?? "", script]);
        terminal.Complain(
            string.Create(culture, $"Submitted Slurm job {job.Id}, with {tasks.Length} task{(tasks.Length == 1 ? "" : "s")}.")
        );
        return (job, home);
    }

    /// <summary>The tasks of a sweep that was killed go on. Slurm uses numbers again, so the job must also have our script.</summary>
    void AwaitEarlierJob(CancellationToken cancellation)
    {
        if (!File.Exists(JobFile) || File.ReadAllLines(JobFile) is not [var id, var cluster, var script] || !id.All(char.IsAsciiDigit))
            return;
        var job = new SlurmJob(id, cluster.Length == 0 ? null : cluster);
        int[] running =
        [
            .. (SlurmTools.Tasks(job) ?? []).Where(task => !task.Value.HasEnded && task.Value.Script == script).Select(task => task.Key),
        ];
        if (running.Length == 0)
            return;
        terminal.Complain($"Waiting for Slurm job {job.Id}, which an earlier sweep submitted.");
        _ = Follow(job, running, _ => true, cancellation).Count();
    }

    /// <summary>Gives each task as it ends, with its last state. A cancellation cancels the job.</summary>
    IEnumerable<(int Task, string? State)> Follow(
        SlurmJob job,
        IEnumerable<int> tasks,
        Func<int, bool> hasResults,
        CancellationToken cancellation
    )
    {
        var (open, endedAt) = (tasks.ToList(), new Dictionary<int, long>());
        long start = Stopwatch.GetTimestamp(),
            heardAt = start;
        while (open.Count > 0)
        {
            // A short job is seen to end soon, and a long one does not pester the controller.
            if (
                cancellation.WaitHandle.WaitOne(
                    TimeSpan.FromSeconds(Math.Clamp(Stopwatch.GetElapsedTime(start).TotalSeconds / 20, 0.5, 15))
                )
            )
            {
                terminal.Complain(
                    SlurmTools.Cancel(job) ? $"Cancelled Slurm job {job.Id}." : $"Could not cancel the job. Run 'scancel {job.Id}'."
                );
                yield break;
            }
            if (SlurmTools.Tasks(job) is not { } states)
            {
                if (Stopwatch.GetElapsedTime(heardAt) > LongestSilence)
                    throw new IOException($"squeue does not answer. Job {job.Id} may still be running; the same command will wait for it.");
                continue;
            }
            heardAt = Stopwatch.GetTimestamp();
            List<int> still = [];
            foreach (int task in open)
            {
                var state = states.GetValueOrDefault(task);
                if (state is { HasEnded: false } || (state?.State == "COMPLETED" && !hasResults(task) && MayStillShow(task)))
                    still.Add(task);
                else
                    yield return (task, state?.State);
            }
            open = still;
        }

        bool MayStillShow(int task) => endedAt.TryAdd(task, heardAt) || Stopwatch.GetElapsedTime(endedAt[task]) < SharingDelay;
    }
}
