using ModelLang.Problems;

namespace ModelLang.Formats.Matrix;

/// <summary>
/// Writes free MPS in the subset that GLPK, CBC and HiGHS read alike. No way of saying "maximise" is safe with all three, so such an
/// objective is negated, under a comment that our own reader understands. Users' snapshots hold these bytes.
/// </summary>
sealed class MpsWriter(MatrixLayout layout)
{
    public const string NegatedNote = "* The model maximizes. Its objective is negated here, to be minimized.";

    readonly Problem problem = layout.Problem;
    readonly BlockList blocks = new(layout.Names);
    readonly ColumnIndex index = new(layout.Problem);
    readonly int[] order = [.. Enumerable.Range(0, layout.Problem.ColumnCount).Where(column => !layout.Dropped.Contains(column))];
    readonly Shape[] shapes = [.. Enumerable.Range(0, layout.Problem.RowCount).Select(row => ShapeOf(layout, row))];

    /// <summary>
    /// A range is split into two rows, as in LP files, if a reader could not recompute it exactly or its name ends in a hash.
    /// </summary>
    enum Shape : byte { Free, Equal, AtMost, AtLeast, Range, Split }

    public BlockList Blocks()
    {
        layout.Order.Sort(order);
        bool usesOne = problem.ObjectiveConstant != 0 || order.Length == 0;
        // The word FREE keeps CBC from reading short names by their columns.
        blocks.Add($"{(problem.Maximize ? NegatedNote + "\n" : "")}NAME {layout.Title} FREE\nROWS\n N {layout.ObjectiveName}\n");
        AddLines(problem.RowCount, WriteRow);
        blocks.Add("COLUMNS\n");
        if (usesOne)
            blocks.Add(text => text.Add($" {MatrixLayout.One} {layout.ObjectiveName} ")
                .Add(problem.Sense * problem.ObjectiveConstant).Add("\n"u8));
        AddLines(order.Length, WriteColumn);
        blocks.Add("RHS\n");
        AddLines(problem.RowCount, WriteRightHandSide);
        if (Array.IndexOf(shapes, Shape.Range) >= 0)
        {
            blocks.Add("RANGES\n");
            AddLines(problem.RowCount, WriteRange);
        }
        blocks.Add(usesOne ? $"BOUNDS\n FX BOUND {MatrixLayout.One} 1\n" : "BOUNDS\n");
        AddLines(order.Length, (text, place) => WriteBounds(text, order[place]));
        AddProducts();
        blocks.Add("ENDATA\n");
        return blocks;
    }

    /// <summary>QUADOBJ is one triangle of the Hessian, and QCMATRIX is all of the matrix Q in <c>x·Q·x</c>.</summary>
    void AddProducts()
    {
        if (layout.Quadratic.Objective is { } objective)
            blocks.Add(text => WriteMatrix(text.Add("QUADOBJ\n"u8), objective, problem.Sense, isWhole: false));
        foreach (var (row, products) in layout.Quadratic.Rows)
        {
            foreach (string suffix in shapes[row] == Shape.Split ? [MatrixLayout.LowerSide, MatrixLayout.UpperSide] : (string[])[""])
                blocks.Add(text => WriteMatrix(text.Add($"QCMATRIX {Side(row, suffix)}\n"), products, 0.5, isWhole: true));
        }
    }

    void WriteMatrix(TextBuffer text, QuadraticForm products, double factor, bool isWhole)
    {
        foreach (var (row, column, value) in products.Hessian.Entries())
        {
            var (left, right) = (problem.ColumnNames[products.Columns[column]], problem.ColumnNames[products.Columns[row]]);
            text.Add(" "u8).Add(left).Add(" "u8).Add(right).Add(" "u8).Add(factor * value).Add("\n"u8);
            if (isWhole && row != column)
                text.Add(" "u8).Add(right).Add(" "u8).Add(left).Add(" "u8).Add(factor * value).Add("\n"u8);
        }
    }

    void AddLines(int count, Action<TextBuffer, int> write) => blocks.Add(0, count, (text, from, to) =>
    {
        for (int item = from; item < to; item++)
            write(text, item);
    }, BlockList.Size / 4);

    static Shape ShapeOf(MatrixLayout layout, int row) => layout.Problem.SidesOf(row) switch
    {
        (double.NegativeInfinity, double.PositiveInfinity) => Shape.Free,
        (double.NegativeInfinity, _) => Shape.AtMost,
        (_, double.PositiveInfinity) => Shape.AtLeast,
        var (lower, upper) when lower == upper => Shape.Equal,
        _ when layout.Names.Text(layout.Problem.RowNames[row], MatrixLayout.LowerSide).AsSpan().Contains('#') => Shape.Split,
        var (lower, upper) => lower < upper && lower + (upper - lower) == upper ? Shape.Range : Shape.Split,
    };

