using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Formats.Tables;

/// <summary>Reads the entries of a <see cref="BlockLayout"/>.</summary>
sealed class BlockReader
{
    readonly Sheet sheet;
    readonly DataFile file;
    readonly DataShape shape;
    readonly DataReading reading;
    readonly BlockLayout layout;
    readonly LabelCells labels;
    readonly NumberCells numbers;
    readonly SheetEntries entries;

    /// <summary>A list of members may name one many times.</summary>
    readonly TupleTable members;

    BlockReader(Sheet sheet, DataFile file, DataShape shape, DataReading reading)
    {
        (this.sheet, this.file, this.shape, this.reading) = (sheet, file, shape, reading);
        layout = new(sheet, file);
        labels = new(sheet, file, reading.Labels, reading.Cancellation);
        int[] values = [.. layout.Columns.Select(each => each.Column)];
        numbers = reading.Numbers(sheet, file, shape, layout.FirstRow, values);
        entries = new(sheet, layout.Down + layout.Across, layout.LabelAt);
        members = new(entries.Keys.Arity);
    }

    /// <summary>Whether a set has every key of the block, whatever stands in its cell.</summary>
    bool ListsMembers => file.Members == "all" || (file.Members is null && (layout.Down == 0 || layout.Across == 0));

    public static FileEntries Read(Sheet sheet, DataFile file, DataShape shape, DataReading reading)
    {
        int stated = (file.Down ?? 0) + (file.Across ?? 0);
        if (shape.Arity is { } arity && arity != stated)
            throw new DiagnosticException(TableMessages.WrongBlock(file.Span, shape.Symbol, arity, stated));
        if (file.Members is not (null or "all" or "filled" or "marked"))
            throw new DiagnosticException(TableMessages.BadClause(file.Span, "members", file.Members, "\"all\", \"filled\" or \"marked\""));
        if (!file.Headings.IsEmpty && file.Across != 1)
            throw new DiagnosticException(TableMessages.ClauseDoesNotApply(file.Span, "headings", "a block without 'across 1'"));
        return new BlockReader(sheet, file, shape, reading).ReadAll();
    }

    SheetEntries ReadAll()
    {
        bool isSet = shape.Values == CellKind.None;
        var key = new int[entries.Keys.Arity];
        int[][] columnLabels = [.. layout.Columns.Select(each => Intern(each.Labels, layout.Down, layout.FirstRow, each.Column))];
        int errors = reading.Diagnostics.ErrorCount;
        foreach (var (row, rowLabels) in layout.Rows(reading.Cancellation))
        {
            if (rowLabels is null)
            {
                WarnOfUnlabelled(row);
                continue;
            }

            foreach (int column in layout.KeyColumns.Where(column => row.Fault(column) is not null))
                reading.Diagnostics.Add(sheet.At(row.Fault(column)!, row.Row, column));
            Intern(rowLabels, 0, row.Row, 0).CopyTo(key, 0);
            if (isSet && layout.Across == 0 && layout.Columns.Count == 0)
                AddMember(key, row.Row, 0, "");
            foreach (var (index, (column, _)) in layout.Columns.Index())
            {
                columnLabels[index].CopyTo(key, layout.Down);
                if (isSet)
                    ReadMember(key, row, column);
                else
                    ReadValue(key, row, column);
            }

            if (!reading.GoesOn(entries, file, errors))
                break;
        }

        // A row of members needs nothing under it.
        for (int index = 0; isSet && layout.Down == 0 && ListsMembers && index < columnLabels.Length; index++)
            AddMember(columnLabels[index], layout.FirstRow, layout.Columns[index].Column, "");
        if (entries.Keys.Count == 0 && reading.Diagnostics.ErrorCount == errors)
            reading.Diagnostics.Add(TableMessages.NothingInBlock(file.Span, sheet.Description, sheet.Range.ToString(), shape.Symbol));
        return entries;
    }

    int[] Intern(string[] texts, int firstPosition, int row, int column)
    {
        var key = new int[texts.Length];
        for (int index = 0; index < texts.Length; index++)
        {
            key[index] = labels.Read(texts[index], shape.DomainName(firstPosition + index) is not null);
            if (key[index] != LabelPool.None)
                continue;
            var cell = layout.LabelAt(firstPosition + index, row, column);
            throw new DiagnosticException(sheet.At(TableMessages.EmptyKey(), cell.Row, cell.Column));
        }

        return key;
    }

    void WarnOfUnlabelled(RowReader row)
    {
        int column = layout.Columns.Select(each => each.Column).FirstOrDefault(column => row.Stored(column) is not (null or 0), -1);
        if (column >= 0 && shape.Values == CellKind.Number)
            reading.Diagnostics.Add(sheet.At(TableMessages.UnlabelledValue(shape.Symbol), row.Row, column));
    }

    void ReadMember(int[] key, RowReader row, int column)
    {
        string text = row[column].ToString();
        bool isMarked = text.ToUpperInvariant() is not ("" or "0" or "N" or "NO" or "FALSE");
        bool isMark = text.ToUpperInvariant() is "Y" or "YES" or "X" or "1" or "TRUE";
        if (ListsMembers || (file.Members == "filled" ? text.Length > 0 : isMarked))
            AddMember(key, row.Row, column, isMark ? "" : text);
    }

    void AddMember(int[] key, int row, int column, string description)
    {
        if (members.Add(key) < entries.Keys.Count)
            return;
        if (description.Length > 0)
            entries.Texts[entries.Keys.Count] = description;
        entries.Add(key, row, column);
    }

    void ReadValue(int[] key, RowReader row, int column)
    {
        if (DataReading.Value(row, column, shape, labels, numbers) is not { } value)
            return;
        entries.Add(key, row.Row, column);
        entries.Values.Add(value);
    }
}
