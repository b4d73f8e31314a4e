using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Formats.Tables;

/// <summary>What every reader of a data file works with, and the steps that they share.</summary>
sealed record DataReading(LabelPool Labels, DataFiles Files, DiagnosticBag Diagnostics, CancellationToken Cancellation)
{
    const int MostErrors = 20;

    /// <summary>False once the file has drawn enough errors. Throws if it has too many entries.</summary>
    public bool GoesOn(FileEntries entries, DataFile file, int errorsBefore)
    {
        Cancellation.ThrowIfCancellationRequested();
        return entries.Keys.Count > Files.Limits.Elements
            ? throw new DiagnosticException(TableMessages.TooManyEntries(file.Span, file.Path, Files.Limits.Elements))
            : Diagnostics.ErrorCount < errorsBefore + MostErrors;
    }

    public NumberCells Numbers(Sheet sheet, DataFile file, DataShape shape, int firstRow, int[] columns) =>
        Numbers(sheet, file, shape, new TableLayout(new(0, []), firstRow, 0, 0, [], columns, IsGrid: false));

    public NumberCells Numbers(Sheet sheet, DataFile file, DataShape shape, TableLayout layout) =>
        new(sheet, layout, shape.Symbol, file.Decimal?[0], Diagnostics, Cancellation);

    /// <summary>A parameter's value in a cell. Null if the cell is empty, or once an error has been reported.</summary>
    public static double? Value(RowReader row, int column, DataShape shape, LabelCells labels, NumberCells numbers)
    {
        if (shape.Values == CellKind.Label && row.Fault(column) is null)
            return row[column].IsEmpty ? null : labels.Read(row.Raw(column), hasDomain: false);
        numbers.WarnIfMerged(row, column);
        return row.Stored(column) ?? (row[column].IsEmpty ? null : numbers.Read(row, column, row[column]));
    }
}
