using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Core.InlineData;
using ModelLang.Dialects.Gams.DollarControl;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Core.Brackets;

namespace ModelLang.Dialects.Gams.Grammar;

using static Scanning.TokenRules;

/// <summary>What follows a declared name in GAMS: a domain of sets, a text that needs no quotes, and data, in that order.</summary>
sealed class GamsDeclarationGrammar : DeclarationGrammar
{
    /// <summary>As in GAMS itself, an acronym is a multiple of a number that data is unlikely to hold.</summary>
    const double AcronymUnit = 1e27;

    protected override Parser<IEnumerable<Token>> AliasNames => Key("*").Or(NewName).DelimitedBy(Comma.Or(Peek.Where(next => next.IsWord)));

    protected override bool IsReserved(string key) => key is "not" or "inf" or "eps" or "na" or "yes" or "no" or "sum" or "if" or "loop";

    protected override bool IsNameAfterTable(Token word) => true;

    protected override bool CanShareKeyword(Declaration last, Declaration next) => true;

    /// <summary>A new line does for a comma.</summary>
    protected override bool SkipSeparator(ref Token at, Declaration last)
    {
        while (at.Key == ",")
            at = at.Next;
        return at.IsWord && !Keywords.StartsStatement(at) && !(at.Declared is not null && Keywords.StartsAssignment(at));
    }

    protected override Statement Declare(Statement statement, Lexer lexer)
    {
        base.Declare(statement is AttributeData data ? data.Symbol : statement, lexer);
        ((GamsLexer)lexer).Declarations.Add(statement);
        return statement;
    }

    protected override Parser<Declaration> Clauses(Declaration blank, bool isGrid) =>
        from domain in When(StartsDomain, Domain)
        from text in Description(isGrid)
        from declaration in Content(blank with { Domain = domain, Description = text }, isGrid)
        select declaration;

    public static Parser<List<Statement>> Files => Several(name =>
        from text in Description(isGrid: false)
        from path in When(next => next.Key == "/", Scanned(PathBetweenSlashes))
        select new FileDeclaration(name.Name, path, default) { Description = text });

    public static Parser<List<Statement>> Functions => Several(name =>
        from text in Description(isGrid: false)
        from entry in When(next => next.Key == "/", Scanned(PathBetweenSlashes))
        select new LibraryFunction(name.Name, default));

    public static Parser<List<Statement>> Acronyms => Several(name =>
        from text in Description(isGrid: false)
        select new ParameterDeclaration(ParameterKeyword.Scalar, name.Name, default)
        {
            Description = text,
            Data = [new DataRows(0, [], [NumberOfAcronym(name)], [], name.Span)],
        });

    static double NumberOfAcronym(Token name)
    {
        var acronyms = ((GamsLexer)name.Lexer).Acronyms;
        acronyms.TryAdd(name.Text, (acronyms.Count + 1) * AcronymUnit);
        return acronyms[name.Text];
    }

    static Parser<List<Statement>> Several(Func<Token, Parser<Declaration>> clauses) =>
        Choose<List<Statement>>(keyword => _ => keyword.Language.Declarations.Sharing(keyword, keyword.Next, clauses));

    static Parser<IndexList> Domain =>
        from open in Keyword
        from sets in DomainSet.DelimitedBy(Comma)
        from close in Closing(open)
        select new IndexList([.. sets], null, open.Next.Until(close));

    static Parser<Expression> DomainSet =>
        from set in Match(token => token.IsWord || token.Key == "*").Required("a set's name or '*'")
        from mark in When(next => next.Key == "<", Keyword)
        select !set.IsWord ? new Universe(set.Span)
            : mark is null ? new Reference(set.Name, null, [], set.Span)
            : (Expression)new ImplicitSet(set.Name, set.Span);

    /// <summary>After a blank, brackets that hold anything but a list of sets begin the text, as in <c>z (in 1000 $)</c>.</summary>
    static bool StartsDomain(Token open)
    {
        if (open.Key != "(")
            return false;
        var token = open;
        do
            token = token.Next.IsWord || token.Next.Key == "*" ? token.Next.Next : open;
        while (token.Key == ",");
        return open.Gap == open.Position || token.Key is ")" or "<";
    }

