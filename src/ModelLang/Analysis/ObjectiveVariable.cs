using ModelLang.Problems;

namespace ModelLang.Analysis;

/// <summary>A free variable that is the whole objective and that one equality defines, as in GAMS. Reports look through it.</summary>
sealed record ObjectiveVariable(int Column, int Row)
{
    public static ObjectiveVariable? Of(Problem problem)
    {
        if (problem.ObjectiveForm().Columns is not [var column] || problem.BoundsOf(column) != Interval.All
            || problem.TermColumns.Span.Count(column) != 1)
            return null;
        int row = Enumerable.Range(0, problem.RowCount).First(row => problem.ColumnsOf(row).Contains(column));
        return problem.RowLower[row] == problem.RowUpper[row] ? new(column, row) : null;
    }

    /// <summary>The costs that the columns have once it is substituted.</summary>
    public double[] Costs(Problem problem)
    {
        var form = problem.FormOf(Row);
        double factor = -problem.Cost[Column] / form.Values[Array.IndexOf(form.Columns, Column)];
        double[] costs = new double[problem.ColumnCount];
        foreach (var (column, value) in form.Columns.Zip(form.Values))
            costs[column] = factor * value;
        return costs;
    }
}
