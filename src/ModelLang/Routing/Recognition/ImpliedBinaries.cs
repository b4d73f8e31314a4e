using ModelLang.Problems;

namespace ModelLang.Routing.Recognition;

/// <summary>An arc may be declared as an integer, which its degree rows keep to 0 or 1.</summary>
static class ImpliedBinaries
{
    /// <summary>The problem with those bounds stated. It is copied only if there are any.</summary>
    public static Problem Stated(Problem problem)
    {
        Problem? stated = null;
        for (int row = 0; row < problem.RowCount; row++)
        {
            if (problem.RowUpper[row] != 1 || problem.ValuesOf(row).ContainsAnyExcept(1.0) || !IsSumOfCounts(problem, row))
                continue;
            foreach (int column in problem.ColumnsOf(row))
            {
                if (problem.ColumnUpper[column] > 1)
                    (stated ??= problem.Copy()).ColumnUpper[column] = 1;
            }
        }
        return stated ?? problem;
    }

    static bool IsSumOfCounts(Problem problem, int row)
    {
        foreach (int column in problem.ColumnsOf(row))
        {
            if (problem.ColumnLower[column] < 0 || problem.Kinds[column] != ColumnKind.Integer)
                return false;
        }
        return !problem.IsConditional(row);
    }
}
