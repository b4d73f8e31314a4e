using System.Diagnostics;

namespace ModelLang.Benchmarks;

/// <summary>
/// What ModelLang adds around the solver's own calls. These are measured inside this process, as the best of several runs.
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

        var loop = Model.Load(Workbench.Source("Models/loop.mdl"));
        bench.Report(
            "500 small solves in a loop, to the solver's own time",
            Least(() =>
            {
                var (run, time) = Timed(loop, new());
                return time.TotalSeconds / run.Solves.Sum(solve => solve.SolverTime.TotalSeconds);
            }),
            atMost: 1.5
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

    static double Least(Func<double> ratio) => Enumerable.Range(0, 4).Min(_ => ratio());

    static (RunResult Run, TimeSpan Time) Timed(Model model, RunOptions options)
    {
        long start = Stopwatch.GetTimestamp();
        return (model.Run(options), Stopwatch.GetElapsedTime(start));
    }
}
