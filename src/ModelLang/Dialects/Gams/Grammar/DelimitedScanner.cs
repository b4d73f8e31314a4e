using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Core.InlineData;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Gams.Grammar;

/// <summary>Reads data under GAMS's <c>$onDelim</c>, where commas or blanks separate labels as well as values.</summary>
sealed class DelimitedScanner(DataCursor cursor, DataShape shape)
{
    readonly Lexer lexer = cursor.Lexer;

    bool AtRowEnd => cursor.SkipBlanks() is '/' or ';' || cursor.AtLineEnd;

    public ImmutableArray<DataItem> ReadList()
    {
        int open = cursor.At++;
        var rows = new RowsBuilder(lexer.Source);
        while (cursor.SkipTrivia() != '/')
        {
            if (cursor.AtEnd || cursor.Current == ';')
                throw new DiagnosticException(SyntaxMessages.UnclosedList(lexer.Between(open, open + 1)));
            lexer.State.Context.Cancellation.ThrowIfCancellationRequested();
            int start = cursor.At;
            if (SkipComma())
                continue;
            bool isSet = shape.Holds == Holds.Members;
            var key = ReadKey(shape.Positions ?? (isSet ? 1 : CountFields() - 1));
            string? text = !isSet || AtRowEnd ? null : Characters.IsQuote(cursor.Current) ? cursor.Quoted() : cursor.Unquoted(",/;");
            rows.Add(key, isSet ? null : ReadCell() ?? 0, text, start, cursor.At);
        }
        cursor.At++;
        return rows.Finish();
    }

    /// <summary>The header has a field, which may be empty, over each of a row's labels.</summary>
    public ImmutableArray<DataItem> ReadTable(Func<Token, bool> startsStatement)
    {
        int start = cursor.At;
        List<TableHead?> header = [];
        for (var entries = new EntryScanner(cursor, Holds.Nothing); !AtRowEnd; SkipComma())
            header.Add(cursor.Current == ',' ? null : TableHead.Read(cursor, entries));
        int rowArity = Math.Max(1, (shape.Positions ?? 2) - (header.FindLast(head => head is not null)?.Keys[0].Length ?? 1));
        TableBuilder? table = null;
        List<TableHead> columns = [];
        while (lexer.TokenAt(cursor.At) is { AtEnd: false, Key: not ";" } first && !startsStatement(first))
        {
            cursor.At = first.Position;
            if (table is null)
            {
                // Some listings leave out the fields over the rows' labels, which the first row then shows.
                int skipped = CountFields() - rowArity == header.Count ? 0 : rowArity;
                columns = [.. header.Skip(skipped).OfType<TableHead>()];
                table = new(columns, lexer.Between(start, first.Gap), lexer.State.Context);
            }
            ReadRow(table, rowArity, columns.Count);
        }
        List<DataItem> data = [];
        table?.Finish(cursor.Since(start), data);
        return [.. data];
    }

    void ReadRow(TableBuilder table, int rowArity, int columns)
    {
        int start = cursor.At;
        var head = new TableHead([ReadKey(rowArity)], cursor.Since(start));
        var cells = new double?[columns];
        for (int column = 0; cursor.Current == '/' || !AtRowEnd; column++)
        {
            if (cursor.Current == '/')
                throw new DiagnosticException(SyntaxMessages.ExpectedValue(cursor.Here, cursor.Found));
            if (ReadCell() is { } value)
                cells[column < columns
                    ? column
                    : throw new DiagnosticException(
                        SyntaxMessages.RaggedRow(cursor.Since(start), rowArity + column + 1, rowArity + columns))] = value;
        }
        table.Add(head, cells);
    }

    DataLabel[] ReadKey(int arity)
    {
        var key = new DataLabel[Math.Max(0, arity)];
        for (int position = 0; position < key.Length; position++)
        {
            key[position] = cursor.Label();
            if (position + 1 < key.Length && cursor.Current == '.')
                cursor.At++;
            SkipComma();
        }
        return key;
    }

    double? ReadCell()
    {
        double? value = AtRowEnd || cursor.Current == ',' ? null : cursor.Value();
        SkipComma();
        return value;
    }

    bool SkipComma()
    {
        bool found = cursor.SkipBlanks() == ',';
        cursor.At += found ? 1 : 0;
        cursor.SkipBlanks();
        return found;
    }

    int CountFields()
    {
        int start = cursor.At, count = 0;
        for (; !AtRowEnd; SkipComma(), count++)
            _ = Characters.IsQuote(cursor.Current) ? cursor.Quoted() : cursor.Current == ',' ? null : cursor.Unquoted(", \t/;");
        cursor.At = start;
        return count;
    }
}
