using System.Diagnostics;

namespace ModelLang.Benchmarks;

/// <summary>Logic and nonlinear models, as a newcomer writes them. They are measured inside this process.</summary>
static class Constructs
{
    const double Minute = 60;

    public static void Logic(Workbench bench)
    {
        Prove(bench, "40 queens by allDifferent, with no solver named", "queens.mdl", optimum: null);
        Prove(bench, "the job shop ft10 by 'or', proved, with no solver named", "ft10.mdl", optimum: 930);
    }

    public static void Nonlinear(Workbench bench)
    {
        Share(bench, "a portfolio of 1,000 assets", "portfolio.mdl");
        Share(bench, "a control problem of 10,000 steps", "control.mdl");
    }

    static void Prove(Workbench bench, string what, string file, double? optimum)
    {
        var (solve, seconds) = Timed(file, new() { TimeLimit = TimeSpan.FromSeconds(Minute) });
        bool isProved = solve.Status == SolveStatus.Optimal && (optimum is null || solve.Objective == optimum);
        bench.Report(what, isProved ? seconds : double.PositiveInfinity, atMost: Minute, unit: "s");
    }

    /// <summary>Our own time is all that is not the solver's: reading, data, generation, derivatives and the check.</summary>
    static void Share(Workbench bench, string what, string file)
    {
        var (solve, seconds) = Enumerable.Range(0, 3).Select(_ => Timed(file, new())).MinBy(timed => timed.Seconds);
        double solvers = solve.SolverTime.TotalSeconds;
        double own = solve.Status == SolveStatus.Optimal || solve.LocallyOptimal ? seconds - solvers : double.PositiveInfinity;
        bench.Report($"{what}: our time, beside the solver's {solvers:F2} s", own, atMost: Math.Round(Math.Max(1, solvers), 2), unit: "s");
    }

    static (SolveResult Solve, double Seconds) Timed(string file, RunOptions options)
    {
        long start = Stopwatch.GetTimestamp();
        var solve = Model.Load(Workbench.Source($"Models/{file}")).Run(options).Solves[0];
        return (solve, Stopwatch.GetElapsedTime(start).TotalSeconds);
    }
}
