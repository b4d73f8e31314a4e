using System.Diagnostics;
using Google.OrTools.Sat;
using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Solvers.Highs;

namespace ModelLang.Solvers.CpSat;

/// <summary>
/// Solves one problem with CP-SAT, which takes integers, conditions and circuits. HiGHS confirms what rests on an invented bound.
/// </summary>
sealed class CpSatSolver(HighsSolver highs) : ISolver
{
    const double WideReach = 1e9, NarrowReach = 1e6;

    /// <summary>The work, in CP-SAT's deterministic seconds, that one worker gets before the others join.</summary>
    const double SoloWork = 0.1;

    TimeSpan nativeTime;

    public Solution Solve(Problem problem, SolveClock clock)
    {
        var (translation, domains) = Translate(SwitchedRows.AsImplications(problem), clock);
        if (clock.Settings.Start.Length == problem.ColumnCount)
            translation.Hint(clock.Settings.Start);
        var solution = domains.Invented.Count == 0
            ? Search(problem, translation, clock, boundsAreTrue: true)
            : SearchWithinInventedBounds(problem, translation, domains, clock);
        if (solution is { HasValues: true, Solver: Solver.CpSat } && clock.Settings.WantsMarginals)
            solution = highs.WithMarginals(problem, solution, clock);
        return solution with { SolverTime = solution.SolverTime + nativeTime };
    }

    /// <summary>Invented domains are as wide as 64-bit sums allow.</summary>
    static (Translation, Domains) Translate(Problem problem, SolveClock clock)
    {
        var ranges = new Ranges(problem);
        var domains = new Domains(problem, ranges, WideReach);
        if (domains.Invented.Count > 0 && LargestSum(problem) > 1e6)
            domains = new(problem, ranges, NarrowReach);
        var translation = new Translation(problem, ranges, domains);
        return CpSatHelper.ValidateModel(translation.Proto).Length == 0
            ? (translation, domains)
            : throw new DiagnosticException(SolverMessages.Overflow(clock.Settings.Span, "the model"));
    }

    static double LargestSum(Problem problem) =>
        Enumerable.Range(0, problem.RowCount).Select(problem.FormOf).Append(problem.ObjectiveForm())
            .Max(form => form.Values.Sum(Math.Abs) * (ExactScale.Of(form.Values, out _) ?? 1));

    Solution Search(Problem problem, Translation translation, SolveClock clock, bool boundsAreTrue)
    {
        var response = Run(translation, clock, boundsAreTrue);
        switch (response.Status)
        {
            case CpSolverStatus.Optimal or CpSolverStatus.Feasible:
                var solution = Answer.Checked(problem, Solver.CpSat, translation.Levels(response.Solution));
                double bound = translation.Proto.Objective is null ? solution.Objective ?? 0 : response.BestObjectiveBound;
                return solution.WithBound(problem, bound, response.Status == CpSolverStatus.Optimal ? null : clock.StopReason);
            case CpSolverStatus.Infeasible:
                return new(SolveStatus.Infeasible, Solver.CpSat);
            case CpSolverStatus.Unknown:
                return new(SolveStatus.Limit, Solver.CpSat) { Reason = clock.StopReason };
            default:
                return new(SolveStatus.Error, Solver.CpSat) { Reason = SolveReasons.SolverFailed("CP-SAT", response.SolutionInfo) };
        }
    }

    /// <summary>
    /// Racing workers pick among equal optima by chance. One worker goes first, so an easy problem always gets the same answer.
    /// </summary>
    CpSolverResponse Run(Translation translation, SolveClock clock, bool boundsAreTrue)
    {
        long started = Stopwatch.GetTimestamp();
        var options = CpSatOptions.For(clock.Settings);
        CpSolverResponse? solo = null;
        if (clock.Settings.Threads != 1 && translation.Proto.Variables.Count < 5000
            && clock.Settings.Options.All(option => option.Solver != Solver.CpSat))
        {
            var alone = options.With("num_workers", 1).With("max_deterministic_time", SoloWork).With("linearization_level", 2);
            solo = CpSatRun.Solve(translation.Proto, alone, clock, boundsAreTrue);
            if (solo.Status == CpSolverStatus.Feasible)
                translation.Hint(translation.Levels(solo.Solution));
        }
        var response = solo?.Status is CpSolverStatus.Optimal or CpSolverStatus.Infeasible
            ? solo
            : CpSatRun.Solve(translation.Proto, options, clock, boundsAreTrue);
        nativeTime += Stopwatch.GetElapsedTime(started);
        if (solo?.Status != CpSolverStatus.Feasible)
            return response;
        // A limit can stop the second run before it has caught up with the first.
        double lead = (response.ObjectiveValue - solo.ObjectiveValue) * (translation.Proto.Objective?.ScalingFactor ?? 0);
        return response.Status == CpSolverStatus.Unknown || (response.Status == CpSolverStatus.Feasible && lead > 0) ? solo : response;
    }

    Solution SearchWithinInventedBounds(Problem problem, Translation translation, Domains domains, SolveClock clock)
    {
        // With an unbounded relaxation, one solution is enough to show that the problem is unbounded too.
        bool endless = translation.Proto.Objective is not null
            && OrNull(() => highs.Relax(problem, clock.Aside()))?.Status == SolveStatus.Unbounded;
        if (endless)
            translation.Proto.Objective = null;
        var found = Search(problem, translation, clock, boundsAreTrue: false);
        if (found.HasValues && endless)
            return new(SolveStatus.Unbounded, Solver.CpSat);
        if (found.Status is SolveStatus.Limit or SolveStatus.Error
            || (found.Objective is { } objective && (translation.Proto.Objective is null || domains.HoldAllAsGoodAs(problem, objective))))
            return found;

        var second =
            OrNull(() => highs.Solve(problem, new(clock.Settings with { TimeLimit = clock.SecondsLeft, Start = found.ColumnLevels })));
        string column = problem.DescribeColumn(domains.Invented[0]);
        if (second?.Status == SolveStatus.Unbounded || (second?.Status == SolveStatus.Infeasible && !found.HasValues))
            return second with { Solver = Solver.CpSat };
        if (second is { Objective: { } other }
            && !(problem.Sense * (found.Objective - other) <= SolveSettings.DefaultGap * Math.Max(1, Math.Abs(other))))
            return second with { Reason = SolveReasons.FoundByHighs(column) };
        var unproved = found with { Status = found.HasValues ? SolveStatus.Feasible : SolveStatus.Limit, Bound = null, Reason = "" };
        return found.HasValues
            ? unproved.WithBound(problem, second?.Bound ?? double.NaN, SolveReasons.InventedBound(column))
            : unproved with { Reason = SolveReasons.InventedBound(column) };
    }

    /// <summary>HiGHS cannot take logic whose big M would need the very bound that is missing.</summary>
    static Solution? OrNull(Func<Solution> solve)
    {
        try
        {
            return solve();
        }
        catch (DiagnosticException)
        {
            return null;
        }
    }
}
