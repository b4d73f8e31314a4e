using ModelLang.Pipeline.Nonlinear;
using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Routing;
using ModelLang.Routing.Recognition;
using ModelLang.Solvers;
using ModelLang.Workers;

namespace ModelLang.Pipeline;

/// <summary>
/// The way into the pipeline. It solves the problems of one run, one at a time, and keeps what makes the next solve quicker.
/// </summary>
sealed class SolverSession : IDisposable
{
    readonly WorkerPool? ownWorkers;
    readonly ConfirmationBudget budget = new();
    readonly NonlinearMemory nonlinear = new();

    /// <summary>The last problem's restatement in rows alone, which is null if there was no time for one.</summary>
    (Problem Problem, Linearization? Form)? restated;

    /// <param name="workers">Where solvers run. Null means on threads of this process.</param>
    /// <param name="backEnds">Null means those that are installed.</param>
    public SolverSession(WorkerPool? workers = null, IReadOnlyList<BackEnd>? backEnds = null)
    {
        workers ??= ownWorkers = new(() => new ThreadWorker());
        Dispatcher = new(backEnds ?? Dispatcher.Installed, workers);
    }

    SolverSession(Dispatcher dispatcher) => Dispatcher = dispatcher;

    public Dispatcher Dispatcher { get; }

    /// <summary>The last basis of each model, by name.</summary>
    public Dictionary<string, LastBasis> Bases { get; } = [];

    /// <summary>A session on the same workers for problems other than the model's own, which leaves the model's bases alone.</summary>
    public SolverSession Aside() => new(Dispatcher);

    /// <summary>
    /// The solver that a solve would begin with, or null if it needs none, and the routes that it would recognise. It refuses what a
    /// solve would refuse.
    /// </summary>
    public (Solver? Solver, string Routes) Choose(Problem problem, SolveSettings settings)
    {
        if (WithoutSolver(problem, settings) is not null)
            return (null, "");
        if (NonlinearSolve.IsFor(problem, settings))
            return (new NonlinearSolve(Dispatcher, problem, new(settings), nonlinear).FirstSolver, "");
        var (plans, routes) = Prepare(ObjectiveScale.Of(problem)?.Scaled ?? problem, settings);
        Remember(plans.First);
        return (plans.First.BackEnd.Name, RouteDescription.Of(routes));
    }

    /// <summary>
    /// Values in the result have passed <see cref="SolutionCheck"/>. A problem that cannot be solved faithfully is a diagnostic.
    /// </summary>
    public Solution Solve(Problem problem, SolveSettings settings)
    {
        var before = Dispatcher.SolverTime;
        var solution = WithoutSolver(problem, settings);
        if (solution is null && NonlinearSolve.IsFor(problem, settings))
            solution = new NonlinearSolve(Dispatcher, problem, new(settings), nonlinear).Run();
        if (solution is null && ObjectiveScale.Of(problem) is { } scale)
            solution = scale.Undo(Search(scale.Scaled, scale.Apply(settings)));
        solution ??= Search(problem, settings);
        return FixedMarginals.Mend(problem, solution) with
        {
            SolverTime = Dispatcher.SolverTime - before,
            ConfirmedBy = settings.Confirm == Confirmation.Off ? null : solution.ConfirmedBy,
        };
    }

    /// <summary>As <see cref="Plans.InRowsAlone"/>, without doing again what the last solve did, or had no time for.</summary>
    public Linearization? InRowsAlone(Problem problem) =>
        restated is { } last && last.Problem == problem ? last.Form : Plans.InRowsAlone(problem);

    public void Dispose() => ownWorkers?.Dispose();

    /// <summary>The answer to a problem that has a plain contradiction, or no columns.</summary>
    static Solution? WithoutSolver(Problem problem, SolveSettings settings)
    {
        var infeasible = new Solution(SolveStatus.Infeasible, settings.Solver ?? Solver.Highs)
        {
            ConfirmedBy = Solution.Certificate,
        };
        if (Contradiction.Find(problem) is { } contradiction)
            return infeasible with { Reason = contradiction.Reason };
        if (problem.ColumnCount > 0)
            return null;
        var only = Answer.Checked(problem, infeasible.Solver, []).WithBound(problem, problem.ObjectiveConstant, null);
        return only.HasValues
            ? only with
            {
                RowMarginals = new double[problem.RowCount],
                ConfirmedBy = Solution.Certificate,
            }
            : infeasible;
    }

    void Remember(Plan plan) =>
        restated = plan is RowPlan rows && !plan.BackEnd.Has(Capability.Switches) ? (plan.Problem, rows.Form) : null;

    Prepared Prepare(Problem problem, SolveSettings settings)
    {
        var routes = settings.Routing ? RouteReader.Read(problem) : null;
        return new(new(Dispatcher.BackEnds, problem, settings, hasRoutes: routes is not null), routes);
    }

    Solution Search(Problem problem, SolveSettings settings)
    {
        var clock = new SolveClock(settings);
        restated = (problem, null);
        if (Preparation.Within(clock, problem, () => Prepare(problem, settings)) is not var (plans, routes))
            return new(SolveStatus.Limit, settings.Solver ?? Solver.Highs) { Reason = clock.StopReason };
        Remember(plans.First);
        clock.EndWithin(SolverOptions.TimeLimit(plans.First.BackEnd, settings));
        if (plans.First is not RowPlan { Request.IsLinear: true } linear)
            return new IntegerSolve(Dispatcher, plans, clock, budget, routes).Run() with
            {
                Routes = RouteDescription.Of(routes),
            };
        var start = Bases.GetValueOrDefault(problem.Name)?.For(linear.Form.Linear);
        var solution = new LinearSolve(Dispatcher, plans, clock, budget).Run(start);
        if (solution.Basis is { } basis)
            Bases[problem.Name] = new(linear.Form.Linear, basis);
        return solution;
    }

    sealed record Prepared(Plans Plans, RouteModel? Routes);
}
