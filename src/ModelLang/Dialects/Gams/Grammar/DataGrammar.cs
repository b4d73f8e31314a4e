using System.Collections.Immutable;
using ModelLang.Dialects.Gams.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Gams.Grammar.Terminals;

namespace ModelLang.Dialects.Gams.Grammar;

/// <summary>A symbol's data: a list, a table or a file.</summary>
static class DataGrammar
{
    public static bool StartsFile(Token token) => token.Key == "from" && !token.IsGams && !(token.StartsLine && token.Next.IsWord);

    public static ImmutableArray<DataItem> ReadList(ref Token at, DataShape shape) =>
        Scan(ref at, cursor => new ListScanner(cursor, shape).Read());

    public static ImmutableArray<DataItem> ReadTable(ref Token at) =>
        at.Key == "|"
            ? Scan(ref at, cursor => new PipeTableScanner(cursor).Read())
            : Scan(ref at, cursor => new AlignedTableScanner(cursor, EndsTable).Read());

    public static string PathIn(Token text) => text.Lexer.Unquote(text.Position, text.End - 1, isPath: true);

    /// <summary><c>data p / ... /</c>, <c>data p from "file"</c> or <c>data table p ...</c>.</summary>
    public static Parser<Statement> Data => input =>
    {
        var keyword = (Token)input;
        bool isGrid = keyword.Next.Key == "table" && keyword.Next.Next.IsWord
            && !(keyword.Next.Next.Key == "from" && keyword.Next.Next.Next.IsText);
        var name = isGrid ? keyword.Next.Next : keyword.Next;
        var at = name.Next;
        var data = StartsFile(at) ? [FileGrammar.File(isGrid).Read(ref at)]
            : isGrid || at.Key == "|" ? ReadTable(ref at)
            : at.Key == "/" ? ReadList(ref at, DataShape.Of(at.Lexer.State.Declared(name.Text)))
            : throw Unexpected(at, "a data list, or 'from' and a file", $"Write: data {name.Text} / a 1, b 2 /;");
        return Result.Success<Statement>(new DataStatement(name.Name, data, keyword.Until(at)), at);
    };

    /// <summary>
    /// Tells the slash in <c>default 0 / a 1 /</c> from the one in <c>default 1 / 3</c>: the next slash closes a list only if what follows
    /// it cannot be an operand.
    /// </summary>
    public static bool OpensList(Token token)
    {
        if (token.Key != "/")
            return false;
        var lexer = token.Lexer;
        for (int at = lexer.SkipTrivia(token.End); at < lexer.Text.Length && lexer[at] != ';'; at = lexer.SkipTrivia(at + 1))
        {
            if (Characters.IsQuote(lexer[at]))
                at = Math.Max(at, lexer.ClosingQuote(at));
            else if (lexer[at] == '/')
                return FollowsList(lexer.TokenAt(at + 1));
        }
        return false;
    }

    static bool FollowsList(Token token) =>
        token.AtEnd || token.Key is ";" or "," or "default" or "required" or "<" or "<=" or ">" or ">=" or "<>" or "in"
        || (token.IsText && token.Next.Key is ";" or ",") || (token.StartsLine && Keywords.StartsStatement(token));

    /// <summary>A row may be called <c>table</c> or <c>model</c>, so a keyword ends the table only if no cell follows it.</summary>
    public static bool EndsTable(Token token) =>
        Keywords.StartsStatement(token) && token.Next.Kind != TokenKind.Number
        && token.Next.Key is not ("inf" or "eps" or "na" or "yes" or "no" or "-" or "+" or ".")
        && !(token.Next.StartsLine && token.Next.Next.Kind == TokenKind.Number);

    public static ImmutableArray<DataItem> Scan(ref Token at, Func<DataCursor, ImmutableArray<DataItem>> scan)
    {
        var cursor = new DataCursor(at.Lexer, at.Position);
        var data = scan(cursor);
        at.Lexer.State.Context.DataPlaces?.Add(at.Lexer.Between(at.Position, cursor.At));
        at = at.Lexer.TokenAt(cursor.At);
        return data;
    }
}
