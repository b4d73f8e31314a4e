namespace ModelLang.Problems;

/// <summary>A problem's matrix by columns: the rows that each column is in, in order, with its coefficients there.</summary>
sealed class ColumnIndex
{
    readonly int[] starts, rows;
    readonly double[] values;

    public ColumnIndex(Problem problem)
    {
        var columns = problem.TermColumns.Span;
        (starts, rows, values) = (new int[problem.ColumnCount + 2], new int[columns.Length], new double[columns.Length]);
        foreach (int column in columns)
            starts[column + 2]++;
        for (int column = 2; column < starts.Length; column++)
            starts[column] += starts[column - 1];
        for (int row = 0; row < problem.RowCount; row++)
        {
            for (int term = problem.RowStart[row]; term < problem.RowStart[row + 1]; term++)
            {
                int place = starts[columns[term] + 1]++;
                (rows[place], values[place]) = (row, problem.TermValues[term]);
            }
        }
    }

    public ReadOnlySpan<int> RowsOf(int column) => rows.AsSpan(starts[column]..starts[column + 1]);

    public ReadOnlySpan<double> ValuesOf(int column) => values.AsSpan(starts[column]..starts[column + 1]);
}
