using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Formats.Tables;

/// <summary>
/// Reads a range that has no labels and no header, row by row: the members of a set, or a value for each entry of a domain in turn.
/// </summary>
static class OrderedCells
{
    public static FileEntries Read(Sheet sheet, DataFile file, DataShape shape, DataReading reading)
    {
        var area = Extent(sheet);
        var labels = new LabelCells(sheet, file, reading.Labels, reading.Cancellation);
        return shape.Values == CellKind.None ? Members(sheet, file, shape, labels) : Values(sheet, area, file, shape, labels, reading);
    }

    /// <summary>The range, with any open side closed at the last filled cell.</summary>
    public static CellRange Extent(Sheet sheet)
    {
        var range = sheet.Range;
        int bottom = range.Top - 1, right = range.Left - 1;
        using var row = sheet.Open();
        while (row.Read())
        {
            bottom = row.Row;
            for (int column = right + 1; column < row.Width; column++)
                right = row[column].IsEmpty ? right : column;
        }

        return range with
        {
            Bottom = range.Bottom > SheetCells.MostRows ? bottom : range.Bottom,
            Right = range.Right > SheetCells.MostColumns ? right : range.Right,
        };
    }

    static SheetEntries Members(Sheet sheet, DataFile file, DataShape shape, LabelCells labels)
    {
        var entries = new SheetEntries(sheet, shape.Arity ?? 1, (_, row, column) => (row, column));
        var key = new int[entries.Keys.Arity];
        int position = 0;
        using var row = sheet.Open();
        while (row.Read())
        {
            for (int column = sheet.Range.Left; column < row.Width; column++)
            {
                if (row.Fault(column) is { } fault)
                    throw new DiagnosticException(sheet.At(fault, row.Row, column));
                key[position] = labels.Read(row[column], shape.DomainName(position) is not null);
                position += key[position] == LabelPool.None ? 0 : 1;
                if (position < key.Length)
                    continue;
                entries.Add(key, row.Row, column);
                position = 0;
            }
        }

        return position == 0 ? entries : throw new DiagnosticException(TableMessages.UnevenMembers(file.Span, shape.Symbol, key.Length));
    }

    static SheetEntries Values(Sheet sheet, CellRange area, DataFile file, DataShape shape, LabelCells labels, DataReading reading)
    {
        var keys = shape.Keys?.Invoke()
            ?? throw new DiagnosticException(TableMessages.ClauseDoesNotApply(file.Span, "ordered", "an open domain"));
        int width = area.Right - area.Left + 1;
        long cells = (long)width * (area.Bottom - area.Top + 1);
        if (cells != keys.Count)
            throw new DiagnosticException(
                TableMessages.WrongCellCount(file.Span, sheet.Description, area.ToString(), cells, shape.Symbol, keys.Count));

        var entries = new SheetEntries(sheet, keys.Arity, (_, row, column) => (row, column));
        var numbers = reading.Numbers(sheet, file, shape, area.Top, [.. Enumerable.Range(area.Left, width)]);
        using var row = sheet.Open();
        for (int errors = reading.Diagnostics.ErrorCount; reading.GoesOn(entries, file, errors) && row.Read();)
        {
            for (int column = area.Left; column <= area.Right; column++)
            {
                if (DataReading.Value(row, column, shape, labels, numbers) is not { } value)
                    continue;
                entries.Add(keys[(row.Row - area.Top) * width + column - area.Left], row.Row, column);
                entries.Values.Add(value);
            }
        }

        return entries;
    }
}
