namespace ModelLang.Benchmarks;

/// <summary>A thousand small cases as a sweep, which also saves each one's results, beside one script that loops over them.</summary>
static class Sweeping
{
    public static void Run(Workbench bench)
    {
        string model = Workbench.Source("Models/case.mdl"), once = bench.Scratch("once.mdl"), loop = bench.Scratch("loop.mdl");
        File.WriteAllText(once, "solve;");
        File.WriteAllText(loop, "loop(k in 1..1000, draw = k; solve; printf \"%g\\n\", spend.l;);");
        // Each round needs an empty folder, or it would find the cases finished.
        var rounds = Enumerable.Range(0, 2)
            .Select(round => bench.BestWithin(deadline: 600, rounds: 1, [bench.Tool, "run", model, loop], Sweep(round)))
            .ToList();
        double looped = rounds.Min(costs => costs[0].Seconds), swept = rounds.Min(costs => costs[1].Seconds);
        bench.Report($"1,000 small integer cases, {swept:F1} s, to a script's loop", swept / looped, atMost: 0.7);

        string[] Sweep(int round) => [bench.Tool, "sweep", model, once, "--vary", "draw=1..1000", "--out", bench.Scratch($"sweep{round}")];
    }
}
