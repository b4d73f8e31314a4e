using System.Globalization;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Formats.Tables;

/// <summary>
/// Decides which columns are keys and which are values: those that clauses name, else those headed like the sets, else the leading
/// ones.
/// </summary>
sealed class ColumnChooser
{
    readonly Sheet sheet;
    readonly DataFile file;
    readonly DataShape shape;
    readonly SampleRow header;
    readonly List<SampleRow> body;

    /// <summary>The table's columns that have no role yet.</summary>
    readonly List<int> free;

    ColumnChooser(Sheet sheet, DataFile file, DataShape shape, List<SampleRow> rows)
    {
        (this.sheet, this.file, this.shape) = (sheet, file, shape);
        body = file.NoHeader ? rows : rows[1..];
        header = file.NoHeader ? Numbered(rows) : rows[0];

        // A key column may lack a header only at the left, as in the corner of a grid.
        int left = rows.Min(row => row.First);
        free = [.. Enumerable.Range(left, header.Width - left)
            .Where(column => header[column].Length > 0 || (column < header.First && body.Any(row => row[column].Length > 0)))];
    }

    public static TableLayout Choose(Sheet sheet, DataFile file, DataShape shape, LabelPool labels, DiagnosticBag diagnostics)
    {
        var rows = SampleRow.Take(sheet);
        if (rows.Count == 0)
            throw new DiagnosticException(TableMessages.Empty(file.Span, sheet.Description));
        var chooser = new ColumnChooser(sheet, file, shape, rows[HeaderRow.Find(rows, file, shape, sheet, diagnostics)..]);
        var layout = chooser.Choose();
        if (!file.NoHeader && !file.IsGrid && file.Keys.IsEmpty && file.Column is null)
            chooser.DoubtHeader(layout, labels, diagnostics);
        return layout;
    }

    /// <summary>Stands in for a missing header. A text file's first row sets the width, so that a ragged row still shows.</summary>
    SampleRow Numbered(List<SampleRow> rows)
    {
        int left = rows.Min(row => row.First), width = rows.Max(row => row.Width);
        if (sheet.Delimiter is not null)
        {
            using var reader = sheet.Open();
            reader.Read();
            width = Math.Min(width, reader.Width);
        }
        return new(rows[0].Number, [.. Enumerable.Range(0, width)
            .Select(column => column < left ? "" : (column - left + 1).ToString(CultureInfo.InvariantCulture))]);
    }

    TableLayout Choose()
    {
        int left = free[0], columns = free.Count;
        int valueCount = file.IsGrid || shape.Values != CellKind.None ? 1 : 0;
        int? keyCount = file.IsGrid ? shape.Arity - 1 : shape.Arity;
        if (keyCount is { } wanted && !file.Keys.IsEmpty && file.Keys.Length != wanted)
            throw new DiagnosticException(TableMessages.WrongKeyCount(file.Span, shape.Symbol, wanted, file.Keys.Length));

        int[] keys = [.. file.Keys.Select(Claim)];
        int? value = file.Column is not null ? Claim(file.Column) : null;
        keyCount ??= keys.Length > 0 ? keys.Length : file.IsGrid || valueCount == 0 ? 1 : columns - 1;
        if (columns + keys.Count(TableLayout.RowNumberColumn) < keyCount + valueCount)
            throw new DiagnosticException(
                TableMessages.TooFewColumns(file.Span, sheet.Description, shape.Symbol, keyCount.Value + valueCount, columns));
        if (valueCount > 0 && !file.IsGrid)
            value ??= ClaimOnly(column => CellText.Names(header[column], shape.Symbol) && !NamesDomain(column)
                && (column != left || HoldsValues(column)));
        if (keys.Length == 0)
            keys = ChooseKeys(Math.Max(0, keyCount.Value));

        int[] values = file.IsGrid ? [.. free] : valueCount == 0 ? [] : [value ?? ChooseValue()];
        return new(header, header.Number + (file.NoHeader ? 0 : 1), left, header.Width, keys, values, file.IsGrid);
    }

