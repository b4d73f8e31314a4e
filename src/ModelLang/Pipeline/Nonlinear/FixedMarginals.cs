using ModelLang.Problems;
using ModelLang.Solvers.Derivatives;

namespace ModelLang.Pipeline.Nonlinear;

/// <summary>A fixed variable inside a function was a number to the solver, which therefore left that part out of its marginal.</summary>
static class FixedMarginals
{
    public static Solution Mend(Problem problem, Solution solution)
    {
        if (solution.ColumnMarginals.Length == 0 || !problem.Definitions.Exists(definition => definition.Kind == DefinitionKind.Function))
            return solution;
        var functions = problem.Definitions.FindAll(definition => definition.Kind is <= DefinitionKind.Max or DefinitionKind.Function);
        var folded = functions.SelectMany(definition => definition.Operands).SelectMany(operand => operand.Columns)
            .Where(column => problem.ColumnLower[column] == problem.ColumnUpper[column]).ToHashSet();
        if (folded.Count == 0)
            return solution;
        var point = new Evaluator(Requests.Relaxation(problem) with { Nodes = [.. functions.Select(definition => definition.Node)] });
        point.MoveTo(solution.ColumnLevels);
        double[] gradient = point.Gradient(1, Array.ConvertAll(solution.RowMarginals, marginal => -marginal));
        foreach (int column in folded.Where(column => double.IsFinite(gradient[column])))
            solution.ColumnMarginals[column] = gradient[column];
        return solution;
    }
}
