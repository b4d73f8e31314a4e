using ModelLang.Data;
using ModelLang.Problems;
using ModelLang.Reformulation;

namespace ModelLang.Solvers.Highs;

/// <summary>
/// Strengthens a circuit's flow form before the search: solves the relaxation, adds the subtour inequalities that it breaks, and repeats.
/// The flow stays, so every solution that the search finds is a tour, and a stopped solve still has an answer.
/// </summary>
static class RootCuts
{
    const int MostRounds = 100, MostRoundsWithoutGain = 8;
    const double ShareOfTime = 0.25;

    public static void Add(HighsModel model, Problem problem, Problem linear, SolveClock clock)
    {
        var tuples = new TupleList(1);
        int family = linear.AddFamily(new("subtour.cut", tuples, problem.Circuits[0].Span) { IsHelper = true });
        var share = new SolveClock(clock.Aside().Settings with { TimeLimit = ShareOfTime * clock.SecondsLeft });
        model.Load(linear, relaxed: true);
        double bound = double.NegativeInfinity;
        for (int round = 0, idle = 0; round < MostRounds && idle < MostRoundsWithoutGain; round++)
        {
            if (model.Run(share) != HighsStatus.Optimal)
                return;
            idle = linear.Sense * model.Objective > bound + 1e-9 * Math.Abs(model.Objective) ? 0 : idle + 1;
            bound = linear.Sense * model.Objective;
            clock.Report(null, model.Objective);
            double[] levels = model.Levels();
            var cuts = problem.Circuits.SelectMany(circuit => SubtourCuts.Violated(circuit, levels)).ToList();
            if (cuts.Count == 0)
                return;
            foreach (var cut in cuts)
            {
                linear.AddRow(new(family, tuples.Add([tuples.Count])), cut, Interval.AtLeast(0));
                model.AddRow(cut, Interval.AtLeast(0));
            }
        }
    }
}
