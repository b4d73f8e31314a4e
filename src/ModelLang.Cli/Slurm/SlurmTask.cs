using System.Globalization;
using System.Text.Json.Nodes;

namespace ModelLang.Cli.Slurm;

/// <summary>The file that tells each task of an array its cases. Their names thus never pass through a shell.</summary>
static class SlurmTask
{
    public static void Write(string path, IEnumerable<string[]> tasks) =>
        File.WriteAllLines(path, tasks.Select(cases => new JsonArray([.. cases.Select(name => (JsonNode)name)]).ToJsonString()));

    /// <summary>The cases of the task that this process is.</summary>
    public static string[] Cases(string path)
    {
        string line = (Variable("SLURM_ARRAY_TASK_ID") is { } number ? File.ReadLines(path).ElementAtOrDefault(number) : null)
            ?? throw new IOException("this is not a task of a sweep's job array.");
        return [.. JsonNode.Parse(line)!.AsArray().Select(name => (string)name!)];
    }

    /// <summary>The node may have many more cores than the task was given.</summary>
    public static int Cpus() => Variable("SLURM_CPUS_PER_TASK") ?? Variable("SLURM_CPUS_ON_NODE") ?? 1;

    static int? Variable(string name) =>
        int.TryParse(Environment.GetEnvironmentVariable(name), CultureInfo.InvariantCulture, out int number) ? number : null;
}
