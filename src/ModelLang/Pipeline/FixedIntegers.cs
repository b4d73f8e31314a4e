using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>
/// The linear problem that is left when the integers keep their rounded values. It gives exact continuous values, and marginals.
/// </summary>
sealed class FixedIntegers(Dispatcher dispatcher, SolveClock clock)
{
    /// <summary>Adds marginals to a solution, and leaves its levels as they are.</summary>
    public Solution WithMarginals(Plans plans, Solution solution)
    {
        var problem = plans.First.Problem;
        // With no continuous column nothing is left to solve: no row binds, and a column's marginal is its cost.
        var linear = problem.HasContinuous
            ? Solve(plans, solution)
            : solution with
            {
                ColumnMarginals = problem.Cost.Span.ToArray(),
                RowMarginals = new double[problem.RowCount],
            };
        if (linear is null)
            return solution;
        // A search that was cut short may have left its continuous columns short of their best.
        if (problem.Beats(linear.Objective, solution.Objective))
            solution = linear.WithBound(problem, solution.Bound, solution.Reason);
        return solution with
        {
            ColumnMarginals = linear.ColumnMarginals,
            RowMarginals = linear.RowMarginals,
            IntegersFixed = true,
        };
    }

    /// <summary>The best solution with the same integers as one that came from anywhere. Null if none is found.</summary>
    public Solution? Solve(Plans plans, Solution solution) => Complete(plans, solution.Solver, solution.ColumnLevels);

    /// <summary>The same, from the levels of all the columns of a plan's linear form.</summary>
    public Solution? Solve(RowPlan plan, Solver finder, double[] values) =>
        Solve(plan.Problem, plan.Form, finder, plan.Request.Around(values).WithIntegersAt(plan.Request, values));

    Solution? Complete(Plans plans, Solver finder, double[] levels)
    {
        var problem = plans.First.Problem;
        bool integersDecideLogic =
            problem.Definitions.Count + problem.SosSets.Count == 0
            && !Enumerable.Range(0, problem.ColumnCount).Any(problem.IsSemi);
        if (integersDecideLogic)
            return Solve(problem, new(problem), finder, WithLogicAt(problem, levels));
        if (plans.All().OfType<RowPlan>().FirstOrDefault() is not { } plan)
            return null;
        // Alternatives between continuous rows are decided by the levels. Left open, they would be the whole search over again.
        var request = plan.Request.WithIntegersAt(plan.Request, levels);
        if (problem.Definitions.Exists(definition => definition.Kind > DefinitionKind.Max))
        {
            var own = Enumerable
                .Range(0, problem.ColumnCount)
                .Except(problem.Definitions.Select(definition => definition.Column));
            request = request.WithBounds(own.Select(column => (column, Interval.Exactly(levels[column]))));
        }
        var helpers = dispatcher.Run(plan.BackEnd, request, Timed());
        return helpers.HasSolution ? Solve(plan, finder, helpers.Levels) : null;
    }

    /// <summary>The rows whose conditions hold, with no big M.</summary>
    static Request WithLogicAt(Problem problem, double[] levels)
    {
        var request = Requests.Of(problem);
        var off = problem.Implications.Where(implication =>
            !implication.Conditions.All(condition => condition.HoldsAt(levels))
        );
        return request
            .WithIntegersAt(request, levels)
            .WithoutRows([.. off.Select(implication => implication.Row)])
            .Relaxed();
    }

    Solution? Solve(Problem problem, Linearization form, Solver finder, Request request)
    {
        var reply = dispatcher.Ask(Capability.Rows, request, Timed());
        if (
            reply.Outcome != Outcome.Optimal
            || Answer.Checked(problem, finder, reply.Levels) is not { HasValues: true } solution
        )
            return null;
        return solution.WithMarginals(form, reply) with { IntegersFixed = true };
    }

    /// <summary>It may run briefly past a limit, so that a stopped solve has marginals too.</summary>
    SolveClock Timed() =>
        clock.IsOver || clock.SecondsLeft < clock.Grace ? new SolveClock(new()).Part(clock.Grace / 2) : clock;
}
