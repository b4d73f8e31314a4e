using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;

namespace ModelLang.Dialects.Lingo;

using static Scanning.TokenRules;

/// <summary>The expressions and statements of LINGO.</summary>
static class LingoGrammar
{
    static readonly TermOperators Operators = new(() => Operand!,
        ["=", "<=", ">="],
        ["#AND#", "#OR#"],
        ["#EQ#", "#NE#", "#GT#", "#GE#", "#LT#", "#LE#"],
        ["+", "-"],
        ["*", "/"],
        ["^"]);

    static readonly Parser<Term> Expression = Operators.From("#AND#").Required("an expression");

    static readonly Parser<Name> Name = Match(token => token is { Kind: TokenKind.Word, Key: not ['@' or '&', ..] })
        .Select(word => new Name(word.Text, word.Span));

    /// <summary>Names, with or without commas between them.</summary>
    static readonly Parser<ImmutableArray<Name>> Names =
        Name.Where(name => !IsMarker(name.Text.ToUpperInvariant())).Then(name => Key(",").Maybe().Return(name)).Many()
            .Select(names => names.ToImmutableArray());

    static readonly Parser<ImmutableArray<Name>> BracketedNames =
        Key("(").Then(_ => Names.Then(names => Expect(")").Return(names))).Optional().Select(names => names.GetOrElse([]));

    static readonly Parser<Term?> Filter = Key("|").Then(_ => Expression).Maybe();

    static readonly Parser<LoopHead> Head =
        from open in Expect("(")
        from set in Name.Required("a set")
        from indices in BracketedNames
        from condition in Filter
        from colon in Expect(":")
        select new LoopHead(set, indices, condition);

    static readonly Parser<Term> Loop =
        from function in Kind(TokenKind.Word)
        from head in Head
        from bodies in Expression.Commas("an expression")
        from close in Expect(")")
        select new LoopTerm(function.Key, head, bodies, function.Span.To(close.Span));

    static readonly Parser<Term> Applied =
        from name in Kind(TokenKind.Word)
        from open in Key("(")
        from arguments in Operators.From("#AND#").Commas("an expression")
        from close in Expect(")")
        select name.Key[0] == '@'
            ? new CallTerm(name.Key, arguments, name.Span.To(close.Span))
            : (Term)new NameTerm(new(name.Text, name.Span), arguments, null, name.Span.To(close.Span));

    static readonly Parser<Term> Single = Match(token => token.Kind is TokenKind.Word or TokenKind.Number or TokenKind.Text)
        .Select(Term (token) => token switch
    {
        { Kind: TokenKind.Number } => new NumberTerm(token.Number, token.Span),
        { Kind: TokenKind.Text } => new TextTerm(token.Text, token.Span),
        { Key: ['@', ..] } => new CallTerm(token.Key, [], token.Span),
        _ => new NameTerm(new(token.Text, token.Span), [], null, token.Span),
    });

    static readonly Parser<Term> Group = Key("(").Then(_ => Expression.Then(inner => Expect(")").Return(inner)));

    /// <summary>A sign binds tighter than any other operator, so <c>-3^2</c> is 9.</summary>
    static readonly Parser<Term> Prefix =
        from sign in Key("-", "+", "#NOT#")
        from operand in Nested(() => Operand!).Required("an expression")
        select sign.Key == "+" ? operand : new PrefixTerm(sign.Key, operand, sign.Span.To(operand.Span));

    static readonly Parser<Term> Operand = Choose(token => token.Key switch
    {
        "(" => Group,
        "-" or "+" or "#NOT#" => Prefix,
        "@SUM" or "@MIN" or "@MAX" or "@PROD" or "@WRITEFOR" => Loop,
        "@FOR" or "@ELSE" => null,
        _ => token is { Kind: TokenKind.Word, Next.Key: "(" } ? Applied : Single,
    });

    /// <summary>The last statement of a loop or section needs no semicolon.</summary>
    static readonly Parser<Token> Semicolon =
        Key(";").Or(Peek.Where(token => token.AtEnd || token.Key is ")" or "@ELSE" || (IsMarker(token.Key) && token.Key[0] == 'E')))
            .Required("';'");

    /// <summary><c>[name]</c>, or the row number that older versions print.</summary>
    static readonly Parser<Name?> RowName = Choose(token => token switch
    {
        { Key: "[" } => from open in Key("[")
                        from parts in Match(part => part.Kind is TokenKind.Word or TokenKind.Number).AtLeastOnce().Required("a row's name")
                        from close in Expect("]")
                        let span = parts.First().Span.To(parts.Last().Span)
                        select (Name?)new Name(span.Text, span),
        { Kind: TokenKind.Number, Next.Key: ")" or "]" } => Kind(TokenKind.Number).Then(_ => Key(")", "]")).Return((Name?)null),
        _ => Parse.Return((Name?)null),
    });

    static readonly Parser<Term> Relation = Operators.From("=").Required("a statement");

    static readonly Parser<Line> Objective =
        from sense in Key("MIN", "MAX")
        from sign in Key("=")
        from term in Expression
        select new RowLine(null, sense.Key == "MAX", term, sense.Span);

