using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Reformulation;

namespace ModelLang.Solvers.Highs;

/// <summary>
/// Solves a problem with integers. HiGHS counts 0.000001 as zero, and a big M turns that into flow through a closed switch. So its answer
/// is rounded and checked; where rounding breaks or worsens it, the search splits on the integer that leaks and solves both parts.
/// Nearly every problem takes one run. Objectives here are times the problem's sense, so that less is better.
/// </summary>
sealed class IntegerSearch(HighsModel model, Problem problem, Linearization form, SolveClock clock)
{
    const int MostRuns = 200;
    const double SmallestLeak = 1e-7, StrictIntegrality = 1e-8;
    readonly Problem linear = form.Linear;
    readonly Stack<Part> open = new();
    Solution? best, rejected;
    double closedBound = double.PositiveInfinity;
    string? stopped;

    double Best => best?.Objective * problem.Sense ?? double.PositiveInfinity;

    public Solution Solve()
    {
        model.Load(linear);
        OfferStart();
        var status = Run(clock);
        if (status is HighsStatus.Unbounded or HighsStatus.UnboundedOrInfeasible || !model.HasSolution)
            return WithBoundSoFar(HighsSolver.WithoutValues(model, linear, status, clock), status);
        Examine(new([], double.NegativeInfinity), status);
        for (int runs = 1; runs < MostRuns && stopped is null && open.TryPop(out var part); runs++)
            Explore(part);

        stopped ??= open.Count > 0 ? SolveReasons.Leaks : null;
        double bound = open.Count == 0 ? closedBound : Math.Min(closedBound, open.Min(part => part.Bound));
        if (best is not null)
            return best.WithBound(problem, problem.Sense * bound, stopped ?? rejected?.Reason);
        if (stopped is not null)
            return new(SolveStatus.Limit, Solver.Highs) { Reason = stopped };
        return rejected ?? new(SolveStatus.Infeasible, Solver.Highs);
    }

    Solution WithBoundSoFar(Solution solution, HighsStatus status) =>
        status is HighsStatus.TimeLimit && double.IsFinite(model.MipBound) ? solution with { Bound = model.MipBound } : solution;

    HighsStatus Run(SolveClock timed) => model.Run(timed) is var status && HighsSolver.IsFailure(status) ? model.RunPlainly(timed) : status;

    /// <summary>Only the model's own integers are offered; HiGHS works out the rest.</summary>
    void OfferStart()
    {
        double[] start = clock.Settings.Start;
        if (start.Length != problem.ColumnCount)
            return;
        int[] known = [.. Enumerable.Range(0, start.Length).Where(problem.IsInteger)];
        if (known.Length > 0 && known.All(column => double.IsInteger(start[column]) && linear.BoundsOf(column).Contains(start[column])))
            model.Suggest(known, Array.ConvertAll(known, column => start[column]));
    }

    void Explore(Part part)
    {
        if (IsSettled(part.Bound))
        {
            Close(part.Bound);
            return;
        }
        model.Load(linear);
        foreach (var (column, bounds) in part.Limits)
            model.SetColumnBounds(column, bounds);
        model.Set("mip_feasibility_tolerance", StrictIntegrality);
        var status = Run(clock.Aside());
        if (model.HasSolution)
            Examine(part, status);
        else if (status is not (HighsStatus.Infeasible or HighsStatus.UnboundedOrInfeasible))
        {
            Close(part.Bound);
            stopped = HighsSolver.IsFailure(status) ? SolveReasons.Leaks : clock.StopReason;
        }
    }

    void Examine(Part part, HighsStatus status)
    {
        double[] values = model.Levels();
        double claimed = problem.Sense * model.Objective, bound = Math.Max(part.Bound, problem.Sense * model.MipBound);
        stopped = status == HighsStatus.Optimal ? null : clock.StopReason;
        var rounded = Round(values);
        double found = rounded.Objective * problem.Sense ?? double.PositiveInfinity;
        best = found < Best ? rounded : best;

        if (stopped is not null || IsSettled(bound))
            Close(bound);
        else if (found > claimed + 1e-9 * Math.Max(1, Math.Abs(claimed)) && WorstLeak(values, part) is { } column)
            Split(part with { Bound = bound }, column, values[column]);
        else if (rounded.HasValues)
            Close(bound + Math.Max(0, found - claimed)); // With no leak, the difference is only HiGHS's use of its tolerance on rows.
        else
        {
            Close(bound);
            rejected = rounded;
        }
    }

    Solution Round(double[] values)
    {
        var solution = Answer.Checked(problem, Solver.Highs, [.. values]);
        if (!problem.HasContinuous)
            return solution.HasValues && clock.Settings.WantsMarginals ? FixedIntegers.OfPureIntegers(problem, solution) : solution;
        return FixedIntegers.Solve(model, problem, form, values, clock) ?? solution;
    }

    bool IsSettled(double bound) =>
        best is not null
            && Best - bound <= Math.Max(clock.Settings.AbsoluteGap, Math.Max(1e-9, clock.Settings.Gap) * Math.Max(1, Math.Abs(Best)));

    void Close(double bound) => closedBound = Math.Min(closedBound, bound);

    /// <summary>The integer column whose rounding moves a row or the objective most, among those that can still be split.</summary>
    int? WorstLeak(double[] values, Part part)
    {
        double[] weights = Array.ConvertAll(linear.Cost.Span.ToArray(), Math.Abs);
        for (int term = 0; term < linear.TermColumns.Count; term++)
            weights[linear.TermColumns[term]] = Math.Max(weights[linear.TermColumns[term]], Math.Abs(linear.TermValues[term]));
        (int? worst, double largest) = (null, SmallestLeak);
        for (int column = 0; column < values.Length; column++)
        {
            double leak = linear.IsInteger(column) ? weights[column] * Math.Abs(values[column] - Math.Round(values[column])) : 0;
            if (leak > largest && BoundsIn(part, column) is var bounds && bounds.Lower < bounds.Upper)
                (worst, largest) = (column, leak);
        }
        return worst;
    }

    Interval BoundsIn(Part part, int column) => part.Limits.GetValueOrDefault(column, linear.BoundsOf(column));

    void Split(Part part, int column, double value)
    {
        var bounds = BoundsIn(part, column);
        double below = Math.Clamp(Math.Floor(value), bounds.Lower, bounds.Upper - 1);
        open.Push(part with { Limits = new(part.Limits) { [column] = bounds with { Upper = below } } });
        open.Push(part with { Limits = new(part.Limits) { [column] = bounds with { Lower = below + 1 } } });
    }

    /// <summary>The problem with narrower bounds on some integers, and a bound on its objective.</summary>
    sealed record Part(Dictionary<int, Interval> Limits, double Bound);
}
