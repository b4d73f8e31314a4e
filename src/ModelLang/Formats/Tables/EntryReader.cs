using System.Runtime.InteropServices;
using ModelLang.Data;
using ModelLang.Diagnostics;

namespace ModelLang.Formats.Tables;

/// <summary>Turns the rows of a table, whose layout is known, into entries.</summary>
sealed class EntryReader(Sheet sheet, TableLayout layout, DataShape shape, LabelCells labels, NumberCells numbers,
    DiagnosticBag diagnostics)
{
    readonly int[] key = new int[layout.Arity];
    readonly bool[] hasDomain = [.. Enumerable.Range(0, layout.Arity).Select(position => shape.DomainName(position) is not null)];
    readonly bool isText = sheet.Delimiter is not null;

    /// <summary>The labels of a grid's columns, which are 1, 2, 3 unless a header replaces them.</summary>
    readonly int[] columnLabels = [.. Enumerable.Range(1, layout.ValueColumns.Length)];

    /// <summary>The members so far, of a set that takes only some of the columns and so may meet each many times.</summary>
    readonly HashSet<string>? projected = layout.ValueColumns.Length == 0 && layout.Right - layout.Left > layout.Arity ? [] : null;

    /// <summary>Columns between the table's edges that have no header, and so should be empty.</summary>
    readonly int[] gaps = [.. Enumerable.Range(0, layout.Right)
        .Where(column => layout.Header[column].Length == 0 && (layout.IsGrid || column < layout.Left)).Except(layout.KeyColumns)];

    int rowCount;
    long blanks;
    (int Row, int Column) firstBlank;

    public SheetEntries Entries { get; } = new(sheet, layout.Arity, layout.LabelAt);

    public void Read(RowReader row)
    {
        if (row.Row < layout.FirstRow)
        {
            if (layout.IsGrid && row.Row == layout.Header.Number)
                ReadColumnLabels(row);
            return;
        }
        rowCount++;
        if (!FitsTable(row) || !ReadKey(row))
            return;
        if (layout.ValueColumns.Length == 0 && IsNewMember())
            Entries.Add(key, row.Row, 0);
        for (int index = 0; index < layout.ValueColumns.Length; index++)
        {
            if (layout.IsGrid && (key[^1] = columnLabels[index]) == LabelPool.None)
                continue;
            ReadValue(row, layout.ValueColumns[index]);
        }
    }

    /// <summary>A few holes in a full table, or a column with nothing in it, are likelier slips than sparse data.</summary>
    public void WarnOfBlanks()
    {
        long filled = Entries.Keys.Count;
        if (blanks > 0 && shape.Values == CellKind.Number && (filled == 0 || blanks * (layout.IsGrid ? 5 : 1) <= filled))
            diagnostics.Add(sheet.At(TableMessages.LikelySlip(shape.Symbol, blanks - 1), firstBlank.Row, firstBlank.Column));
    }

    void ReadColumnLabels(RowReader row)
    {
        for (int index = 0; index < columnLabels.Length; index++)
            columnLabels[index] = ReadLabel(row, layout.ValueColumns[index], hasDomain[^1]);
    }

    bool FitsTable(RowReader row)
    {
        if (isText && row.Width < layout.Right)
            return Reject(TableMessages.ShortRow(row.Width - layout.Left, layout.Right - layout.Left), row, row.Width);

        // Beside a list in a workbook, a note cannot have pushed other cells out of place.
        if (!isText && !layout.IsGrid)
            return true;
        foreach (int column in gaps)
        {
            if (!IsEmptyOutside(row, column))
                return false;
        }
        for (int column = layout.Right; column < row.Width; column++)
        {
            if (!IsEmptyOutside(row, column))
                return false;
        }
        return true;
    }

    bool IsEmptyOutside(RowReader row, int column) =>
        row[column].IsEmpty || Reject(TableMessages.StrayCell(row[column].ToString(), sheet.Delimiter == ','), row, column);

    bool ReadKey(RowReader row)
    {
        int[] columns = layout.KeyColumns;
        for (int position = 0; position < columns.Length; position++)
        {
            if (columns[position] != TableLayout.RowNumberColumn && row[columns[position]].IsEmpty && HasNothingToRead(row))
                return false;
            if ((key[position] = ReadLabel(row, columns[position], hasDomain[position])) == LabelPool.None)
                return false;
        }
        return true;
    }

    /// <summary>Lists of different lengths may stand side by side.</summary>
    bool HasNothingToRead(RowReader row) => layout.KeyColumns.Concat(layout.ValueColumns).All(column => row[column].IsEmpty);

    int ReadLabel(RowReader row, int column, bool inDomain)
    {
        var fault = row.Fault(column);
        int label = fault is not null ? LabelPool.None
            : column == TableLayout.RowNumberColumn ? rowCount
            : labels.Read(row.Raw(column), inDomain);
        if (label == LabelPool.None)
            Reject(fault ?? TableMessages.EmptyKey(), row, column);
        return label;
    }

    void ReadValue(RowReader row, int column)
    {
        if (shape.Values == CellKind.Number)
            numbers.WarnIfMerged(row, column);
        double? value = shape.Values == CellKind.Label ? null : row.Stored(column);
        if (value is null)
        {
            var text = row[column];
            if (text.IsEmpty)
            {
                bool diagonal = layout.IsGrid && key is [.., var from, var to] && from == to;
                if (!diagonal && blanks++ == 0)
                    firstBlank = (row.Row, column);
                return;
            }
            value = shape.Values switch
            {
                CellKind.Label => ReadLabel(row, column, inDomain: false) is var label and not LabelPool.None ? label : null,
                CellKind.None when text is "x" or "X" => 1,
                _ => numbers.Read(row, column, text),
            };
        }
        if (value is null || (value == 0 && shape.Values == CellKind.None))
            return;
        Entries.Add(key, row.Row, column);
        if (shape.Values != CellKind.None)
            Entries.Values.Add(value.Value);
    }

    bool IsNewMember() =>
        projected?.GetAlternateLookup<ReadOnlySpan<char>>().Add(MemoryMarshal.Cast<int, char>(key)) ?? true;

    bool Reject(Diagnostic error, RowReader row, int column)
    {
        diagnostics.Add(sheet.At(error, row.Row, column));
        return false;
    }
}
