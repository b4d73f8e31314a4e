using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Core.ExpressionGrammar;

namespace ModelLang.Dialects.Gams.Grammar;

using static Scanning.TokenRules;

/// <summary>The statements that GAMS has and <c>.mdl</c> lacks, or writes another way.</summary>
static class GamsStatementGrammar
{
    /// <summary>The rule for a statement that starts here, or null if it is one that both languages share.</summary>
    public static Parser<List<Statement>>? At(Token first) => first.Key switch
    {
        "option" or "options" when first.Next.IsWord || first.Declared is null => Options,
        "solve" when first.Next.Key != "." || first.Declared is null => StatementGrammar.Alone(GamsSolveGrammar.Solve),
        _ when first.Declared is not null => null,
        "file" or "files" when first.Next.Key != "." => GamsDeclarationGrammar.Files,
        "acronym" or "acronyms" => GamsDeclarationGrammar.Acronyms,
        "function" or "functions" when first.Next.IsWord => GamsDeclarationGrammar.Functions,
        "put_utility" or "put_utilities" => PutGrammar.Utilities,
        _ => Single(first) is { } rule ? StatementGrammar.Alone(rule) : null,
    };

    public static bool IsPut(string key) => key is "put" or "putclose" or "putpage" or "puttl" or "puthd";

    static Parser<Statement>? Single(Token first) => first.Key switch
    {
        var key when IsPut(key) => PutGrammar.Put,
        "abort" when first.Next.Key == "." => QuietAbort,
        "execute" or "executetool" => Execute,
        "execute_unload" or "execute_unloaddi" or "execute_load" or "execute_loaddc" or "execute_loadpoint" => GdxGrammar.Exchange,
        "execute_unloadidx" or "execute_loadhandle" =>
            throw new DiagnosticException(GamsMessages.Unsupported(first.Span, first.Text, "Use execute_unload and execute_load.")),
        "embeddedcode" or "embeddedcodes" or "embeddedcodev" =>
            throw first.Lexer.State.GiveUp(GamsMessages.EmbeddedCode(first.Span, first.Text)),
        "putclear" => Skipped,
        "loop" or "if" or "while" or "for" when GamsLanguage.HasEndWords(first) => EndWordGrammar.Any,
        _ => null,
    };

    public static bool EndsStatement(Token token) => token.Key == ";" || Keywords.EndsBlock(token) || Keywords.StartsStatement(token);

    /// <summary>The tokens up to the end of the statement, or to a comma.</summary>
    static Parser<Token> Rest(bool toComma) => input =>
    {
        var at = (Token)input;
        for (int depth = 0; !at.AtEnd && at.Key != ";"
            && (depth > 0 || !(EndsStatement(at) || (toComma && (at.Key == "," || at.StartsLine)))); at = at.Next)
            depth += at.Key == "(" ? 1 : at.Key == ")" ? -1 : 0;
        return Result.Success(at, at);
    };

    static Parser<Statement> Skipped =>
        from keyword in Keyword
        from end in Rest(toComma: false)
        select new SkippedStatement(keyword.Until(end));

    static Parser<Statement> Execute =>
        from keyword in Keyword
        from manner in After(".", Word("async or checkErrorLevel"))
        from condition in DollarCondition
        from command in Quoted("a command")
        select PutGrammar.Guarded(condition, new ExecuteStatement(command.Text, keyword.Span.To(command.Span)));

    static Parser<Statement> Clear(Token option) =>
        from sign in Keyword
        from symbol in Word("a symbol's name")
        from suffix in After(".", Word("a suffix"))
        select new ClearStatement([symbol.Name], option.Span.To((suffix ?? symbol).Span)) { Suffix = suffix?.Name };

    static Parser<Statement> QuietAbort =>
        from keyword in Keyword
        from suffix in Keyword.Then(_ => Expect("noerror"))
        from condition in DollarCondition
        from items in When(next => !EndsStatement(next), AnyExpression.DelimitedBy(Comma))
        from end in Peek
        let span = keyword.Until(end)
        let body =
            (Statement[])(items is null ? [new StopStatement(span)] : [new DisplayStatement([.. items], span), new StopStatement(span)])
        select new IfStatement([new(condition ?? new TruthLiteral(true, span), [.. body])], [], span);

    static Parser<List<Statement>> Options =>
        from keyword in Keyword
        from options in Option.DelimitedBy(Match(comma => comma.Key == "," && !EndsStatement(comma.Next))
            .Or(Peek.Where(next => next.IsWord && !EndsStatement(next))))
        from comma in Comma.Optional()
        select StatementGrammar.Under(keyword, options);

    static Parser<Statement> Option =>
        from name in Word("an option's name")
        from mark in Peek
        from option in mark.Key switch
        {
            "=" when name.Key is "clear" or "kill" => Clear(name),
            "=" => Keyword.Then(_ => From(Precedence.Sum))
                .Select(value => new OptionStatement(null, name.Name, value, name.Span.To(value.Span))),
            "<" or "<=" => Keyword.Then(_ => Word("a symbol's name"))
                .Select(source => new Projection(name.Name, source.Name, mark.Key == "<=", name.Span.To(source.Span))),
            ">" => throw new DiagnosticException(
                GamsMessages.Unsupported(mark.Span, "the permutations of 'option a > b'", "List them in the set's data.")),
            _ => Rest(toComma: true).Select(Statement (end) => new SkippedStatement(name.Until(end))),
        }
        select option;
}
