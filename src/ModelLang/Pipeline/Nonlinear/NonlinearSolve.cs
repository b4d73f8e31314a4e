using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Solvers;
using ModelLang.Solvers.Scip;

namespace ModelLang.Pipeline.Nonlinear;

/// <summary>What one run's nonlinear solves learn for the next.</summary>
sealed class NonlinearMemory
{
    public bool LacksLocalSearch { get; set; }

    /// <summary>The models whose last try at a proof failed.</summary>
    public HashSet<string> Unproved { get; } = [];
}

/// <summary>
/// Solves a nonlinear problem. A local method goes first, and its answer is optimal if convexity proves it. Otherwise further starts look
/// for a better one, and a global search tries for a bound: for a short while, or until the time limit if there is one.
/// </summary>
sealed class NonlinearSolve
{
    /// <summary>
    /// With no time limit: the seconds to prove a continuous solution, to prove one again in a loop, and to find or improve one.
    /// </summary>
    const double ProofSeconds = 3, RepeatedProofSeconds = 0.2, SearchSeconds = 30;

    /// <summary>With no time limit, what the first descent may take. A large problem needs it, and no small one comes near it.</summary>
    const double DescentSeconds = 600;

    /// <summary>
    /// An active-set method takes minutes where thousands of columns lie between their bounds, and an interior-point method a moment. So a
    /// quadratic problem with more columns than this gets only so many seconds of the first, if the second is installed.
    /// </summary>
    const int ManyColumns = 2000, ActiveSetSeconds = 2;

    const int FurtherStarts = 12, FurtherStartsWithALimit = 60, MostDives = 12;

    /// <summary>A global solver may owe this share of its objective to its tolerance on rows.</summary>
    const double OwedToTolerance = 1e-4;

    /// <summary>A sum of squares this small is at its least. It is far inside the usual gap, so small units prove nothing.</summary>
    const double NextToNothing = 1e-12;

    readonly Dispatcher dispatcher;
    readonly Problem problem;
    readonly SolveClock clock;
    readonly NonlinearMemory memory;
    readonly NonlinearForm form;
    readonly LocalSearch local;
    readonly Starts starts;
    readonly Incumbents incumbents;
    readonly BackEnd? global;
    LocalPoint? best;

    /// <summary>Throws a diagnostic if the solver that was named does not take the problem.</summary>
    public NonlinearSolve(Dispatcher dispatcher, Problem problem, SolveClock clock, NonlinearMemory memory)
    {
        (this.dispatcher, this.problem, this.clock, this.memory, form) = (dispatcher, problem, clock, memory, new(problem));
        (local, starts, incumbents) = (new(dispatcher, form, Settings, memory), new(form, Settings), new(problem, clock));
        var named = dispatcher.BackEnds.FirstOrDefault(backEnd => backEnd.Name == Settings.Solver);
        global = named is null ? dispatcher.BackEnds.FirstOrDefault(backEnd => backEnd.Has(Capability.Expressions))
            : named.Has(Capability.Expressions) ? named
            : null;
        if (named?.Has(Capability.WholeModels) == true)
            throw new DiagnosticException(
                NonlinearMessages.SolverTakesNoFunctions(Lowering.FirstNonlinear(problem)!.Span, SolverNames.Title(named.Name)));
        if (named is not null && global is null && !form.IsContinuous)
            throw new DiagnosticException(
                NonlinearMessages.SolverTakesNoIntegers(Settings.Span, SolverNames.Title(named.Name), FirstSearched()));
        if ((named ?? global) is { } limited)
            clock.EndWithin(SolverOptions.TimeLimit(limited, Settings));
    }

    public Solver FirstSolver => Settings.Solver ?? (form.IsContinuous ? Solver.Highs : Solver.Scip);

    SolveSettings Settings => clock.Settings;

    bool HasLimit => double.IsFinite(clock.SecondsLeft);

