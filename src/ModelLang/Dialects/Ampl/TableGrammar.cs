using System.Collections.Immutable;
using ModelLang.Dialects.Porting;
using ModelLang.Dialects.Scanning;
using Sprache;

namespace ModelLang.Dialects.Ampl;

using static ModelLang.Dialects.Ampl.TermGrammar;
using static Scanning.TokenRules;

/// <summary>The <c>table</c> statements of AMPL and MathProg, without their final semicolons.</summary>
static class TableGrammar
{
    static readonly Parser<Token?> Direction = Key("IN", "OUT", "INOUT").Maybe();

    static readonly Parser<string?> Column = Key("~").Then(_ => Choose(token => token.Key == "("
        ? Value.Select(name => name is TextTerm text ? text.Value : "")
        : Match(word => word.Kind is TokenKind.Word or TokenKind.Text).Select(word => word.Text)).Required("the name of a column")).Maybe();

    static readonly Parser<TableField> Plain =
        from term in Value
        from column in Column
        from direction in Direction
        select new TableField(term, column) { Direction = direction?.Key };

    static readonly Parser<TableField> Spread =
        from over in Braces
        from open in Expect("<")
        from field in Plain.Required("a field")
        from close in Expect(">")
        from direction in Direction
        select field with { Across = over, Direction = direction?.Key ?? field.Direction };

    static readonly Parser<TableField> Field = Choose(token => token.Key == "{" ? Spread : Plain);

    /// <summary><c>&lt;-</c>, <c>-&gt;</c> or <c>&lt;-&gt;</c>, as whether it points to the set.</summary>
    static readonly Parser<bool> Arrow =
        from back in Key("<").Maybe()
        from shaft in Key("-")
        from forth in Key(">").Maybe()
        select back is not null;

    static readonly Parser<(Term Set, bool IsRead)> Rows =
        from set in Choose<Term>(token => token.Key == "{" ? Braces : token.Kind == TokenKind.Word ? Reference : null)
        from isRead in Arrow
        select (set, isRead);

    static readonly Parser<ImmutableArray<TableField>> Keys =
        from open in Key("[")
        from keys in Plain.Commas("a column")
        from close in Expect("]")
        select keys;

    /// <summary>Texts follow one another with no commas, so a word and a bracket are no call here.</summary>
    static readonly Parser<IEnumerable<Term>> Arguments = Key(",").Maybe().Then(_ => Value).Many();

    public static readonly Parser<Command> Declaration =
        from keyword in Key("table")
        from name in Identifier.Required("a name")
        from alias in Match(token => token.Kind == TokenKind.Text && token.Next.Key is "IN" or "OUT" or "INOUT" or "{").Maybe()
        from over in Braces.Maybe()
        from direction in Direction
        from arguments in Arguments
        from colon in Expect(":")
        from rows in Rows.Optional()
        from keys in Keys.Optional()
        from keysDirection in Direction
        from fields in Key(",").Maybe().Then(_ => Field.Commas("a field"))
        select new TableCommand(name, over, direction?.Key, [.. arguments], keyword.Span)
        {
            Rows = rows.IsDefined ? rows.Get().Set : null,
            ReadsSet = (rows.IsDefined && rows.Get().IsRead) || keysDirection?.Key is "IN" or "INOUT",
            Keys = keys.GetOrElse([]),
            Fields = fields,
        };

    public static readonly Parser<Command> Use =
        from keyword in Key("read", "write")
        from word in Key("table")
        from name in Identifier.Required("the name of a table")
        select new TableUse(keyword.Key == "read", name, keyword.Span);
}