    static Parser<string?> Description(bool isGrid) => input =>
    {
        var at = (Token)input;
        if (at.IsText && (!isGrid || (!at.StartsLine && (at.Next.StartsLine || at.Next.Key == ";"))))
            return Result.Success<string?>(at.Text, at.Next);
        if (at.StartsLine || at.AtEnd || at.Key is "/" or "," or ";")
            return Result.Success<string?>(null, at);
        var restOfLine = at.Lexer.Text.AsSpan()[at.End..at.Lexer.LineEnd(at.End)];
        return at.Key is ".." || (at.Key is "=" or "." && restOfLine.Contains(';'))
            ? throw Unexpected(at, "a text, data or ';'", "End the declarations with ';' before an assignment or a definition.")
            : Scanned(cursor => cursor.Unquoted(isGrid ? ";" : "/,;"))(at);
    };

    static Parser<Declaration> Content(Declaration symbol, bool isGrid) => input =>
    {
        var at = (Token)input;
        if (symbol is ModelDeclaration model)
            return at.Key == "/" ? WithMembers(model, MemberName)(at) : Result.Success(symbol, at);
        if (isGrid ? at.Key == "," && !ExpandedText.IsOn(Switches.Delim, at.Span) : at.Key != "/")
            return Result.Success(symbol, at);

        var shape = DataShape.Of(symbol.Domain is null && at.Lexer.State.Declared(symbol.Name.Text) is { Domain: not null } earlier
            ? earlier
            : symbol);
        bool hasSuffixes = symbol is VariableDeclaration or EquationDeclaration;
        shape = hasSuffixes ? shape with { Positions = (shape.Positions ?? 0) + 1 } : shape;
        var data = ExpandedText.IsOn(Switches.Delim, at.Key == "/" ? at.Next.Span : at.Span) ? ReadDelimited(ref at, shape)
            : at.Key == "/" ? DataGrammar.ReadList(ref at, shape)
            : DataGrammar.ReadTable(ref at);
        return Result.Success(hasSuffixes ? new AttributeData(symbol, data) : DataGrammar.WithData(symbol, data), at);
    };

    static Parser<Token> MemberName => Kind(TokenKind.Word).Select(name => name.Next.Key switch
    {
        "." => throw new DiagnosticException(GamsMessages.Unsupported(name.Span,
            "complementarity (MCP) models, which pair equations with variables", "Use GAMS for this solve.")),
        "(" => throw new DiagnosticException(GamsMessages.Unsupported(name.Span,
            "limiting a variable's domain in a model statement", "Put the condition on the variable's terms.")),
        _ => name,
    });

    /// <summary>Runs a scanner over the raw text from the next token, and goes on from where it stops.</summary>
    static Parser<T> Scanned<T>(Func<DataCursor, T> scan) => input =>
    {
        var cursor = ((Token)input).Lexer.CursorAt(input.Position);
        var value = scan(cursor);
        return Result.Success(value, cursor.Lexer.TokenAt(cursor.At));
    };

    static ImmutableArray<DataItem> ReadDelimited(ref Token at, DataShape shape) =>
        DataGrammar.Scan(ref at, cursor => cursor.Current == '/'
            ? new DelimitedScanner(cursor, shape).ReadList()
            : new DelimitedScanner(cursor, shape).ReadTable(DataGrammar.EndsTable));

    /// <summary>A path may hold slashes of its own, so the closing one is the last before the next file or the statement's end.</summary>
    static string PathBetweenSlashes(DataCursor cursor)
    {
        int open = cursor.At++;
        if (Characters.IsQuote(cursor.SkipTrivia()))
        {
            string quoted = cursor.Quoted();
            return cursor.SkipTrivia() == '/' && cursor.At++ > 0 ? quoted : throw Unclosed();
        }
        int start = cursor.At;
        string text = cursor.Unquoted(",;") ?? "";
        int close = text.IndexOf(" /", StringComparison.Ordinal) is >= 0 and var spaced ? spaced + 1 : text.LastIndexOf('/');
        cursor.At = start + close + 1;
        return close >= 0 ? text[..close].Trim() : throw Unclosed();

        DiagnosticException Unclosed() => new(SyntaxMessages.UnclosedList(cursor.Lexer.Between(open, open + 1)));
    }
}
