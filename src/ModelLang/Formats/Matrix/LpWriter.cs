using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ModelLang.Data;
using ModelLang.Problems;

namespace ModelLang.Formats.Matrix;

/// <summary>
/// Writes the LP format in the subset that GLPK, CBC and HiGHS read alike. A short row takes one line and a long one a line for each
/// term, so that a change to the data shows as a few changed lines. Users' snapshots hold these bytes.
/// </summary>
sealed class LpWriter(MatrixLayout layout)
{
    const int MostTermsOnALine = 4;
    readonly Problem problem = layout.Problem;
    readonly BlockList blocks = new(layout.Names);
    readonly bool hasQuadraticRows = layout.Quadratic.Rows.Count > 0;
    bool usesOne;

    public BlockList Blocks()
    {
        AddObjective();
        blocks.Add("Subject To\n");
        if (!AddRows())
        {
            // GLPK wants at least one row.
            blocks.Add($" {MatrixLayout.NoRows}: + 0 {MatrixLayout.One} >= 0\n");
            usesOne = true;
        }
        AddColumnSections();
        blocks.Add("End\n");
        return blocks;
    }

    void AddObjective()
    {
        int terms = 0;
        for (int column = 0; column < problem.ColumnCount && terms <= MostTermsOnALine; column++)
            terms += problem.Cost[column] != 0 ? 1 : 0;
        bool isLong = terms > MostTermsOnALine;
        blocks.Add($"\\ {layout.Title}\n{(problem.Maximize ? "Maximize" : "Minimize")}\n {layout.ObjectiveName}:");
        blocks.Add(0, problem.ColumnCount, (text, from, to) => WriteCosts(text, from, to, isLong));
        double constant = problem.ObjectiveConstant;
        usesOne = constant != 0 || (terms == 0 && layout.Quadratic.Objective is null);
        if (usesOne)
            blocks.Add(text => text.Add(isLong ? "\n" : "").Add(constant < 0 ? " - " : " + ").Add(Math.Abs(constant))
                .Add($" {MatrixLayout.One}"));
        if (layout.Quadratic.Objective is { } products)
            blocks.Add(text => WriteProducts(text, products, factor: 2).Add(" / 2"u8));
        blocks.Add("\n");
    }

    /// <summary>By custom the objective's products are doubled, and the bracket is then halved.</summary>
    TextBuffer WriteProducts(TextBuffer text, QuadraticForm products, int factor)
    {
        bool isLong = products.Hessian.Values.Length > MostTermsOnALine;
        text.Add(" + ["u8);
        foreach (var (left, right, value) in products.Terms())
        {
            text.AddTerm(factor * value, problem.ColumnNames[left], isLong);
            _ = left == right ? text.Add("^2"u8) : text.Add(" * "u8).Add(problem.ColumnNames[right]);
        }
        return text.Add(" ]"u8);
    }

    void WriteProducts(TextBuffer text, int row)
    {
        if (layout.Quadratic.Rows.TryGetValue(row, out var products))
            WriteProducts(text, products, factor: 1);
    }

    bool IsQuadratic(int row) => hasQuadraticRows && layout.Quadratic.Rows.ContainsKey(row);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    void WriteCosts(TextBuffer text, int from, int to, bool isLong)
    {
        var names = problem.ColumnNames.Span;
        var cost = problem.Cost.Span;
        for (int column = from; column < to; column++)
        {
            if (cost[column] != 0)
                text.AddTerm(cost[column], names[column], isLong);
        }
    }

    /// <summary>Gathers rows into blocks of about equal size, and cuts a huge row into several. False if no row says anything.</summary>
    bool AddRows()
    {
        var starts = problem.RowStart.Span;
        bool any = false;
        for (int first = 0, end; first < problem.RowCount; first = end)
        {
            for (end = first; end < starts.Length - 1 && starts[end + 1] - starts[first] + end - first < BlockList.Size; end++)
                usesOne |= starts[end] == starts[end + 1] && !problem.IsFreeRow(end) && !IsQuadratic(end);
            if (end > first)
                blocks.Add(first, end, WriteRows);
            else
                AddHugeRow(end++);
            for (int row = first; row < end && !any; row++)
                any = !problem.IsFreeRow(row);
        }
        return any;
    }

    void AddHugeRow(int row)
    {
        foreach (var (suffix, sides) in Sides(row))
        {
            blocks.Add($" {layout.Names.Text(problem.RowNames[row], suffix)}:");
            blocks.Add(problem.RowStart[row], problem.RowStart[row + 1], (text, from, to) => WriteTerms(text, from, to, isLong: true));
            blocks.Add(text => WriteProducts(text, row));
            blocks.Add(text => WriteRelation(text, sides.Lower, sides.Upper, isLong: true));
        }
    }

    /// <summary>A free row is left out. A range becomes two rows, because GLPK and HiGHS reject a double inequality.</summary>
    (string Suffix, Interval Sides)[] Sides(int row)
    {
        double lower = problem.RowLower[row], upper = problem.RowUpper[row];
        return IsPlain(lower, upper) ? [("", new(lower, upper))]
            : problem.IsFreeRow(row) ? []
            : [(MatrixLayout.LowerSide, Interval.AtLeast(lower)), (MatrixLayout.UpperSide, Interval.AtMost(upper))];
    }

