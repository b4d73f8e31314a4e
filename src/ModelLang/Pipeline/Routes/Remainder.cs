using ModelLang.Problems;
using ModelLang.Solvers;

namespace ModelLang.Pipeline.Routes;

/// <summary>
/// What is left of a request once most of its columns are fixed: the open columns, and the rows that can still be broken. A solver's
/// presolve would find the same, at many times the cost.
/// </summary>
sealed class Remainder
{
    const int MostPasses = 3;
    const double Tolerance = 1e-6;
    readonly Request whole;
    readonly double[] lower,
        upper;
    readonly int[] numbers;
    int[] open = [];
    bool isInfeasible;

    Remainder(Request whole)
    {
        (this.whole, lower, upper) = (whole, whole.ColumnLower.ToArray(), whole.ColumnUpper.ToArray());
        numbers = new int[whole.ColumnCount];
        Request = whole;
    }

    public Request Request { get; private set; }

    /// <summary>Null if some row cannot hold.</summary>
    public static Remainder? Of(Request request)
    {
        var remainder = new Remainder(request);
        if (request.Switches.Length + request.OrderedSets.Length > 0)
            return remainder;
        List<int> rows = [.. Enumerable.Range(0, request.RowCount)];
        for (int pass = 0, before = -1; pass < MostPasses && rows.Count != before; pass++)
        {
            before = rows.Count;
            rows.RemoveAll(remainder.Settle);
        }
        if (remainder.isInfeasible)
            return null;
        remainder.Keep(rows);
        return remainder;
    }

    /// <summary>The levels of all the columns, from those of the remainder's.</summary>
    public double[] Expand(double[] levels)
    {
        if (ReferenceEquals(Request, whole))
            return levels;
        double[] all = [.. lower];
        for (int column = 0; column < open.Length; column++)
            all[open[column]] = levels[column];
        return all;
    }

    /// <summary>True if the row can go: it holds in any case, or has become a bound.</summary>
    bool Settle(int row)
    {
        ReadOnlySpan<int> starts = whole.RowStart.Span,
            columns = whole.TermColumns.Span;
        var values = whole.TermValues.Span;
        Interval range = default,
            sides = new(whole.RowLower.Span[row], whole.RowUpper.Span[row]);
        (int count, int last) = (0, 0);
        for (int term = starts[row]; term < starts[row + 1]; term++)
        {
            int column = columns[term];
            if (lower[column] == upper[column])
                sides -= values[term] * lower[column];
            else
                (range, count, last) = (
                    range + values[term] * new Interval(lower[column], upper[column]),
                    count + 1,
                    term
                );
        }
        isInfeasible |= range.Lower > sides.Upper + Tolerance || range.Upper < sides.Lower - Tolerance;
        if (count == 1 && !isInfeasible)
            Narrow(columns[last], 1 / values[last] * sides);
        return count <= 1 || sides.Contains(range);
    }

    void Narrow(int column, Interval allowed)
    {
        if (!whole.Integrality.IsEmpty && whole.Integrality.Span[column] == 1)
            allowed = new Interval(allowed.Lower - Tolerance, allowed.Upper + Tolerance).Whole();
        isInfeasible |= allowed.IsEmpty;
        lower[column] = Math.Clamp(allowed.Lower, lower[column], upper[column]);
        upper[column] = Math.Clamp(allowed.Upper, lower[column], upper[column]);
    }

    void Keep(List<int> rows)
    {
        open = [.. Enumerable.Range(0, lower.Length).Where(column => lower[column] < upper[column])];
        for (int column = 0; column < open.Length; column++)
            numbers[open[column]] = column + 1;
        List<int> starts = [0],
            columns = [];
        List<double> values = [],
            rowLower = [],
            rowUpper = [];
        foreach (int row in rows)
        {
            double settled = 0;
            for (int term = whole.RowStart.Span[row]; term < whole.RowStart.Span[row + 1]; term++)
            {
                var (column, value) = (whole.TermColumns.Span[term], whole.TermValues.Span[term]);
                settled += numbers[column] == 0 ? value * lower[column] : 0;
                if (numbers[column] == 0)
                    continue;
                columns.Add(numbers[column] - 1);
                values.Add(value);
            }
            starts.Add(columns.Count);
            rowLower.Add(whole.RowLower.Span[row] - settled);
            rowUpper.Add(whole.RowUpper.Span[row] - settled);
        }
        var started = whole.StartColumns.Zip(whole.StartLevels).Where(start => numbers[start.First] > 0).ToArray();
        int[] integrality = whole.Integrality.IsEmpty
            ? []
            : Array.ConvertAll(open, column => whole.Integrality.Span[column]);
        Request = whole with
        {
            Constant =
                whole.Constant
                + Enumerable
                    .Range(0, lower.Length)
                    .Sum(column => numbers[column] == 0 ? whole.Cost.Span[column] * lower[column] : 0),
            Cost = Array.ConvertAll(open, column => whole.Cost.Span[column]),
            ColumnLower = Array.ConvertAll(open, column => lower[column]),
            ColumnUpper = Array.ConvertAll(open, column => upper[column]),
            Integrality = integrality.Contains(1) ? integrality : [],
            RowLower = rowLower.ToArray(),
            RowUpper = rowUpper.ToArray(),
            RowStart = starts.ToArray(),
            TermColumns = columns.ToArray(),
            TermValues = values.ToArray(),
            StartColumns = Array.ConvertAll(started, start => numbers[start.First] - 1),
            StartLevels = Array.ConvertAll(started, start => start.Second),
        };
    }
}
