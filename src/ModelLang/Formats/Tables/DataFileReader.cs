using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Files;
using ModelLang.Syntax;

namespace ModelLang.Formats.Tables;

/// <summary>Reads what <c>from "file"</c> names. A file is known by its content, not its extension.</summary>
static class DataFileReader
{
    const int MostErrors = 20;

    /// <summary>
    /// Faults of single cells go to the bag, and those that end the reading are thrown. The caller checks domains and repeated keys.
    /// </summary>
    public static FileEntries Read(
        DataFile file, DataShape shape, LabelPool labels, FileGate files, Limits limits, DiagnosticBag diagnostics,
        CancellationToken cancellation)
    {
        Refuse(file, file.IsGrid && file.Column is not null, "column", "a table, which reads every column");
        Refuse(file, shape.Values == CellKind.None && file.Column is not null, "column", "a set, whose columns 'keys' names");
        char? decimalMark = file.Decimal switch
        {
            null => null,
            "." or "," => file.Decimal[0],
            _ => throw new DiagnosticException(TableMessages.BadClause(file.Span, "decimal", file.Decimal, "\",\"")),
        };
        var sheet = Open(files.Resolve(file.Path, file.Span), file, shape, limits, diagnostics, cancellation);
        var layout = ColumnChooser.Choose(sheet, file, shape, labels, diagnostics);
        var numbers = new NumberCells(sheet, layout, shape.Symbol, decimalMark, diagnostics, cancellation);
        var reader = new EntryReader(sheet, layout, shape, new(sheet, labels, cancellation), numbers, diagnostics);

        int errorsBefore = diagnostics.ErrorCount;
        using var row = sheet.Open();
        while (diagnostics.ErrorCount < errorsBefore + MostErrors && row.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            reader.Read(row);
            if (reader.Entries.Keys.Count > limits.Elements)
                throw new DiagnosticException(TableMessages.TooManyEntries(file.Span, file.Path, limits.Elements));
        }
        if (diagnostics.ErrorCount == errorsBefore)
            reader.WarnOfBlanks();
        if (file.Range is null)
            WarnOfTotals(reader.Entries, shape, labels, diagnostics);
        return reader.Entries;
    }

    /// <summary>With no domain to refuse it, a row of sums would be one more member, and double every sum over the set.</summary>
    static void WarnOfTotals(FileEntries entries, DataShape shape, LabelPool labels, DiagnosticBag diagnostics)
    {
        int last = entries.Keys.Count - 1;
        for (int position = 0; last > 0 && position < entries.Keys.Arity; position++)
        {
            if (shape.DomainName(position) is null && labels.Text(entries.Keys.Label(last, position)) is var label
                && CellText.IsTotal(label))
                diagnostics.Add(entries.At(TableMessages.LikelyTotal(label, shape.Symbol), last, position));
        }
    }

    static Sheet Open(string path, DataFile file, DataShape shape, Limits limits, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var range = file.Range is null ? CellRange.All
            : CellRange.Parse(file.Range)
                ?? throw new DiagnosticException(TableMessages.BadClause(file.Span, "range", file.Range, "\"B2:F9\""));
        byte[] bytes = SourceReader.ReadBytes(path, file.Span);
        if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..])
            throw new DiagnosticException(TableMessages.OldWorkbook(file.Span, path));
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..])
        {
            Refuse(file, file.Delimiter is not null, "delimiter", "a workbook");
            Refuse(file, file.Encoding is not null, "encoding", "a workbook");
            return WorkbookSheet.Load(path, bytes, file, shape.Symbol, range, limits, diagnostics, cancellation);
        }

        Refuse(file, file.Sheet is not null, "sheet", "a text file");
        char? delimiter = file.Delimiter is null ? null
            : Delimiters.Parse(file.Delimiter)
                ?? throw new DiagnosticException(TableMessages.BadClause(file.Span, "delimiter", file.Delimiter, "\";\""));
        var (text, doubtful) = TextDecoder.Decode(path, bytes, file.Encoding, file.Span);
        if (doubtful is not null)
            diagnostics.Add(TableMessages.DoubtfulEncoding(file.Span, path, doubtful));
        return new CsvSheet(path, text, delimiter, range);
    }

    static void Refuse(DataFile file, bool misplaced, string clause, string to)
    {
        if (misplaced)
            throw new DiagnosticException(TableMessages.ClauseDoesNotApply(file.Span, clause, to));
    }
}
