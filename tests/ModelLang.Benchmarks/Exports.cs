namespace ModelLang.Benchmarks;

/// <summary>From model text to a named LP file, as a whole process.</summary>
static class Exports
{
    static readonly (string Name, int Usual, int Tenfold, string[] Spellings)[] Models =
    [
        ("pmedian", 1000, 3200, ["mdl", "mod"]),
        ("network", 2000, 20000, ["mdl", "gms", "mod"]),
        ("join", 20000, 200000, ["mdl", "mod"]),
    ];

    public static void BesideBaseline(Workbench bench, bool tenfold)
    {
        foreach (var (name, usual, large, spellings) in Models)
        {
            int n = tenfold ? large : usual;
            var costs = bench.Best(
                tenfold ? 2 : 5,
                [
                    [bench.Baseline, name, $"{n}", bench.Scratch("out.lp")],
                    .. spellings.Select(spelling => Export(bench, $"{name}.{spelling}", n)),
                ]
            );
            Console.WriteLine($"  {name} {n}: baseline {costs[0]}");
            foreach (var (spelling, cost) in spellings.Zip(costs[1..]))
            {
                bench.Report($"{name}.{spelling} {cost}: time", cost.Seconds / costs[0].Seconds, atMost: 1.5);
                bench.Report($"{name}.{spelling} {cost}: memory", cost.Megabytes / costs[0].Megabytes, atMost: 1.5);
            }
            bench.Report(
                $"{name}: slowest spelling to fastest",
                costs[1..].Max(cost => cost.Seconds) / costs[1..].Min(cost => cost.Seconds),
                atMost: 1.3
            );
        }
    }

    public static void BesideRivals(Workbench bench)
    {
        foreach (var (name, n, _, _) in Models)
        {
            File.WriteAllText(bench.Scratch("n.dat"), $"data; param n := {n}; end;\n");
            var costs = bench.Best(
                1,
                Export(bench, $"{name}.mdl", n),
                [
                    "glpsol",
                    "--check",
                    "-m",
                    Workbench.Source($"Models/{name}.mod"),
                    "-d",
                    bench.Scratch("n.dat"),
                    "--wlp",
                    bench.Scratch("out.lp"),
                ],
                [Environment.ProcessPath!, "mpsolver", name, $"{n}", bench.Scratch("out.lp")]
            );
            Console.WriteLine($"  {name,-8} ModelLang {costs[0]}   glpsol {costs[1]}   MPSolver {costs[2]}");
        }
    }

    static string[] Export(Workbench bench, string model, int n) =>
        [bench.Tool, "export", Workbench.Source($"Models/{model}"), "--set", $"n={n}", "-o", bench.Scratch("out.lp")];
}
