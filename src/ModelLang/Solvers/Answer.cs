using ModelLang.Diagnostics;
using ModelLang.Problems;

namespace ModelLang.Solvers;

/// <summary>Turns a solver's values into a <see cref="Solution"/> that claims no more than is known.</summary>
static class Answer
{
    /// <summary>A feasible solution if the values pass the check, and else an error that says what they break.</summary>
    public static Solution Checked(Problem problem, Solver solver, double[] values)
    {
        double[] levels = SolutionCheck.Settle(problem, values);
        if (SolutionCheck.Violation(problem, levels, out double[] rowLevels) is { } violation)
            return new(SolveStatus.Error, solver) { Reason = violation };
        double objective = SolutionCheck.Objective(problem, levels);
        return new(SolveStatus.Feasible, solver) { Objective = objective, ColumnLevels = levels, RowLevels = rowLevels };
    }

    /// <summary>Adds the proved bound to a feasible solution, which is optimal if that leaves no gap.</summary>
    public static Solution WithBound(this Solution solution, Problem problem, double bound, string? stopped)
    {
        if (solution.Objective is not { } objective)
            return solution;
        if (double.IsFinite(bound))
        {
            bool meets = problem.Sense * (objective - bound) <= 1e-12 * Math.Max(1, Math.Abs(objective));
            solution = solution with { Bound = meets ? objective : bound };
        }
        return solution.Gap <= SolveSettings.DefaultGap * (1 + 1e-6)
            ? solution with { Status = SolveStatus.Optimal }
            : solution with { Reason = stopped ?? SolveReasons.GapReached };
    }
}
