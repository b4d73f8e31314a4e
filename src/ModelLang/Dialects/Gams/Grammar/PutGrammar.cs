using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Core.ExpressionGrammar;
using static ModelLang.Dialects.Gams.Grammar.GamsStatementGrammar;

namespace ModelLang.Dialects.Gams.Grammar;

using static Scanning.TokenRules;

/// <summary>GAMS's <c>put</c>, whose items need no commas and carry their own formats.</summary>
static class PutGrammar
{
    public static Parser<Statement> Put =>
        from keyword in Keyword
        from condition in DollarCondition
        from items in PutItems
        from end in Peek
        select Guarded(condition, new PutStatement([.. items], keyword.Key == "putclose", keyword.Until(end)));

    /// <summary><c>put_utility file 'command' / items / 'command' / items</c>.</summary>
    public static Parser<List<Statement>> Utilities =>
        from keyword in Keyword
        from condition in DollarCondition
        from file in When(next => next.IsWord, Keyword)
        from items in PutItems
        from end in Peek
        select Commands(file?.Name, [.. items], keyword.Until(end)).Select(command => Guarded(condition, command)).ToList();

    static IEnumerable<PutUtility> Commands(Name? file, List<PutItem> items, Text.Span at)
    {
        List<List<PutItem>> lines = [[]];
        foreach (var item in items)
        {
            if (item.Kind == PutKind.NewLine)
                lines.Add([]);
            else
                lines[^1].Add(item);
        }

        if (lines[0] is not [{ Value: TextLiteral }])
            throw new DiagnosticException(GamsMessages.Unsupported(at, "this put_utility", "Start it with a command in quotes and '/'."));
        return from pair in lines.Chunk(2)
               where pair is [[{ Value: TextLiteral }], _]
               select new PutUtility(file, ((TextLiteral)pair[0][0].Value).Value.Trim().ToLowerInvariant(), [.. pair[1]], at);
    }

    public static Statement Guarded(Expression? condition, Statement statement) =>
        condition is null ? statement : new IfStatement([new(condition, [statement])], [], statement.Span);

    static Parser<IEnumerable<PutItem>> PutItems =>
        Comma.Many().Then(_ => Peek.Where(next => !EndsStatement(next)).Then(PutItem).Then(item => Comma.Many().Return(item)).Many());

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
            : name.Declared is FileDeclaration or ParameterDeclaration { Keyword: ParameterKeyword.Scalar });
        var at = name;
        return standsAlone
            ? Result.Success<Expression>(new Reference(name.Name, OperandGrammar.Suffix(ref at)?.Name, [], name.Until(at)), at)
            : From(Precedence.Primary)(input);
    };
}
