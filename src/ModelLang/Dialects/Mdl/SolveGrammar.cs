using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;

namespace ModelLang.Dialects.Mdl;

using static Scanning.TokenRules;

/// <summary><c>solve model using type minimizing objective</c>, whose two clauses come in either order.</summary>
static class SolveGrammar
{
    public static Parser<Statement> Solve =>
        from keyword in Keyword
        from model in When(IsModelName, Keyword)
        from early in Type
        from sense in When(IsSense, Keyword)
        from objective in When(_ => sense is not null, Objective)
        from later in When(next => objective is not null && next.Key is "then" or "within", LaterGoals)
        from late in When(_ => early is null, Type.Select(type => type ?? ""))
        from end in Peek
        select end.IsWord && !end.StartsLine && !Keywords.EndsBlock(end) && !Keywords.StartsStatement(end)
            ? throw Unexpected(end, "'using', 'minimizing', 'maximizing' or ';'",
                Message.DidYouMean(end.Text, ["using", "minimizing", "maximizing"]))
            : new SolveStatement(model?.Name, (early ?? late) is ['r', ..], sense?.Key[1] == 'a', objective, keyword.Until(end))
            {
                Later = later.Listed(),
            };

    /// <summary><c>[within amount[%]] then minimizing objective</c>, any number of times.</summary>
    static Parser<List<LaterGoal>> LaterGoals => input =>
    {
        var at = (Token)input;
        List<LaterGoal> goals = [];
        while (at.Key is "then" or "within")
        {
            var tolerance = After("within", ExpressionGrammar.From(Precedence.Sum)).Read(ref at);
            bool percent = tolerance is not null && at.Lexer[at.Position] == '%';
            at = percent ? at.Next : at;
            Expect("then", "A tolerance says how much the objective may give up for the next one.").Read(ref at);
            var sense = Match(IsSense).Required("'minimizing' or 'maximizing'").Read(ref at);
            goals.Add(new(tolerance, percent, sense.Key[1] == 'a', Objective.Read(ref at)));
        }
        return Result.Success(goals, at);
    };

    static Parser<string?> Type =>
        from type in After("using", Word("lp, mip or rmip"))
        select type?.Key is null or "lp" or "mip" or "rmip" or "nlp" or "dnlp" or "qcp" or "minlp" or "miqcp" or "rminlp" or "rmiqcp"
            ? type?.Key
            : throw new DiagnosticException(SyntaxMessages.UnknownModelType(type.Span));

    static Parser<Reference> Objective => input =>
    {
        var at = (Token)input;
        var objective = at.IsWord ? OperandGrammar.Reference(ref at) : throw Unexpected(at, "the name of an objective or a variable");
        return Result.Success(objective, at);
    };

    static bool IsSense(Token token) =>
        token.Key is "minimizing" or "maximizing" or "minimising" or "maximising" or "minimize" or "maximize" or "min" or "max"
            && !EndsSolve(token);

    static bool IsModelName(Token token) =>
        token.IsWord && !Keywords.EndsBlock(token) && !EndsSolve(token) && token.Key is not ("using" or "minimizing" or "maximizing")
        && (token.Declared is ModelDeclaration || !IsSense(token));

    static bool EndsSolve(Token token) => token.StartsLine && Keywords.StartsStatement(token) && !Keywords.StartsDeclaration(token);
}
