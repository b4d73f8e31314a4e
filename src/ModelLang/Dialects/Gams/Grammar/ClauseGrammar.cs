using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Gams.Grammar.ExpressionGrammar;
using static ModelLang.Dialects.Gams.Grammar.Terminals;

namespace ModelLang.Dialects.Gams.Grammar;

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
            EquationDeclaration equation when at.Key == ".." => Definition(at, EquationBody, body => equation with { Body = body }),
            ObjectiveDeclaration objective when at.Key == ".." => Definition(at, AnyExpression, body => objective with { Body = body }),
            ModelDeclaration model when at.Key == "/" =>
                Once(at, Content, ModelMembers.Select(members => model with { Members = [.. members] })),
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
        var limit = From(Precedence.Union, token => EndsHeader(token) || DataGrammar.OpensList(token));
        if (IsBound(mark) || mark.Key == "in")
        {
            var op = IsComparison(mark, out var comparison) ? comparison : Operator.Within;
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
        : DataGrammar.StartsFile(at) ? Once(at, Content, FileGrammar.File(isGrid).Select(file => WithData(symbol, [file])))
        : null;

    IResult<Declaration> List(IInput input)
    {
        var at = (Token)input;
        var data = DataGrammar.ReadList(ref at, DataShape.Of(symbol));
        return Result.Success(WithData(symbol, data), at);
    }

    IResult<Declaration> Grid(IInput input)
    {
        var at = (Token)input;
        var data = DataGrammar.ReadTable(ref at);
        return Result.Success(WithData(symbol, data), at);
    }

    public static Declaration WithData(Declaration symbol, ImmutableArray<DataItem> data) => symbol switch
    {
        SetDeclaration set => set with { Data = data },
        ParameterDeclaration parameter => parameter with { Data = data },
        _ => symbol,
    };

    /// <summary><c>/ all - a, b /</c>.</summary>
    public static Parser<IEnumerable<ModelMember>> ModelMembers =>
        from open in Keyword
        from members in Here.Where(next => next.Key != "/").Then(_ => Member).Many()
        from close in Keyword
        select members;

    static Parser<ModelMember> Member =>
        from comma in Comma.Optional()
        from sign in Accept(token => token.Key is "+" or "-").Optional()
        from name in Expect(token => token.IsWord && !(token.StartsLine && Keywords.StartsDeclaration(token) && !token.IsGams),
            "an equation's name or '/'")
        from plain in Here.Select(next => next.IsGams && next.Key is "." or "(" ? throw Paired(name) : next)
        from trailing in Accept(token => token.Key == "," && token.Next.Key == "/").Optional()
        select new ModelMember(name.Name, sign.GetOrDefault()?.Key == "-");

    static DiagnosticException Paired(Token name) => new(name.Next.Key == "."
        ? GamsMessages.Unsupported(name.Span, "complementarity (MCP) models, which pair equations with variables",
            "It solves lp, mip and rmip.")
        : GamsMessages.Unsupported(name.Span, "limiting a variable's domain in a model statement",
            "Put the condition on the variable's terms."));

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
