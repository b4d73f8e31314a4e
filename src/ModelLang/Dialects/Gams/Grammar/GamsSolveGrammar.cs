using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Gams.Grammar.GamsStatementGrammar;

namespace ModelLang.Dialects.Gams.Grammar;

using static Scanning.TokenRules;

/// <summary>GAMS's <c>solve</c>, with all its kinds of model.</summary>
static class GamsSolveGrammar
{
    public static Parser<Statement> Solve => ReadSolve;

    /// <summary>GAMS looks at little more than the first letters of <c>using</c> and <c>minimizing</c>.</summary>
    static IResult<Statement> ReadSolve(IInput input)
    {
        var keyword = (Token)input;
        var at = keyword.Next;
        var solve = new SolveStatement(Word("the model's name").Read(ref at).Name, false, false, null, default);
        bool isSystem = false;
        while (at.Key == "," || (at.IsWord && !EndsStatement(at)))
        {
            var word = Keyword.Read(ref at);
            if (word.Key == ",")
                continue;
            if (word.Key is ['m', 'i', 'n', ..] and not "minlp" or ['m', 'a', 'x', ..] && solve.Objective is null)
            {
                var objective = Word("the objective variable").Read(ref at);
                solve = solve with { Maximize = word.Key[1] == 'a', Objective = new(objective.Name, null, [], objective.Span) };
                Spelt(word, solve.Maximize ? "maximizing" : "minimizing");
            }
            else if (word.Key.StartsWith("us", StringComparison.Ordinal))
            {
                Spelt(word, "using");
                isSystem = at.Key == "cns";
                solve = solve with { Relaxed = IsRelaxed(Word("lp, mip or rmip").Read(ref at)) };
            }
            else
            {
                throw word.Key == "scenario"
                    ? new DiagnosticException(
                        GamsMessages.Unsupported(word.Span, "scenario solves (GUSS)", "Solve in a loop over the scenarios."))
                    : Unexpected(word, "'using', 'minimizing' or 'maximizing'",
                        Message.DidYouMean(word.Text, ["using", "minimizing", "maximizing"]));
            }
        }
        return solve.Objective is null && !isSystem
            ? throw Unexpected(at, "'minimizing' or 'maximizing' and a variable")
            : Result.Success<Statement>(solve with { Span = keyword.Until(at) }, at);
    }

    static void Spelt(Token word, string meant)
    {
        string written = word.Key.Replace("mis", "miz", StringComparison.Ordinal).TrimEnd('e');
        if (!meant.StartsWith(written, StringComparison.Ordinal))
            word.Lexer.State.Context.Diagnostics.Add(GamsMessages.Misspelt(word.Span, meant));
    }

    static bool IsRelaxed(Token type) => type.Key switch
    {
        "lp" or "mip" or "nlp" or "dnlp" or "qcp" or "minlp" or "miqcp" or "cns" => false,
        "rmip" or "rminlp" or "rmiqcp" => true,
        "mcp" or "mpec" or "rmpec" or "emp" =>
            throw new DiagnosticException(GamsMessages.ModelType(type.Span)),
        _ => throw Unexpected(type, "lp, mip or rmip"),
    };
}
