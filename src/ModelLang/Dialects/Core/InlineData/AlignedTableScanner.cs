using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Core.InlineData;

/// <summary>
/// Reads a table whose cells belong to the column label that they overlap. A line that starts with <c>+</c> is a new header.
/// A full row needs no lining up, since its cells can go only one way.
/// </summary>
/// <param name="cursor">At the header's first label.</param>
/// <param name="startsStatement">Whether a line that starts with this token is no longer the table's.</param>
sealed class AlignedTableScanner(DataCursor cursor, Func<Token, bool> startsStatement)
{
    readonly Lexer lexer = cursor.Lexer;
    readonly EntryScanner entries = new(cursor, Holds.Nothing);
    readonly List<TableHead> columns = [];
    readonly List<Extent> extents = [];

    public ImmutableArray<DataItem> Read()
    {
        List<DataItem> data = [];

        // The first line is the header, even if its labels are 'table chair'.
        for (bool more = !cursor.AtEnd && cursor.Current != ';'; more; more = NextLine())
            ReadBlock(data);
        return [.. data];
    }

    bool AtRowEnd => cursor.SkipBlanks() == ';' || cursor.AtLineEnd;

    /// <summary>Moves to the next line of the table, if it has one.</summary>
    bool NextLine()
    {
        var first = lexer.TokenAt(cursor.At);
        if (first.AtEnd || first.Key == ";" || startsStatement(first))
            return false;
        cursor.At = first.Position;
        return true;
    }

    void ReadBlock(List<DataItem> data)
    {
        cursor.At = cursor.Current == '+' ? lexer.SkipTrivia(cursor.At + 1) : cursor.At;
        int start = cursor.At;
        columns.Clear();
        extents.Clear();
        entries.CellsFrom = int.MaxValue;
        var ruler = new Ruler(lexer, start);
        while (!AtRowEnd)
        {
            columns.Add(TableHead.Read(cursor, entries));
            extents.Add(new(ruler.ColumnOf(columns[^1].Span.Start), ruler.ColumnOf(cursor.At)));
        }
        var table = new TableBuilder(columns, cursor.Since(start), lexer.State.Context);
        for (int end = cursor.At; NextLine(); end = cursor.At)
        {
            if (cursor.Current == '+')
            {
                cursor.At = end;
                break;
            }
            entries.CellsFrom = new Ruler(lexer, cursor.At).OffsetOf(extents[0].From);
            var head = TableHead.Read(cursor, entries);
            table.Add(head, ReadFullRow() ?? ReadByPosition());
        }
        table.Finish(cursor.Since(start), data);
    }

    double?[]? ReadFullRow()
    {
        int start = cursor.At, count = 0;
        var cells = new double?[columns.Count];
        while (count < cells.Length && !AtRowEnd)
            cells[count++] = ReadCell();
        if (count == cells.Length && AtRowEnd)
            return cells;
        cursor.At = start;
        return null;
    }

    double?[] ReadByPosition()
    {
        var cells = new double?[columns.Count];
        var ruler = new Ruler(lexer, cursor.At);
        for (int column = 0; !AtRowEnd;)
        {
            int start = cursor.At;
            double value = ReadCell();
            int from = ruler.ColumnOf(start), to = ruler.ColumnOf(cursor.At);
            while (column < cells.Length && extents[column].To <= from)
                column++;
            if (column == cells.Length || extents[column].From >= to)
                column = Touched(column, from, to, start);
            if (column + 1 < cells.Length && extents[column + 1].From < to)
                throw new DiagnosticException(SyntaxMessages.CellUnderTwoColumns(cursor.Since(start), Label(column), Label(column + 1)));
            if (cells[column] is not null)
                throw new DiagnosticException(SyntaxMessages.TwoCellsInColumn(cursor.Since(start), Label(column)));
            cells[column] = value;
        }
        return cells;
    }

    /// <summary>A cell that overlaps no label belongs to one that it touches, or that is within its reach.</summary>
    int Touched(int next, int from, int to, int start)
    {
        int left = next > 0 ? from - extents[next - 1].To : int.MaxValue,
        right = next < extents.Count ? extents[next].From - to : int.MaxValue;
        return Math.Min(left, right) > cursor.CellReach || left == right
            ? throw new DiagnosticException(SyntaxMessages.CellUnderNoColumn(cursor.Since(start)))
            : left < right ? next - 1 : next;
    }

    double ReadCell()
    {
        int start = cursor.At;
        double value = cursor.Value();
        if (Characters.IsBlank(cursor.Current) || cursor.Current == ';' || cursor.AtLineEnd)
            return value;
        cursor.At = start;
        string found = SyntaxMessages.Found(cursor.Unquoted(" \t;") ?? "");
        throw new DiagnosticException(SyntaxMessages.ExpectedValue(cursor.Since(start), found));
    }

    string Label(int column) => columns[column].Span.Text;

    readonly record struct Extent(int From, int To);

    /// <summary>Measures one line from left to right, as an editor shows it.</summary>
    sealed class Ruler(Lexer lexer, int inLine)
    {
        const int TabWidth = 8;
        int at = inLine == 0 ? 0 : lexer.Text.LastIndexOf('\n', inLine - 1) + 1, column;

        public int ColumnOf(int offset)
        {
            while (at < offset)
                Step();
            return column;
        }

        public int OffsetOf(int wanted)
        {
            while (column < wanted && at < lexer.Text.Length && lexer[at] != '\n')
                Step();
            return at;
        }

        void Step() => column = lexer[at++] switch
        {
            '\t' => column + TabWidth - column % TabWidth,
            '\n' => 0,
            var c => Characters.IsMark(c) || char.IsLowSurrogate(c) ? column : column + 1,
        };
    }
}
