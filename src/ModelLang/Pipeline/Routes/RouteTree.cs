namespace ModelLang.Pipeline.Routes;

/// <summary>
/// Raises the bound of a relaxation by branching on whether two customers follow each other, with fresh cuts in each part. The exact
/// solver cannot do that, because it is given our cuts only once.
/// </summary>
sealed class RouteTree(RouteRelaxation relaxation, CutRounds rounds, SolveClock clock)
{
    const int Candidates = 6,
        Patience = 2;
    readonly PriorityQueue<Branch[], double> open = new();
    double closed = double.PositiveInfinity;

    /// <summary>The bound after each part, the weakest first.</summary>
    /// <param name="root">The bound so far.</param>
    /// <param name="isEnough">Whether a bound is so near the incumbent that its part can be closed.</param>
    public IEnumerable<double> Explore(double root, Func<double, bool> isEnough)
    {
        open.Enqueue([], root);
        while (!clock.IsOver && open.TryDequeue(out var branches, out double inherited))
        {
            var bound = isEnough(inherited) ? null : Solve(branches, isEnough);
            double value = Math.Max(inherited, bound?.Value ?? inherited);
            bool isSplit = bound is not null && !isEnough(value) && Split(branches, bound with { Value = value });
            closed = isSplit ? closed : Math.Min(closed, value);
            yield return open.TryPeek(out _, out double weakest) ? Math.Min(closed, weakest) : closed;
            // A part with nothing to branch on holds a plan that the relaxation cannot tell from a solution.
            if (!isSplit && !isEnough(value))
                yield break;
        }
    }

    ArcBound? Solve(Branch[] branches, Func<double, bool> isEnough)
    {
        relaxation.Branches = branches;
        ArcBound? last = null;
        foreach (var bound in rounds.Run(Patience))
        {
            last = bound;
            if (isEnough(bound.Value))
                break;
        }
        return last;
    }

    /// <summary>Tries a few fractional pairs, and takes the one whose two parts gain most. False if there is none.</summary>
    bool Split(Branch[] branches, ArcBound bound)
    {
        var fractional = bound
            .Arcs.Where(arc => arc.Tail != 0 && arc.Head != 0)
            .GroupBy(arc => (One: Math.Min(arc.Tail, arc.Head), Other: Math.Max(arc.Tail, arc.Head)), arc => arc.Level)
            .Where(pair => pair.Sum() is > 0.01 and < 0.99)
            .OrderBy(pair => Math.Abs(pair.Sum() - 0.6))
            .Take(Candidates);
        var best = fractional
            .Select(pair =>
                new[] { Try(new(pair.Key.One, pair.Key.Other, true)), Try(new(pair.Key.One, pair.Key.Other, false)) }
            )
            .MaxBy(parts => Gain(parts[0].Value) * Gain(parts[1].Value));
        open.EnqueueRange(best ?? []);
        return best is not null;

        (Branch[] Branches, double Value) Try(Branch branch)
        {
            relaxation.Branches = [.. branches, branch];
            return (relaxation.Branches, Math.Max(bound.Value, rounds.Peek() ?? bound.Value));
        }

        double Gain(double value) => value - bound.Value + 100 * CutRounds.Slack(bound.Value);
    }
}
