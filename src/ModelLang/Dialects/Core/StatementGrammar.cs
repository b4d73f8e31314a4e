using ModelLang.Diagnostics;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Core.ExpressionGrammar;

namespace ModelLang.Dialects.Core;

using static Scanning.TokenRules;

/// <summary>
/// Picks the rule for a statement from its first tokens, and holds the plain rules that both languages share. None reads the
/// semicolon. Rules are properties, so that a run builds only those that its model uses.
/// </summary>
static class StatementGrammar
{
    /// <summary>One written statement, which is several when it declares several symbols or sets several options.</summary>
    public static Parser<List<Statement>> At(Token first)
    {
        if (first.Language.OwnStatement(first) is { } own)
            return own;
        if (Keywords.StartsDeclaration(first) || (Keywords.Noun(first) is not null && !Keywords.IsTarget(first)))
            return first.Language.Declarations.Symbols;
        return first.Key == "alias" ? first.Language.Declarations.Aliases : Alone(Single(first));
    }

    public static Parser<List<Statement>> Alone(Parser<Statement> rule) => rule.Select(statement => new List<Statement> { statement });

    /// <summary>The parts of one written statement, the first of which takes in the keyword.</summary>
    public static List<Statement> Under(Token keyword, IEnumerable<Statement> parts) =>
        [.. parts.Select((part, index) => index == 0 ? part with { Span = keyword.Span.To(part.Span) } : part)];

    static Parser<Statement> Single(Token first) => first.Key switch
    {
        "display" => Display,
        "abort" => Abort,
        "loop" => FlowGrammar.Loop,
        "if" => FlowGrammar.If,
        "while" => FlowGrammar.While,
        "for" => FlowGrammar.For,
        "repeat" or "break" or "continue" when first.Declared is not null => AssignmentOrDefinition,
        "repeat" => FlowGrammar.Repeat,
        "break" => FlowGrammar.Break,
        "continue" => FlowGrammar.Continue,
        _ => AssignmentOrDefinition,
    };

    public static Parser<IEnumerable<Expression>> Items => Choose(first => AnyExpression.DelimitedBy(first.Language.ItemSeparator));

    public static Parser<Statement> Display =>
        from keyword in Keyword
        from condition in DollarCondition
        from items in When(next => condition is not null && next.Key == ",", Keyword).Then(_ => Items)
        from end in Peek
        let display = new DisplayStatement([.. items], keyword.Until(end))
        select condition is null ? display : (Statement)new IfStatement([new(condition, [display])], [], display.Span);

    static Parser<Statement> Abort =>
        from keyword in Keyword
        from condition in DollarCondition
        from items in When(next => next.Key != ";" && !Keywords.EndsBlock(next), Comma.Optional().Then(_ => Items))
        from end in Peek
        select new AbortStatement(condition, items.Listed(), keyword.Until(end));

    /// <summary><c>name.suffix(indices)$condition = value</c> or <c>name(indices)$condition.. body</c>, which start alike.</summary>
    public static Parser<Statement> AssignmentOrDefinition => ReadAssignmentOrDefinition;

    static IResult<Statement> ReadAssignmentOrDefinition(IInput input)
    {
        var name = (Token)input;
        if (!name.IsWord || (OperandGrammar.StartsOperand(name.Next) && name.Next.Key != "("))
            throw NoStatement(name);
        var at = name;
        var suffix = OperandGrammar.Suffix(ref at);
        var indices = at.Key == "(" ? IndexGrammar.Indices.Read(ref at) : null;
        var expressions = name.Language.Expressions;
        indices = indices is { Items: [_, ..] } ? indices with { Items = expressions.Subscripts(indices.Items) } : null;
        var target = new Reference(name.Name, suffix?.Name, indices?.Items ?? [], name.Until(at));
        indices = at.Key == "$" ? IndexGrammar.Filtered(indices, DollarCondition.Read(ref at)) : indices;
        var mark = at;
        if (mark.Key is not ("=" or ":=" or "$=") && (mark.Key != ".." || suffix is not null))
        {
            throw mark.Key == "." && suffix is null && mark.Next.IsWord
                ? Unexpected(mark, "'='", $"A suffix goes before the subscripts: {name.Text}.{mark.Next.Text}(...).")
                : new DiagnosticException(mark.Lexer.Unreadable(mark) ?? SyntaxMessages.NotAnAssignment(mark.Span, mark.Found));
        }
        at = at.Next;
        var value = (mark.Key == ".." ? expressions.EquationBody : AnyExpression).Read(ref at);

        // GAMS's sparse assignment skips the entries whose new value is zero.
        var condition = (mark.Key == "$=" ? IndexGrammar.Filtered(indices, value) : indices)?.Condition;
        return Result.Success<Statement>(
            mark.Key == ".." ? new EquationDefinition(name.Name, indices, value, name.Until(at))
                : new Assignment(target, condition, value, name.Until(at)), at);
    }

    static DiagnosticException NoStatement(Token first)
    {
        if (Keywords.IsAdjective(first))
            return Unexpected(first.Next, first.Key switch { "singleton" => "'set'", "symbolic" => "'parameter'", _ => "'variable'" });
        return first.IsWord ? new(SyntaxMessages.UnknownStatement(first.Span, Keywords.OfStatements)) : Unexpected(first, "a statement");
    }
}
