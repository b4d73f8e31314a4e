using ModelLang.Routing;
using ModelLang.Routing.Search;
using ModelLang.Solvers;

namespace ModelLang.Pipeline.Routes;

/// <summary>
/// A bound on the arcs' cost, which is infinite if they have no solution, with the point and the reduced costs that came with it.
/// </summary>
sealed record ArcBound(double Value, (int Tail, int Head, double Level)[] Arcs, double[] ReducedCosts);

/// <summary>Solves a relaxation again and again, adding the cuts that it breaks and the pairs that it lacks.</summary>
sealed class CutRounds(RouteFacts facts, RouteRelaxation relaxation, Dispatcher dispatcher, SolveClock clock)
{
    /// <summary>Cuts are no longer sought when the last few rounds together have gained less than this share of the bound.</summary>
    const double Worthwhile = 1e-4;

    readonly int nodes = facts.Visits.Length;

    public static double Slack(double size) => 1e-7 * Math.Max(1, Math.Abs(size));

    /// <summary>The bound after each round.</summary>
    /// <param name="patience">The number of rounds whose gain is judged together.</param>
    public IEnumerable<ArcBound> Run(int patience)
    {
        List<double> history = [];
        for (int nearest = SearchTuning.NearestArcs; !clock.IsOver;)
        {
            var request = relaxation.ToRequest();
            var reply = dispatcher.Ask(Capability.Rows, request, clock);
            if (reply.Outcome == Outcome.Infeasible && relaxation.AddNearest(nearest *= 2))
                continue;
            if (reply.Outcome == Outcome.Infeasible && IsInfeasible(request, reply))
                yield return new(double.PositiveInfinity, [], []);
            if (reply is not { Outcome: Outcome.Optimal, Objective: { } objective })
                yield break;
            var (value, reducedCosts) = relaxation.Price(reply.RowDuals);
            var bound = new ArcBound(
                value,
                [.. relaxation.ArcsAt(reply.Levels).Where(arc => arc.Level > 1e-7)],
                reducedCosts
            );
            relaxation.Follow(reply.Basis);
            yield return bound;

            history.Add(objective);
            // A whole point that breaks a cut leaves nothing to branch on, so it is cut off however little that gains.
            bool hasStalled =
                history.Count > patience
                && bound.Arcs.Any(arc => Math.Abs(arc.Level - Math.Round(arc.Level)) > 0.01)
                && Math.Abs(objective - history[^(patience + 1)]) < Worthwhile * Math.Abs(objective);
            var broken = hasStalled ? [] : CapacityCuts.Broken(nodes, bound.Arcs, facts.Loads, relaxation.Cuts);
            relaxation.AddCuts(broken.Take(nodes));
            if (!relaxation.AddCheap(reducedCosts, Slack(objective)) && broken.Count == 0)
                yield break;
        }
    }

    /// <summary>The bound from one solve, which leaves the relaxation as it is. Null if there is none.</summary>
    public double? Peek()
    {
        var reply = dispatcher.Ask(Capability.Rows, relaxation.ToRequest(), clock);
        return reply.Outcome == Outcome.Optimal ? relaxation.Price(reply.RowDuals).Bound : null;
    }

    bool IsInfeasible(Request request, Reply reply)
    {
        double[] ray =
            reply.Ray.Length > 0
                ? reply.Ray
                : dispatcher.Ask(Capability.Rows, request with { Method = Method.Careful }, clock).Ray;
        return Certificates.ShowInfeasible(request, ray);
    }
}
