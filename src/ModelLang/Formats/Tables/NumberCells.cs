using ModelLang.Diagnostics;

namespace ModelLang.Formats.Tables;

/// <summary>
/// Reads the number cells of one table, which must all use the same decimal mark: the declared one, or the first that is certain.
/// </summary>
sealed class NumberCells(Sheet sheet, TableLayout layout, string symbol, char? declared, DiagnosticBag diagnostics,
    CancellationToken cancellation)
{
    char? mark = declared;
    string? settledBy;
    bool surveyed;
    bool doubtReported;
    bool mergeReported;

    /// <summary>One number over several cells may be meant for each of them, or for all together.</summary>
    public void WarnIfMerged(RowReader row, int column)
    {
        if (mergeReported || row.Merged(column) is not { } area || (row.Row == area.Top && column == area.Left))
            return;
        mergeReported = true;
        var doubt = TableMessages.MergedValue(area.ToString(), symbol, isRepeated: column == area.Left);
        diagnostics.Add(sheet.At(doubt, area.Top, area.Left));
    }

    /// <summary>The number in a cell that is not empty, or null once an error has been reported.</summary>
    public double? Read(RowReader row, int column, ReadOnlySpan<char> text)
    {
        if (mark is null && text.ContainsAny('.', ',') && NumberText.IsNumber(text) && !Settle(text))
        {
            string written = text.ToString();
            Survey();
            return mark is null ? Guess(written, row.Row, column) : Read(row, column, written);
        }
        if (NumberText.Parse(text, mark ?? '.') is { } number)
            return number;
        var error = row.Fault(column) ?? (NumberText.IsNumber(text)
            ? TableMessages.OtherDecimalMark(text.ToString(), mark ?? '.', settledBy)
            : TableMessages.NotANumber(text.ToString(), symbol));
        diagnostics.Add(sheet.At(error, row.Row, column));
        return null;
    }

    bool Settle(ReadOnlySpan<char> text)
    {
        mark = NumberText.MarkOf(text);
        settledBy = mark is null ? null : text.ToString();
        return mark is not null;
    }

    /// <summary>
    /// Looks for a number that settles <c>1,234</c>: in the columns being read, or failing that in the others, if those agree.
    /// </summary>
    void Survey()
    {
        if (surveyed)
            return;
        surveyed = true;
        int[] others = [.. Enumerable.Range(layout.Left, layout.Right - layout.Left).Except(layout.KeyColumns).Except(layout.ValueColumns)];
        Dictionary<char, string> elsewhere = [];
        using var row = sheet.Open();
        while (row.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            if (row.Row < layout.FirstRow)
                continue;
            if (layout.ValueColumns.Any(column => row.Stored(column) is null && Settle(row[column])))
                return;
            foreach (int column in others)
            {
                if (row.Stored(column) is null && NumberText.MarkOf(row[column]) is { } other && !elsewhere.ContainsKey(other))
                    elsewhere[other] = row[column].ToString();
            }
        }
        if (elsewhere.Count == 1)
            Settle(elsewhere.Values.Single());
    }

    /// <summary>
    /// Between commas, <c>1.234</c> is a fraction. Semicolons come from countries where it is not, and a tab says nothing.
    /// </summary>
    double? Guess(string text, int row, int column)
    {
        bool point = text.Contains('.'), ambiguous = !point || sheet.Delimiter == ';';
        if (ambiguous ? !doubtReported || !diagnostics.HasErrors : !doubtReported && sheet.Delimiter != ',')
        {
            var doubt = ambiguous ? TableMessages.AmbiguousNumber(text, point ? '.' : ',') : TableMessages.AssumedPoint(text);
            diagnostics.Add(sheet.At(doubt, row, column));
            doubtReported = true;
        }
        return ambiguous ? null : NumberText.Parse(text, '.');
    }
}
