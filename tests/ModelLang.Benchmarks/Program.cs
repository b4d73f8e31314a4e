using ModelLang.Benchmarks;

// The rival that OR-Tools' MPSolver stands for runs in a process of its own, like the others.
if (args is ["mpsolver", var model, var size, var file])
{
    MpSolverModels.Write(model, int.Parse(size, System.Globalization.CultureInfo.InvariantCulture), file);
    return 0;
}

using var bench = new Workbench();
(string Name, Action Run)[] parts =
[
    ("export", () => Exports.BesideBaseline(bench, tenfold: false)),
    ("tenfold", () => Exports.BesideBaseline(bench, tenfold: true)),
    ("rivals", () => Exports.BesideRivals(bench)),
    ("loading", () => Loading.Run(bench)),
    ("editing", () => Editing.Run(bench)),
    ("shapes", () => Shapes.Run(bench)),
    ("sweep", () => Sweeping.Run(bench)),
    ("keys", () => Keys.Run(bench)),
    ("routing", () => Routes.BesideOrTools(bench)),
    ("no-routes", () => Routes.CostOfLooking(bench)),
    ("solving", () => Solving.Run(bench)),
    ("logic", () => Constructs.Logic(bench)),
    ("nonlinear", () => Constructs.Nonlinear(bench)),
];
if (args.Except(parts.Select(part => part.Name)).Any())
{
    Console.Error.WriteLine($"Name some of these parts, or none for all: {string.Join(", ", parts.Select(part => part.Name))}.");
    return 2;
}
foreach (var part in parts.Where(part => args.Length == 0 || args.Contains(part.Name)))
{
    Console.WriteLine($"\n{part.Name}");
    part.Run();
}
return bench.Misses == 0 ? 0 : 1;
