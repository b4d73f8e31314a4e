using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Formats.Tables;

/// <summary>Reads the binary workbooks of Excel 97 to 2003.</summary>
sealed class XlsFile : WorkbookFile
{
    readonly byte[] bytes;
    readonly XlsRecords records;

    public XlsFile(string path, byte[] bytes, Limits limits, Span at) : base(path, limits)
    {
        this.bytes = bytes;
        try
        {
            // Its records are read first because that checks the container, in which a loop would keep the other reader for ever.
            records = XlsRecords.Of(bytes) ?? throw new DiagnosticException(TableMessages.LockedWorkbook(at, path));
            using var reader = OpenReader();
            do
                Sheets.Add((reader.Name, reader.VisibleState is "hidden" or "veryhidden"));
            while (reader.NextResult());
            Names.AddRange(records.Names());
        }
        catch (InvalidPasswordException)
        {
            throw new DiagnosticException(TableMessages.LockedWorkbook(at, path));
        }
    }

    protected override void Read(string sheet, SheetCells cells, CancellationToken cancellation)
    {
        using var reader = OpenReader();
        while (reader.Name != sheet && reader.NextResult())
            continue;

        List<(int Column, object Value)> filled = [];
        for (int row = 1; reader.Read(); row++)
        {
            cancellation.ThrowIfCancellationRequested();
            filled.Clear();
            for (int column = 0; column < reader.FieldCount; column++)
            {
                if (reader.GetValue(column) is { } value)
                    filled.Add((column, Cell(value, reader.GetNumberFormatIndex(column), reader.GetNumberFormatString(column))));
            }

            cells.Put(row, filled);
        }

        foreach (var (row, column, error) in records.Errors(sheet))
            cells.Put(row, [(column, TableMessages.ErrorCell(error))]);
        foreach (var area in reader.MergeCells ?? [])
            cells.Merged.Add(new(area.FromRow + 1, area.FromColumn, area.ToRow + 1, area.ToColumn));
    }

    IExcelDataReader OpenReader()
    {
        // ExcelDataReader asks for code page 1252 by number, even for a workbook that has no use for it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return ExcelReaderFactory.CreateBinaryReader(new MemoryStream(bytes));
    }

    /// <summary>The library has already made dates of some numbers, so those are first turned back into what the cell stores.</summary>
    object Cell(object value, int formatId, string? format)
    {
        double? stored = value switch
        {
            double number => number,
            int whole => whole,
            TimeSpan duration => duration.TotalDays,
            DateTime moment when records.From1904 => moment.ToOADate() - 1462,
            DateTime moment => moment.ToOADate() < 61 ? moment.ToOADate() - 1 : moment.ToOADate(),
            _ => null,
        };
        return stored is null
            ? Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""
            : CellValues.Of(stored.Value, CellValues.StyleOf(formatId, format), records.From1904);
    }
}
