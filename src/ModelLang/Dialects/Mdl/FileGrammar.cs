using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Core.Brackets;
using static ModelLang.Dialects.Core.ExpressionGrammar;

namespace ModelLang.Dialects.Mdl;

using static Scanning.TokenRules;

/// <summary>A data file's path and clauses, after <c>from</c> or <c>save ... to</c>.</summary>
static class FileGrammar
{
    /// <summary><c>save items to "path" clauses</c>.</summary>
    public static Parser<Statement> Save =>
        from keyword in Keyword
        from items in When(next => !StartsTarget(next), SaveItem.DelimitedBy(Comma))
        from to in Peek.Select(next => next.Key == "to" ? next : throw Unexpected(next, "'to' and a file"))
        from file in File(isGrid: false)
        from end in Peek
        select new SaveStatement(items.Listed(), file, keyword.Until(end));

    public static bool StartsFile(Token token) => token.Key == "from" && !(token.StartsLine && token.Next.IsWord);

    /// <summary>The word before the path, the path or a bracketed expression for it, and the clauses.</summary>
    public static Parser<DataFile> File(bool isGrid) => input =>
    {
        var at = ((Token)input).Next;
        var file = Path(isGrid).Read(ref at);
        for (List<string> seen = []; Clause(at, file) is { } clause; file = clause.Read(ref at))
        {
            if (seen.Contains(at.Key))
                throw new DiagnosticException(SyntaxMessages.RepeatedClause(at.Span, "This file", $"a '{at.Key}' clause"));
            seen.Add(at.Key);
        }

        return Result.Success(file, at);
    };

    static bool StartsTarget(Token next) => next.Key == "to" && (next.Next.IsText || next.Lexer.State.Declared("to") is null);

    static Parser<SaveItem> SaveItem =>
        from value in AnyExpression
        from title in After("as", Quoted("a name"))
        select new SaveItem(value, title?.Text);

    static Parser<DataFile> Path(bool isGrid) => Peek.Then(first => first.Key == "("
        ? Bracketed(AnyExpression).Select(path => new DataFile("", isGrid, path.Span) { Computed = path })
        : Quoted("a file's path").Select(path => new DataFile(MdlLexer.PathIn(path), isGrid, path.Span)));

    static Parser<DataFile>? Clause(Token at, DataFile file) => at.Key switch
    {
        "sheet" => Text("the sheet's name", text => file with { Sheet = text }),
        "range" => Text("a range of cells", text => file with { Range = text }),
        "column" => Text("the column's heading", text => file with { Column = text }),
        "decimal" => Text("the decimal mark", text => file with { Decimal = text }),
        "delimiter" => Text("the delimiter", text => file with { Delimiter = text }),
        "encoding" => Text("the encoding's name", text => file with { Encoding = text }),
        "symbol" => Text("the symbol's name", text => file with { Symbol = text }),
        "members" => Text("all, filled or marked", text => file with { Members = text }),
        "keys" or "key" => Texts("a column's heading", texts => file with { Keys = texts }),
        "columns" => Texts("a column's letter", texts => file with { Columns = texts }),
        "headings" => Texts("a label", texts => file with { Headings = texts }),
        "without" => Texts("a row's number or a column's letter", texts => file with { Without = texts }),
        "down" => Whole(count => file with { Down = count }),
        "across" => Whole(count => file with { Across = count }),
        "gap" => Whole(count => file with { Gap = count }),
        "index" => Whole(count => file with { Index = count }),
        "filtered" => Keyword.Return(file with { Filtered = true }),
        "no" => Keyword.Then(_ => Expect("header")).Return(file with { NoHeader = true }),
        "ordered" => Keyword.Return(file with { InOrder = true }),
        "matching" => Keyword.Return(file with { InPlace = true }),
        "rename" => Keyword.Then(_ => Rename.DelimitedBy(CommaBeforeText)).Select(pairs => file with { Renames = [.. pairs] }),
        _ => null,
    };

    static Parser<Token> CommaBeforeText => Match(comma => comma.Key == "," && comma.Next.IsText);

    static Parser<(string, string)> Rename =>
        from cell in Quoted("a cell's text")
        from word in Expect("as")
        from label in Quoted("a label")
        select (cell.Text, label.Text);

    static Parser<DataFile> Text(string wanted, Func<string, DataFile> set) =>
        from keyword in Keyword
        from text in Quoted(wanted)
        select set(text.Text);

    static Parser<DataFile> Texts(string wanted, Func<ImmutableArray<string>, DataFile> set) =>
        from keyword in Keyword
        from texts in Quoted(wanted).DelimitedBy(CommaBeforeText)
        select set([.. texts.Select(text => text.Text)]);

    static Parser<DataFile> Whole(Func<int, DataFile> set) =>
        from keyword in Keyword
        from count in Match(token => token is { Kind: TokenKind.Number, Number: <= 1e6 } && double.IsInteger(token.Number))
            .Required("a whole number")
        select set((int)count.Number);
}