    int[] ChooseKeys(int count)
    {
        var keys = new int?[count];
        int[] leading = [.. free.Take(count)];
        bool isList = !file.IsGrid && shape.Arity is not null;
        foreach (var positions in Enumerable.Range(0, count).GroupBy(KeyName, StringComparer.OrdinalIgnoreCase))
        {
            // Elsewhere a column of numbers under the set's name is likelier a count, or one column of a grid.
            int[] headed = [.. free.Where(column =>
                positions.Key is not null && CellText.Names(header[column], positions.Key)
                    && (isList || leading.Contains(column) || !HoldsNumbers(column)))];
            if (headed.Length != positions.Count())
                continue;
            foreach (var (position, column) in positions.Zip(headed))
                keys[position] = Take(column);
        }
        return [.. keys.Select(key => key ?? Take(free[0]))];
    }

    string? KeyName(int position) =>
        shape.DomainName(position) ?? (shape is { Values: CellKind.None, Arity: null or 1 } ? shape.Symbol : null);

    int ChooseValue() => free.Count == 1 ? free[0] : ClaimOnly(column => CellText.Same(header[column], "value"))
        ?? throw new DiagnosticException(
            TableMessages.WhichColumn(file.Span, sheet.Description, shape.Symbol, [.. free.Select(column => header[column])]));

    /// <summary>Takes the column that a clause names. With no header, a column is named by its number in the table or its letter.</summary>
    int Claim(string name)
    {
        int[] found = [.. free.Where(column => CellText.Same(header[column], name)
            || (file.NoHeader && CellText.Same(CellRange.ColumnName(column), name)))];
        if (found.Length == 0)
            found = [.. free.Where(column => CellText.SameWords(header[column], name))];
        if (found.Length == 0 && name == "#" && file.Keys.Contains(name))
            return TableLayout.RowNumberColumn;
        int listed = file.Keys.Count(key => CellText.Same(key, name));
        if (found.Length > Math.Max(1, listed))
            throw new DiagnosticException(sheet.At(TableMessages.RepeatedHeader(name), header.Number, found[1]));
        return found.Length > 0 ? Take(found[0]) : throw new DiagnosticException(
            TableMessages.NoSuchColumn(
                file.Span, sheet.Description, name, [.. free.Select(column => header[column]).Where(text => text.Length > 0)]));
    }

    int? ClaimOnly(Func<int, bool> fits) => free.Where(fits).ToList() is [var only] ? Take(only) : null;

    int Take(int column)
    {
        free.Remove(column);
        return column;
    }

    bool NamesDomain(int column) => shape.DomainNames.Any(name => name is not null && CellText.Names(header[column], name));

    bool HoldsValues(int column) => shape.Values == CellKind.Label || HoldsNumbers(column);

    bool HoldsNumbers(int column) => body.Any(row => NumberText.IsNumber(row[column]));

    /// <summary>A forgotten <c>no header</c> would lose the first entry.</summary>
    void DoubtHeader(TableLayout layout, LabelPool labels, DiagnosticBag diagnostics)
    {
        if (layout.KeyColumns.Concat(layout.ValueColumns)
            .Any(column => header[column].Length == 0 || HeaderRow.NamesSet(header[column], shape)))
            return;
        int telling = layout.ValueColumns.Concat(layout.KeyColumns).First();
        if (NumberText.IsNumber(header[telling]))
        {
            string clause = shape.Values == CellKind.None ? "keys" : "column";
            diagnostics.Add(sheet.At(TableMessages.HeaderIsNumber(header[telling], clause), header.Number, telling));
        }
        else if (shape.Values != CellKind.Number && layout.KeyColumns is [var key, ..]
            && (layout.KeyColumns.All(LooksLikeData) || Enumerable.Range(layout.Left, layout.Right - layout.Left).All(NumberOrKey)))
        {
            diagnostics.Add(sheet.At(TableMessages.HeaderLooksLikeData(header[key]), header.Number, key));
        }

        // Lyon,420 above Porto,610; but not km,1,2,3 above the rows of a grid.
        bool NumberOrKey(int column) =>
            layout.Right - layout.Left == layout.KeyColumns.Length + 1
                && (layout.KeyColumns.Contains(column) || NumberText.IsNumber(header[column]));

        bool LooksLikeData(int column) => (shape.Arity is not null && labels.Find(header[column]) != LabelPool.None)
            || (body.Count > 0 && Stem(header[column]) is { } stem && stem == Stem(body[0][column]));

        static string? Stem(string label) =>
            label.AsSpan().TrimEnd("0123456789") is var stem && stem.Length < label.Length ? stem.ToString() : null;
    }
}
