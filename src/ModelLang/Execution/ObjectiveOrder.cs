using ModelLang.Diagnostics;
using ModelLang.Generation;
using ModelLang.Problems;

namespace ModelLang.Execution;

/// <summary>An objective after the first, as a solve statement found it when it began.</summary>
sealed record LaterAim(int[] Key, double Tolerance, bool IsPercent, bool Maximize);

/// <summary>Objectives in order are one solve each. Every later one has a row that holds the objective before it near its best.</summary>
static class ObjectiveOrder
{
    /// <summary>A solver may owe this share of its optimum to its tolerances, and then fail to reach it again.</summary>
    const double Owed = 1e-6;

    public static GeneratedProblem Next(GeneratedProblem solved, double best, LaterAim aim)
    {
        var (before, (name, objective)) = (solved.Problem, solved.LaterObjectives[0]);
        var problem = before.Copy();
        var (kept, family) = (before.ObjectiveName!.Value, before.Families[before.ObjectiveName.Value.Family]);
        double limit = best + before.Sense * (aim.IsPercent ? aim.Tolerance / 100 * Math.Abs(best) : aim.Tolerance);
        int named = problem.AddFamily(new Family($"{family.Name}.kept", family.Tuples, family.Span) { IsHelper = true });
        var form = before.ObjectiveForm();
        var sides = before.Maximize ? Interval.AtLeast(limit) : Interval.AtMost(limit);
        problem.AddRow(kept with { Family = named }, form, form.Columns.Length == 0 ? Interval.All : sides);
        problem.SetObjective(objective);
        (problem.ObjectiveName, problem.Maximize) = (name, aim.Maximize);
        return solved with { Problem = problem, LaterObjectives = solved.LaterObjectives[1..] };
    }

    /// <summary>The solution before obeys the new row, so a later solve has one whatever a solver says.</summary>
    public static Solution Solve(Problem problem, bool earlierAreProved, Func<Problem, Solution> solve)
    {
        var solution = solve(problem);
        if (solution.Status is SolveStatus.Infeasible or SolveStatus.Error)
        {
            int row = problem.RowCount - 1;
            problem.RowLower[row] -= Owed * Math.Max(1, Math.Abs(problem.RowLower[row]));
            problem.RowUpper[row] += Owed * Math.Max(1, Math.Abs(problem.RowUpper[row]));
            solution = solve(problem);
        }
        return solution.Status == SolveStatus.Optimal && !earlierAreProved
            ? solution with { Status = SolveStatus.Feasible, ConfirmedBy = null, Reason = SolveReasons.EarlierUnproved }
            : solution;
    }
}
