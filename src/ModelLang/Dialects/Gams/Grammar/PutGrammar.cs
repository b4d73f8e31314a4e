using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Gams.Grammar.ExpressionGrammar;
using static ModelLang.Dialects.Gams.Grammar.GamsStatementGrammar;
using static ModelLang.Dialects.Gams.Grammar.Terminals;

namespace ModelLang.Dialects.Gams.Grammar;

/// <summary>GAMS's <c>put</c>, whose items need no commas and carry their own formats.</summary>
static class PutGrammar
{
    public static Parser<Statement> Put =>
        from keyword in Keyword
        from condition in DollarCondition
        from items in PutItems
        from end in Here
        select Guarded(condition, new PutStatement([.. items], keyword.Key == "putclose", keyword.Until(end)));

    /// <summary>Only the commands that read data, or that write to the log, have any effect here.</summary>
    public static Parser<Statement> PutUtility =>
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
            _ => Warn(keyword, Skipping(keyword, command), new SkippedStatement(keyword.Until(end))),
        };

    static Diagnostic Skipping(Token keyword, string command) => command.Split('.')[0] is "exec" or "shell"
        ? GamsMessages.ProgramSkipped(keyword.Span, keyword.Text)
        : GamsMessages.Ignored(keyword.Span, $"{keyword.Text} '{command}'");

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
