namespace ModelLang.Benchmarks;

/// <summary>Natural rows that would be quadratic if every combination were visited, each at two sizes.</summary>
static class Shapes
{
    const int Small = 5000;

    public static void Run(Workbench bench)
    {
        foreach (string path in Directory.GetFiles(Workbench.Source("Models/Shapes")).Order(StringComparer.Ordinal))
        {
            var costs = bench.Best(2, Check(bench, path, Small), Check(bench, path, 10 * Small));
            bench.Report(
                $"{Path.GetFileName(path)}, {costs[1].Seconds:F1} s at ten times the size",
                costs[1].Seconds / costs[0].Seconds,
                atMost: 12
            );
        }
    }

    /// <summary>Each model has its size written as 2000.</summary>
    static string[] Check(Workbench bench, string path, int size)
    {
        string sized = bench.Scratch($"{size}-{Path.GetFileName(path)}");
        File.WriteAllText(sized, File.ReadAllText(path).Replace("2000", $"{size}", StringComparison.Ordinal));
        return [bench.Tool, "check", sized];
    }
}
