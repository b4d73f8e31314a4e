using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>
/// One back end's search for integers. It counts 0.000001 as zero, and a big M turns that into flow through a closed switch. So its answer
/// is rounded and checked; where rounding breaks or worsens it, the search splits on the integer that leaks and solves both parts.
/// Nearly every problem takes one run. Objectives here are times the problem's sense, so that less is better.
/// </summary>
sealed class IntegerSearch(Attempt attempt, RowPlan plan, Request request)
{
    const int MostRuns = 200;
    const double SmallestLeak = 1e-7;
    readonly Problem problem = plan.Problem,
        linear = plan.Form.Linear;
    readonly Stack<Part> open = new();
    Solution? best,
        rejected;
    double closedBound = double.PositiveInfinity;
    string? stopped;

    double Best => best?.Objective * problem.Sense ?? double.PositiveInfinity;

    public Solution Solve()
    {
        var reply = attempt.Run(WithStart(request));
        if (reply.Outcome == Outcome.Failed)
            reply = attempt.Run(WithStart(request) with { Method = Method.Careful });
        // A cutoff comes from a solution, so this says only that there is no better one.
        if (reply.Outcome == Outcome.Infeasible && attempt.Cutoff is { } cutoff)
            return Answer.NothingAsGoodAs(cutoff, attempt.Solver);
        if (reply.Outcome is Outcome.Infeasible or Outcome.Unbounded or Outcome.UnboundedOrInfeasible)
            return Rays.Decide(attempt, request, reply);
        if (!reply.HasSolution)
            return attempt.Unfinished(
                reply with
                {
                    Bound = reply.Bound is null ? null : problem.Sense * BoundOf(reply),
                }
            );
        Examine(new([], double.NegativeInfinity, IsCareful: false), reply);
        for (int runs = 1; runs < MostRuns && stopped is null && open.TryPop(out var part); runs++)
            Explore(part);
        return Conclude();
    }

    Solution Conclude()
    {
        stopped ??= open.Count > 0 ? SolveReasons.Leaks : null;
        double least = open.Select(part => part.Bound).Append(closedBound).Min();
        double? bound = double.IsFinite(least) ? problem.Sense * least : null;
        if (best is not null)
            return best.WithBound(problem, bound, stopped ?? rejected?.Reason);
        if (stopped is not null)
            return new(SolveStatus.Limit, attempt.Solver) { Reason = stopped, Bound = bound };
        return rejected ?? Answer.NothingAsGoodAs(bound, attempt.Solver);
    }

    /// <summary>Only the model's own integers are offered; the solver works out the rest.</summary>
    Request WithStart(Request plain)
    {
        double[] start = attempt.Start;
        int[] known = [.. Enumerable.Range(0, start.Length).Where(problem.IsInteger)];
        bool fits = known.All(column => double.IsInteger(start[column]) && BoundsOf(column).Contains(start[column]));
        return fits
            ? plain with
            {
                StartColumns = known,
                StartLevels = Array.ConvertAll(known, column => start[column]),
            }
            : plain;
    }

    /// <summary>Under a cutoff, a solver's bound holds only for the solutions that it was still looking for.</summary>
    double BoundOf(Reply reply)
    {
        double bound =
            reply.Outcome == Outcome.Infeasible
                ? double.PositiveInfinity
                : reply.Bound * problem.Sense ?? double.NegativeInfinity;
        return Math.Min(bound, attempt.Cutoff * problem.Sense ?? double.PositiveInfinity);
    }

    void Explore(Part part)
    {
        if (IsSettled(part.Bound))
        {
            Close(part.Bound);
            return;
        }
        var narrowed = request.WithBounds(part.Limits.Select(limit => (limit.Key, limit.Value)));
        var reply = (attempt with { BoundsAreTrue = false }).Run(
            narrowed with
            {
                Method = part.IsCareful ? Method.Careful : Method.Strict,
            }
        );
        if (reply.HasSolution)
            Examine(part, reply);
        else if (reply.Outcome is Outcome.Infeasible or Outcome.UnboundedOrInfeasible)
            Close(BoundOf(new(Outcome.Infeasible)));
        else
        {
            Close(part.Bound);
            stopped = reply.IsFailure ? SolveReasons.Leaks : attempt.Clock.StopReason;
        }
    }

