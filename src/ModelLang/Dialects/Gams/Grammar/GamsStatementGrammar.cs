using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Gams.Grammar.ExpressionGrammar;
using static ModelLang.Dialects.Gams.Grammar.Terminals;

namespace ModelLang.Dialects.Gams.Grammar;

/// <summary>The statements that GAMS has and <c>.mdl</c> lacks, or writes another way.</summary>
static class GamsStatementGrammar
{
    /// <summary>The rule for a statement that starts here, or null if it is one that both languages share.</summary>
    public static Parser<List<Statement>>? At(Token first) => first.Lexer.State.Declared(first.Text) is not null ? null : first.Key switch
    {
        "file" or "files" when first.Next.Key != "." => GamsDeclarationGrammar.Files,
        "acronym" or "acronyms" => GamsDeclarationGrammar.Acronyms,
        "option" or "options" => Options,
        _ => Single(first)?.Select(statement => new List<Statement> { statement }),
    };

    public static bool IsPut(string key) => key is "put" or "putclose" or "putpage" or "puttl" or "puthd";

    static Parser<Statement>? Single(Token first) => first.Key switch
    {
        var key when IsPut(key) => Put,
        "put_utility" or "put_utilities" => PutUtility,
        "solve" => Solve,
        "abort" when first.Next.Key == "." => QuietAbort,
        "execute" or "executetool" => Execute,
        "execute_unload" or "execute_unloaddi" or "execute_unloadidx" => Skipped(GamsMessages.GdxSkipped(first.Span, first.Text)),
        "execute_load" or "execute_loaddc" or "execute_loadpoint" or "execute_loadhandle" =>
            throw new DiagnosticException(GamsMessages.Gdx(first.Span, first.Text)),
        "embeddedcode" or "embeddedcodes" or "embeddedcodev" =>
            throw first.Lexer.State.GiveUp(GamsMessages.EmbeddedCode(first.Span, first.Text)),
        "putclear" => Skipped(null),
        "loop" or "if" or "while" or "for" when ExpandedText.IsOn(Switches.End, first.Span) => FlowGrammar.WithEndWord(first.Key),
        _ => null,
    };

    static bool EndsStatement(Token token) => token.Key == ";" || Keywords.EndsBlock(token) || Keywords.StartsStatement(token);

    /// <summary>The tokens up to the end of the statement, or to a comma.</summary>
    static Parser<Token> Rest(bool toComma) => input =>
    {
        var at = (Token)input;
        for (int depth = 0; !at.AtEnd && at.Key != ";"
            && (depth > 0 || !(EndsStatement(at) || (toComma && (at.Key == "," || at.StartsLine)))); at = at.Next)
            depth += at.Key == "(" ? 1 : at.Key == ")" ? -1 : 0;
        return Result.Success(at, at);
    };

    static Parser<Statement> Skipped(Diagnostic? warning) =>
        from keyword in Keyword
        from end in Rest(toComma: false)
        select Warn(keyword, warning, new SkippedStatement(keyword.Until(end)));

    static Parser<Statement> Execute =>
        from keyword in Keyword
        from manner in After(".", Word("async or checkErrorLevel"))
        from condition in DollarCondition
        from command in Quoted("a command")
        select Warn(keyword, GamsMessages.ProgramSkipped(keyword.Span, keyword.Text), new SkippedStatement(keyword.Span.To(command.Span)));

    static T Warn<T>(Token at, Diagnostic? warning, T result)
    {
        if (warning is not null)
            at.Lexer.State.Context.Diagnostics.Add(warning);
        return result;
    }

    static Parser<Statement> QuietAbort =>
        from keyword in Keyword
        from suffix in Keyword.Then(_ => Expect("noerror"))
        from condition in DollarCondition
        from items in When(next => !EndsStatement(next), AnyExpression.DelimitedBy(Comma))
        from end in Here
        let span = keyword.Until(end)
        let body =
            (Statement[])(items is null ? [new StopStatement(span)] : [new DisplayStatement([.. items], span), new StopStatement(span)])
        select new IfStatement([new(condition ?? new TruthLiteral(true, span), [.. body])], [], span);

    static Parser<List<Statement>> Options =>
        from keyword in Keyword
        from options in Option.DelimitedBy(Accept(comma => comma.Key == "," && !EndsStatement(comma.Next))
            .Or(Here.Where(next => next.IsWord && !EndsStatement(next))))
        from comma in Comma.Optional()
        select options.Select((option, index) => index == 0 ? option with { Span = keyword.Span.To(option.Span) } : option).ToList();

    static Parser<Statement> Option =>
        from name in Word("an option's name")
        from mark in Here
        from option in mark.Key switch
        {
            "=" when name.Key is "clear" or "kill" =>
                Keyword.Then(_ => Word("a symbol's name")).Select(symbol => new ClearStatement([symbol.Name], name.Span.To(symbol.Span))),
            "=" => Keyword.Then(_ => From(Precedence.Sum))
                .Select(value => new OptionStatement(null, name.Name, value, name.Span.To(value.Span))),
            "<" or "<=" => Keyword.Then(_ => Word("a symbol's name"))
                .Select(source => new Projection(name.Name, source.Name, mark.Key == "<=", name.Span.To(source.Span))),
            ">" => throw new DiagnosticException(
                GamsMessages.Unsupported(mark.Span, "the permutations of 'option a > b'", "List them in the set's data.")),
            _ => Rest(toComma: true).Select(Statement (end) => new SkippedStatement(name.Until(end))),
        }
        select option;

