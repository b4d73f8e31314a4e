using ModelLang.Problems;

namespace ModelLang.Pipeline;

/// <summary>
/// Restates a tiny objective in larger units, because the solvers' tolerances and our own gap are absolute below 1. The factor is a
/// power of ten, so decimals stay exact. An objective variable gives way to the costs that its row defines it by.
/// </summary>
sealed class ObjectiveScale
{
    /// <summary>An objective is tiny if no cost reaches this.</summary>
    const double Tiny = 0.01;

    readonly Problem problem;
    readonly ObjectiveVariable? variable;
    readonly double factor;

    ObjectiveScale(Problem problem, ObjectiveVariable? variable, double[] costs, double factor)
    {
        (this.problem, this.variable, this.factor) = (problem, variable, factor);
        double constant =
            problem.ObjectiveConstant
            + (variable is null ? 0 : variable.Multiple(problem) * problem.RowLower[variable.Row]);
        Scaled = problem.WithObjective(Array.ConvertAll(costs, cost => factor * cost), factor * constant);
    }

    public Problem Scaled { get; }

    /// <summary>Null if the objective is of an ordinary size.</summary>
    public static ObjectiveScale? Of(Problem problem)
    {
        var variable = ObjectiveVariable.Of(problem);
        var costs = variable is null ? problem.Cost.Span : variable.Costs(problem);
        double largest = 0;
        for (int column = 0; column < costs.Length && largest < Tiny; column++)
            largest = Math.Max(largest, Math.Abs(costs[column]));
        return largest is >= Tiny or < 1e-200
            ? null
            : new(problem, variable, costs.ToArray(), Math.Pow(10, -Math.Floor(Math.Log10(largest))));
    }

    public SolveSettings Apply(SolveSettings settings) =>
        settings with
        {
            AbsoluteGap = factor * settings.AbsoluteGap,
            Progress = settings.Progress is { } listener
                ? now => listener(new(now.Elapsed, now.Best / factor, now.Bound / factor))
                : null,
        };

    public Solution Undo(Solution solution)
    {
        if (!solution.HasValues)
            return solution with { Bound = solution.Bound / factor };
        double[] levels = solution.ColumnLevels,
            rowMarginals = Array.ConvertAll(solution.RowMarginals, marginal => marginal / factor);
        if (variable is not null)
            levels[variable.Column] = variable.ValueAt(problem, levels);
        if (variable is not null && rowMarginals.Length > 0)
            rowMarginals[variable.Row] += variable.Multiple(problem);
        double objective = SolutionCheck.Objective(problem, levels);
        return solution with
        {
            Objective = objective,
            Bound = solution.Bound == solution.Objective ? objective : solution.Bound / factor,
            ColumnMarginals = Array.ConvertAll(solution.ColumnMarginals, marginal => marginal / factor),
            RowMarginals = rowMarginals,
        };
    }
}
