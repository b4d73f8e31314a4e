using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace ModelLang.Cli.Slurm;

/// <summary>A job array, as <c>sbatch --parsable</c> names it.</summary>
sealed record SlurmJob(string Id, string? Cluster)
{
    public string[] Where => Cluster is null ? [] : [$"--clusters={Cluster}"];
}

/// <summary>One task of an array, as <c>squeue</c> shows it.</summary>
sealed record TaskState(string State, string Script)
{
    public bool HasEnded =>
        State
            is "COMPLETED"
                or "FAILED"
                or "CANCELLED"
                or "TIMEOUT"
                or "OUT_OF_MEMORY"
                or "NODE_FAIL"
                or "BOOT_FAIL"
                or "DEADLINE"
                or "PREEMPTED";
}

/// <summary>Slurm's own commands. What they refuse comes back as an <see cref="IOException"/> with their words.</summary>
static partial class SlurmTools
{
    /// <summary>Slurm's default, for a cluster that does not show its configuration.</summary>
    const int UsualArraySize = 1001;

    /// <summary>How many tasks one array may have. Each counts as a job, and others need some of those too.</summary>
    public static int ArrayLimit()
    {
        string config = Call("scontrol", "show", "config").Output;
        var limits = Limit()
            .Matches(config)
            .ToLookup(limit => limit.Groups[1].Value, limit => int.Parse(limit.Groups[2].Value, CultureInfo.InvariantCulture));
        int size = limits["MaxArraySize"].FirstOrDefault(UsualArraySize);
        if (size == 0)
            throw new IOException("this Slurm cluster takes no job arrays: its MaxArraySize is 0.");
        return Math.Max(1, limits["max_array_tasks"].Concat(limits["MaxJobCount"].Select(count => count / 2)).Append(size).Min());
    }

    public static SlurmJob Submit(IEnumerable<string> arguments)
    {
        var (code, output, errors) = Call("sbatch", ["--parsable", .. arguments]);
        return code == 0 && Submitted().Match(output) is { Success: true } job
            ? new SlurmJob(job.Groups[1].Value, job.Groups[2].Success ? job.Groups[2].Value : null)
            : throw new IOException($"sbatch did not take the job: {(errors + output).Trim()}");
    }

    /// <summary>The tasks that Slurm still knows of, by their number; null if it could not be asked.</summary>
    public static Dictionary<int, TaskState>? Tasks(SlurmJob job)
    {
        var (code, output, errors) = Call(
            "squeue",
            ["--noheader", "--array", "--states=all", "--format=%K|%T|%o", $"--jobs={job.Id}", .. job.Where]
        );
        if (code != 0)
            return errors.Contains("Invalid job id", StringComparison.OrdinalIgnoreCase) ? [] : null;
        Dictionary<int, TaskState> tasks = [];
        foreach (string line in output.Split('\n', StringSplitOptions.TrimEntries))
        {
            if (
                line.Split('|', 3) is [var index, var state, var script]
                && int.TryParse(index, CultureInfo.InvariantCulture, out int number)
            )
                tasks[number] = new TaskState(state, script);
        }
        return tasks;
    }

    public static bool Cancel(SlurmJob job) => Call("scancel", [.. job.Where, job.Id]).Code == 0;

    static (int Code, string Output, string Errors) Call(string tool, params string[] arguments)
    {
        var start = new ProcessStartInfo(tool, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        // A user's own defaults for these tools would hide tasks, or cancel only some.
        foreach (string name in start.Environment.Keys.Where(name => name.Split('_')[0] is "SQUEUE" or "SCANCEL").ToList())
            start.Environment.Remove(name);
        try
        {
            using var process = Process.Start(start)!;
            var errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output, errors.Result);
        }
        catch (Win32Exception)
        {
            throw new IOException($"--slurm needs Slurm's {tool}, which is not on the PATH. Run this on the cluster's login node.");
        }
    }

    [GeneratedRegex(@"\b(MaxArraySize|MaxJobCount|max_array_tasks)\s*=\s*(\d{1,9})\b")]
    private static partial Regex Limit();

    [GeneratedRegex(@"^(\d+)(?:;(\S+))?\s*$", RegexOptions.Multiline)]
    private static partial Regex Submitted();
}