    /// <summary>GAMS looks at little more than the first letters of <c>using</c> and <c>minimizing</c>.</summary>
    static IResult<Statement> ReadSolve(IInput input)
    {
        var keyword = (Token)input;
        var at = keyword.Next;
        var solve = new SolveStatement(Word("the model's name").Read(ref at).Name, false, false, null, default);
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
        return solve.Objective is null
            ? throw Unexpected(at, "'minimizing' or 'maximizing' and a variable")
            : Result.Success<Statement>(solve with { Span = keyword.Until(at) }, at);
    }

    static Parser<Statement> Solve => ReadSolve;

    static void Spelt(Token word, string meant) =>
        Warn(word, meant.StartsWith(word.Key, StringComparison.Ordinal) || word.Key[^1] == 'e'
            ? null
            : GamsMessages.Misspelt(word.Span, meant), word);

    static bool IsRelaxed(Token type) => type.Key switch
    {
        "lp" or "mip" or "rmip" => type.Key == "rmip",
        "nlp" or "dnlp" or "qcp" or "minlp" or "miqcp" => Warn(type, GamsMessages.SolvedAsLinear(type.Span), false),
        "rminlp" or "rmiqcp" or "mcp" or "cns" or "mpec" or "rmpec" or "emp" =>
            throw new DiagnosticException(GamsMessages.ModelType(type.Span)),
        _ => throw Unexpected(type, "lp, mip or rmip"),
    };

    static Parser<Statement> Put =>
        from keyword in Keyword
        from condition in DollarCondition
        from items in PutItems
        from end in Here
        select Guarded(condition, new PutStatement([.. items], keyword.Key == "putclose", keyword.Until(end)));

    /// <summary>Only the commands that read data, or that write to the log, have any effect here.</summary>
    static Parser<Statement> PutUtility =>
        from keyword in Keyword
        from condition in DollarCondition
        from items in PutItems
        from end in Here
        let command = items.Select(item => item.Value).OfType<TextLiteral>().FirstOrDefault()?.Value.ToLowerInvariant() ?? ""
        let said = items.SkipWhile(item => item.Kind != PutKind.NewLine).Skip(1).Select(item => item.Value).ToList()
        select command switch
        {
            "log" or "msg" or "msglog" when said.Count > 0 => Guarded(condition, new DisplayStatement([.. said], keyword.Until(end))),
            "gdxin" or "gdxload" => throw new DiagnosticException(GamsMessages.Gdx(keyword.Span, keyword.Text)),
            _ => Warn(keyword, command.StartsWith("exec", StringComparison.Ordinal) || command.StartsWith("shell", StringComparison.Ordinal)
                ? GamsMessages.ProgramSkipped(keyword.Span, keyword.Text)
                : GamsMessages.Ignored(keyword.Span, $"{keyword.Text} '{command}'"), new SkippedStatement(keyword.Until(end))),
        };

    static Statement Guarded(Expression? condition, Statement statement) =>
        condition is null ? statement : new IfStatement([new(condition, [statement])], [], statement.Span);

    static Parser<IEnumerable<PutItem>> PutItems =>
        Comma.Many().Then(_ => Here.Where(next => !EndsStatement(next)).Then(PutItem).Then(item => Comma.Many().Return(item)).Many());

    static Parser<PutItem> PutItem(Token first) => first.Key switch
    {
        "/" => Keyword.Select(slash => new PutItem(PutKind.NewLine, new TextLiteral("\n", slash.Span))),
        "@" or "#" => Keyword.Then(_ => PutOperand).Select(place => new PutItem(first.Key == "@" ? PutKind.Column : PutKind.Row, place)),
        _ => from value in PutOperand
             from condition in DollarCondition
             from justification in After(":", When(next => next.Key is "<" or ">" or "<>", Keyword).Select(sign => sign?.Key ?? ""))
             from width in When(next => justification is not null
                 && (next.Kind == TokenKind.Number || next.Key == "(" || (next.IsWord && next.Gap == next.Position)), PutOperand)
             from decimals in After(":", PutOperand)
             select new PutItem(PutKind.Value, condition is null ? value : new Chain([value, condition], [Operator.Dollar], value.Span))
             {
                 Justification = justification is "" ? null : justification,
                 Width = width,
                 Decimals = decimals,
             },
    };

    /// <summary>A file, a scalar or a label takes no subscripts, so a bracket after one starts the next item.</summary>
    static Parser<Expression> PutOperand => input =>
    {
        var name = (Token)input;
        bool standsAlone = name.IsWord && (name.Next.Key == "."
            ? name.Next.Next.Key is "tl" or "ts" or "val"
            : name.Lexer.State.Declared(name.Text) is FileDeclaration or ParameterDeclaration { Keyword: ParameterKeyword.Scalar });
        var at = name;
        return standsAlone
            ? Result.Success<Expression>(new Reference(name.Name, OperandGrammar.Suffix(ref at)?.Name, [], name.Until(at)), at)
            : From(Precedence.Primary)(input);
    };
}
