using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Core.Brackets;
using static ModelLang.Dialects.Core.ExpressionGrammar;

namespace ModelLang.Dialects.Core;

using static Scanning.TokenRules;

/// <summary>The statements that hold other statements, and those that leave them.</summary>
static class FlowGrammar
{
    public static Parser<Statement> Loop =>
        from keyword in Keyword
        from open in Expect("(", "Write: loop(i in s, statements);")
        from over in IndexGrammar.LoopIndices
        from body in Body
        from close in Closing(open)
        select new LoopStatement(over, [.. body], keyword.Span.To(close.Span));

    public static Parser<Statement> If =>
        from keyword in Keyword
        from open in Expect("(", "Write: if(condition, statements else statements);")
        from branches in Branch.DelimitedBy(Key("elseif"))
        from otherwise in After("else", Block.Nested)
        from close in Closing(open)
        select new IfStatement([.. branches], otherwise.Listed(), keyword.Span.To(close.Span));

    public static Parser<Statement> While =>
        from keyword in Keyword
        from open in Expect("(", "Write: while(condition, statements);")
        from branch in Branch
        from close in Closing(open)
        select new WhileStatement(branch.Condition, branch.Body, keyword.Span.To(close.Span));

    public static Parser<Statement> For =>
        from keyword in Keyword
        from open in Expect("(", ForHint)
        from loop in ForHead
        from body in Body
        from close in Closing(open)
        select loop with { Body = [.. body], Span = keyword.Span.To(close.Span) };

    public static Parser<ForStatement> ForHead =>
        from start in Peek
        from counter in From(Precedence.Primary)
        from sign in Expect("=", ForHint)
        from first in AnyExpression
        from early in After("by", AnyExpression)
        from direction in Key("to", "downto").Required("'to' or 'downto'", ForHint)
        from last in AnyExpression
        from step in early is null ? After("by", AnyExpression) : Parse.Return<Expression?>(early)
        select new ForStatement(
            counter as Reference ?? throw Unexpected(start, "a scalar's name", ForHint), first, last, step, direction.Key == "downto", [],
            default);

    /// <summary>A bracket after <c>repeat</c> may close before <c>until</c> or after its condition.</summary>
    public static Parser<Statement> Repeat =>
        from keyword in Keyword
        from open in When(next => next.Key == "(", Keyword)
        from body in Block.Nested
        from early in When(next => open is not null && next.Key == ")", Keyword)
        from until in Expect("until", "Write: repeat statements until condition;")
        from condition in AnyExpression
        from late in open is null || early is not null ? Peek : Key(";").Optional().Then(_ => Closing(open))
        from end in Peek
        select new RepeatStatement([.. body], condition, keyword.Until(end));

    public static Parser<Statement> Break =>
        from keyword in Keyword
        from condition in DollarCondition
        from levels in When(next => next.Number is >= 1 and < 1000 && double.IsInteger(next.Number), Keyword)
        from end in Peek
        select new BreakStatement(condition, (int)(levels?.Number ?? 1), keyword.Until(end));

    public static Parser<Statement> Continue =>
        from keyword in Keyword
        from condition in DollarCondition
        from end in Peek
        select new ContinueStatement(condition, keyword.Until(end));

    const string ForHint = "Write: for(n = 1 to 9, statements); or, over a set: loop(i in s, statements);";

    static Parser<Branch> Branch =>
        from condition in AnyExpression
        from body in Body
        select new Branch(condition, [.. body]);

    static Parser<List<Statement>> Body => Expect(",", "The statements go inside the brackets, after a comma.").Then(_ => Block.Nested);
}
