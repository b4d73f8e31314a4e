using System.Text;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Mdl.Formatting;

/// <summary>Lays out <c>.mdl</c> text. It moves only white space, and leaves the breaking of lines to the author.</summary>
sealed class MdlFormatter
{
    const int Step = 2;

    readonly StringBuilder output = new();
    readonly MdlLexer lexer;
    readonly Spacing spacing;
    readonly Dictionary<int, int> dataEnds;
    readonly HashSet<int> statementStarts, blockStarts, blockEnds;
    int depth, lineStart;

    /// <summary>The indent of the statement in hand, and how far it has moved from where it was written.</summary>
    int indent, shift;

    MdlFormatter(SourceText source, ProgramSyntax program, ParseContext context)
    {
        lexer = new(source, new(context), new());
        var statements = SyntaxTree.Statements(program.Statements).Where(statement => statement is not CommentStatement).ToList();
        var blocks = statements.FindAll(statement => SyntaxTree.BodyOf(statement) is not null);
        spacing = new(statements);
        dataEnds = context.DataPlaces!.Where(data => data.Source == source).DistinctBy(data => data.Start)
            .ToDictionary(data => data.Start, data => data.End);
        statementStarts = [.. statements.Where(statement => statement is not Declaration).Select(statement => statement.Span.Start)];
        blockStarts = [.. blocks.Select(block => block.Span.Start)];
        blockEnds = [.. blocks.Select(block => block.Span.End)];
    }

    /// <summary>The text in its layout, or null if it has a syntax error, which the context then holds.</summary>
    public static string? Format(SourceText written, ParseContext context)
    {
        var source = new SourceText(written.Path, written.Content.Replace("\r\n", "\n").Replace('\r', '\n'));
        context.DataPlaces = [];
        var program = FrontEnd.Parse([source], Dialect.Mdl, context);
        if (context.Diagnostics.HasErrors)
            return null;
        string text = new MdlFormatter(source, program, context).Write();

        // White space can matter, as in a table with gaps, so the result is only given if it reads as the same program.
        if (text != source.Content
            && (MdlPrinter.Print(FrontEnd.Parse([new(source.Path, text)], Dialect.Mdl, context)) != MdlPrinter.Print(program)
                || context.Diagnostics.HasErrors))
            return written.Content;
        return written.Content.Contains("\r\n", StringComparison.Ordinal) ? text.Replace("\n", "\r\n") : text;
    }

    string Write()
    {
        Token? previous = null;
        var token = lexer.TokenAt(0);
        while (!token.AtEnd)
        {
            bool isData = dataEnds.TryGetValue(token.Position, out int dataEnd);
            bool isTable = isData && token.Key != "/";
            int end = isData ? dataEnd : token.End;
            bool startsStatement = previous is null || previous.Key == ";" || statementStarts.Contains(token.Position);
            bool closes = token.Key is "else" or "elseif" or "until" || (token.Key == ")" && previous?.Key == ";");
            string gap = lexer.Text[token.Gap..token.Position];
            bool startsLine = previous is null || token.StartsLine;
            int wanted = closes ? Step * Math.Max(0, depth - 1)
                : startsStatement ? Step * depth
                : isTable ? indent + Step
                : Math.Max(indent + Step, ColumnOf(LeadOf(token)) + shift);
            WriteComments(token, closes ? Step * depth : wanted);
            if (isTable)
                WriteTable(token, end, startsLine);
            else
                WriteToken(token, end, isData, startsLine ? wanted : spacing.Between(previous!, token, isData, gap), startsLine);
            if (startsLine && (startsStatement || closes))
                (indent, shift) = (wanted, output.Length - lineStart - ColumnOf(token.End));
            depth += (blockStarts.Contains(token.Position) ? 1 : 0) - (blockEnds.Contains(end) ? 1 : 0);
            spacing.Pass(token, isData);
            (previous, token) = (token, lexer.TokenAt(end));
        }

        WriteComments(token, 0);
        return output.ToString().TrimEnd('\n') is { Length: > 0 } text ? text + "\n" : "";
    }

    void WriteToken(Token token, int end, bool isList, int spaces, bool startsLine)
    {
        output.Append(' ', startsLine && output.Length > lineStart ? 1 : spaces);
        string text = lexer.Text[token.Position..end];
        Append(isList ? DataLayout.List(text, output.Length - lineStart - ColumnOf(token.Position), indent + Step) : text);
    }

    void WriteTable(Token first, int end, bool startsLine)
    {
        string text = lexer.Text[first.Position..end].TrimEnd();
        string? table = DataLayout.Table(text, indent + Step);
        if (table is not null && output.Length > lineStart)
            Append("\n");
        Append(table ?? (startsLine ? LineBefore(first.Position) : lexer.Text[first.Gap..first.Position]) + text);
    }

    /// <summary>Writes the comments and line ends before a token.</summary>
    void WriteComments(Token token, int ownLineIndent)
    {
        int from = token.Gap;
        foreach (var comment in token.Comments)
        {
            WriteLineEnds(from, comment.Span.Start);
            int least = lexer.StartsLineComment(comment.Span.Start) ? 2 : 1;
            output.Append(' ', output.Length == lineStart ? ownLineIndent : Math.Max(least, comment.Span.Start - from));
            Append(comment.Span.Text.TrimEnd());
            from = comment.Span.End;
        }
        WriteLineEnds(from, token.Position);
    }

    /// <summary>One empty line is kept of several, and none at the top.</summary>
    void WriteLineEnds(int from, int to)
    {
        if (output.Length > 0)
            Append(new('\n', Math.Min(2, lexer.Text.AsSpan(from, to - from).Count('\n'))));
    }

    void Append(string text)
    {
        output.Append(text);
        int last = text.LastIndexOf('\n');
        if (last >= 0)
            lineStart = output.Length - text.Length + last + 1;
    }

    /// <summary>Where a token starts, with any comments before it on its line.</summary>
    int LeadOf(Token token)
    {
        int start = token.Position;
        foreach (var comment in token.Comments.Reverse())
        {
            if (lexer.SkipBlanks(comment.Span.End) == start)
                start = comment.Span.Start;
        }
        return start;
    }

    int ColumnOf(int offset) => lexer.Source.Locate(offset).Column - 1;

    string LineBefore(int offset) => lexer.Text[(offset - ColumnOf(offset))..offset];
}