    public static bool IsFor(Problem problem, SolveSettings settings) =>
        settings.Solver == Solver.Ipopt || Lowering.FirstNonlinear(problem) is not null;

    public Solution Run()
    {
        if (Contradiction.Find(form.Restated) is { } contradiction)
            return new(SolveStatus.Infeasible, FirstSolver) { Reason = contradiction.Reason, ConfirmedBy = Solution.Certificate };
        if (SolveQuadratic() is { } exact)
            return exact;
        double[]? start = starts.First();
        var solution = (start is null ? null : Descend(start)) ?? Search();
        var fault = starts.Fault(isMended: start is not null || solution.HasValues);
        if (fault is { Severity: Severity.Error })
            throw new DiagnosticException(fault);
        return fault is null || !form.IsContinuous ? solution : solution with { Warnings = [fault] };
    }

    string FirstSearched()
    {
        var restated = form.Restated;
        int column = Enumerable.Range(0, restated.ColumnCount).FirstOrDefault(restated.IsInteger, -1);
        var name = restated.ColumnNames[column >= 0 ? column : form.Request.OrderedSets[0].Columns[0]];
        return restated.Labels.Entry(restated.Families[name.Family].Name.Split('.')[0], restated.TupleOf(name));
    }

    Solution? SolveQuadratic()
    {
        var backEnd = dispatcher.BackEnds.First(each => each.Has(Capability.ConvexQuadratic));
        if (!form.IsContinuous || (Settings.Solver ?? backEnd.Name) != backEnd.Name || ConvexQuadratic.Of(form.Request) is not { } convex)
            return null;
        var request = convex.Request with { Options = SolverOptions.For(backEnd.Name, Settings) };
        double seconds = HasLimit ? clock.SecondsLeft / 2 : SearchSeconds;
        if (request.ColumnCount > ManyColumns && local.HasBackEnd(clock))
            seconds = Math.Min(seconds, ActiveSetSeconds);
        var reply = dispatcher.Run(backEnd, request, clock.Part(seconds));
        if (reply.Outcome == Outcome.Infeasible && Certificates.ShowInfeasible(request, reply.Ray))
            return new(SolveStatus.Infeasible, backEnd.Name) { ConfirmedBy = Solution.Certificate };
        Offer(local.Judge(form.Request, backEnd.Name, convex.Unscaled(reply), Math.Min(1, 1 / Math.Abs(convex.Factor)), starts.Own));
        return best?.Shortfall <= SolveSettings.DefaultGap ? Proved(best.Solution, Solution.Certificate) : null;
    }

    /// <summary>The local part. Null unless it proves its answer.</summary>
    Solution? Descend(double[] start)
    {
        var first = clock.Part(HasLimit ? (global is null ? 1 : 0.7) * clock.SecondsLeft : DescentSeconds);
        Offer(form.IsContinuous
            ? local.From(form.Request, start, first, persists: true)
            : Dive(start, first.Part(HasLimit ? first.SecondsLeft / 4 : SearchSeconds / 4)));
        var convexity = new Convexity(form.Restated);
        bool isRepeated = memory.Unproved.Contains(problem.Name);
        var more =
            clock.Part(HasLimit ? Math.Min(0.25 * clock.SecondsLeft, SearchSeconds) : isRepeated ? RepeatedProofSeconds : ProofSeconds / 2);
        int most = !form.IsContinuous ? 1 : HasLimit ? FurtherStartsWithALimit : FurtherStarts;
        LocalPoint? tested = null;
        for (int tries = 0; ; tries++)
        {
            if (best != tested && IsProved(tested = best, convexity))
                return Proved(best!.Solution, Solution.Certificate);
            if (tries == most || more.IsOver || best?.RunsAway == true)
                return null;

            // A start that is stationary already may be a saddle or a peak, which a nudge reveals.
            var centre = best?.Levels ?? start;
            if ((tries == 0 ? starts.Near(centre, 0.01) : tries % 3 == 0 ? starts.Near(centre, 0.5) : starts.Anywhere(centre)) is { } next)
                Offer(form.IsContinuous
                    ? local.From(form.Request, next, more.Part(more.SecondsLeft / 2), persists: false)
                    : Dive(next, more));
        }
    }

