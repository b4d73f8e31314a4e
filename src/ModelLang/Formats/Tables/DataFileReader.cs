using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Files;
using ModelLang.Syntax;

namespace ModelLang.Formats.Tables;

/// <summary>Reads what <c>from "file"</c> names. A file is known by its content, not its extension.</summary>
static class DataFileReader
{
    /// <summary>
    /// Faults of single cells go to the bag, and those that end the reading are thrown. The caller checks domains and repeated keys.
    /// </summary>
    public static FileEntries Read(DataFile file, DataShape shape, DataReading reading)
    {
        if (file.Decimal is not (null or "." or ","))
            throw new DiagnosticException(TableMessages.BadClause(file.Span, "decimal", file.Decimal, "\",\""));
        var open = reading.Files.Open(file, reading.Diagnostics);
        if (file.Index is { } index)
            return LabelsAt(index, open, file, shape, reading);
        if (open.IsGdx)
        {
            RefuseAllBut(file, "a GDX file", "symbol", "column");
            return GdxEntries.Read(open.Gdx(file.Span), file, shape, reading);
        }

        Refuse(file, file.Symbol is not null, "symbol", "a file that is not GDX");
        var sheet = OpenSheet(open, file, shape.Symbol, reading);
        if (file.InOrder || (shape.Arity == 0 && sheet.Range.IsOneCell && !file.IsBlock && file.Column is null))
        {
            RefuseAllBut(file, "values in order", "sheet", "range", "decimal", "delimiter", "encoding", "ordered", "no header");
            return OrderedCells.Read(sheet, file, shape, reading);
        }

        if (file.IsBlock)
            return BlockReader.Read(sheet, file, shape, reading);
        RefuseAllBut(file, "a table without 'down' or 'across'", "sheet", "range", "keys", "column", "no header", "decimal", "delimiter",
            "encoding");
        return ReadTable(sheet, file, shape, reading);
    }

    public static Sheet OpenSheet(OpenFile open, DataFile file, string symbol, DataReading reading)
    {
        if (open.IsWorkbook)
        {
            Refuse(file, file.Delimiter is not null, "delimiter", "a workbook");
            Refuse(file, file.Encoding is not null, "encoding", "a workbook");
            return WorkbookSheet.Of(open.Workbook(file.Span), file, symbol, reading.Diagnostics, reading.Cancellation);
        }

        var range = file.Range is null ? CellRange.All
            : CellRange.Parse(file.Range)
                ?? throw new DiagnosticException(TableMessages.BadClause(file.Span, "range", file.Range, "\"B2:F9\""));
        Refuse(file, file.Sheet is not null, "sheet", "a text file");
        char? delimiter = file.Delimiter is null ? null
            : Delimiters.Parse(file.Delimiter)
                ?? throw new DiagnosticException(TableMessages.BadClause(file.Span, "delimiter", file.Delimiter, "\";\""));
        var (text, doubtful) = TextDecoder.Decode(open.Path, open.Bytes, file.Encoding, file.Span);
        if (doubtful is not null)
            reading.Diagnostics.Add(TableMessages.DoubtfulEncoding(file.Span, open.Path, doubtful));
        return new CsvSheet(open.Path, text, delimiter, range);
    }

    static SheetEntries ReadTable(Sheet sheet, DataFile file, DataShape shape, DataReading reading)
    {
        Refuse(file, file.IsGrid && file.Column is not null, "column", "a table, which reads every column");
        Refuse(file, shape.Values == CellKind.None && file.Column is not null, "column", "a set, whose columns 'keys' names");
        var (labels, _, diagnostics, cancellation) = reading;
        var layout = ColumnChooser.Choose(sheet, file, shape, labels, diagnostics);
        var numbers = reading.Numbers(sheet, file, shape, layout);
        var reader = new EntryReader(sheet, layout, shape, new(sheet, file, labels, cancellation), numbers, diagnostics);

        int errorsBefore = diagnostics.ErrorCount;
        using var row = sheet.Open();
        while (reading.GoesOn(reader.Entries, file, errorsBefore) && row.Read())
            reader.Read(row);
        if (diagnostics.ErrorCount == errorsBefore)
            reader.WarnOfBlanks();
        if (file.Range is null)
            WarnOfTotals(reader.Entries, shape, labels, diagnostics);
        return reader.Entries;
    }

    /// <summary><c>index 2</c>: a set of the labels that a symbol's entries have in one position.</summary>
    static Positions LabelsAt(int index, OpenFile open, DataFile file, DataShape shape, DataReading reading)
    {
        Refuse(file, shape.Values != CellKind.None || shape.Arity > 1, "index", "anything but a set of single labels");
        Refuse(file, !open.IsGdx && !file.IsBlock, "index", "a table without 'down' or 'across', whose columns 'keys' names");
        var whole = Read(file with { Index = null, Members = open.IsGdx ? null : file.Members ?? "filled" },
            shape with { Arity = null, DomainNames = [] }, reading);
        if (index < 1 || index > whole.Keys.Arity)
            throw new DiagnosticException(TableMessages.NoSuchIndex(file.Span, index, whole.Keys.Arity));

        var firsts = Enumerable.Range(0, whole.Keys.Count).DistinctBy(entry => whole.Keys.Label(entry, index - 1));

        return new(whole, [.. firsts], index - 1);
    }

    /// <summary>With no domain to refuse it, a row of sums would be one more member, and double every sum over the set.</summary>
    static void WarnOfTotals(FileEntries entries, DataShape shape, LabelPool labels, DiagnosticBag diagnostics)
    {
        int last = entries.Keys.Count - 1;
        for (int position = 0; last > 0 && position < entries.Keys.Arity; position++)
        {
            string label = labels.Text(entries.Keys.Label(last, position));
            if (shape.DomainName(position) is null && CellText.IsTotal(label))
                diagnostics.Add(entries.At(TableMessages.LikelyTotal(label, shape.Symbol), last, position));
        }
    }

    static void RefuseAllBut(DataFile file, string to, params string[] allowed)
    {
        foreach (string clause in file.Clauses.Select(clause => clause.Word).Except([.. allowed, "filtered", "rename"]))
            Refuse(file, true, clause, to);
    }

    static void Refuse(DataFile file, bool misplaced, string clause, string to)
    {
        if (misplaced)
            throw new DiagnosticException(TableMessages.ClauseDoesNotApply(file.Span, clause, to));
    }

    sealed class Positions : FileEntries
    {
        readonly Func<Diagnostic, int, Diagnostic> place;

        public Positions(FileEntries whole, int[] entries, int position) : base(1)
        {
            place = (diagnostic, entry) => whole.At(diagnostic, entries[entry], position);
            foreach (int entry in entries)
                Keys.Add([whole.Keys.Label(entry, position)]);
        }

        public override Diagnostic At(Diagnostic diagnostic, int entry, int position) => place(diagnostic, entry);
    }
}
