using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Formats.Tables;

/// <summary>One sheet of an xlsx workbook, with the stored values of its formulas.</summary>
sealed class WorkbookSheet(string path, string name, SortedDictionary<int, object?[]> rows, CellRange range) : Sheet
{
    public override string Description => $"sheet '{name}' of '{path}'";

    public static WorkbookSheet Load(
        string path, byte[] bytes, DataFile file, string symbol, CellRange range, Limits limits, DiagnosticBag diagnostics,
        CancellationToken cancellation)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            if (archive.Entries.Sum(entry => (double)(ulong)entry.Length) > limits.WorkbookBytes)
                throw TooLarge();

            // ExcelDataReader asks for code page 1252 by number, even for a workbook that has no use for it.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes));
            MoveToSheet(reader, path, file, symbol, diagnostics);

            // It also unpacks each row to the sheet's full width, so one far cell can make a small file vast.
            if ((double)reader.RowCount * reader.FieldCount > limits.WorkbookBytes)
                throw TooLarge();
            var rows = ReadRows(reader, range, cancellation);
            foreach (var (row, column, fault) in FormulaFaults.Find(archive, reader.Name, cancellation))
                Put(rows, row, column, fault);
            return new(path, reader.Name, rows, range);
        }
        catch (Exception failure) when (failure is not (DiagnosticException or OperationCanceledException))
        {
            // The zip, XML and workbook readers throw a dozen kinds of exception at a damaged file.
            throw new DiagnosticException(TableMessages.DamagedWorkbook(file.Span, path));
        }

        DiagnosticException TooLarge() => new(TableMessages.WorkbookTooLarge(file.Span, path, limits.WorkbookBytes));
    }

    public override RowReader Open() => new Reader(rows, range);

    public override Diagnostic At(Diagnostic diagnostic, int row, int column) => diagnostic with
    {
        Message = string.Create(CultureInfo.InvariantCulture,
            $"Sheet '{name}', cell {CellRange.ColumnName(column)}{row}: {diagnostic.Message}"),
        File = path,
        Line = row,
        Column = column + 1,
        SourceLine = "",
    };

    static void MoveToSheet(IExcelDataReader reader, string path, DataFile file, string symbol, DiagnosticBag diagnostics)
    {
        List<string> names = [], filled = [];
        do
        {
            if (CellText.Same(reader.Name, file.Sheet ?? symbol))
                return;
            names.Add(reader.Name);
            if (reader.FieldCount > 0 && reader.VisibleState is not ("hidden" or "veryhidden"))
                filled.Add(reader.Name);
        }
        while (reader.NextResult());
        if (file.Sheet is not null)
            throw new DiagnosticException(TableMessages.NoSuchSheet(file.Span, path, file.Sheet, names));
        if (filled.Count > 1)
            diagnostics.Add(TableMessages.WhichSheet(file.Span, path, filled));
        reader.Reset();
        for (int before = filled.Count == 0 ? 0 : names.IndexOf(filled[0]); before > 0; before--)
            reader.NextResult();
    }

    static SortedDictionary<int, object?[]> ReadRows(IExcelDataReader reader, CellRange range, CancellationToken cancellation)
    {
        SortedDictionary<int, object?[]> rows = [];
        var cells = new object?[reader.FieldCount];
        for (int row = 1; row <= range.Bottom && reader.Read(); row++)
        {
            cancellation.ThrowIfCancellationRequested();
            int width = 0;
            for (int column = 0; column < cells.Length; column++)
                width = (cells[column] = reader.GetValue(column)) is null ? width : column + 1;
            if (width > 0)
                rows[row] = cells[..width];
        }

        // A cell merged down several rows belongs to each of them. Across columns it is a title, or a note.
        foreach (var merged in reader.MergeCells ?? [])
        {
            object? value = rows.GetValueOrDefault(merged.FromRow + 1)?.ElementAtOrDefault(merged.FromColumn);
            for (int row = merged.FromRow + 2; value is not null && row <= Math.Min(merged.ToRow + 1, reader.RowCount); row++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (rows.ContainsKey(row))
                    Put(rows, row, merged.FromColumn, value);
            }
        }
        return rows;
    }

    static void Put(SortedDictionary<int, object?[]> rows, int row, int column, object value)
    {
        var cells = rows.GetValueOrDefault(row) ?? [];
        Array.Resize(ref cells, Math.Max(cells.Length, column + 1));
        cells[column] = value;
        rows[row] = cells;
    }

    sealed class Reader(SortedDictionary<int, object?[]> rows, CellRange range) : RowReader(range)
    {
        SortedDictionary<int, object?[]>.Enumerator position = rows.GetEnumerator();
        object?[] cells = [];

        public override double? Stored(int column) => Value(column) switch { double number => number, int whole => whole, _ => null };

        public override Diagnostic? Fault(int column) => Value(column) as Diagnostic;

        protected override bool Advance()
        {
            if (!position.MoveNext())
                return false;
            (Row, cells) = position.Current;
            Width = cells.Length;
            return true;
        }

        protected override ReadOnlySpan<char> Cell(int column) => cells[column] switch
        {
            null => "",
            Diagnostic => "#",
            double number =>
                Numbers.Exact(double.Parse(number.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)),
            DateTime moment => DateLabels.Text(moment),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture),
        };

        object? Value(int column) => column < Width ? cells[column] : null;
    }
}
