using ModelLang.Problems;
using ModelLang.Reformulation;

namespace ModelLang.Solvers.Highs;

/// <summary>
/// The linear problem that is left when the integers keep their rounded values. It gives exact continuous values, and marginals.
/// </summary>
static class FixedIntegers
{
    const double LeastSeconds = 5;

    /// <summary>With no continuous column nothing is left to solve: no row binds, and a column's marginal is its cost.</summary>
    public static Solution OfPureIntegers(Problem problem, Solution solution) =>
        solution with { ColumnMarginals = problem.Cost.Span.ToArray(), RowMarginals = new double[problem.RowCount], IntegersFixed = true };

    /// <summary>
    /// Null if no solution has these integers. It may run briefly past a limit, so that a stopped solve keeps its answer.
    /// </summary>
    public static Solution? Solve(HighsModel model, Problem problem, Linearization form, double[] values, SolveClock clock)
    {
        var linear = form.Linear;
        double[] lower = linear.ColumnLower.Span.ToArray(), upper = linear.ColumnUpper.Span.ToArray();
        for (int column = 0; column < lower.Length; column++)
        {
            if (linear.IsInteger(column))
                lower[column] = upper[column] = Math.Round(values[column]);
        }
        model.Load(linear, relaxed: true);
        model.SetColumnBounds(lower, upper);
        var grace = new SolveClock(clock.IsOver
            ? new() { TimeLimit = LeastSeconds }
            : new() { TimeLimit = Math.Max(LeastSeconds, clock.SecondsLeft), Cancellation = clock.Settings.Cancellation });
        return model.Run(grace) == HighsStatus.Optimal
            && Answer.Checked(problem, Solver.Highs, model.Levels()) is { HasValues: true } solution
            ? form.WithMarginals(solution with { IntegersFixed = true }, model.Marginals())
            : null;
    }
}
