using ModelLang.Tests.Support;

namespace ModelLang.Tests.Papers;

/// <summary>Runs the files under <c>models/</c>. Settings are written as for <c>--set</c>, with spaces between them.</summary>
static class Paper
{
    /// <summary>Objectives have one decimal.</summary>
    public const double Tolerance = 0.01;

    public static Model Load(string file, string settings = "") => Model.Load(
        PathOf(file),
        new()
        {
            Settings = settings.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(setting => setting.Split('=')).ToDictionary(parts => parts[0], parts => parts[1]),
        });

    /// <summary>A model that reads its CSV files from a folder of the test's.</summary>
    public static Model LoadOn(string file, ScratchFolder folder) =>
        Model.Load(PathOf(file), new() { Settings = new Dictionary<string, string> { ["folder"] = folder.Root } });

    /// <summary>A run that must draw no warning.</summary>
    public static RunResult Run(string file, string settings = "")
    {
        var run = Load(file, settings).Run();
        Assert.Empty(run.Diagnostics);
        return run;
    }

    public static RunResult RunToFirstPlan(string file, string settings)
    {
        using var stop = new CancellationTokenSource();
        var run = Load(file, settings).Run(new() { Progress = new FirstPlan(stop) }, stop.Token);
        Assert.StartsWith("Recognised", run.Solves[^1].Routes, StringComparison.Ordinal);
        return run;
    }

    /// <summary>The printed plan of a run that proves a given optimum, which the checker must work out too.</summary>
    public static string Prove(string file, string settings, double optimum, Checkers.PlanChecker checker)
    {
        var run = Run(file, settings);
        Assert.Equal(SolveStatus.Optimal, run.Status);
        Assert.Equal(optimum, run.Objective.Value, Tolerance);
        Assert.Equal(optimum, checker.Cost(run.Output), Tolerance);
        return run.Output;
    }

    public static double Scalar(this RunResult run, string name) => run.Parameter(name)[[]].Value;

    static string PathOf(string file) => Path.Combine(Repository.PathOf("models"), file + ".mdl");

    sealed class FirstPlan(CancellationTokenSource stop) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            if (value.Best is not null)
                stop.Cancel();
        }
    }
}
