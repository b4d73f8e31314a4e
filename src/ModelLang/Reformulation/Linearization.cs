using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>A problem restated with rows, bounds and integrality alone. Its rows and columns begin with those of the original.</summary>
sealed record Linearization(Problem Linear)
{
    public static Linearization Of(Problem problem) => problem.HasLogic ? throw new NotSupportedException() : new(problem);

    public Solution WithMarginals(Solution solution, (double[] Columns, double[] Rows) marginals) =>
        solution with { ColumnMarginals = marginals.Columns, RowMarginals = marginals.Rows };
}