    void Examine(Part part, Reply reply)
    {
        double claimed = problem.Sense * reply.Objective!.Value,
            bound = Math.Max(part.Bound, BoundOf(reply));
        stopped = reply.Outcome == Outcome.Optimal ? null : attempt.Clock.StopReason;
        var rounded = Round(reply.Levels);
        double found = rounded.Objective * problem.Sense ?? double.PositiveInfinity;
        best = found < Best ? rounded : best;
        attempt.Incumbents.Offer(rounded);

        if (stopped is not null || IsSettled(bound))
            Close(bound);
        else if (found > claimed + 1e-9 * Math.Max(1, Math.Abs(claimed)) && WorstLeak(reply.Levels, part) is { } column)
            Split(part with { Bound = bound }, column, reply.Levels[column]);
        else if (rounded.HasValues && (part.IsCareful || !problem.Beats(reply.Objective, rounded.Objective, 1e-4)))
            Close(bound + Math.Max(0, found - claimed)); // With no leak, the difference is only the solver's use of its tolerance on rows.
        else if (!part.IsCareful)
            open.Push(part with { Bound = bound, IsCareful = true });
        else
        {
            Close(bound);
            rejected = rounded;
        }
    }

    Solution Round(double[] values) =>
        (
            problem.HasContinuous
                ? new FixedIntegers(attempt.Dispatcher, attempt.Clock).Solve(plan, attempt.Solver, values)
                : null
        ) ?? attempt.Check(values);

    bool IsSettled(double bound) =>
        best is not null
        && Best - bound <= (attempt.IsSecondOpinion ? new SolveSettings() : attempt.Settings).Allowance(Best);

    void Close(double bound) => closedBound = Math.Min(closedBound, bound);

    /// <summary>The integer column whose rounding moves a row or the objective most, among those that can still be split.</summary>
    int? WorstLeak(double[] values, Part part)
    {
        double[] weights = Array.ConvertAll(linear.Cost.Span.ToArray(), Math.Abs);
        for (int term = 0; term < linear.TermColumns.Count; term++)
            weights[linear.TermColumns[term]] = Math.Max(
                weights[linear.TermColumns[term]],
                Math.Abs(linear.TermValues[term])
            );
        (int? worst, double largest) = (null, SmallestLeak);
        for (int column = 0; column < values.Length; column++)
        {
            double leak = linear.IsInteger(column)
                ? weights[column] * Math.Abs(values[column] - Math.Round(values[column]))
                : 0;
            var bounds = BoundsIn(part, column);
            if (leak > largest && bounds.Lower < bounds.Upper)
                (worst, largest) = (column, leak);
        }
        return worst;
    }

    Interval BoundsOf(int column) => new(request.ColumnLower.Span[column], request.ColumnUpper.Span[column]);

    Interval BoundsIn(Part part, int column) => part.Limits.GetValueOrDefault(column, BoundsOf(column));

    void Split(Part part, int column, double value)
    {
        var bounds = BoundsIn(part, column);
        double below = Math.Clamp(Math.Floor(value), bounds.Lower, bounds.Upper - 1);
        open.Push(part with { Limits = new(part.Limits) { [column] = bounds with { Upper = below } } });
        open.Push(part with { Limits = new(part.Limits) { [column] = bounds with { Lower = below + 1 } } });
    }

    /// <summary>
    /// The problem with narrower bounds on some integers, a bound on its objective, and whether it needs the careful method.
    /// </summary>
    sealed record Part(Dictionary<int, Interval> Limits, double Bound, bool IsCareful);
}
