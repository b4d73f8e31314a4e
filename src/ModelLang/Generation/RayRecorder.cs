using ModelLang.Data;
using ModelLang.Evaluation;
using ModelLang.Problems;

namespace ModelLang.Generation;

/// <summary>
/// Gives <c>.ray</c> its values: to the equations after an infeasible solve, and to the variables after an unbounded one.
/// </summary>
static class RayRecorder
{
    public static void Record(Store store, GeneratedProblem generated, Solution solution, bool maximize)
    {
        bool hasRay = solution.Ray.Length > 0;
        bool isInfeasible = solution.Status == SolveStatus.Infeasible, isUnbounded = solution.Status == SolveStatus.Unbounded;
        foreach (var (equation, tuples, first, _) in generated.Blocks)
        {
            var ray = store[equation].Ray = isInfeasible && !hasRay ? null : new ValueTable(equation.Arity);

            // A weight is positive on a lower side, as a marginal is when minimizing.
            for (int row = 0; isInfeasible && hasRay && row < tuples.Count; row++)
                ray!.Set(tuples[row], maximize ? 0 - solution.Ray[first + row] : solution.Ray[first + row]);
        }

        foreach (var owner in generated.Owners.OfType<VariableColumns>())
            owner.State.Ray = isUnbounded && !hasRay ? null : new ValueTable(owner.State.Levels.Keys.Arity);
        for (int column = 0; isUnbounded && hasRay && column < generated.Problem.ColumnCount; column++)
        {
            var (family, entry) = generated.Problem.ColumnNames[column];
            if (generated.Owners[family]?.State is { } variable)
                variable.Ray!.Set(variable.Levels.Keys.Tuples[entry], solution.Ray[column]);
        }
    }
}
