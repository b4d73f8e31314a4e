namespace ModelLang.Problems;

/// <summary>A free variable that is the whole objective and that one equality defines, as in GAMS. It can be looked through.</summary>
sealed record ObjectiveVariable(int Column, int Row)
{
    public static ObjectiveVariable? Of(Problem problem)
    {
        var costs = problem.Cost.Span;
        int column = 0;
        while (column < costs.Length && costs[column] == 0)
            column++;
        if (column == costs.Length || problem.BoundsOf(column) != Interval.All || problem.Kinds[column] != ColumnKind.Continuous)
            return null;
        for (int later = column + 1; later < costs.Length; later++)
        {
            if (costs[later] != 0)
                return null;
        }
        if (problem.TermColumns.Span.Count(column) != 1)
            return null;
        int row = Enumerable.Range(0, problem.RowCount).First(row => problem.ColumnsOf(row).Contains(column));
        bool alwaysHolds = !problem.Implications.Exists(implication => implication.Row == row);
        bool isInLogic = problem.Definitions.Exists(
            definition => definition.Column == column || definition.Operands.Any(operand => operand.Columns.Contains(column)));
        return problem.RowLower[row] == problem.RowUpper[row] && alwaysHolds && !isInLogic ? new(column, row) : null;
    }

    /// <summary>The multiple of its row that takes it out of the objective.</summary>
    public double Multiple(Problem problem) => problem.Cost[Column] / Coefficient(problem);

    /// <summary>The costs that the columns have once it is substituted.</summary>
    public double[] Costs(Problem problem)
    {
        var form = problem.FormOf(Row);
        double factor = -Multiple(problem);
        double[] costs = new double[problem.ColumnCount];
        foreach (var (column, value) in form.Columns.Zip(form.Values))
            costs[column] = column == Column ? 0 : factor * value;
        return costs;
    }

    /// <summary>The level that its row gives it, from the levels of the other columns.</summary>
    public double ValueAt(Problem problem, double[] levels)
    {
        var others = problem.FormOf(Row) - Coefficient(problem) * LinearForm.Of(Column);
        return (problem.RowLower[Row] - others.ValueAt(levels)) / Coefficient(problem);
    }

    double Coefficient(Problem problem) => problem.ValuesOf(Row)[problem.ColumnsOf(Row).IndexOf(Column)];
}
