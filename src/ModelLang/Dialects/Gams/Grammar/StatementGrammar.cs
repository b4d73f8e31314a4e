using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Gams.Grammar.ExpressionGrammar;
using static ModelLang.Dialects.Gams.Grammar.Terminals;

namespace ModelLang.Dialects.Gams.Grammar;

/// <summary>
/// Picks the rule for a statement from its first tokens, and holds the rules of the plain ones. None reads the semicolon.
/// </summary>
static class StatementGrammar
{
    /// <summary>One written statement, which is several when it declares several symbols or sets several options.</summary>
    public static Parser<List<Statement>> At(Token first)
    {
        if (first.IsGams && GamsStatementGrammar.At(first) is { } rule)
            return rule;
        if (Keywords.StartsDeclaration(first) || (Keywords.Noun(first) is not null && !ContinuesTarget(first)))
            return first.Key is "minimize" or "maximize" && !first.Next.IsWord
                ? throw new DiagnosticException(SyntaxMessages.ObjectiveWithoutName(first.Next.Span, first.Key))
                : DeclarationGrammar.Declarations;
        return first.Key switch
        {
            "alias" => DeclarationGrammar.Aliases,
            "option" or "options" when first.Next.IsWord => Options,
            _ => Single(first).Select(statement => new List<Statement> { statement }),
        };
    }

    static Parser<Statement> Single(Token first) => first.Key switch
    {
        "solve" when first.Next.Key != "." => SolveGrammar.Solve,
        "display" => Display,
        "abort" => Abort,
        "loop" => FlowGrammar.Loop,
        "if" => FlowGrammar.If,
        "while" => FlowGrammar.While,
        "for" => FlowGrammar.For,
        "repeat" or "break" or "continue" when first.Lexer.State.Declared(first.Text) is not null => AssignmentOrDefinition,
        "repeat" => FlowGrammar.Repeat,
        "break" => FlowGrammar.Break,
        "continue" => FlowGrammar.Continue,
        _ => (first.IsGams ? null : OnlyInMdl(first)) ?? AssignmentOrDefinition,
    };

    static Parser<Statement>? OnlyInMdl(Token first) => first.Key switch
    {
        "printf" => Printf,
        "assert" => Assert,
        "each" => Each,
        "include" when !ContinuesTarget(first) => IncludeGrammar.Include,
        "data" when first.Next.IsWord => DataGrammar.Data,
        "clear" when first.Next.IsWord => Clear,
        "save" when first.Next.IsWord => FileGrammar.Save,
        "stop" when !ContinuesTarget(first) => Keyword.Select(keyword => new StopStatement(keyword.Span)),
        _ => null,
    };

    /// <summary>Whether a word that could be a keyword is here the name of a symbol.</summary>
    static bool ContinuesTarget(Token word) =>
        word.Next.Key is "=" or "." or ".." or "$" || (word.Next.Key == "(" && word.Lexer.State.Declared(word.Text) is not null);

    static Parser<IEnumerable<Expression>> Items => AnyExpression.DelimitedBy(Comma.Or(Here.Where(StartsItemInGams)));

    /// <summary>GAMS needs no comma after a text or at the end of a line.</summary>
    static bool StartsItemInGams(Token next) =>
        next.IsGams && (next.IsText || next.IsWord) && !Keywords.StartsStatement(next) && !Keywords.EndsBlock(next);

    static Parser<Statement> Display =>
        from keyword in Keyword
        from condition in DollarCondition
        from items in When(next => condition is not null && next.Key == ",", Keyword).Then(_ => Items)
        from end in Here
        let display = new DisplayStatement([.. items], keyword.Until(end))
        select condition is null ? display : (Statement)new IfStatement([new(condition, [display])], [], display.Span);

    static Parser<Statement> Abort =>
        from keyword in Keyword
        from condition in DollarCondition
        from items in When(next => next.Key != ";" && !Keywords.EndsBlock(next), Comma.Optional().Then(_ => Items))
        from end in Here
        select new AbortStatement(condition, items.Listed(), keyword.Until(end));

    /// <summary>C's form, with everything in one pair of brackets, is taken too.</summary>
    static Parser<Statement> Printf =>
        from keyword in Keyword
        from written in Items
        from file in After("to", AnyExpression)
        from append in When(next => file is not null && next.Key is "append" or "anew", Keyword)
        from end in Here
        let items = written.Listed() is [TupleExpression bracketed] ? bracketed.Parts : written.Listed()
        select new PrintfStatement(items[0], items[1..], file, keyword.Until(end))
        {
            Append = append?.Key == "append",
            Anew = append?.Key == "anew",
        };

