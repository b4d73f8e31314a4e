using System.Collections.Immutable;
using System.Text;
using ModelLang.Syntax.Printing;

namespace ModelLang.Syntax;

/// <summary>Writes a tree from any dialect as <c>.mdl</c>. Parsing the text of a parsed tree gives that tree again.</summary>
sealed class MdlPrinter
{
    const int Step = 2;
    readonly StringBuilder output = new();
    readonly HashSet<string> parameters = new(StringComparer.OrdinalIgnoreCase);
    int indent;

    public static string Print(ProgramSyntax program)
    {
        var printer = new MdlPrinter();
        printer.WriteBlock(program.Statements);
        return printer.output.ToString();
    }

    /// <summary>An expression on one line.</summary>
    public static string Print(Expression expression) => ExpressionPrinter.Of(expression).ToString();

    void WriteBlock(ImmutableArray<Statement> written)
    {
        List<Statement> statements = [.. written.Where(statement => statement is not BadStatement).SelectMany(OneRunOfDataEach)];
        for (int index = 0; index < statements.Count;)
        {
            output.Append(statements[index].BlankLineBefore && index > 0 ? "\n" : "");
            int count = statements[index] is Declaration ? SharedCount(statements, index) : 1;
            if (count > 1)
                WriteShared(statements.GetRange(index, count));
            else
                Write(statements[index]);
            index += count;
        }
    }

    /// <summary>A clause holds one form of data, so any other forms follow in <c>data</c> statements.</summary>
    static IEnumerable<Statement> OneRunOfDataEach(Statement statement)
    {
        var (name, data) = statement switch
        {
            Declaration declaration => (declaration.Name, DeclarationPrinter.DataOf(declaration)),
            DataStatement more => (more.Symbol, more.Data),
            _ => (default(Name), (ImmutableArray<DataItem>?)null),
        };
        if (DataPrinter.Runs(data ?? []) is not [var first, _, ..] runs)
            return [statement];
        var opening = statement switch
        {
            SetDeclaration set => set with { Data = first },
            ParameterDeclaration parameter => parameter with { Data = first },
            _ => (Statement)((DataStatement)statement with { Data = first }),
        };
        return [opening, .. runs.Skip(1).Select(run => new DataStatement(name, run, statement.Span))];
    }

    /// <summary>How many statements from a declaration go under its keyword, with the comments between them.</summary>
    static int SharedCount(List<Statement> statements, int start)
    {
        var last = (Declaration)statements[start];
        int count = 1;
        for (int index = start + 1; index < statements.Count; index++)
        {
            if (statements[index] is CommentStatement)
                continue;
            if (statements[index] is not Declaration { SharesKeyword: true } next || !DeclarationPrinter.CanShareKeyword(last, next))
                break;
            (last, count) = (next, index - start + 1);
        }
        return count;
    }

    void WriteShared(List<Statement> group)
    {
        var first = (Declaration)group[0];
        string keyword = DeclarationPrinter.Keyword(first) + (first is ObjectiveDeclaration ? "" : "s");
        bool brief = group.TrueForAll(part => part is Declaration declaration && DeclarationPrinter.IsBrief(declaration))
            && !group.Skip(1).Any(part => part.BlankLineBefore) && group.SkipLast(1).All(part => part.TrailingComment is null);
        if (brief)
        {
            Begin(new Phrase(keyword + " ").AddList(group.Cast<Declaration>().Select(Brief)));
            End(group[^1], ";");
            return;
        }

        Line(keyword);
        indent += Step;
        int headWidth = DeclarationPrinter.HeadWidth(group.OfType<Declaration>());
        for (int index = 0; index < group.Count; index++)
        {
            output.Append(group[index].BlankLineBefore && index > 0 ? "\n" : "");
            if (group[index] is Declaration declaration)
                WriteDeclaration("", declaration, headWidth, index + 1 == group.Count ? ";" : ",");
            else
                Write(group[index]);
        }
        indent -= Step;
    }

    Phrase Brief(Declaration declaration)
    {
        var data = new StringBuilder();
        WriteData(data, declaration);
        return DeclarationPrinter.AddTo(new(), declaration).Add(data.ToString());
    }

    void WriteDeclaration(string keyword, Declaration declaration, int headWidth, string end)
    {
        var phrase = DeclarationPrinter.AddTo(new(keyword), declaration, headWidth);

        // What follows a table's first line is its grid.
        Begin(DeclarationPrinter.IsGrid(declaration) ? phrase.ToString() : phrase);
        WriteData(output, declaration);
        End(declaration, end);
    }

    void WriteData(StringBuilder text, Declaration declaration)
    {
        if (declaration is ParameterDeclaration)
            parameters.Add(declaration.Name.Text);
        if (DeclarationPrinter.DataOf(declaration) is { } data)
            DataPrinter.Write(text, data, declaration is SetDeclaration, indent + Step);
    }

    void Write(Statement statement)
    {
        switch (statement)
        {
            case CommentStatement comment:
                foreach (string line in comment.Lines.SelectMany(line => line.ReplaceLineEndings("\n").Split('\n')))
                    Line($"// {line}".TrimEnd());
                return;
            case Declaration declaration:
                WriteDeclaration(DeclarationPrinter.Keyword(declaration) + " ", declaration, 0, ";");
                return;
            case DataStatement data:
                Begin((data.Data is [DataTable or DataFile { IsGrid: true }, ..] ? "data table " : "data ") + data.Symbol.Text);
                DataPrinter.Write(output, data.Data, !parameters.Contains(data.Symbol.Text), indent + Step);
                break;
            default:
                Begin(WriteBodies(statement) ?? StatementPrinter.Plain(statement));
                break;
        }
        End(statement, ";");
    }

    /// <summary>Writes all but the last line of a statement that holds others, and gives that line. Null for any other statement.</summary>
    Phrase? WriteBodies(Statement statement)
    {
        switch (statement)
        {
            case LoopStatement loop:
                Nest(new Phrase("loop(").Add(ExpressionPrinter.Indices(loop.Over)).Add(","), loop.Body);
                return ")";
            case WhileStatement loop:
                Nest(new Phrase("while(").Add(ExpressionPrinter.Of(loop.Condition)).Add(","), loop.Body);
                return ")";
            case ForStatement loop:
                Nest(StatementPrinter.ForHead(loop), loop.Body);
                return ")";
            case RepeatStatement loop:
                Nest("repeat", loop.Body);
                return new Phrase("until ").Add(ExpressionPrinter.Of(loop.Until));
            case IfStatement choice:
                foreach (var (index, branch) in choice.Branches.Index())
                    Nest(new Phrase(index == 0 ? "if(" : "elseif ").Add(ExpressionPrinter.Of(branch.Condition)).Add(","), branch.Body);
                if (!choice.Otherwise.IsEmpty)
                    Nest("else", choice.Otherwise);
                return ")";
            default:
                return null;
        }
    }

    void Nest(Phrase head, ImmutableArray<Statement> body)
    {
        Line(head);
        indent += Step;
        WriteBlock(body);
        indent -= Step;
    }

    void Begin(Phrase phrase) => phrase.Write(output.Append(' ', indent), indent);

    void Line(Phrase phrase)
    {
        Begin(phrase);
        output.Append('\n');
    }

    void End(Statement statement, string mark) =>
        output.Append(mark).Append(statement.TrailingComment is { } comment ? $"  // {comment.ReplaceLineEndings(" ")}".TrimEnd() : "")
            .Append('\n');
}
