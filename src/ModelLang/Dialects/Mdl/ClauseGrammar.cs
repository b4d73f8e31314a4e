using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Core.InlineData;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Core.ExpressionGrammar;

namespace ModelLang.Dialects.Mdl;

using static Scanning.TokenRules;

/// <summary>What follows the name in a declaration: domain, description, bounds, default and content, in any order.</summary>
sealed class ClauseGrammar(Declaration blank, bool isGrid)
{
    const string Content = "data or a definition";
    readonly List<string> seen = [];
    Declaration symbol = blank;

    public IResult<Declaration> Read(IInput input)
    {
        var at = (Token)input;
        while (Clause(at) is { } clause)
            symbol = clause.Read(ref at);
        if (symbol is ObjectiveDeclaration objective && !seen.Contains(Content))
            throw new DiagnosticException(SyntaxMessages.ObjectiveWithoutName(at.Span, objective.Maximize ? "maximize" : "minimize"));
        if (symbol is ModelDeclaration && !seen.Contains(Content))
            throw Unexpected(at, "the model's equations", $"Write: model {symbol.Name.Text} / all /;");
        if (symbol is EquationDeclaration && !seen.Contains(Content) && !at.StartsLine && at.Kind == TokenKind.Symbol
            && at.Key is not ("," or ";"))
            throw Unexpected(at, "'..' or ';'", "Write: equation name(indices).. body;");
        return Result.Success(symbol, at);
    }

    Parser<Declaration>? Clause(Token at)
    {
        if (isGrid && !seen.Contains(Content) && StartsGrid(at))
            return Once(at, Content, Grid);
        if (at.Key == "(" && seen is [] or ["a description"])
            return Once(at, "a domain",
                IndexGrammar.Indices.Select(domain => symbol with { Domain = domain.Items.IsEmpty ? null : domain }));
        if (at.IsText)
            return Once(at, "a description", Keyword.Select(text => symbol with { Description = text.Text }));
        if (at.Key == "$")
            return DollarCondition.Select(condition => symbol with { Domain = IndexGrammar.Filtered(symbol.Domain, condition) });
        return symbol switch
        {
            SetDeclaration set => SetClause(at, set) ?? Data(at),
            ParameterDeclaration parameter => ParameterClause(at, parameter) ?? Data(at),
            VariableDeclaration variable => VariableClause(at, variable),
            EquationDeclaration equation when at.Key == ".." => Definition(at, AnyExpression, body => equation with { Body = body }),
            ObjectiveDeclaration objective when at.Key == ".." => Definition(at, AnyExpression, body => objective with { Body = body }),
            ModelDeclaration model when at.Key == "/" =>
                Once(at, Content, DeclarationGrammar.WithMembers(model, MemberName)),
            _ => null,
        };
    }

    Parser<Declaration>? SetClause(Token at, SetDeclaration set) => at.Key switch
    {
        "within" => Valued(at, "a 'within' clause", From(Precedence.Union, IsSlash), within => set with { Within = within }),
        "default" => Valued(at, "a default", From(Precedence.Union, IsSlash), members => set with { Default = members }),
        "required" => Once(at, "a default", Keyword.Select(_ => set with { IsRequired = true })),
        "=" => Definition(at, AnyExpression, members => set with { Definition = members }),
        _ => null,
    };

    Parser<Declaration>? ParameterClause(Token at, ParameterDeclaration parameter)
    {
        var mark = at.Key == "," && (IsBound(at.Next) || (at.Next.Key == "in" && !parameter.Restrictions.IsEmpty)) ? at.Next : at;
        var limit = From(Precedence.Union, token => EndsHeader(token) || OpensList(token));
        if (IsBound(mark) || mark.Key == "in")
        {
            var op = IsBound(mark) ? mark.Language.Expressions.InfixAt(mark)!.Operator : Operator.Within;
            return _ => limit.Select(value => parameter with { Restrictions = parameter.Restrictions.Add(new(op, value)) })(mark.Next);
        }
        return at.Key switch
        {
            "default" => Valued(at, "a default", limit, value => parameter with { Default = value }),
            "required" => Once(at, "a default", Keyword.Select(_ => parameter with { IsRequired = true })),
            "=" => Definition(at, AnyExpression, value => parameter with { Definition = value }),
            _ => null,
        };
    }

    Parser<Declaration>? VariableClause(Token at, VariableDeclaration variable) => at.Key switch
    {
        "," when IsBound(at.Next) => Keyword.Return(symbol),
        ">=" or "=g=" => Valued(at, "a lower bound", From(Precedence.Sum), bound => variable with { Lower = bound }),
        "<=" or "=l=" => Valued(at, "an upper bound", From(Precedence.Sum), bound => variable with { Upper = bound }),
        "<" or ">" or "<>" or "==" => throw new DiagnosticException(SyntaxMessages.StrictBound(at.Span)),
        "=" => Definition(at, AnyExpression, value => variable with { Definition = value }),
        _ => null,
    };

    Parser<Declaration>? Data(Token at) =>
        at.Key == "/" ? Once(at, Content, List)
        : at.Key == "|" ? Once(at, Content, Grid)
        : FileGrammar.StartsFile(at) ? Once(at, Content, File)
        : null;

    Parser<Declaration> File => FileGrammar.File(isGrid).Select(file => DataGrammar.WithData(symbol, [file]));

    IResult<Declaration> List(IInput input)
    {
        var at = (Token)input;
        var data = DataGrammar.ReadList(ref at, DataShape.Of(symbol));
        return Result.Success(DataGrammar.WithData(symbol, data), at);
    }

    IResult<Declaration> Grid(IInput input)
    {
        var at = (Token)input;
        var data = DataGrammar.ReadTable(ref at);
        return Result.Success(DataGrammar.WithData(symbol, data), at);
    }

    static Parser<Token> MemberName => Match(token => token.IsWord && !(token.StartsLine && Keywords.StartsDeclaration(token)));

    /// <summary>
    /// Tells the slash in <c>default 0 / a 1 /</c> from the one in <c>default 1 / 3</c>: the next slash closes a list only if what follows
    /// it cannot be an operand.
    /// </summary>
    static bool OpensList(Token token)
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

    /// <summary>An aligned table starts on a new line, with something that is no clause.</summary>
    static bool StartsGrid(Token at) =>
        at.StartsLine && at.Key is not (";" or "/") && !(at.Key == "from" && at.Next.IsText)
            && !(at.IsText && at.Next.Key is "|" or "from");

    bool EndsHeader(Token token) => isGrid && token.StartsLine;

    static bool IsSlash(Token token) => token.Key == "/";

    static bool IsBound(Token token) => token.Key is "<" or "<=" or ">" or ">=" or "<>" or "==";

    Parser<Declaration> Definition(Token at, Parser<Expression> value, Func<Expression, Declaration> set) =>
        Valued(at, Content, value, set);

    Parser<Declaration> Valued(Token at, string clause, Parser<Expression> value, Func<Expression, Declaration> set) =>
        Once(at, clause, Keyword.Then(_ => value).Select(set));

    Parser<Declaration> Once(Token at, string clause, Parser<Declaration> rule)
    {
        if (seen.Contains(clause))
            throw new DiagnosticException(SyntaxMessages.RepeatedClause(at.Span, symbol.Name.Text, clause));
        seen.Add(clause);
        return rule;
    }
}
