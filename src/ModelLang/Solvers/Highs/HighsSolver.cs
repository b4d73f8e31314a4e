using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Reformulation;

namespace ModelLang.Solvers.Highs;

/// <summary>Solves with HiGHS, which takes rows, bounds and integers. One instance serves every solve of a session.</summary>
sealed class HighsSolver : ISolver, IDisposable
{
    readonly Dictionary<string, LastBasis> bases = [];
    HighsModel? model;

    /// <summary>The instance, still holding the last problem that it ran.</summary>
    public HighsModel Model => model ??= new();

    public Solution Solve(Problem problem, SolveClock clock)
    {
        if (problem.ColumnCount == 0)
        {
            return Answer.Checked(problem, Solver.Highs, []) is { HasValues: true } only
                ? only.WithBound(problem, problem.ObjectiveConstant, null) with { RowMarginals = new double[problem.RowCount] }
                : new(SolveStatus.Infeasible, Solver.Highs);
        }
        var form = Linearization.Of(problem);
        if (!ReferenceEquals(form.Linear, problem) && Contradiction.Find(form.Linear) is not null)
            return new(SolveStatus.Infeasible, Solver.Highs);
        var before = Model.NativeTime;
        bool hasIntegers = form.Linear.HasIntegers;
        HighsOptions.Apply(Model, clock.Settings, hasIntegers);
        if (hasIntegers && problem.Circuits.Count > 0)
            RootCuts.Add(Model, problem, form.Linear, clock);
        var solution = hasIntegers ? new IntegerSearch(Model, problem, form, clock).Solve() : SolveLinear(problem, form, clock);
        return solution with { SolverTime = Model.NativeTime - before };
    }

    /// <summary>The status of the problem with its logic restated and its integrality dropped.</summary>
    public Solution Relax(Problem problem, SolveClock clock)
    {
        var linear = Linearization.Of(problem).Linear;
        Model.ResetOptions();
        Model.Load(linear, relaxed: true);
        var status = Model.Run(clock);
        return status == HighsStatus.Optimal ? new(SolveStatus.Optimal, Solver.Highs) : WithoutValues(Model, linear, status, clock);
    }

    /// <summary>Adds marginals to another solver's solution, unless logic stands between its integers and its continuous columns.</summary>
    public Solution WithMarginals(Problem problem, Solution solution, SolveClock clock)
    {
        if (!problem.HasContinuous)
            return FixedIntegers.OfPureIntegers(problem, solution);
        if (problem.Implications.Count + problem.Definitions.Count + problem.SosSets.Count > 0
            || problem.Kinds.Span.Contains(ColumnKind.SemiContinuous))
            return solution;
        Model.ResetOptions();
        return FixedIntegers.Solve(Model, problem, new(problem), solution.ColumnLevels, clock) is { } linear
            ? solution with { ColumnMarginals = linear.ColumnMarginals, RowMarginals = linear.RowMarginals, IntegersFixed = true }
            : solution;
    }

    public void Dispose() => model?.Dispose();

    /// <summary>What a run that left no values has shown. It changes the loaded problem.</summary>
    public static Solution WithoutValues(HighsModel model, Problem linear, HighsStatus status, SolveClock clock)
    {
        if (status == HighsStatus.Infeasible && MayBeUnbounded(model, linear, clock))
            status = Reconsider(model, linear, clock.Aside());
        else if (status == HighsStatus.UnboundedOrInfeasible || (status == HighsStatus.Unbounded && linear.HasIntegers))
        {
            model.SetCosts(new double[linear.ColumnCount]);
            status = model.Run(clock.Aside()) switch
            {
                HighsStatus.Optimal => HighsStatus.Unbounded,
                HighsStatus.UnboundedOrInfeasible => HighsStatus.Infeasible,
                var other => other,
            };
        }
        return status switch
        {
            HighsStatus.Infeasible when !HighsOptions.HasCutoff(clock.Settings) => new(SolveStatus.Infeasible, Solver.Highs),
            HighsStatus.Unbounded => new(SolveStatus.Unbounded, Solver.Highs),
            _ when IsFailure(status) =>
                new(SolveStatus.Error, Solver.Highs) { Reason = SolveReasons.SolverFailed("HiGHS", $"its status is {status}") },
            _ => new(SolveStatus.Limit, Solver.Highs) { Reason = clock.StopReason },
        };
    }

    public static bool IsFailure(HighsStatus status) => status is < HighsStatus.Optimal or HighsStatus.Unknown or HighsStatus.MemoryLimit;

    /// <summary>Presolve takes it that an optimum exists, and so can call an unbounded problem infeasible.</summary>
    static bool MayBeUnbounded(HighsModel model, Problem linear, SolveClock clock)
    {
        bool improvesWithoutBound = Enumerable.Range(0, linear.ColumnCount)
            .Any(column => double.IsNegativeInfinity((linear.Sense * linear.Cost[column] * linear.BoundsOf(column)).Lower));
        if (!improvesWithoutBound || !linear.HasIntegers)
            return improvesWithoutBound;
        model.Load(linear, relaxed: true);
        return model.Run(clock.Aside()) != HighsStatus.Optimal;
    }

    static HighsStatus Reconsider(HighsModel model, Problem linear, SolveClock clock)
    {
        model.Load(linear);
        model.SetCosts(new double[linear.ColumnCount]);
        if (model.Run(clock) is not HighsStatus.Optimal and var status)
            return status == HighsStatus.UnboundedOrInfeasible ? HighsStatus.Infeasible : status;
        model.Load(linear, relaxed: true);
        return model.RunPlainly(clock) is HighsStatus.Unbounded or HighsStatus.UnboundedOrInfeasible
            ? HighsStatus.Unbounded
            : HighsStatus.PresolveError;
    }

    Solution SolveLinear(Problem problem, Linearization form, SolveClock clock)
    {
        Model.Load(form.Linear);
        if (bases.GetValueOrDefault(problem.Name)?.For(form.Linear) is { } start)
            Model.SetBasis(start);
        var solution = ReadLinear(Model.Run(clock), problem, form, clock);
        if (solution.Status != SolveStatus.Error)
            return solution;
        Model.Load(form.Linear);
        Model.Set("primal_feasibility_tolerance", 1e-9);
        return ReadLinear(Model.RunPlainly(clock), problem, form, clock);
    }

    Solution ReadLinear(HighsStatus status, Problem problem, Linearization form, SolveClock clock)
    {
        if (status != HighsStatus.Optimal)
        {
            bool stopped = status > HighsStatus.Unbounded && !IsFailure(status);
            return stopped && Model.HasSolution && Answer.Checked(problem, Solver.Highs, Model.Levels()) is { HasValues: true } point
                ? point with { Reason = clock.StopReason }
                : WithoutValues(Model, form.Linear, status, clock);
        }
        var solution = Answer.Checked(problem, Solver.Highs, Model.Levels());
        if (!solution.HasValues)
            return solution;
        solution = solution with { Status = SolveStatus.Optimal, Bound = solution.Objective, Basis = Model.GetBasis() };
        if (solution.Basis is { } basis)
            bases[problem.Name] = new(form.Linear, basis);
        return form.WithMarginals(solution, Model.Marginals());
    }
}