    static readonly Parser<Line> Row = Relation.Select(term => new RowLine(null, null, term, term.Span));

    static readonly Parser<ImmutableArray<Line>> Lines =
        Choose(token => token.Key is ")" or "@ELSE" || token.AtEnd ? null : Nested(() => Statement!)).Many()
            .Select(lines => lines.ToImmutableArray());

    static readonly Parser<Line> For =
        from keyword in Key("@FOR")
        from head in Head
        from lines in Lines
        from close in Expect(")")
        select new ForLine(head, lines, keyword.Span);

    static readonly Parser<Line> Test =
        from keyword in Key("@IFC", "@WHILE")
        from condition in Expect("(").Then(_ => Expression)
        from lines in Expect(":").Then(_ => Lines)
        from otherwise in Key("@ELSE").Where(_ => keyword.Key == "@IFC").Then(_ => Lines).Optional()
        from close in Expect(")")
        select new TestLine(keyword.Key == "@WHILE", condition, lines, otherwise.GetOrElse([]), keyword.Span);

    static readonly Parser<Line> Empty = Peek.Select(token => new MarkerLine("", null, token.Span));

    /// <summary><c>@TEXT(file) = items</c> or <c>@OLE(workbook, ranges) = items</c>.</summary>
    static readonly Parser<Line> Export =
        from target in Key("@TEXT", "@OLE")
        from items in Expect("=").Then(_ => Expression.Commas("an expression"))
        select new ExportLine(target.Content as FileArgument ?? new(), items, target.Span) { Ole = target.Content as OleCall };

    static readonly Parser<Line> Unnamed = Choose(token => token.Key switch
    {
        ";" => Empty,
        "@FOR" => For,
        "@OLE" => Export,
        "@IFC" or "@WHILE" => Test,
        "MIN" or "MAX" when token.Next.Key == "=" => Objective,
        _ => Row,
    });

    /// <summary>A statement of the model or of a <c>CALC</c> section.</summary>
    public static readonly Parser<Line> Statement = Terminated(RowName.Then(name => name is null
        ? Unnamed
        : Unnamed.Select(line => line is RowLine row ? row with { Name = name } : line)));

    static readonly Parser<List<Datum>> List = Match(token => token.Content is List<Datum>).Select(token => (List<Datum>)token.Content!)
        .Required("a list");

    public static readonly Parser<Line> Set = Terminated(Choose(token => token.Key == ";" ? Empty :
        from name in Name.Required("a set or ENDSETS")
        from parents in BracketedNames
        from members in Key("/").Then(_ => List).Maybe()
        from filter in Filter
        from attributes in Key(":").Then(_ => Names).Optional()
        select new SetLine(name, parents, members, filter, attributes.GetOrElse([]))));

    public static readonly Parser<Line> Data = Terminated(Choose<Line>(token => token.Key switch
    {
        ";" => Empty,
        "@TEXT" or "@OLE" => Export,
        ['@', ..] => throw new DiagnosticException(LingoMessages.Function(token.Span, token.Key, [])),
        _ => from names in Names.Where(names => !names.IsEmpty).Required("a name or the end of the section")
             from workbook in Expect("=").Then(_ => Key("@OLE").Maybe())
             from values in workbook is null ? List : Parse.Return(new List<Datum>())
             select new DataLine(names, values, false, names[0].Span) { Ole = workbook?.Content as OleCall },
    }));

    /// <summary>A keyword that opens or closes a section. It fails on anything else.</summary>
    public static readonly Parser<Line> Marker = Choose(token =>
        !IsMarker(token.Key) || (token.Key[0] != 'E' && token.Next.Key != ":" && token.Next.Kind != TokenKind.Word)
        || (token.Key == "END" && token.Next.Key is "=" or "<=" or ">=" or "(" or "+" or "-" or "*") ? null : Commented(
            from keyword in Kind(TokenKind.Word)
            from name in keyword.Key is "SUBMODEL" or "PROCEDURE"
                ? Name.Required("a name").Select(name => (Name?)name)
                : Parse.Return((Name?)null)
            from colon in keyword.Key[0] == 'E' ? Peek : keyword.Key == "MODEL" ? Key(":").Or(Peek) : Expect(":")
            select new MarkerLine(keyword.Key, name, keyword.Span)));

    static bool IsMarker(string key) => key is "MODEL" or "END" or "SETS" or "ENDSETS" or "DATA" or "ENDDATA" or "INIT" or "ENDINIT"
        or "CALC" or "ENDCALC" or "SUBMODEL" or "ENDSUBMODEL" or "PROCEDURE" or "ENDPROCEDURE";

    static Parser<Line> Terminated(Parser<Line> statement) => Commented(from line in statement from semicolon in Semicolon select line);

    static Parser<Line> Commented(Parser<Line> statement) => input =>
    {
        var (first, result) = ((Token)input, statement(input));
        var layout = result.Value is ForLine or TestLine
            ? Layout.Around(first, (Token)result.Remainder)
            : Layout.Between(first, (Token)result.Remainder);
        return ReferenceEquals(layout, Layout.None) ? result : Result.Success(result.Value with { Layout = layout }, result.Remainder);
    };
}
