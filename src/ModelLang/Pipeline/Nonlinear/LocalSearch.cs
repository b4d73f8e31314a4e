using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Solvers;
using ModelLang.Solvers.Derivatives;

namespace ModelLang.Pipeline.Nonlinear;

/// <summary>Where a local method ended: the levels of all the request's columns, and what the check made of them.</summary>
/// <param name="Solution">With marginals if it is stationary. An error if the point breaks a row.</param>
/// <param name="Levels">The point.</param>
sealed record LocalPoint(Solution Solution, double[] Levels)
{
    public double[] Duals { get; init; } = [];

    /// <summary>What a small move could gain, as a share of the objective.</summary>
    public double Shortfall { get; init; } = double.PositiveInfinity;

    /// <summary>The method left for infinity, with the objective still improving.</summary>
    public bool RunsAway { get; init; }

    public bool IsStationary => Solution.HasValues && Shortfall <= 1e-4;
}

/// <summary>
/// Follows a continuous problem from a start to a local optimum: with a back end that does so if one is installed, and otherwise, or where
/// that fails, by <see cref="SequentialQuadratic"/>. No failure here says anything about the problem.
/// </summary>
sealed class LocalSearch(Dispatcher dispatcher, NonlinearForm form, SolveSettings settings, NonlinearMemory memory)
{
    /// <summary>
    /// How far inside its domain a function's lone variable is kept, where the function or its slope is infinite at the edge.
    /// </summary>
    const double Edge = 1e-10;

    const double Far = 1e12;

    readonly BackEnd? native = dispatcher.BackEnds.FirstOrDefault(backEnd =>
        backEnd.Has(Capability.LocalSearch) && (settings.Solver is null or Solver.Scip || settings.Solver == backEnd.Name));

    readonly BackEnd quadratic = dispatcher.BackEnds.First(backEnd => backEnd.Has(Capability.ConvexQuadratic));

    /// <summary>Whether a back end for local search is there, which it tells by solving a problem of one column.</summary>
    public bool HasBackEnd(SolveClock clock)
    {
        if (native is null || memory.LacksLocalSearch)
            return false;
        var trial = new Request
        {
            Cost = new[] { 1.0 },
            ColumnLower = new[] { 0.0 },
            ColumnUpper = new[] { 1.0 },
            RowStart = new[] { 0 },
            StartLevels = [0],
        };
        memory.LacksLocalSearch = dispatcher.Run(native, trial, clock).Outcome == Outcome.Missing;
        return !memory.LacksLocalSearch;
    }

    /// <param name="request">The problem or a part of it, with no integers.</param>
    /// <param name="start">A level for each column.</param>
    /// <param name="clock">The time that it may take.</param>
    /// <param name="persists">Whether the second method is tried where the first fails.</param>
    public LocalPoint From(Request request, double[] start, SolveClock clock, bool persists)
    {
        var inside = Inside(request);
        start = [.. start.Select((level, column) => Math.Clamp(level, inside.ColumnLower.Span[column], inside.ColumnUpper.Span[column]))];
        double scale = ScaleOf(inside, start);
        var scaled = inside with
        {
            Cost = Array.ConvertAll(inside.Cost.ToArray(), cost => scale * cost),
            Constant = scale * inside.Constant,
        };
        LocalPoint? best = null;
        foreach (var (solver, reply) in Replies(scaled with { StartLevels = start }, clock))
        {
            var found =
                Judge(inside, solver, reply with { RowDuals = Array.ConvertAll(reply.RowDuals, dual => dual / scale) }, 1 / scale, start);
            best = best is null || found.IsStationary || !best.Solution.HasValues ? found : best;
            if (best.IsStationary || best.RunsAway || !persists || clock.IsOver)
                break;
        }
        return best!;
    }

