using System.Globalization;
using System.Text.RegularExpressions;
using ModelLang.Diagnostics;
using ModelLang.Text;
using Sylvan.Data.Csv;

namespace ModelLang.Formats.Tables;

/// <summary>A text file of delimited cells.</summary>
sealed class CsvSheet : Sheet
{
    readonly SourceText source;
    readonly char delimiter;
    readonly int start;

    public CsvSheet(string path, string text, char? delimiter, CellRange range) : base(range)
    {
        int lineEnd = text.IndexOf('\n');
        var firstLine = text.AsSpan(0, lineEnd < 0 ? text.Length : lineEnd).Trim('"');
        if (firstLine.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && firstLine.Length > 4
            && Delimiters.Parse(firstLine[4].ToString()) is { } declared)
        {
            delimiter ??= declared;
            start = lineEnd < 0 ? text.Length : lineEnd;
        }
        this.delimiter = delimiter ?? Delimiters.Detect(text.AsSpan(start));
        source = new(path, WithoutSpacesAroundQuotes(text, this.delimiter));
    }

    public override string Description => $"'{source.Path}'";

    public override char? Delimiter => delimiter;

    public override RowReader Open() => new Reader(this);

    public override Diagnostic At(Diagnostic diagnostic, int row, int column)
    {
        string line = source.LineText(row);
        int from = 0, to = 0;
        for (int cell = 0; cell <= column; cell++)
        {
            from = cell == 0 ? 0 : Math.Min(to + 1, line.Length);
            bool inQuotes = line.AsSpan(from).StartsWith('"'), open = false;
            for (to = from; to < line.Length && (open || line[to] != delimiter); to++)
                open ^= inQuotes && line[to] == '"';
        }
        return diagnostic with
        {
            Message = string.Create(CultureInfo.InvariantCulture, $"Row {row}, column {column + 1}: {diagnostic.Message}"),
            File = source.Path,
            Line = row,
            Column = from + 1,
            Length = to - from,
            SourceLine = line,
        };
    }

    /// <summary>People type <c>"a", "b"</c>, but to a CSV parser a quote after a space is part of the cell.</summary>
    static string WithoutSpacesAroundQuotes(string text, char delimiter)
    {
        if (delimiter == ' ' || !text.Contains('"')
            || !(text.Contains(" \"", StringComparison.Ordinal) || text.Contains("\" ", StringComparison.Ordinal)))
            return text;
        string edge = string.Create(CultureInfo.InvariantCulture, $@"\u{(int)delimiter:X4}\n");
        return Regex.Replace(text, $"""(?<![^{edge}])(?> *)("(?>(?:[^"]+|"")*)")(?> *)(?![^{edge}])""", "$1");
    }

    sealed class Reader(CsvSheet sheet) : RowReader(sheet.Range)
    {
        readonly string text = sheet.source.Content;
        CsvDataReader? csv;
        int offset = sheet.start;
        int nextLine = 1;

        public override void Dispose()
        {
            csv?.Dispose();
            base.Dispose();
        }

        protected override ReadOnlySpan<char> Cell(int column) => csv!.GetFieldSpan(column);

        protected override bool Advance()
        {
            try
            {
                for (; offset < text.Length && text[offset] == '\n'; offset++)
                    nextLine++;
                if (offset >= text.Length)
                    return false;
                Row = nextLine;
                csv ??= Start();
                ReadOnlySpan<char> record;
                do
                {
                    if (!csv.Read())
                        return false;
                    record = csv.GetRawRecordSpan();
                }
                while (record is ['\n']);
                offset += record.Length;
                nextLine += record.Count('\n');
                Width = csv.RowFieldCount;
                return true;
            }
            catch (CsvFormatException failure)
            {
                throw new DiagnosticException(sheet.At(TableMessages.BadQuotes(), Row, Math.Max(0, failure.FieldOrdinal)));
            }
        }

        CsvDataReader Start()
        {
            var reader = new StringReader(text);
            reader.Read(new char[offset]);
            return CsvDataReader.Create(reader, new CsvDataReaderOptions
            {
                HasHeaders = false,
                Delimiter = sheet.delimiter,
                Comment = '\0',
                BufferSize = 1 << 16,
                MaxBufferSize = int.MaxValue,
            });
        }
    }
}
