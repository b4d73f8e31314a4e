using ModelLang.Reformulation;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>
/// Strengthens a circuit's flow form before the search: solves the relaxation, adds the subtour inequalities that it breaks, and repeats.
/// The flow stays, so every solution that the search finds is a tour, and a stopped solve still has an answer.
/// </summary>
static class RootCuts
{
    const int MostRounds = 100,
        MostRoundsWithoutGain = 8;
    const double ShareOfTime = 0.25;

    public static Request Add(Attempt attempt, Request request)
    {
        var share = attempt.Clock.Part(ShareOfTime * attempt.Clock.SecondsLeft);
        double bound = double.NegativeInfinity;
        for (int round = 0, idle = 0; round < MostRounds && idle < MostRoundsWithoutGain; round++)
        {
            var reply = attempt.Dispatcher.Ask(Capability.Rows, request.Relaxed(), share);
            if (reply is not { Outcome: Outcome.Optimal, Objective: { } objective })
                break;
            idle = request.Sense * objective > bound + 1e-9 * Math.Abs(objective) ? 0 : idle + 1;
            bound = request.Sense * objective;
            attempt.Incumbents.Report(objective);
            var cuts = attempt
                .Problem.Circuits.SelectMany(circuit => SubtourCuts.Violated(circuit, reply.Levels))
                .ToList();
            if (cuts.Count == 0)
                break;
            request = (request with { Basis = reply.Basis }).WithCuts(cuts);
        }
        return request with { Basis = null };
    }
}
