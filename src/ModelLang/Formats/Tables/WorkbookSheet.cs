using System.Globalization;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Formats.Tables;

/// <summary>A range on one sheet of a workbook, with the stored values of its formulas.</summary>
sealed class WorkbookSheet(string path, string name, SheetCells cells, CellRange range) : Sheet(range)
{
    public override string Description => $"sheet '{name}' of '{path}'";

    public string Name => name;

    /// <summary>Finds the sheet and the cells that a file's clauses name.</summary>
    public static WorkbookSheet Of(WorkbookFile book, DataFile file, string symbol, DiagnosticBag diagnostics,
        CancellationToken cancellation)
    {
        var (sheet, range) = Locate(book, file.Sheet, file.Range, file.Span);
        string name = sheet is null
            ? DefaultSheet(book, file, symbol, diagnostics, cancellation)
            : book.FindSheet(sheet) ?? throw new DiagnosticException(
                TableMessages.NoSuchSheet(file.Span, book.Path, sheet, [.. book.Sheets.Select(each => each.Name)]));
        return new(book.Path, name, book.Cells(name, file.Span, cancellation), range);
    }

    /// <summary>
    /// Reads a range: <c>B2:F9</c>, <c>Sheet!B2:F9</c>, <c>Sheet!</c>, or the name of a range, a table or a sheet. The sheet is null if
    /// nothing names one.
    /// </summary>
    public static (string? Sheet, CellRange Range) Locate(WorkbookFile book, string? sheet, string? written, Span at)
    {
        var (prefix, cells) = CellRange.SplitSheet(written ?? "");
        sheet = prefix ?? sheet;
        if (cells.Length == 0)
            return (sheet, CellRange.All);
        var named = book.FindName(cells, sheet);
        if (named is not null)
            return (named.Sheet, named.Range ?? throw new DiagnosticException(TableMessages.NotOneRange(at, book.Path, named.Name)));
        if (book.FindSheet(cells) is { } whole && CellRange.Parse(cells) is null)
            return (whole, CellRange.All);
        return (sheet, CellRange.Parse(cells) ?? throw new DiagnosticException(TableMessages.NoSuchRange(
            at, book.Path, cells,
                [.. book.Names.Select(each => each.Name).Where(each => !each.StartsWith("_xl", StringComparison.Ordinal))])));
    }

    public override RowReader Open() => new Reader(cells.Rows, Range);

    public override Diagnostic At(Diagnostic diagnostic, int row, int column) => diagnostic with
    {
        Message = string.Create(CultureInfo.InvariantCulture,
            $"Sheet '{name}', cell {CellRange.ColumnName(column)}{row}: {diagnostic.Message}"),
        File = path,
        Line = row,
        Column = column + 1,
        SourceLine = "",
    };

    static string DefaultSheet(WorkbookFile book, DataFile file, string symbol, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        if (book.Sheets.Count == 0)
            throw new DiagnosticException(TableMessages.DamagedWorkbook(file.Span, book.Path));
        if (book.FindSheet(symbol) is { } own)
            return own;
        List<string> filled =
        [
            .. book.Sheets.Where(sheet => !sheet.IsHidden && book.Cells(sheet.Name, file.Span, cancellation).Rows.Count > 0)
                .Select(sheet => sheet.Name),
        ];
        if (filled.Count > 1)
            diagnostics.Add(TableMessages.WhichSheet(file.Span, book.Path, filled));
        return filled.FirstOrDefault() ?? book.Sheets[0].Name;
    }

    sealed class Reader(SortedDictionary<int, object?[]> rows, CellRange range) : RowReader(range)
    {
        SortedDictionary<int, object?[]>.Enumerator position = rows.GetEnumerator();
        object?[] cells = [];

        public override double? Stored(int column) => Value(column) switch
        {
            double number => number,
            LongNumberCell number => number.Value,
            TimeCell { IsDate: false } time => time.Days,
            _ => null,
        };

        public override Diagnostic? Fault(int column) => Value(column) as Diagnostic;

        public override CellRange? Merged(int column) => column < Width ? (cells[column] as MergedCell)?.Area : null;

        public override string Shown(int column) =>
            Merged(column) is null ? base.Shown(column) : Spelt(((MergedCell)cells[column]!).Value).Trim();

        protected override bool Advance()
        {
            if (!position.MoveNext())
                return false;
            (Row, cells) = position.Current;
            Width = cells.Length;
            return true;
        }

        protected override ReadOnlySpan<char> Cell(int column) => Spelt(Value(column));

        static string Spelt(object? value) => value switch
        {
            Diagnostic => "#",
            double number =>
                Numbers.Exact(double.Parse(number.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)),
            LongNumberCell number => number.Digits,
            TimeCell time => time.Label,
            _ => value as string ?? "",
        };

        /// <summary>A cell merged down several rows belongs to each of them. Across columns it is a title, or a note.</summary>
        object? Value(int column) => column >= Width ? null
            : cells[column] is not MergedCell merged ? cells[column]
            : column == merged.Area.Left ? merged.Value
            : null;
    }
}
