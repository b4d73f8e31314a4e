using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Core.ExpressionGrammar;
using static ModelLang.Dialects.Gams.Grammar.GamsStatementGrammar;

namespace ModelLang.Dialects.Gams.Grammar;

using static Scanning.TokenRules;

/// <summary><c>execute_load</c>, <c>execute_unload</c> and their kin, whose commas are optional.</summary>
static class GdxGrammar
{
    public static Parser<Statement> Exchange =>
        from keyword in Keyword
        from condition in DollarCondition
        from path in When(next => next.IsText, Keyword)
        from items in Comma.Many()
            .Then(_ => Peek.Where(next => !EndsStatement(next)).Then(_ => Item).Then(item => Comma.Many().Return(item)).Many())
        from end in Peek
        select PutGrammar.Guarded(condition, keyword.Key.StartsWith("execute_unload", StringComparison.Ordinal)
            ? new GdxUnload(path?.Text.Trim(), [.. items], keyword.Until(end))
            : new GdxLoad(path?.Text.Trim(), [.. items], keyword.Until(end))
            {
                ChecksDomain = keyword.Key == "execute_loaddc",
                IsPoint = keyword.Key == "execute_loadpoint",
            });

    static Parser<GdxItem> Item =>
        from name in Word("a symbol's name")
        from suffix in After(".", Word("a suffix"))
        from other in After("=", Match(token => token.IsWord || token.Key == "*").Required("the symbol's name in the file"))
        from otherSuffix in After(".", Word("a suffix"))
        select new GdxItem(name.Name, suffix?.Text, other?.Text, otherSuffix?.Text);
}