    static bool IsPlain(double lower, double upper) =>
        lower == upper || double.IsNegativeInfinity(lower) != double.IsPositiveInfinity(upper);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    void WriteRows(TextBuffer text, int from, int to)
    {
        var names = problem.RowNames.Span;
        var starts = problem.RowStart.Span;
        ReadOnlySpan<double> lower = problem.RowLower.Span, upper = problem.RowUpper.Span;
        for (int row = from; row < to; row++)
        {
            if (!IsPlain(lower[row], upper[row]) || starts[row] == starts[row + 1] || IsQuadratic(row))
            {
                WriteUnusualRow(text, row);
                continue;
            }
            bool isLong = starts[row + 1] - starts[row] > MostTermsOnALine;
            text.Add(" "u8).Add(names[row]).Add(":"u8);
            WriteTerms(text, starts[row], starts[row + 1], isLong);
            WriteRelation(text, lower[row], upper[row], isLong);
        }
    }

    void WriteUnusualRow(TextBuffer text, int row)
    {
        int from = problem.RowStart[row], to = problem.RowStart[row + 1];
        foreach (var (suffix, sides) in Sides(row))
        {
            text.Add(" "u8).Add(layout.Names.Text(problem.RowNames[row], suffix));
            text.Add(from == to && !IsQuadratic(row) ? $": + 0 {MatrixLayout.One}" : ":");
            WriteTerms(text, from, to, to - from > MostTermsOnALine);
            WriteProducts(text, row);
            WriteRelation(text, sides.Lower, sides.Upper, to - from > MostTermsOnALine);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    void WriteTerms(TextBuffer text, int from, int to, bool isLong)
    {
        var names = problem.ColumnNames.Span;
        var columns = problem.TermColumns.Slice(from, to - from);
        var values = problem.TermValues.Slice(from, to - from);
        for (int term = 0; term < columns.Length; term++)
            text.AddTerm(values[term], names[columns[term]], isLong);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    static void WriteRelation(TextBuffer text, double lower, double upper, bool isLong)
    {
        if (isLong)
            text.Add("\n"u8);
        if (lower == upper)
            text.Add(" = "u8);
        else if (double.IsNegativeInfinity(lower))
            text.Add(" <= "u8);
        else
            text.Add(" >= "u8);
        text.Add(double.IsNegativeInfinity(lower) ? upper : lower).Add("\n"u8);
    }

    void AddColumnSections()
    {
        FlatList<int> bounded = new(), binaries = new(), integers = new();
        var lower = problem.ColumnLower.Span;
        var kinds = problem.Kinds.Span;
        for (int column = FirstUnusualColumn(); column < kinds.Length; column++)
        {
            if (kinds[column] != ColumnKind.Continuous)
            {
                if (layout.IsBinary(column))
                {
                    binaries.Add(column);
                    continue;
                }
                integers.Add(column);
            }
            if ((lower[column] != 0 || problem.UpperOf(column) != double.PositiveInfinity) && !layout.Dropped.Contains(column))
                bounded.Add(column);
        }
        if (bounded.Count > 0 || usesOne)
            blocks.Add(usesOne ? $"Bounds\n {MatrixLayout.One} = 1\n" : "Bounds\n");
        AddSorted(bounded, WriteBounds);
        foreach (var (heading, columns) in new[] { ("Binaries\n", binaries), ("Generals\n", integers) })
        {
            if (columns.Count > 0)
                blocks.Add(heading);
            AddSorted(columns, (text, column) => text.Add(" "u8).Add(problem.ColumnNames[column]).Add("\n"u8));
        }
    }

    /// <summary>The columns before it are continuous and run from zero up, as the format assumes, so they need no line.</summary>
    int FirstUnusualColumn()
    {
        ReadOnlySpan<int> firsts =
        [
            MemoryMarshal.AsBytes(problem.Kinds.Span).IndexOfAnyExcept((byte)ColumnKind.Continuous),
            MemoryMarshal.Cast<double, long>(problem.ColumnLower.Span).IndexOfAnyExcept(0),
            problem.UpperBounds.Uniform == double.PositiveInfinity ? -1 : 0,
        ];
        int first = problem.ColumnCount;
        foreach (int column in firsts)
            first = column < 0 ? first : Math.Min(first, column);
        return first;
    }

    void AddSorted(FlatList<int> columns, Action<TextBuffer, int> writeLine)
    {
        layout.Order.Sort(columns.Span);
        blocks.Add(0, columns.Count, (text, from, to) =>
        {
            foreach (int column in columns.Slice(from, to - from))
                writeLine(text, column);
        });
    }

    /// <summary>An upper bound never stands alone, since readers disagree on what a negative one does to the lower.</summary>
    void WriteBounds(TextBuffer text, int column)
    {
        var (lower, upper) = problem.BoundsOf(column);
        var name = problem.ColumnNames[column];
        text.Add(" "u8);
        if (lower == upper)
            text.Add(name).Add(" = "u8).Add(lower);
        else if (!double.IsPositiveInfinity(upper))
            (double.IsNegativeInfinity(lower) ? text.Add("-inf"u8) : text.Add(lower)).Add(" <= "u8).Add(name).Add(" <= "u8).Add(upper);
        else if (double.IsNegativeInfinity(lower))
            text.Add(name).Add(" free"u8);
        else
            text.Add(name).Add(" >= "u8).Add(lower);
        text.Add("\n"u8);
    }
}
