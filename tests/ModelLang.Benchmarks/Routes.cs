using System.Diagnostics;
using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;
using ModelLang.Routing.Recognition;

namespace ModelLang.Benchmarks;

/// <summary>The textbook routing models beside OR-Tools' routing search, and what looking for routes costs a model that has none.</summary>
static class Routes
{
    const int Seconds = 30;

    /// <summary>The instances are the files in the folder that <c>MODELLANG_ROUTES</c> names, or else two random ones.</summary>
    public static void BesideOrTools(Workbench bench)
    {
        RouteInstance[] instances = Environment.GetEnvironmentVariable("MODELLANG_ROUTES") is { } folder
            ? [.. Directory.GetFiles(folder).Order().Select(RouteInstance.Read)]
            : [RouteInstance.Generate(100, seed: 1), RouteInstance.Generate(200, seed: 2)];
        // Its search has one thread, so each core takes an instance.
        double[] theirs =
        [
            .. instances
                .Chunk(Environment.ProcessorCount)
                .SelectMany(some => some.AsParallel().AsOrdered().Select(WithOrTools)),
        ];
        using var processes = new SolverProcesses(bench.Tool, "--serve-solvers");
        List<double> ratios = [];
        foreach (var (instance, rival) in instances.Zip(theirs))
        {
            instance.WriteTo(bench.Scratch(instance.Name));
            var model = Model.Load(
                Workbench.Source($"../../models/routing/{(instance.HasWindows ? "vrptw" : "cvrp")}.mdl"),
                new() { Settings = new Dictionary<string, string> { ["folder"] = bench.Scratch(instance.Name) } }
            );
            var solve = model.Run(new() { TimeLimit = TimeSpan.FromSeconds(Seconds), Processes = processes }).Solves[0];
            Console.WriteLine(
                $"  {instance.Name,-12} {solve.Objective,9:0.#}, bound {solve.Bound,9:0.#}, {solve.SolveTime.TotalSeconds,4:F1} s; OR-Tools {rival,9:0.#}"
            );
            ratios.Add(solve.Objective / rival ?? double.PositiveInfinity);
        }
        bench.Report("the length of our plans to OR-Tools', on average", ratios.Average(), atMost: 1);
    }

    public static void CostOfLooking(Workbench bench)
    {
        foreach (string name in new[] { "pmedian", "network", "join", "assignment" })
        {
            var model = Model.Load(Workbench.Source($"Models/{name}.mdl"));
            double share = Enumerable
                .Range(0, 4)
                .Min(_ =>
                {
                    var run = model.Check();
                    long start = Stopwatch.GetTimestamp();
                    bool hasNone = RouteReader.Read(run.Last!.Problem) is null;
                    return hasNone
                        ? Stopwatch.GetElapsedTime(start) / run.Solves[0].GenerateTime
                        : double.PositiveInfinity;
                });
            bench.Report($"looking for routes in {name}.mdl, to generating it", 100 * share, atMost: 5, unit: "%");
        }
    }

    /// <summary>Guided local search from the cheapest insertions, as its manual advises. Infinite if it finds no plan.</summary>
    static double WithOrTools(RouteInstance instance)
    {
        int[] nodes = [.. Enumerable.Range(0, instance.Nodes.Length)];
        using var manager = new RoutingIndexManager(nodes.Length, instance.Trucks, 0);
        using var routing = new RoutingModel(manager);
        routing.SetArcCostEvaluatorOfAllVehicles(routing.RegisterTransitMatrix(Matrix(instance.Distance)));
        int demands = routing.RegisterUnaryTransitVector([.. instance.Nodes.Select(node => (long)node[2])]);
        routing.AddDimension(demands, 0, (long)instance.Capacity, true, "load");
        if (instance.HasWindows)
        {
            long day = Tenths(0, 4);
            routing.AddDimension(
                routing.RegisterTransitMatrix(Matrix((tail, head) => instance.Distance(tail, head) + Tenths(tail, 5))),
                day,
                day,
                false,
                "time"
            );
            foreach (int node in nodes.Skip(1))
                routing
                    .GetMutableDimension("time")
                    .CumulVar(manager.NodeToIndex(node))
                    .SetRange(Tenths(node, 3), Tenths(node, 4));
        }
        var parameters = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        parameters.FirstSolutionStrategy = FirstSolutionStrategy.Types.Value.ParallelCheapestInsertion;
        parameters.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        parameters.TimeLimit = new Duration { Seconds = Seconds };
        return routing.SolveWithParameters(parameters)?.ObjectiveValue() / 10.0 ?? double.PositiveInfinity;

        long Tenths(int node, int field) => (long)(10 * instance.Nodes[node][field]);

        long[][] Matrix(Func<int, int, long> value) =>
            Array.ConvertAll(nodes, tail => Array.ConvertAll(nodes, head => value(tail, head)));
    }
}
