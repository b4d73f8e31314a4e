using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Formats.Tables;

/// <summary>Where cells go. If <see cref="Pours"/>, they fill the range one after another, whatever rows they came in.</summary>
sealed record SheetTarget(string Sheet, CellRange Range, bool Pours);

/// <summary>Decides whether cells can go into a user's workbook with nothing lost, and if so has them written.</summary>
sealed class WorkbookEditor
{
    readonly string path;
    readonly Limits limits;
    readonly WorkbookFile original;

    /// <summary>Null if the workbook is in a format that cannot be written.</summary>
    readonly XlsxDraft? draft;

    readonly string? refusal;

    /// <param name="path">The workbook's full path.</param>
    /// <param name="bytes">What it holds. It is new if this is empty.</param>
    /// <param name="limits">For reading it.</param>
    /// <param name="at">The statement that first writes it.</param>
    public WorkbookEditor(string path, byte[] bytes, Limits limits, Span at)
    {
        (this.path, this.limits) = (path, limits);
        original = new OpenFile(path, bytes.Length > 0 ? bytes : XlsxDraft.Blank(), limits).Workbook(at);
        bool isXlsx = path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase) || (bytes.Length > 0 && original is XlsxFile);
        if (!isXlsx || original is not XlsxFile book)
            refusal = "only xlsx workbooks can be written";
        else if (book.Package.Parts.Exists(part => part.StartsWith("_xmlsignatures/", StringComparison.Ordinal)))
            refusal = "a change would void its signature";
        else
            draft = WorkbookFile.Guarded(path, limits, at, () => new XlsxDraft(book));
    }

    public bool IsChanged { get; private set; }

    public byte[] ToBytes() => draft!.ToBytes();

    /// <summary>A range that is no cells and no name in the workbook becomes a sheet of that name.</summary>
    public SheetTarget Locate(DataFile file, CellBlock block, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var (prefix, cells) = CellRange.SplitSheet(file.Range ?? "");
        bool isUnknown = cells.Length > 0 && CellRange.Parse(cells) is null && original.FindName(cells, prefix ?? file.Sheet) is null;
        if (isUnknown && ((prefix ?? file.Sheet) is null && !cells.Contains(':')))
            return new(SheetName(cells), CellRange.All, Pours: false);

        var (sheet, range) = WorkbookSheet.Locate(original, file.Sheet, file.Range, file.Span);
        sheet ??= file.Range is null ? block.Title : original.Sheets.FirstOrDefault().Name ?? "Sheet1";
        return new(SheetName(sheet), range, file.InOrder && range.Right < SheetCells.MostColumns);
    }

    /// <summary>The target's cells as they are now.</summary>
    public Sheet Sheet(SheetTarget target, DataFile file, CancellationToken cancellation)
    {
        var book = IsChanged ? WorkbookFile.Open(path, ToBytes(), limits, file.Span) : original;
        var cells = book.FindSheet(target.Sheet) is { } name ? book.Cells(name, file.Span, cancellation) : new(0);
        return new WorkbookSheet(path, target.Sheet, cells, target.Range);
    }

    /// <summary>Writes the cells, or leaves the workbook as it is and says why.</summary>
    public string? Write(SheetTarget target, CellBlock block, Span at, CancellationToken cancellation)
    {
        var range = target.Range;
        block = target.Pours ? block.Poured(range.Right - range.Left + 1) : block;
        var area = range with { Bottom = range.Top + block.Rows.Count - 1, Right = range.Left + block.Width - 1 };
        if (area.Bottom > Math.Min(range.Bottom, SheetCells.MostRows) || area.Right > Math.Min(range.Right, SheetCells.MostColumns - 1))
            throw new DiagnosticException(TableMessages.DoesNotFit(at, range.ToString(), block.Rows.Count, block.Width));
        if (draft is null)
            return refusal;

        var sheet = WorkbookFile.Guarded(path, limits, at, () => draft.Sheet(target.Sheet));
        var earlier = range.IsCorner ? EarlierResults(sheet, range) : range;
        if (block.HasHeader && LostColumn(target, earlier, block, at, cancellation) is { } lost)
            return $"its column '{lost}' on sheet '{target.Sheet}' would be lost";

        Dictionary<(int Row, int Column), object?> changes = [];
        foreach (var cell in sheet.Filled.Where(cell => block.Clears && earlier.Contains(cell.Row, cell.Column)))
            changes[cell] = null;
        foreach (var (down, row) in block.Rows.Index())
        {
            foreach (var (right, value) in row.Index().Where(cell => cell.Item != CellBlock.Untouched))
                changes[(range.Top + down, range.Left + right)] = value;
        }

        string? obstacle = changes.Select(change => Obstacle(sheet, target.Sheet, change.Key, change.Value, block.Clears ? earlier : range))
            .FirstOrDefault(found => found is not null);
        if (obstacle is not null)
            return obstacle;
        foreach (var ((row, column), value) in changes)
        {
            cancellation.ThrowIfCancellationRequested();
            sheet.Set(row, column, value);
        }

        IsChanged = true;
        return null;
    }

    /// <summary>The block of filled cells at a corner, up to the first empty row and column.</summary>
    static CellRange EarlierResults(SheetDraft sheet, CellRange corner)
    {
        var inside = sheet.Filled.Where(cell => corner.Contains(cell.Row, cell.Column)).ToList();
        var area = corner with { Bottom = corner.Top - 1, Right = corner.Left - 1 };

        // A grid's own corner is empty, so it is found through its first labels: those in its top row and its left column.
        int? firstRow = inside.Where(cell => cell.Column == corner.Left).Min(cell => (int?)cell.Row);
        int? firstColumn = inside.Where(cell => cell.Row == corner.Top).Min(cell => (int?)cell.Column);
        if (firstRow is not { } top || firstColumn is not { } left)
            return area;
        bool hasEmptyCorner = !inside.Exists(cell => cell.Row < top && cell.Column < left);
        bool hasHeaders = Enumerable.Range(corner.Top, top - corner.Top).All(row => sheet.IsFilled(row, left));
        bool hasKeys = Enumerable.Range(corner.Left, left - corner.Left).All(column => sheet.IsFilled(top, column));
        if (!hasEmptyCorner || !hasHeaders || !hasKeys)
            return area;

        area = corner with { Bottom = top, Right = left };
        while (sheet.IsFilled(corner.Top, area.Right + 1) || sheet.IsFilled(top, area.Right + 1))
            area = area with { Right = area.Right + 1 };
        while (sheet.IsFilled(area.Bottom + 1, corner.Left))
            area = area with { Bottom = area.Bottom + 1 };
        return area;
    }

    /// <summary>A heading of the user's own in the table that is to be replaced.</summary>
    string? LostColumn(SheetTarget target, CellRange earlier, CellBlock block, Span at, CancellationToken cancellation)
    {
        if (original.FindSheet(target.Sheet) is not { } name || earlier.Bottom < earlier.Top)
            return null;
        var header = original.Cells(name, at, cancellation).Rows.GetValueOrDefault(earlier.Top) ?? [];
        return header.Take(earlier.Right + 1).Skip(earlier.Left).OfType<string>()
            .FirstOrDefault(old => !block.Rows[0].OfType<string>().Any(heading => CellText.Same(heading, old)));
    }

    string? Obstacle(SheetDraft sheet, string name, (int Row, int Column) cell, object? value, CellRange mayReplace)
    {
        var (row, column) = cell;
        string? what = sheet.HasFormula(row, column) ? "holds a formula"
            : sheet.IsFilled(row, column) && !mayReplace.Contains(row, column) ? "holds something apart from earlier results"
            : value is not null && sheet.IsHiddenByMerge(row, column) ? "is merged with another"
            : IsTableHeader(name, row, column) && !Equals(value, original.Cells(name, default, default)[row, column]) ? "heads a table"
            : null;
        return what is null ? null : FormattableString.Invariant($"cell {CellRange.ColumnName(column)}{row} of sheet '{name}' {what}");
    }

    bool IsTableHeader(string sheet, int row, int column) =>
        ((XlsxFile)original).TableHeaders.Exists(header => header.Sheet == sheet && header.Cells.Contains(row, column));

    string SheetName(string wanted) => original.FindSheet(wanted) ?? ResultWriter.SheetName(wanted);
}