    string Side(int row, string suffix) => layout.Names.Text(problem.RowNames[row], suffix);

    void WriteRow(TextBuffer text, int row)
    {
        var shape = shapes[row];
        if (shape == Shape.Split)
            text.Add($" G {Side(row, MatrixLayout.LowerSide)}\n L {Side(row, MatrixLayout.UpperSide)}\n");
        else if (shape != Shape.Free)
            text.Add(shape == Shape.Equal ? " E "u8 : shape == Shape.AtMost ? " L "u8 : " G "u8).Add(problem.RowNames[row]).Add("\n"u8);
    }

    void WriteColumn(TextBuffer text, int place)
    {
        int column = order[place];
        var name = problem.ColumnNames[column];
        if (problem.IsInteger(column) && (place == 0 || !problem.IsInteger(order[place - 1])))
            text.Add(" MARKER 'MARKER' 'INTORG'\n"u8);
        var rows = index.RowsOf(column);
        var values = index.ValuesOf(column);
        bool written = false;
        for (int term = 0; term < rows.Length; term++)
        {
            var shape = shapes[rows[term]];
            written |= shape != Shape.Free;
            if (shape == Shape.Split)
            {
                text.Add(" "u8).Add(name).Add($" {Side(rows[term], MatrixLayout.LowerSide)} ").Add(values[term]).Add("\n"u8);
                text.Add(" "u8).Add(name).Add($" {Side(rows[term], MatrixLayout.UpperSide)} ").Add(values[term]).Add("\n"u8);
            }
            else if (shape != Shape.Free)
                text.Add(" "u8).Add(name).Add(" "u8).Add(problem.RowNames[rows[term]]).Add(" "u8).Add(values[term]).Add("\n"u8);
        }
        if (problem.Cost[column] != 0 || !written)
            text.Add(" "u8).Add(name).Add(" "u8).Add(layout.ObjectiveName).Add(" "u8).Add(problem.Sense * problem.Cost[column]).Add("\n"u8);
        if (problem.IsInteger(column) && (place == order.Length - 1 || !problem.IsInteger(order[place + 1])))
            text.Add(" MARKER 'MARKER' 'INTEND'\n"u8);
    }

    void WriteRightHandSide(TextBuffer text, int row)
    {
        var shape = shapes[row];
        double side = shape == Shape.AtMost ? problem.RowUpper[row] : problem.RowLower[row];
        if (shape == Shape.Split)
        {
            text.Add($" RHS {Side(row, MatrixLayout.LowerSide)} ").Add(side).Add("\n"u8);
            text.Add($" RHS {Side(row, MatrixLayout.UpperSide)} ").Add(problem.RowUpper[row]).Add("\n"u8);
        }
        else if (shape != Shape.Free && side != 0)
            text.Add(" RHS "u8).Add(problem.RowNames[row]).Add(" "u8).Add(side).Add("\n"u8);
    }

    void WriteRange(TextBuffer text, int row)
    {
        if (shapes[row] == Shape.Range)
            text.Add(" RANGE "u8).Add(problem.RowNames[row]).Add(" "u8).Add(problem.RowUpper[row] - problem.RowLower[row]).Add("\n"u8);
    }

    /// <summary>
    /// Both bounds or none are written: readers take an integer with no bounds as binary, and disagree on a lone negative UP.
    /// </summary>
    void WriteBounds(TextBuffer text, int column)
    {
        var (lower, upper) = problem.BoundsOf(column);
        var name = problem.ColumnNames[column];
        if (lower == upper)
            WriteBound(text, " FX BOUND "u8, name, lower);
        else if (double.IsNegativeInfinity(lower) && double.IsPositiveInfinity(upper))
            WriteBound(text, " FR BOUND "u8, name, null);
        else if (lower != 0 || !double.IsPositiveInfinity(upper) || problem.IsInteger(column))
        {
            bool hasLower = !double.IsNegativeInfinity(lower), hasUpper = !double.IsPositiveInfinity(upper);
            WriteBound(text, hasLower ? " LO BOUND "u8 : " MI BOUND "u8, name, hasLower ? lower : null);
            WriteBound(text, hasUpper ? " UP BOUND "u8 : " PL BOUND "u8, name, hasUpper ? upper : null);
        }
    }

    static void WriteBound(TextBuffer text, ReadOnlySpan<byte> kind, EntryName name, double? value)
    {
        text.Add(kind).Add(name);
        if (value is { } number)
            text.Add(" "u8).Add(number);
        text.Add("\n"u8);
    }
}