    /// <summary>Checks a reply, and measures how near it is to stationary. The objective counts as at least one unit in size.</summary>
    public LocalPoint Judge(Request request, Solver solver, Reply reply, double unit, double[] start)
    {
        double[] levels = reply.Levels.Length > 0 ? reply.Levels : start;
        var point = new Evaluator(request);
        var solution = form.Check(solver, levels);
        bool runsAway = IsFarOut(solution) || (solution.HasValues && reply.Outcome == Outcome.Unbounded);
        if (reply.RowDuals.Length != request.RowCount || !reply.HasSolution || !solution.HasValues || !point.MoveTo(levels))
            return new(solution, levels) { RunsAway = runsAway };
        double[] duals = Stationarity.WithoutDust(point, reply.RowDuals);
        double shortfall = Math.Min(Stationarity.Shortfall(point, duals), Stationarity.Shortfall(point, reply.RowDuals));
        var found = new LocalPoint(solution, levels) { Duals = duals, Shortfall = shortfall / Math.Max(unit, Math.Abs(point.Objective)) };
        if (!found.IsStationary)
            return found with { RunsAway = runsAway };

        // An interior-point method stops a hair short of each bound that binds.
        double[] snapped = [.. levels.Select((level, column) =>
            Snap(level, form.Request.ColumnLower.Span[column], form.Request.ColumnUpper.Span[column]))];
        var tidy = form.Check(solver, snapped);
        solution = tidy.HasValues && !form.Written.Beats(solution.Objective, tidy.Objective, 1e-9 * unit) ? tidy : solution;
        return found with { Solution = form.WithMarginals(solution, levels, duals) };
    }

    /// <summary>So large that a solver may have taken it for infinity, and stopped there.</summary>
    public static bool IsFarOut(Solution solution) =>
        solution.HasValues && Array.Exists(solution.ColumnLevels, level => Math.Abs(level) > Far);

    static double Snap(double level, double lower, double upper)
    {
        double near = 1e-7 * Math.Max(1, Math.Abs(level));
        return level - lower < near ? lower : upper - level < near ? upper : Math.Abs(level) < 1e-10 ? 0 : level;
    }

    /// <summary>The methods' tolerances are absolute, so an objective with a tiny slope is restated in larger units.</summary>
    static double ScaleOf(Request request, double[] start)
    {
        var point = new Evaluator(request);
        if (!point.MoveTo(start))
            return 1;
        double[] gradient = point.Gradient(1, []);
        foreach (var node in request.Nodes)
            gradient[node.Column] = 0;
        double size = Math.Max(gradient.Max(Math.Abs), Math.Abs(point.Objective - request.Constant));
        return size is > 1e-12 and < 0.1 ? Math.Min(1e6, 1 / size) : 1;
    }

    static Request Inside(Request request)
    {
        double[] lower = request.ColumnLower.ToArray(), upper = request.ColumnUpper.ToArray();
        var nodes = request.Nodes.Select(node => node.Column).ToHashSet();
        foreach (var node in request.Nodes)
        {
            if (node.Restriction is not ({ Columns: [var column] } operand, var domain) || nodes.Contains(column))
                continue;
            var allowed = 1 / operand.Values[0] * (new Interval(domain.Lower + Edge, domain.Upper - Edge) - operand.Constant);
            if (allowed.Intersect(new(lower[column], upper[column])) is { IsEmpty: false } narrowed)
                (lower[column], upper[column]) = narrowed;
        }
        return request with { ColumnLower = lower, ColumnUpper = upper };
    }

    IEnumerable<(Solver Solver, Reply Reply)> Replies(Request request, SolveClock clock)
    {
        foreach (var method in native is null || memory.LacksLocalSearch ? [] : (Method[])[Method.Usual, Method.Careful])
        {
            var reply =
                dispatcher.Run(native!, request with { Method = method, Options = SolverOptions.For(native!.Name, settings) }, clock);
            if (reply.Outcome == Outcome.Missing && settings.Solver == native.Name)
                throw new DiagnosticException(NonlinearMessages.NoIpopt(settings.Span, reply.Failure));
            if (memory.LacksLocalSearch = reply.Outcome == Outcome.Missing)
                break;
            yield return (native.Name, reply);
        }
        if (native is null || settings.Solver != native.Name)
            yield return (quadratic.Name, new SequentialQuadratic(request, step => dispatcher.Run(quadratic, step, clock), clock).Solve());
    }
}
