using System.Collections.Immutable;
using ModelLang.Dialects.Core.InlineData;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Core;

/// <summary>A symbol's data: a list or a table.</summary>
static class DataGrammar
{
    public static ImmutableArray<DataItem> ReadList(ref Token at, DataShape shape) =>
        Scan(ref at, cursor => new ListScanner(cursor, shape).Read());

    public static ImmutableArray<DataItem> ReadTable(ref Token at) =>
        at.Key == "|"
            ? Scan(ref at, cursor => new PipeTableScanner(cursor).Read())
            : Scan(ref at, cursor => new AlignedTableScanner(cursor, EndsTable).Read());

    /// <summary>A row may be called <c>table</c> or <c>model</c>, so a keyword ends the table only if no cell follows it.</summary>
    public static bool EndsTable(Token token) =>
        Keywords.StartsStatement(token) && token.Next.Kind != TokenKind.Number
        && token.Next.Key is not ("inf" or "eps" or "na" or "yes" or "no" or "-" or "+" or ".")
        && !(token.Next.StartsLine && token.Next.Next.Kind == TokenKind.Number);

    public static ImmutableArray<DataItem> Scan(ref Token at, Func<DataCursor, ImmutableArray<DataItem>> scan)
    {
        var cursor = at.Lexer.CursorAt(at.Position);
        var data = scan(cursor);
        at.Lexer.State.Context.DataPlaces?.Add(at.Lexer.Between(at.Position, cursor.At));
        at = at.Lexer.TokenAt(cursor.At);
        return data;
    }

    public static Declaration WithData(Declaration symbol, ImmutableArray<DataItem> data) => symbol switch
    {
        SetDeclaration set => set with { Data = data },
        ParameterDeclaration parameter => parameter with { Data = data },
        _ => symbol,
    };
}