    bool IsProved(LocalPoint? point, Convexity convexity)
    {
        if (point is null || !form.Request.Cost.Span.ContainsAnyExcept(0.0))
            return point is not null;
        if (point.Solution.Objective is > -NextToNothing and < NextToNothing && form.CannotBeatZero())
            return true;
        return form.IsContinuous && point.Shortfall <= SolveSettings.DefaultGap
            && convexity.IsConvex(Stationarity.Lagrangian(form.Request, point.Duals));
    }

    /// <summary>A first solution with integers: solves without them, fixes the half that are nearest to whole, and repeats.</summary>
    LocalPoint Dive(double[] levels, SolveClock within)
    {
        var request = form.Request.Relaxed();
        var open = Enumerable.Range(0, form.Request.Integrality.Length).Where(form.Restated.IsInteger).ToList();
        for (int round = 0; round < MostDives && open.Count > 0 && !within.IsOver; round++)
        {
            levels = local.From(request, levels, within, persists: false).Levels;
            int[] nearest = [.. open.OrderBy(Fraction).Where((column, place) => Fraction(column) < 1e-6 || 2 * place < open.Count)];
            request = request.WithBounds(nearest.Select(column => (column, Interval.Exactly(Math.Round(levels[column])))));
            open = [.. open.Except(nearest)];
        }
        return Polish(levels, within);

        double Fraction(int column) => Math.Abs(levels[column] - Math.Round(levels[column]));
    }

    /// <summary>The local optimum with the same integers and cases as these levels.</summary>
    LocalPoint Polish(double[] levels, SolveClock within)
    {
        var request = form.Request.Around(levels).WithIntegersAt(form.Request, levels);
        return local.From(request, levels, within, persists: true);
    }

    /// <summary>Of two that are as good as each other, a stationary one is kept, and else the earlier.</summary>
    void Offer(LocalPoint point)
    {
        if (!incumbents.Offer(point.Solution))
            return;
        double margin = point.IsStationary == best?.IsStationary
            ? SolveSettings.DefaultGap
            : point.IsStationary ? -OwedToTolerance : OwedToTolerance;
        bool isSharper = point.Shortfall < best?.Shortfall && best.Shortfall > SolveSettings.DefaultGap;
        margin = isSharper ? Math.Min(margin, -SolveSettings.DefaultGap) : margin;
        if (best is null || problem.Beats(point.Solution.Objective, best.Solution.Objective, margin))
            best = point;
    }

    Solution Search()
    {
        if (global is null || !Array.TrueForAll(form.Request.Nodes, ScipExpressions.Takes))
            return Unproved(null, global is null ? NonlinearReasons.AskForScip : NonlinearReasons.NoProofOfFunction);
        bool isShort = !HasLimit && best is not null && form.IsContinuous;
        double seconds = HasLimit
            ? 0.95 * clock.SecondsLeft
            : !isShort ? SearchSeconds : memory.Unproved.Contains(problem.Name) ? RepeatedProofSeconds : ProofSeconds;
        double? cutoff = best?.Solution.Objective is { } known ? known - problem.Sense * Settings.Allowance(known) / 2 : null;
        var request = form.Request with
        {
            Cutoff = cutoff,
            Gap = Settings.Gap / 2,
            AbsoluteGap = Math.Max(Settings.AbsoluteGap, Math.Min(Settings.Gap, SolveSettings.DefaultGap) / 2),
            Seed = Settings.Seed,
            Options = SolverOptions.For(global.Name, Settings),
        };
        double[] latest = [];
        var reply = dispatcher.Run(global, request, clock.Part(seconds), new(Hear, () => cutoff));
        if (reply.Outcome == Outcome.Missing)
            throw new DiagnosticException(SolverMessages.LibraryMissing(Settings.Span, global.Name, reply.Failure));
        Hear(reply.HasSolution ? [reply.Levels] : [], null);
        if (latest.Length > 0 && reply.Outcome != Outcome.Unbounded)
        {
            var polished = Polish(latest, clock.IsOver ? new SolveClock(new()).Part(clock.Grace / 2) : clock.Part(SearchSeconds));
            Offer(polished with { Solution = polished.Solution with { Solver = global.Name } });
        }
        return Conclude(reply, cutoff);

        void Hear(List<double[]> found, double? bound)
        {
            foreach (double[] levels in found)
            {
                latest = levels;
                var solution = form.Check(global.Name, levels);
                Offer(new(solution, levels) { RunsAway = LocalSearch.IsFarOut(solution) });
            }
            incumbents.Report(bound);
        }
    }

