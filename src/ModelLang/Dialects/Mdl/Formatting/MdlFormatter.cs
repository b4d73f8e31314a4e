using System.Text;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Mdl.Formatting;

/// <summary>Lays out <c>.mdl</c> text. It moves only white space, and leaves the breaking of lines to the author.</summary>
sealed class MdlFormatter
{
    const int Step = 2;

    readonly StringBuilder output = new();
    readonly Lexer lexer;
    readonly Spacing spacing;
    readonly Dictionary<int, int> dataEnds;
    readonly HashSet<int> statementStarts, blockStarts, blockEnds;
    int depth, lineStart;

    /// <summary>The indent of the statement in hand, and how far it has moved from where it was written.</summary>
    int indent, shift;

    MdlFormatter(SourceText source, ProgramSyntax program, ParseContext context)
    {
        lexer = new MdlLexer(source, new(context), new());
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
            int end = isData ? dataEnd : token.End;
            bool startsStatement = previous is null || previous.Key == ";" || statementStarts.Contains(token.Position);
            bool closes = token.Key is "else" or "elseif" or "until" || (token.Key == ")" && previous?.Key == ";");
            string gap = lexer.Text[token.Gap..token.Position];
            bool startsLine = previous is null || token.StartsLine;
            int wanted = closes ? Step * Math.Max(0, depth - 1)
                : startsStatement ? Step * depth
                : Math.Max(indent + Step, ColumnOf(token.Position) + shift);
            WriteComments(gap, closes ? Step * depth : wanted);
            if (isData && token.Key != "/")
                WriteTable(token, end, startsLine);
            else
                WriteToken(token, end, isData, startsLine ? wanted : spacing.Between(previous!, token, isData, gap), startsLine);
            if (startsLine && (startsStatement || closes))
                (indent, shift) = (wanted, wanted - ColumnOf(token.Position));
            depth += (blockStarts.Contains(token.Position) ? 1 : 0) - (blockEnds.Contains(end) ? 1 : 0);
            spacing.Pass(token, isData);
            (previous, token) = (token, lexer.TokenAt(end));
        }

        WriteComments(lexer.Text[token.Gap..], 0);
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

    /// <summary>Writes the comments and line ends between two tokens. One empty line is kept of several.</summary>
    void WriteComments(string gap, int ownLineIndent)
    {
        for (int at = 0, blanksFrom = 0; at < gap.Length;)
        {
            if (gap[at] == '\n' && output.Length > 0 && !(output.Length > 1 && output[^1] == '\n' && output[^2] == '\n'))
                Append("\n");
            if (gap[at] != '/')
            {
                blanksFrom = gap[at++] == '\n' ? at : blanksFrom;
                continue;
            }

            bool isBlock = gap[at + 1] == '*';
            int end = isBlock ? gap.IndexOf("*/", at + 2, StringComparison.Ordinal) + 2 : (gap + "\n").IndexOf('\n', at);
            output.Append(' ', output.Length == lineStart ? ownLineIndent : Math.Max(isBlock ? 1 : 2, at - blanksFrom));
            Append(gap[at..end].TrimEnd());
            at = blanksFrom = end;
        }
    }

    void Append(string text)
    {
        output.Append(text);
        if (text.LastIndexOf('\n') is >= 0 and var last)
            lineStart = output.Length - text.Length + last + 1;
    }

    int ColumnOf(int offset) => lexer.Source.Locate(offset).Column - 1;

    string LineBefore(int offset) => lexer.Text[(offset - ColumnOf(offset))..offset];
}
