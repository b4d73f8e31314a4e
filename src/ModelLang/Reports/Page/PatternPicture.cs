using System.Text;
using ModelLang.Problems;
using static System.Globalization.CultureInfo;
using static ModelLang.Reports.Page.Markup;

namespace ModelLang.Reports.Page;

/// <summary>
/// Draws where a matrix has nonzeros, with a named block for each equation and variable. Its size does not grow with the matrix.
/// </summary>
static class PatternPicture
{
    const int Width = 780,
        Height = 460,
        Left = 170,
        Top = 96,
        MostBlocks = 30,
        Cell = 2;

    /// <summary>
    /// A family's stretch of an axis: where it starts and how long it is on the page, and its cells among those of the axis.
    /// </summary>
    sealed record Block(string Name, int Count, double Start, double Length, int FirstCell, int Cells);

    public static string Of(Problem problem)
    {
        if (problem.RowCount == 0 || problem.ColumnCount == 0)
            return "";
        var (rowBlocks, rowCell) = Axis(problem, problem.RowNames.Span, Height, "rows");
        var (columnBlocks, columnCell) = Axis(problem, problem.ColumnNames.Span, Width, "columns");
        var filled = new bool[rowBlocks.Sum(block => block.Cells), columnBlocks.Sum(block => block.Cells)];
        HashSet<(int Cell, int Column)> followed = [];
        var definitions = problem.Definitions.ToDictionary(definition => definition.Column);
        for (int row = 0; row < problem.RowCount; row++)
            Mark(row, problem.ColumnsOf(row));
        foreach (var implication in problem.Implications)
            Mark(implication.Row, [.. implication.Conditions.SelectMany(condition => condition.Form.Columns)]);
        foreach (var circuit in problem.Circuits)
            Mark(circuit.Row, [.. circuit.Arcs.SelectMany(arc => arc.Chosen.Columns)]);

        var svg = new StringBuilder(
            $"<svg class=\"pattern\" viewBox=\"{At(-Left)} {At(-Top)} {At(Left + Width + 60)} {At(Top + Height + 4)}\" role=\"img\" aria-label=\"The nonzeros of the matrix\">"
        );
        foreach (var (k, columns) in columnBlocks.Index())
        {
            svg.Append(
                InvariantCulture,
                $"<text transform=\"translate({At(columns.Start + columns.Length / 2)} -8) rotate(-35)\" fill=\"{Colour(k)}\">{Label(columns)}</text>"
            );
            svg.AppendJoin(
                "",
                rowBlocks.Select(rows =>
                    $"<rect x=\"{At(columns.Start)}\" y=\"{At(rows.Start)}\" width=\"{At(columns.Length)}\" height=\"{At(rows.Length)}\"/>"
                )
            );
            svg.Append(InvariantCulture, $"<path fill=\"{Colour(k)}\" d=\"")
                .AppendJoin("", rowBlocks.SelectMany(rows => Runs(filled, rows, columns)))
                .Append("\"/>");
        }
        svg.AppendJoin(
            "",
            rowBlocks.Select(rows =>
                $"<text x=\"-8\" y=\"{At(rows.Start + rows.Length / 2 + 4)}\" text-anchor=\"end\">{Label(rows)}</text>"
            )
        );
        return svg.Append("</svg>").ToString();

        void Mark(int row, ReadOnlySpan<int> columns)
        {
            // Helper rows are not drawn. A helper column may be reached by many ways, and is followed once for each row.
            foreach (int column in rowCell[row] < 0 ? [] : columns)
            {
                if (columnCell[column] < 0 && !followed.Add((rowCell[row], column)))
                    continue;
                if (columnCell[column] >= 0)
                    filled[rowCell[row], columnCell[column]] = true;
                else
                    Mark(row, [.. definitions[column].Operands.SelectMany(operand => operand.Columns)]);
            }
        }
    }

    static string Label(Block block) => $"{Escaped(Shortened(block.Name, 18))} <tspan class=\"count\">{Whole(block.Count)}</tspan>";

    /// <summary>
    /// Groups the rows or columns by family, and gives each its cell; a helper gets none. Lengths follow the square root of the counts, so
    /// that small blocks show.
    /// </summary>
    static (List<Block> Blocks, int[] CellOf) Axis(Problem problem, ReadOnlySpan<EntryName> names, double length, string whole)
    {
        var counts = new int[problem.Families.Count];
        foreach (var name in names)
            counts[name.Family] += problem.Families[name.Family].IsHelper ? 0 : 1;
        int[] families = [.. Enumerable.Range(0, counts.Length).Where(family => counts[family] > 0)];
        (string Name, int Count)[] sizes =
            families.Length > MostBlocks
                ? [(whole, counts.Sum())]
                : [.. families.Select(family => (problem.Families[family].Name, counts[family]))];
        const double Least = 14;
        double scale = (length - Least * sizes.Length) / sizes.Sum(size => Math.Sqrt(size.Count));
        List<Block> blocks = [];
        foreach (var (name, count) in sizes)
        {
            double own = Least + scale * Math.Sqrt(count);
            blocks.Add(
                new(
                    name,
                    count,
                    blocks.Sum(block => block.Length),
                    own,
                    blocks.Sum(block => block.Cells),
                    Math.Min(count, (int)(own / Cell))
                )
            );
        }
        var (blockOf, seen, cellOf) = (new int[counts.Length], new long[blocks.Count], new int[names.Length]);
        for (int k = 0; k < families.Length && blocks.Count > 1; k++)
            blockOf[families[k]] = k;
        for (int item = 0; item < names.Length; item++)
        {
            int own = blockOf[names[item].Family];
            cellOf[item] =
                counts[names[item].Family] == 0 ? -1 : blocks[own].FirstCell + (int)(seen[own]++ * blocks[own].Cells / blocks[own].Count);
        }
        return (blocks, cellOf);
    }

    static IEnumerable<string> Runs(bool[,] filled, Block rows, Block columns)
    {
        double width = columns.Length / columns.Cells,
            height = rows.Length / rows.Cells;
        for (int row = 0; row < rows.Cells; row++)
        {
            for (int column = 0, run = 0; column <= columns.Cells; column++)
            {
                if (column < columns.Cells && filled[rows.FirstCell + row, columns.FirstCell + column])
                {
                    run++;
                    continue;
                }
                if (run > 0)
                    yield return $"M{At(columns.Start + (column - run) * width)} {At(rows.Start + row * height)}h{At(run * width)}v{At(height)}h{At(-run * width)}z";
                run = 0;
            }
        }
    }
}
