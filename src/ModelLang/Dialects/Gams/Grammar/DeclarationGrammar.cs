using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Scanning;
using ModelLang.Syntax;
using ModelLang.Syntax.Printing;
using Sprache;
using static ModelLang.Dialects.Gams.Grammar.Terminals;

namespace ModelLang.Dialects.Gams.Grammar;

/// <summary>A declaring keyword and the symbols that share it.</summary>
static class DeclarationGrammar
{
    public static Parser<List<Statement>> Declarations => input =>
    {
        var first = (Token)input;
        var adjective = Keywords.Noun(first) is null ? first : null;
        var noun = adjective?.Next ?? first;
        bool isGrid = Keywords.Noun(noun) == "table";
        var at = noun.Next;
        if (at.Key == "table" && at.Next.IsWord && (at.IsGams || IsNameAfterTable(at.Next)))
            (isGrid, at) = (true, at.Next);
        return Sharing(first, at, name => first.IsGams
            ? GamsDeclarationGrammar.Clauses(Blank(adjective, noun, name, isGrid), isGrid)
            : new ClauseGrammar(Blank(adjective, noun, name, isGrid), isGrid).Read);
    };

    /// <summary>In <c>.mdl</c> a symbol may be called <c>table</c>, and then a clause follows it.</summary>
    static bool IsNameAfterTable(Token word) =>
        !word.StartsLine && !DataGrammar.StartsFile(word) && word.Key is not ("within" or "default" or "required" or "in");

    /// <summary>Reads each name after a keyword, and its clauses.</summary>
    public static IResult<List<Statement>> Sharing(Token keyword, Token at, Func<Token, Parser<Declaration>> clauses)
    {
        List<Statement> declared = [];
        do
        {
            var name = NewName.Read(ref at);
            var declaration = clauses(name).Read(ref at);
            declaration = declaration with
            {
                SharesKeyword = declared is [.., Declaration last] && (at.IsGams || DeclarationPrinter.CanShareKeyword(last, declaration)),
                Span = (declared.Count > 0 ? name : keyword).Until(at),
            };
            keyword.Lexer.State.Declare(declaration is AttributeData data ? data.Symbol : declaration);
            declared.Add(declaration);
            if (at.IsGams)
                keyword.Lexer.State.Declarations.Add(declaration);
        }
        while (SkipSeparator(ref at, (Declaration)declared[^1]));
        return Result.Success(declared, at);
    }

    /// <summary><c>alias (i, j), (k, l)</c>.</summary>
    public static Parser<List<Statement>> Aliases =>
        from keyword in Keyword
        from groups in AliasGroup.DelimitedBy(Comma.Or(Here.Where(next => next.Key == "(")))
        select groups.Select(Statement (alias, index) => index == 0 ? alias with { Span = keyword.Span.To(alias.Span) } : alias).ToList();

    static Parser<AliasDeclaration> AliasGroup =>
        from open in Expect("(", "Write: alias (i, j);")
        from names in Accept(token => token.IsGams && token.Key == "*").Or(NewName)
            .DelimitedBy(Comma.Or(Here.Where(next => next.IsGams && next.IsWord)))
        from close in Closing(open)
        select Declared(new AliasDeclaration([.. names.Select(name => name.Name)], open.Span.To(close.Span)), open.Lexer.State);

    static AliasDeclaration Declared(AliasDeclaration alias, ParseState state)
    {
        foreach (var name in alias.Names.Where(name => state.Declared(name.Text) is null))
            state.Declare(new SetDeclaration(name, name.Span));
        state.Declarations.Add(alias);
        return alias;
    }

    static Declaration Blank(Token? adjective, Token noun, Token name, bool isGrid) => (Keywords.Noun(noun), adjective?.Key) switch
    {
        ("set", null or "singleton") => new SetDeclaration(name.Name, default) { IsSingleton = adjective is not null },
        ("scalar" or "parameter" or "table", null or "integer" or "binary" or "symbolic") => new ParameterDeclaration(
            isGrid ? ParameterKeyword.Table : Keywords.Noun(noun) == "scalar" ? ParameterKeyword.Scalar : ParameterKeyword.Parameter,
            name.Name, default)
        {
            Type = adjective?.Key switch
            {
                "integer" => ParameterType.Integer,
                "binary" => ParameterType.Binary,
                "symbolic" => ParameterType.Symbolic,
                _ => ParameterType.Number,
            },
        },
        ("variable", not ("singleton" or "symbolic")) =>
            new VariableDeclaration(Keywords.TypeNamed(adjective?.Key ?? ""), name.Name, default),
        ("equation", null) => new EquationDeclaration(name.Name, default),
        ("model", null) => new ModelDeclaration(name.Name, [], default),
        ("minimize" or "maximize", null) =>
            new ObjectiveDeclaration(Keywords.Noun(noun) == "maximize", name.Name, new NumberLiteral(0, default), default),
        _ => throw Unexpected(noun, adjective?.Key switch { "singleton" => "'set'", "symbolic" => "'parameter'", _ => "'variable'" }),
    };

    /// <summary>Steps to the next name under the same keyword, if there is one. In GAMS a new line does for a comma.</summary>
    static bool SkipSeparator(ref Token at, Declaration last)
    {
        bool comma = at.Key == ",";
        at = comma ? at.Next : at;
        while (at.IsGams && at.Key == ",")
            at = at.Next;
        if (at.IsGams)
            return at.IsWord && !Keywords.StartsStatement(at)
                && !(at.Lexer.State.Declared(at.Text) is not null && Keywords.StartsAssignment(at));
        if (!comma && at.IsWord && !at.StartsLine && !Keywords.StartsStatement(at) && !Keywords.EndsBlock(at)
            && EndsWithoutExpression(last))
            throw new DiagnosticException(SyntaxMessages.UnquotedDescription(at.Span, last.Name.Text));
        return comma;
    }

    static bool EndsWithoutExpression(Declaration declaration) => declaration is
        SetDeclaration { Definition: null } or ParameterDeclaration { Definition: null } or EquationDeclaration { Body: null }
        or VariableDeclaration { Definition: null, Lower: null, Upper: null };
}
