using System.Numerics;
using ModelLang.Problems;

namespace ModelLang.Tests.Pipeline;

/// <summary>
/// Solves a linear problem in exact arithmetic, by the two-phase method with Bland's rule on a tableau of whole numbers. It shares no code
/// with the product. Coefficients and sides must be whole, columns are at least zero with no upper bound, and rows are one-sided.
/// </summary>
sealed class ExactSimplex
{
    readonly BigInteger[][] rows;
    readonly int[] basic;
    readonly int width, spare;
    BigInteger divisor = 1;

    /// <summary>Row i reads <c>a·x + slack − spare = b</c>. The last two rows are the objective, and that of the first phase.</summary>
    ExactSimplex(Problem problem)
    {
        int count = problem.RowCount;
        spare = problem.ColumnCount + count;
        width = spare + 1;
        rows = [.. Enumerable.Range(0, count + 2).Select(_ => new BigInteger[width + 1])];
        basic = [.. Enumerable.Range(problem.ColumnCount, count)];
        for (int row = 0; row < count; row++)
        {
            int sign = double.IsFinite(problem.RowUpper[row]) ? 1 : -1;
            var form = problem.FormOf(row);
            foreach (var (column, value) in form.Columns.Zip(form.Values))
                rows[row][column] = new(sign * value);
            (rows[row][basic[row]], rows[row][spare]) = (1, -1);
            rows[row][width] = new(sign > 0 ? problem.RowUpper[row] : -problem.RowLower[row]);
        }
        for (int column = 0; column < problem.ColumnCount; column++)
            rows[count][column] = new(problem.Sense * problem.Cost[column]);
        rows[count + 1][spare] = 1;
    }

    public static (SolveStatus Status, double? Objective) Solve(Problem problem)
    {
        var tableau = new ExactSimplex(problem);
        if (!tableau.FindSolution())
            return (SolveStatus.Infeasible, null);
        if (!tableau.Minimize(tableau.rows[^2], tableau.spare))
            return (SolveStatus.Unbounded, null);
        double least = -(double)(tableau.rows[^2][^1] * BigInteger.Pow(10, 15) / tableau.divisor) / 1e15;
        return (SolveStatus.Optimal, problem.Sense * least + problem.ObjectiveConstant);
    }

    bool FindSolution()
    {
        int worst = Enumerable.Range(0, basic.Length).MinBy(row => rows[row][width]);
        if (rows[worst][width] >= 0)
            return true;
        Pivot(worst, spare);
        Minimize(rows[^1], width);
        if (!rows[^1][width].IsZero)
            return false;
        int holder = Array.IndexOf(basic, spare);
        if (holder >= 0)
            Pivot(holder, Array.FindIndex(rows[holder], entry => !entry.IsZero));
        return true;
    }

    /// <summary>False if the objective falls without end.</summary>
    bool Minimize(BigInteger[] objective, int columns)
    {
        while (true)
        {
            int entering = Array.FindIndex(objective, 0, columns, cost => cost.Sign < 0), leaving = -1;
            if (entering < 0)
                return true;
            foreach (int row in Enumerable.Range(0, basic.Length).Where(row => rows[row][entering].Sign > 0).OrderBy(row => basic[row]))
            {
                if (leaving < 0 || rows[row][width] * rows[leaving][entering] < rows[leaving][width] * rows[row][entering])
                    leaving = row;
            }
            if (leaving < 0)
                return false;
            Pivot(leaving, entering);
        }
    }

    /// <summary>Each entry is its true value times the divisor, which is the last pivot, so every division is exact.</summary>
    void Pivot(int row, int column)
    {
        if (rows[row][column].Sign < 0)
            rows[row] = Array.ConvertAll(rows[row], entry => -entry);
        var pivot = rows[row][column];
        foreach (var other in rows.Where(other => other != rows[row]))
        {
            var factor = other[column];
            for (int place = 0; place <= width; place++)
                other[place] = (other[place] * pivot - factor * rows[row][place]) / divisor;
        }
        (divisor, basic[row]) = (pivot, column);
    }
}