    static Parser<Statement> Assert =>
        from keyword in Keyword
        from condition in AnyExpression
        from comma in Accept(token => token.Key == "," && token.Next.IsText).Optional()
        from text in When(next => next.IsText, Keyword)
        from end in Here
        select new AssertStatement(condition, text?.Text, keyword.Until(end));

    static Parser<Statement> Clear =>
        from keyword in Keyword
        from names in Word("a symbol's name").DelimitedBy(Comma)
        from suffix in When(next => next.Key == "." && names.Count() == 1, Keyword.Then(_ => Word("a suffix")))
        from end in Here
        select new ClearStatement([.. names.Select(name => name.Name)], keyword.Until(end)) { Suffix = suffix?.Name };

    static Parser<Statement> Each =>
        from keyword in Keyword
        from over in IndexGrammar.Indices
        from first in Here
        from body in first.Key switch
        {
            "display" => Display,
            "assert" => Assert,
            "printf" => Printf,
            "save" when !ContinuesTarget(first) => FileGrammar.Save,
            _ => AssignmentOrDefinition,
        }
        let span = keyword.Span.To(body.Span)
        select body switch
        {
            Assignment assignment => assignment with { Each = over, Span = span },
            DisplayStatement display => display with { Each = over, Span = span },
            SaveStatement save => save with { Each = over, Span = span },
            AssertStatement assert => assert with { Each = over, Span = span },
            _ => (Statement)new LoopStatement(over, [body], span),
        };

    static Parser<List<Statement>> Options =>
        from keyword in Keyword
        from options in Option.DelimitedBy(Comma)
        select options.Select((option, index) => index == 0 ? option with { Span = keyword.Span.To(option.Span) } : option).ToList();

    static Parser<Statement> Option =>
        from first in Word("an option's name")
        from second in After(".", Word("the name of the solver's option"))
        from rest in Accept(token => second is not null && token.Key is "/" or ".").Then(_ => Word("the rest of the option's name")).Many()
        from sign in Expect("=", $"Write: option {first.Text} = value;")
        from value in AnyExpression
        from end in Here
        let name = rest.Aggregate((second ?? first).Name, (head, part) => new($"{head.Text}_{part.Text}", head.Span.To(part.Span)))
        select new OptionStatement(second is null ? null : first.Name, name, value, first.Until(end));

    /// <summary><c>name.suffix(indices)$condition = value</c> or <c>name(indices)$condition.. body</c>, which start alike.</summary>
    static Parser<Statement> AssignmentOrDefinition => ReadAssignmentOrDefinition;

    static IResult<Statement> ReadAssignmentOrDefinition(IInput input)
    {
        var name = (Token)input;
        if (!name.IsWord || (StartsOperand(name.Next) && name.Next.Key != "("))
            throw NoStatement(name);
        var at = name;
        var suffix = OperandGrammar.Suffix(ref at);
        var indices = at.Key == "(" ? IndexGrammar.Indices.Read(ref at) : null;
        indices = indices is not { Items: [_, ..] }
            ? null
            : name.IsGams ? indices with { Items = OperandGrammar.WithoutPadding(indices.Items) } : indices;
        var target = new Reference(name.Name, suffix?.Name, indices?.Items ?? [], name.Until(at));
        indices = at.Key == "$" ? IndexGrammar.Filtered(indices, DollarCondition.Read(ref at)) : indices;
        var mark = at;
        if (mark.Key is not ("=" or ":=" or "$=") && (mark.Key != ".." || suffix is not null))
        {
            throw mark.Key == "." && suffix is null && mark.Next.IsWord
                ? Unexpected(mark, "'='", $"A suffix goes before the subscripts: {name.Text}.{mark.Next.Text}(...).")
                : new DiagnosticException(Unreadable(mark) ?? SyntaxMessages.NotAnAssignment(mark.Span, mark.Found));
        }
        at = at.Next;
        var value = (mark.Key == ".." ? EquationBody : AnyExpression).Read(ref at);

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
        if (first.IsWord)
            return new(SyntaxMessages.UnknownStatement(first.Span, Keywords.OfStatements));
        return !first.IsGams && first.Key is "*" or "**" or "$" or "--"
            ? new(SyntaxMessages.ForeignComment(first.Span))
            : Unexpected(first, "a statement");
    }
}