    Solution Conclude(Reply reply, double? cutoff)
    {
        var solver = global!.Name;
        if (reply.Outcome == Outcome.Infeasible && best is null)
            return new(SolveStatus.Infeasible, solver);
        if (reply.Outcome is Outcome.Unbounded or Outcome.UnboundedOrInfeasible && best?.RunsAway == true)
            return new(SolveStatus.Unbounded, solver) { ConfirmedBy = SolverNames.Word(best.Solution.Solver) };

        // Under a cutoff a bound holds only for better solutions. One that a checked solution breaks is wrong, and is dropped.
        double? bound = reply.Outcome == Outcome.Infeasible || problem.Sense * cutoff < problem.Sense * reply.Bound ? cutoff : reply.Bound;
        double? objective = best?.Solution.Objective;
        bound = problem.Beats(objective, bound, OwedToTolerance) || best?.RunsAway == true ? null : bound;
        bool isFinished = reply.Outcome is Outcome.Optimal or Outcome.Infeasible && bound is not null && best is not null;
        double slack = Settings.Gap > SolveSettings.DefaultGap || Settings.AbsoluteGap > 0 ? SolveSettings.DefaultGap : OwedToTolerance;
        bool hasClosedGap = reply.Outcome == Outcome.Stopped && best is not null && bound is not null
            && !problem.Beats(bound, objective, SolveSettings.DefaultGap);
        if (hasClosedGap || (isFinished && !problem.Beats(bound, objective, slack)))
        {
            memory.Unproved.Remove(problem.Name);
            return Proved(best!.Solution with { Solver = solver }, null);
        }
        memory.Unproved.Add(problem.Name);
        string why = reply.IsFailure ? SolveReasons.SolverFailed(solver, reply.Failure)
            : isFinished ? SolveReasons.GapReached
            : reply.Outcome != Outcome.Stopped ? SolveReasons.Unproved
            : Settings.Cancellation.IsCancellationRequested || HasLimit ? clock.StopReason
            : NonlinearReasons.AskForMore;
        return Unproved(bound, why);
    }

    static Solution Proved(Solution solution, string? by) =>
        solution with { Status = SolveStatus.Optimal, Bound = solution.Objective, ConfirmedBy = by, Reason = "" };

    Solution Unproved(double? bound, string why)
    {
        if (best is null)
            return new(SolveStatus.Limit, global?.Name ?? FirstSolver) { Bound = bound, Reason = $"{NonlinearReasons.NoneFound} {why}" };
        bool isLocal = best.IsStationary && form.IsContinuous;
        string what = best.RunsAway ? NonlinearReasons.Runaway : isLocal ? NonlinearReasons.Local : NonlinearReasons.NotLocal;
        return best.Solution with { Bound = bound, LocallyOptimal = isLocal, Reason = best.RunsAway ? what : $"{what} {why}" };
    }
}
