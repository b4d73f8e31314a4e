using ModelLang;

var tour = Tour.Load("models/examples/tour.mdl");
foreach (var solver in new[] { Solver.Highs, Solver.CpSat })
    Console.WriteLine(FormattableString.Invariant($"{solver} {tour.Run(new() { Solver = solver }).Distance.Level:F1}"));
