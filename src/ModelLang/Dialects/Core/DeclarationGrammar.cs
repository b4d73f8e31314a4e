using ModelLang.Diagnostics;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Core.Brackets;

namespace ModelLang.Dialects.Core;

using static Scanning.TokenRules;

/// <summary>A declaring keyword and the symbols that share it. Each language says what follows a name, and what parts two.</summary>
abstract class DeclarationGrammar
{
    public Parser<List<Statement>> Symbols => input =>
    {
        var first = (Token)input;
        var adjective = Keywords.Noun(first) is null ? first : null;
        var noun = adjective?.Next ?? first;
        bool isGrid = Keywords.Noun(noun) == "table";
        var at = noun.Next;
        if (at.Key == "table" && at.Next.IsWord && IsNameAfterTable(at.Next))
            (isGrid, at) = (true, at.Next);
        return Sharing(first, at, name => Clauses(Blank(adjective, noun, name, isGrid), isGrid));
    };

    /// <summary><c>alias (i, j), (k, l)</c>.</summary>
    public Parser<List<Statement>> Aliases =>
        from keyword in Keyword
        from groups in AliasGroup.DelimitedBy(Comma.Or(Peek.Where(next => next.Key == "(")))
        select StatementGrammar.Under(keyword, groups);

    /// <summary>The names between an alias's brackets.</summary>
    protected abstract Parser<IEnumerable<Token>> AliasNames { get; }

    protected Parser<Token> NewName => input =>
    {
        var name = (Token)input;
        if (!name.IsWord)
            throw Unexpected(name, "a name",
                name.Kind == TokenKind.Number ? "A name starts with a letter, and bounds come after it." : null);
        return IsReserved(name.Key) ? throw new DiagnosticException(SyntaxMessages.ReservedName(name.Span)) : name.Taken();
    };

    Parser<Statement> AliasGroup =>
        from open in Expect("(", "Write: alias (i, j);")
        from names in AliasNames
        from close in Closing(open)
        select Declare(new AliasDeclaration([.. names.Select(name => name.Name)], open.Span.To(close.Span)), open.Lexer);

    /// <summary><c>/ all - a, b /</c>.</summary>
    public static Parser<Declaration> WithMembers(ModelDeclaration model, Parser<Token> name) =>
        from open in Keyword
        from members in Peek.Where(next => next.Key != "/").Then(_ => Member(name)).Many()
        from close in Keyword
        select model with { Members = [.. members] };

    /// <summary>The singular of a word that declares symbols, or null.</summary>
    public virtual string? Noun(string key) => key switch
    {
        "set" or "sets" => "set",
        "scalar" or "scalars" => "scalar",
        "parameter" or "parameters" => "parameter",
        "table" or "tables" => "table",
        "variable" or "variables" => "variable",
        "equation" or "equations" => "equation",
        "model" or "models" => "model",
        _ => null,
    };

    /// <summary>Reads each name after a keyword, and its clauses.</summary>
    public IResult<List<Statement>> Sharing(Token keyword, Token at, Func<Token, Parser<Declaration>> clauses)
    {
        List<Statement> declared = [];
        do
        {
            var name = NewName.Read(ref at);
            var declaration = clauses(name).Read(ref at);
            declaration = declaration with
            {
                SharesKeyword = declared is [.., Declaration last] && CanShareKeyword(last, declaration),
                Span = (declared.Count > 0 ? name : keyword).Until(at),
            };
            declared.Add(Declare(declaration, keyword.Lexer));
        }
        while (SkipSeparator(ref at, (Declaration)declared[^1]));
        return Result.Success(declared, at);
    }

    protected abstract bool IsReserved(string key);

    /// <summary>Whether the word after <c>parameter table</c> or <c>set table</c> is the name that is declared.</summary>
    protected abstract bool IsNameAfterTable(Token word);

    /// <summary>What follows a declared name.</summary>
    protected abstract Parser<Declaration> Clauses(Declaration blank, bool isGrid);

    protected abstract bool CanShareKeyword(Declaration last, Declaration next);

    /// <summary>Steps to the next name under the same keyword, if there is one.</summary>
    protected abstract bool SkipSeparator(ref Token at, Declaration last);

    /// <summary>Notes a declaration or an alias for the statements after it, and gives it back.</summary>
    protected virtual Statement Declare(Statement statement, Lexer lexer)
    {
        if (statement is Declaration declaration)
            lexer.State.Declare(declaration);
        foreach (var name in (statement as AliasDeclaration)?.Names ?? [])
        {
            if (lexer.State.Declared(name.Text) is null)
                lexer.State.Declare(new SetDeclaration(name, name.Span));
        }
        return statement;
    }

    static Parser<ModelMember> Member(Parser<Token> name) =>
        from comma in Comma.Maybe()
        from sign in Key("+", "-").Maybe()
        from member in name.Required("an equation's name or '/'")
        from trailing in Match(token => token.Key == "," && token.Next.Key == "/").Maybe()
        select new ModelMember(member.Name, sign?.Key == "-");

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
}
