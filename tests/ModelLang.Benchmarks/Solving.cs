using System.Diagnostics;

namespace ModelLang.Benchmarks;

/// <summary>
/// What ModelLang adds around the solver's own calls. Most are measured inside this process, and each is the best of several runs.
/// </summary>
static class Solving
{
    public static void Run(Workbench bench)
    {
        var large = Model.Load(Workbench.Source("Models/join.mdl"));
        bench.Report(
            "handing over and reading back 1.3 million columns, to generation",
            Least(() =>
            {
                var solve = large.Run().Solves[0];
                return (solve.SolveTime - solve.SolverTime) / solve.GenerateTime;
            }),
            atMost: 0.2
        );

        Loop(bench, "500 small linear solves", "loop.mdl");
        Loop(bench, "500 small integer solves", "loop-integer.mdl");

        string[] loop = [bench.Tool, "run", Workbench.Source("Models/loop-integer.mdl")];
        var costs = bench.Best(3, loop, [.. loop, "--confirm", "off"]);
        bench.Report(
            $"the same through the tool, {costs[0].Seconds:F2} s, to --confirm off",
            costs[0].Seconds / costs[1].Seconds,
            atMost: 2
        );

        var hidden = Model.Load(Workbench.Source("Models/conflict.mdl"));
        bench.Report(
            "explaining five rows among 100,000, to the plain solve",
            Least(() =>
            {
                var (plain, plainTime) = Timed(hidden, new() { ExplanationTime = TimeSpan.Zero });
                var (explained, time) = Timed(hidden, new());
                return explained.Solves is [{ Conflict.Count: 5, ConflictIsMinimal: true }]
                    ? (time - plainTime) / plain.Solves[0].SolveTime
                    : double.PositiveInfinity;
            }),
            atMost: 10
        );
    }

    static void Loop(Workbench bench, string what, string file)
    {
        var model = Model.Load(Workbench.Source($"Models/{file}"));
        var (run, time) = Enumerable.Range(0, 4).Select(_ => Timed(model, new())).MinBy(timed => timed.Time);
        double own = run.Solves.Sum(solve => solve.SolverTime.TotalSeconds);
        bench.Report($"{what}, {time.TotalSeconds:F2} s, to the solver's own time", time.TotalSeconds / own, atMost: 1.5);
    }

    static double Least(Func<double> ratio) => Enumerable.Range(0, 4).Min(_ => ratio());

    static (RunResult Run, TimeSpan Time) Timed(Model model, RunOptions options)
    {
        long start = Stopwatch.GetTimestamp();
        return (model.Run(options), Stopwatch.GetElapsedTime(start));
    }
}
