using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Core.InlineData;

/// <summary>
/// Reads a table written as in Markdown. The header's first cell, and any blank ones after it, stand over the rows' labels.
/// A <c>+</c> between two blocks starts a new header.
/// </summary>
sealed class PipeTableScanner(DataCursor cursor)
{
    readonly Lexer lexer = cursor.Lexer;
    readonly EntryScanner entries = new(cursor, Holds.Nothing);

    public ImmutableArray<DataItem> Read()
    {
        List<DataItem> data = [];
        ReadBlock(data);
        while (lexer[Next] == '+' && lexer[lexer.SkipTrivia(Next + 1)] == '|')
        {
            cursor.At = lexer.SkipTrivia(Next + 1);
            ReadBlock(data);
        }
        return [.. data];
    }

    void ReadBlock(List<DataItem> data)
    {
        int start = cursor.At, headCells = 1;
        cursor.At++;
        cursor.Unquoted("|");
        List<TableHead> columns = [];
        while (NextCell())
        {
            if (cursor.Current == '|' && columns.Count == 0)
                headCells++;
            else
                columns.Add(ReadHead());
        }
        var table = new TableBuilder(columns, cursor.Since(start), lexer.State.Context);
        while (lexer[Next] == '|')
        {
            cursor.At = Next;
            if (!SkipRule())
                ReadRow(table, headCells, columns.Count);
        }
        table.Finish(cursor.Since(start), data);
    }

    void ReadRow(TableBuilder table, int headCells, int columns)
    {
        int start = cursor.At, count = 0;
        TableHead? head = null;
        var cells = new double?[columns];
        for (; NextCell(); count++)
        {
            if (count < headCells)
                head = head is null ? ReadHead() : head.Then(ReadHead());
            else if (count >= headCells + columns)
                cursor.Unquoted("|;");
            else if (cursor.Current != '|')
                cells[count - headCells] = ReadCell();
        }
        if (head is null || count != headCells + columns)
            throw new DiagnosticException(SyntaxMessages.RaggedRow(cursor.Since(start), count, headCells + columns));
        table.Add(head, cells);
    }

    /// <summary>The offset of the next character that means something.</summary>
    int Next => lexer.SkipTrivia(cursor.At);

    bool AtRowEnd => cursor.Current == ';' || cursor.AtLineEnd;

    /// <summary>Steps over the bar to the next cell's content, if the row has another cell.</summary>
    bool NextCell()
    {
        if (cursor.SkipBlanks() != '|')
            return false;
        int afterBar = ++cursor.At;
        cursor.SkipBlanks();
        if (!AtRowEnd)
            return true;
        cursor.At = afterBar;
        return false;
    }

    double ReadCell()
    {
        int start = cursor.At;
        if (cursor.TryValue(out double value) && (cursor.SkipBlanks() == '|' || AtRowEnd))
            return value;
        cursor.At = start;
        string found = SyntaxMessages.Found(cursor.Unquoted("|") ?? "");
        throw new DiagnosticException(SyntaxMessages.ExpectedValue(cursor.Since(start), found));
    }

    /// <summary>The bars already mark off a label, so one with spaces or symbols needs no quotes here.</summary>
    TableHead ReadHead()
    {
        int start = cursor.At;
        if (Characters.ContinuesName(cursor.Current) && cursor.Unquoted("|;") is { } text && IsProse(text))
            return new([[new(text, start)]], cursor.Since(start));
        cursor.At = start;
        var head = TableHead.Read(cursor, entries);
        return cursor.SkipBlanks() == '|' || AtRowEnd
            ? head
            : throw new DiagnosticException(SyntaxMessages.Expected(cursor.Here, "'|'", cursor.Found, "Put the whole label in quotes."));
    }

    static bool IsProse(string text)
    {
        bool prose = false;
        foreach (char c in text)
        {
            if (c is '.' or '*' or '"')
                return false;
            prose |= !Characters.ContinuesLabel(c);
        }
        return prose;
    }

    /// <summary>Skips a line such as <c>|---|--:|</c>.</summary>
    bool SkipRule()
    {
        int start = cursor.At;
        bool dashes = false;
        for (; cursor.SkipBlanks() is '|' or ':' or '-' or '+'; cursor.At++)
            dashes |= cursor.Current == '-';
        if (dashes && AtRowEnd)
            return true;
        cursor.At = start;
        return false;
    }
}
