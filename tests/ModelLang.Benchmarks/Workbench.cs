using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace ModelLang.Benchmarks;

/// <summary>The time and peak memory of a whole process. A process that was stopped at its deadline has an infinite time.</summary>
readonly record struct Cost(double Seconds, double Megabytes)
{
    public override string ToString() =>
        double.IsFinite(Seconds) ? $"{Seconds,6:F3} s {Megabytes,5:F0} MB" : $"over {Workbench.Deadline} s";
}

/// <summary>Builds the programs under test in a scratch folder, runs them, and keeps the score. It needs Linux, g++ and GNU time.</summary>
sealed class Workbench : IDisposable
{
    public const int Deadline = 30;
    readonly string scratch = Directory.CreateTempSubdirectory("modellang-bench-").FullName;

    public int Misses { get; private set; }

    /// <summary>The published tool, or the one that <c>MODELLANG</c> names.</summary>
    public string Tool =>
        field ??= Environment.GetEnvironmentVariable("MODELLANG") ?? Published(Source("../../src/ModelLang.Cli"), "ModelLang.Cli");

    public string Baseline =>
        field ??= Built(Scratch("baseline"), "g++", "-O2", "-std=c++17", Source("baseline.cpp"), "-o", Scratch("baseline"));

    public string EmptyProgram => field ??= Published(Built(Scratch("empty"), "dotnet", "new", "console", "-o", Scratch("empty")), "empty");

    public static string Source(string relative, [CallerFilePath] string caller = "") =>
        Path.GetFullPath(relative, Path.GetDirectoryName(caller)!);

    public string Scratch(string name) => Path.Combine(scratch, name);

    /// <summary>Runs the commands in turn, several times, and gives each one's best.</summary>
    public Cost[] Best(int rounds, params string[][] commands) => BestWithin(Deadline, rounds, commands);

    /// <summary>As <see cref="Best"/>, for commands that may need longer than the usual deadline.</summary>
    public Cost[] BestWithin(int deadline, int rounds, params string[][] commands)
    {
        var costs = Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(commands, command => Measure(command, deadline))).ToList();
        return [.. commands.Select((_, k) => costs.Select(round => round[k]).MinBy(cost => cost.Seconds))];
    }

    public void Report(string what, double value, double? atMost = null, double? atLeast = null, string unit = "times")
    {
        bool missed = value > atMost || value < atLeast;
        Misses += missed ? 1 : 0;
        Console.WriteLine(
            $"  {what,-64} {value,7:F2} {unit,-6} (target {(atMost is null ? "at least" : "at most")} {atMost ?? atLeast}){(missed ? "  MISSED" : "")}"
        );
    }

    public void Dispose() => Directory.Delete(scratch, recursive: true);

    static int Run(string[] command)
    {
        using var process = Process.Start(new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true })!;
        string printed = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode is 0 or 124
            ? process.ExitCode
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed:\n{printed}");
    }

    static string Built(string result, params string[] command) =>
        Run(command) == 0 ? result : throw new InvalidOperationException($"{command[0]} timed out.");

    public string Published(string project, string name) =>
        Built(
            Scratch($"{name}-out/{name}"),
            "dotnet",
            "publish",
            project,
            "-c",
            "Release",
            "-o",
            Scratch($"{name}-out"),
            "--disable-build-servers"
        );

    Cost Measure(string[] command, int deadline)
    {
        long start = Stopwatch.GetTimestamp();
        bool late = Run(["/usr/bin/time", "-qf", "%M", "-o", Scratch("peak"), "timeout", $"{deadline}", .. command]) != 0;
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        File.Delete(Scratch("out.lp"));
        return new(
            late ? double.PositiveInfinity : seconds,
            double.Parse(File.ReadAllText(Scratch("peak")), CultureInfo.InvariantCulture) / 1024
        );
    }
}
