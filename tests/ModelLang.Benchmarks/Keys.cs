namespace ModelLang.Benchmarks;

/// <summary>A million variables built in F# on unions and records, beside the same model as text in the same program.</summary>
static class Keys
{
    public static void Run(Workbench bench)
    {
        string program = bench.Published(Workbench.Source("../ModelLang.Benchmarks.FSharp"), "ModelLang.Benchmarks.FSharp");
        (string Model, string Form, string Keys)[] cases =
        [
            ("knapsack", "code", "unions"),
            ("knapsack", "printed", "unions with printed labels"),
            ("assignment", "code", "pairs of unions, a million rows"),
            ("network", "code", "records, sliced"),
        ];
        foreach (var (model, form, keys) in cases)
        {
            var costs = bench.Best(3, [program, model, "text"], [program, model, form]);
            Console.WriteLine($"  {model}: text {costs[0]}, code {costs[1]}");
            bench.Report($"{keys}: time", costs[1].Seconds / costs[0].Seconds, atMost: 3);
            bench.Report($"{keys}: memory", costs[1].Megabytes / costs[0].Megabytes, atMost: 3);
        }
    }
}
