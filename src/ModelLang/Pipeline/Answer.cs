using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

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
        return new(SolveStatus.Feasible, solver)
        {
            Objective = objective,
            ColumnLevels = levels,
            RowLevels = rowLevels,
        };
    }

    /// <summary>Gives a solution its proved bound. It is optimal if that leaves no gap, and else feasible.</summary>
    public static Solution WithBound(this Solution solution, Problem problem, double? bound, string? stopped)
    {
        if (solution.Objective is not { } objective)
            return solution;
        bool meets = problem.Sense * (objective - bound) <= 1e-12 * Math.Max(1, Math.Abs(objective));
        solution = solution with
        {
            Bound =
                meets ? objective
                : double.IsFinite(bound ?? double.NaN) ? bound
                : null,
        };
        return solution.Gap <= SolveSettings.DefaultGap * (1 + 1e-6)
            ? solution with
            {
                Status = SolveStatus.Optimal,
                Reason = "",
            }
            : solution with
            {
                Status = SolveStatus.Feasible,
                Reason = stopped ?? SolveReasons.GapReached,
            };
    }

    /// <summary>Gives a solution the duals of its linear form, whose arrays it takes over.</summary>
    public static Solution WithMarginals(this Solution solution, Linearization form, Reply reply) =>
        form.WithMarginals(solution, (WithoutNoise(reply.ColumnDuals), WithoutNoise(reply.RowDuals)));

    /// <summary>For a problem that has a checked solution, and a verified direction in which it improves without end.</summary>
    public static Solution Unbounded(Problem problem, Solver solver, double[] ray) =>
        new(SolveStatus.Unbounded, solver) { ConfirmedBy = Solution.Certificate, Ray = ray[..problem.ColumnCount] };

    /// <summary>The end of a search that found nothing: a bound if it had a cutoff, and else infeasibility.</summary>
    public static Solution NothingAsGoodAs(double? cutoff, Solver solver) =>
        cutoff is null ? new(SolveStatus.Infeasible, solver) : new(SolveStatus.Limit, solver) { Bound = cutoff };

    /// <summary>Whether one objective is better than another by more than a share of the other, or of 1 if that is larger.</summary>
    public static bool Beats(
        this Problem problem,
        double? objective,
        double? other,
        double share = SolveSettings.DefaultGap
    ) => problem.Sense * (other - objective) > share * Math.Max(1, Math.Abs(other ?? 0));

    static double[] WithoutNoise(double[] marginals)
    {
        foreach (ref double marginal in marginals.AsSpan())
            marginal = Math.Abs(marginal) < 1e-12 ? 0 : marginal;
        return marginals;
    }
}
