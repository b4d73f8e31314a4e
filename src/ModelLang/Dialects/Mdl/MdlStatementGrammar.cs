using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Core.InlineData;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Core.ExpressionGrammar;
using static ModelLang.Dialects.Core.StatementGrammar;

namespace ModelLang.Dialects.Mdl;

using static Scanning.TokenRules;

/// <summary>The statements that <c>.mdl</c> has and GAMS lacks, or writes another way.</summary>
static class MdlStatementGrammar
{
    /// <summary>The rule for a statement that starts here, or null if it is one that both languages share.</summary>
    public static Parser<List<Statement>>? At(Token first) =>
        first.Key is "option" or "options" && first.Next.IsWord ? Options
        : Single(first) is { } rule ? Alone(rule)
        : null;

    static Parser<Statement>? Single(Token first) => first.Key switch
    {
        "solve" when first.Next.Key != "." => SolveGrammar.Solve,
        "printf" => Printf,
        "assert" => Assert,
        "each" => Each,
        "include" when !Keywords.IsTarget(first) => Include,
        "data" when first.Next.IsWord => Data,
        "clear" when first.Next.IsWord => Clear,
        "save" when first.Next.IsWord => FileGrammar.Save,
        "stop" when !Keywords.IsTarget(first) => Keyword.Select(keyword => new StopStatement(keyword.Span)),
        "minimize" or "maximize" when !first.Next.IsWord && !Keywords.IsTarget(first) =>
            throw new DiagnosticException(SyntaxMessages.ObjectiveWithoutName(first.Next.Span, first.Key)),
        _ => ForeignComment(first),
    };

    /// <summary>Refuses what starts a comment in another language. Null for anything else.</summary>
    static Parser<Statement>? ForeignComment(Token first) =>
        first.Key is "*" or "**" or "$" or "--" ? throw new DiagnosticException(SyntaxMessages.ForeignComment(first.Span)) : null;

    static Parser<Statement> Include =>
        from keyword in Keyword
        from quoted in Quoted("a file's path")
        let path = MdlLexer.PathIn(quoted)
        let body = ((MdlLexer)quoted.Lexer).Includes.Read(path, quoted.Span, quoted.Lexer.State)
        select new IncludeStatement(path, [.. body], keyword.Span.To(quoted.Span));

    /// <summary><c>data p / ... /</c>, <c>data p from "file"</c> or <c>data table p ...</c>.</summary>
    static Parser<Statement> Data => input =>
    {
        var keyword = (Token)input;
        bool isGrid = keyword.Next.Key == "table" && keyword.Next.Next.IsWord
            && !(keyword.Next.Next.Key == "from" && keyword.Next.Next.Next.IsText);
        var name = isGrid ? keyword.Next.Next : keyword.Next;
        var at = name.Next;
        var data = FileGrammar.StartsFile(at) ? [FileGrammar.File(isGrid).Read(ref at)]
            : isGrid || at.Key == "|" ? DataGrammar.ReadTable(ref at)
            : at.Key == "/" ? DataGrammar.ReadList(ref at, DataShape.Of(name.Declared))
            : throw Unexpected(at, "a data list, or 'from' and a file", $"Write: data {name.Text} / a 1, b 2 /;");
        return Result.Success<Statement>(new DataStatement(name.Name, data, keyword.Until(at)), at);
    };

    /// <summary>C's form, with everything in one pair of brackets, is taken too.</summary>
    static Parser<Statement> Printf =>
        from keyword in Keyword
        from written in Items
        from file in After("to", AnyExpression)
        from append in When(next => file is not null && next.Key is "append" or "anew", Keyword)
        from end in Peek
        let items = written.Listed() is [TupleExpression bracketed] ? bracketed.Parts : written.Listed()
        select new PrintfStatement(items[0], items[1..], file, keyword.Until(end))
        {
            Append = append?.Key == "append",
            Anew = append?.Key == "anew",
        };

    static Parser<Statement> Assert =>
        from keyword in Keyword
        from condition in AnyExpression
        from comma in Match(token => token.Key == "," && token.Next.IsText).Optional()
        from text in When(next => next.IsText, Keyword)
        from end in Peek
        select new AssertStatement(condition, text?.Text, keyword.Until(end));

    static Parser<Statement> Clear =>
        from keyword in Keyword
        from names in Word("a symbol's name").DelimitedBy(Comma)
        from suffix in When(next => next.Key == "." && names.Count() == 1, Keyword.Then(_ => Word("a suffix")))
        from end in Peek
        select new ClearStatement([.. names.Select(name => name.Name)], keyword.Until(end)) { Suffix = suffix?.Name };

    static Parser<Statement> Each =>
        from keyword in Keyword
        from over in IndexGrammar.Indices
        from first in Peek
        from body in first.Key switch
        {
            "display" => Display,
            "assert" => Assert,
            "printf" => Printf,
            "save" when !Keywords.IsTarget(first) => FileGrammar.Save,
            _ => ForeignComment(first) ?? AssignmentOrDefinition,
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
        select Under(keyword, options);

    static Parser<Statement> Option =>
        from first in Word("an option's name")
        from second in After(".", Word("the name of the solver's option"))
        from rest in Match(token => second is not null && token.Key is "/" or ".").Then(_ => Word("the rest of the option's name")).Many()
        from sign in Expect("=", $"Write: option {first.Text} = value;")
        from value in AnyExpression
        from end in Peek
        let name = rest.Aggregate((second ?? first).Name, (head, part) => new($"{head.Text}_{part.Text}", head.Span.To(part.Span)))
        select new OptionStatement(second is null ? null : first.Name, name, value, first.Until(end));
}
