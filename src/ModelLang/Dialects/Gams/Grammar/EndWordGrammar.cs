using ModelLang.Dialects.Core;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Core.ExpressionGrammar;

namespace ModelLang.Dialects.Gams.Grammar;

using static Scanning.TokenRules;

/// <summary>The forms under <c>$onEnd</c>, such as <c>loop i do ... endloop</c>.</summary>
static class EndWordGrammar
{
    public static Parser<Statement> Any =>
        from keyword in Keyword
        from statement in keyword.Key switch { "loop" => Loop, "while" => While, "for" => For, _ => If }
        from end in Expect("end" + keyword.Key)
        select statement with { Span = keyword.Span.To(end.Span) };

    static Parser<Statement> Loop =>
        from over in IndexGrammar.LoopIndices
        from body in BodyAfter("do")
        select new LoopStatement(over, [.. body], default);

    static Parser<Statement> While => Branch("do").Select(branch => new WhileStatement(branch.Condition, branch.Body, default));

    static Parser<Statement> For =>
        from loop in FlowGrammar.ForHead
        from body in BodyAfter("do")
        select loop with { Body = [.. body] };

    static Parser<Statement> If =>
        from branches in Branch("then").DelimitedBy(Key("elseif"))
        from otherwise in After("else", Block.Nested)
        select new IfStatement([.. branches], otherwise.Listed(), default);

    static Parser<Branch> Branch(string word) =>
        from condition in AnyExpression
        from body in BodyAfter(word)
        select new Branch(condition, [.. body]);

    static Parser<List<Statement>> BodyAfter(string word) => Expect(word).Then(_ => Block.Nested);
}
