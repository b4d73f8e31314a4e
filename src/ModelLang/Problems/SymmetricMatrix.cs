using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ModelLang.Data;

namespace ModelLang.Problems;

/// <summary>The lower triangle of a symmetric matrix, in compressed columns with rising rows and no zeros.</summary>
sealed record SymmetricMatrix(int[] Start, int[] Rows, double[] Values)
{
    /// <summary>What rounding may take off an eigenvalue, next to a diagonal of ones.</summary>
    const double Slack = 1e-10;

    /// <summary>Past so many multiplications a matrix is not tested, and counts as indefinite.</summary>
    const double MostWork = 3e10;

    public int Size => Start.Length - 1;

    public double Largest => Values.Length == 0 ? 0 : Math.Max(Values.Max(), -Values.Min());

    /// <summary>Whether <c>x·Q·x</c> is never negative, by a Cholesky factorisation within the matrix's envelope.</summary>
    public bool IsPositiveSemidefinite()
    {
        double[] scale = new double[Size];
        for (int column = 0; column < Size; column++)
        {
            if (Start[column] < Start[column + 1] && Rows[Start[column]] == column)
                scale[column] = 1 / Math.Sqrt(Values[Start[column]]);
        }
        int[] place = Order(out int count);
        int[] first = [.. Enumerable.Range(0, count)];
        foreach (var (row, column, _) in Entries())
        {
            if (!(scale[row] > 0 && scale[column] > 0))
                return false;
            int later = Math.Max(place[row], place[column]);
            first[later] = Math.Min(first[later], Math.Min(place[row], place[column]));
        }
        if (first.Select((from, row) => Math.Pow(row - from, 2) / 2).Sum() > MostWork)
            return false;
        double[][] factor = [.. first.Select((from, row) => new double[row - from + 1])];
        foreach (var (row, column, value) in Entries())
        {
            int later = Math.Max(place[row], place[column]);
            factor[later][Math.Min(place[row], place[column]) - first[later]] = value * scale[row] * scale[column];
        }
        return Factorise(factor, first);
    }

    public IEnumerable<(int Row, int Column, double Value)> Entries()
    {
        for (int column = 0; column < Size; column++)
        {
            for (int entry = Start[column]; entry < Start[column + 1]; entry++)
                yield return (Rows[entry], column, Values[entry]);
        }
    }

    static bool Factorise(double[][] factor, int[] first)
    {
        for (int row = 0; row < factor.Length; row++)
        {
            double[] own = factor[row];
            for (int column = first[row]; column < row; column++)
            {
                int from = Math.Max(first[row], first[column]);
                double known = Dot(own.AsSpan(from - first[row], column - from), factor[column].AsSpan(from - first[column]));
                own[column - first[row]] = (own[column - first[row]] - known) / factor[column][^1];
            }
            double pivot = own[^1] + Slack - Dot(own.AsSpan(..^1), own);
            if (!(pivot > 0))
                return false;
            own[^1] = Math.Sqrt(pivot);
        }
        return true;
    }

    /// <summary>Code on vectors is not compiled ahead, and would start unoptimised. Two sums keep the multiplier busy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var lefts = MemoryMarshal.Cast<double, Vector<double>>(left);
        var rights = MemoryMarshal.Cast<double, Vector<double>>(right);
        Vector<double> even = default, odd = default;
        int next = 0;
        for (; next + 1 < lefts.Length; next += 2)
        {
            even += lefts[next] * rights[next];
            odd += lefts[next + 1] * rights[next + 1];
        }
        double total = Vector.Sum(even + odd);
        for (int item = next * Vector<double>.Count; item < left.Length; item++)
            total += left[item] * right[item];
        return total;
    }

    /// <summary>Places the indices in use breadth first and then backwards, which keeps the envelope of a sparse matrix narrow.</summary>
    int[] Order(out int count)
    {
        var neighbours = new List<int>?[Size];
        foreach (var (row, column, _) in Entries())
        {
            (neighbours[row] ??= []).Add(column);
            (neighbours[column] ??= []).Add(row);
        }
        List<int> order = [];
        bool[] seen = new bool[Size];
        foreach (int root in Enumerable.Range(0, Size).Where(index => neighbours[index] is not null && !seen[index]))
        {
            seen[root] = true;
            order.Add(root);
            for (int next = order.Count - 1; next < order.Count; next++)
            {
                foreach (int other in neighbours[order[next]]!)
                {
                    if (!seen[other])
                        order.Add(other);
                    seen[other] = true;
                }
            }
        }
        int[] place = new int[Size];
        count = order.Count;
        for (int position = 0; position < count; position++)
            place[order[position]] = count - 1 - position;
        return place;
    }

    /// <summary>Gathers entries in any order, from either triangle. Those at one place are added up.</summary>
    public sealed class Builder
    {
        readonly FlatList<int> rows = new(), columns = new();
        readonly FlatList<double> values = new();

        public void Add(int row, int column, double value)
        {
            rows.Add(Math.Max(row, column));
            columns.Add(Math.Min(row, column));
            values.Add(value);
        }

        /// <summary>Adds the second derivatives of <c>factor · left · right</c>.</summary>
        public void AddProduct(LinearForm left, LinearForm right, double factor)
        {
            for (int a = 0; a < left.Columns.Length; a++)
            {
                for (int b = 0; b < right.Columns.Length; b++)
                    Add(left.Columns[a], right.Columns[b],
                        (left.Columns[a] == right.Columns[b] ? 2 : 1) * factor * left.Values[a] * right.Values[b]);
            }
        }

        public SymmetricMatrix Build(int size)
        {
            int[] order = SortedBy(columns, size, SortedBy(rows, size, [.. Enumerable.Range(0, rows.Count)]));
            int[] start = new int[size + 1];
            List<int> keptRows = [];
            List<double> kept = [];
            for (int next = 0; next < order.Length;)
            {
                var (row, column, total, largest) = (rows[order[next]], columns[order[next]], 0.0, 0.0);
                for (; next < order.Length && rows[order[next]] == row && columns[order[next]] == column; next++)
                    (total, largest) = (total + values[order[next]], Math.Max(largest, Math.Abs(values[order[next]])));
                if (Math.Abs(total) <= 1e-14 * largest)
                    continue;
                keptRows.Add(row);
                kept.Add(total);
                start[column + 1]++;
            }
            for (int column = 0; column < size; column++)
                start[column + 1] += start[column];
            return new(start, [.. keptRows], [.. kept]);
        }

        static int[] SortedBy(FlatList<int> keys, int size, int[] entries)
        {
            int[] next = new int[size + 1], sorted = new int[entries.Length];
            foreach (int key in keys.Span)
                next[key + 1]++;
            for (int key = 0; key < size; key++)
                next[key + 1] += next[key];
            foreach (int entry in entries)
                sorted[next[keys[entry]]++] = entry;
            return sorted;
        }
    }
}
