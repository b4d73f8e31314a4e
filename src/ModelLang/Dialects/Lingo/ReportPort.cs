using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Lingo;

/// <summary>Translates <c>@WRITE</c> and <c>@TEXT</c> into <c>printf</c> statements.</summary>
sealed class ReportPort(Porter porter, FileArgument file, Span at)
{
    const int MostRepeats = 1000;
    readonly List<Statement> statements = [];
    readonly StringBuilder format = new();
    readonly List<Expression> arguments = [];

    public List<Statement> Write(IEnumerable<Term> items, Frame frame)
    {
        try
        {
            return Lines(items, frame);
        }
        catch (DiagnosticException failure) when (PortingMessages.IsUnsupported(failure.Diagnostic))
        {
            porter.Diagnostics.Add(PortingMessages.Skipped(failure.Diagnostic));
            return [];
        }
    }

    /// <summary>Whole sets and attributes are written a member to a line, side by side if they share their set.</summary>
    public List<Statement> Export(IEnumerable<Term> items) => Write(items.GroupBy(SetOf).SelectMany(IEnumerable<Term> (group) =>
    {
        Term[] line = [.. group.SelectMany(item => new[] { new TextTerm(" ", at), item }).Skip(1), new TextTerm("\n", at)];
        return group.Key is { } set ? [new LoopTerm("@WRITEFOR", new(set.Name, [], null), [.. line], at)]
            : group.All(item => item is NameTerm) ? line : group;
    }), Frame.Calc);

    LingoSet? SetOf(Term item) => item is NameTerm { IsBare: true } name && porter.Catalogue.Find(name.Name.Text) is { } entity
        ? entity as LingoSet ?? ((Quantity)entity).Set
        : null;

    List<Statement> Lines(IEnumerable<Term> items, Frame frame)
    {
        foreach (var item in items)
            Add(item, frame);
        Flush();
        return statements;
    }

    void Add(Term item, Frame frame)
    {
        switch (item)
        {
            case TextTerm text:
                format.Append(text.Value.Replace("%", "%%", StringComparison.Ordinal));
                break;
            case CallTerm { Function: "@NEWLINE", Arguments: [var count] }:
                Repeat(count, "\n", frame);
                break;
            case InfixTerm { Operators: ["*"], Operands: [var count, TextTerm text] }:
                Repeat(count, text.Value, frame);
                break;
            case CallTerm { Function: "@WRITE" } write:
                foreach (var inner in write.Arguments)
                    Add(inner, frame);
                break;
            case LoopTerm { Function: "@WRITEFOR" } loop:
                Flush();
                var over = porter.Indices.Bind([loop.Head], frame);
                statements.AddRange(Loop(over.List, new ReportPort(porter, file, loop.Span).Lines(loop.Bodies, over.Inner)));
                break;
            case CallTerm { Function: "@TABLE", Arguments: [NameTerm name, ..] }
                when file.Path.Length == 0 && porter.Catalogue.Find(name.Name.Text) is { } entity:
                Flush();
                var whole = porter.Declarations.Refer(entity, name.Span);
                statements.Add(new DisplayStatement([entity is Quantity { IsKnown: false } ? whole.With(Suffix.L) : whole], item.Span));
                break;
            case CallTerm { Function: "@FORMAT", Arguments: [var value, TextTerm conversion] }:
                format.Append('%').Append(conversion.Value.Trim().TrimStart('%', '#'));
                arguments.Add(Value(value, frame));
                break;
            default:
                format.Append("%s");
                arguments.Add(Value(item, frame));
                break;
        }
    }

    /// <summary>A set's name with indices stands for the member's name.</summary>
    Expression Value(Term item, Frame frame)
    {
        if (item is NameTerm member && frame.Find(item) is null && porter.Catalogue.Find(member.Name.Text) is LingoSet set)
            return Joined("", porter.Indices.Key(set, member, frame), " ", "");
        if (item is not CallTerm { Function: "@NAME", Arguments: [NameTerm name] })
            return porter.Terms.Value(item, frame);
        return porter.Catalogue.Find(name.Name.Text) is Quantity { Set: { } owner }
            ? Joined($"{name.Name.Text}(", porter.Indices.Key(owner, name, frame), ", ", ")")
            : new TextLiteral(name.Name.Text, at);
    }

    Expression Joined(string open, IReadOnlyList<Expression> labels, string between, string close) =>
        open.Length == 0 && labels is [var only]
        ? only
        : porter.Names.Call(Function.Format, at,
            [new TextLiteral(open + string.Join(between, labels.Select(_ => "%s")) + close, at), .. labels]);

    void Repeat(Term count, string text, Frame frame)
    {
        if (count is NumberTerm { Value: <= MostRepeats } number)
        {
            Add(new TextTerm(string.Concat(Enumerable.Repeat(text, (int)number.Value)), at), frame);
            return;
        }
        Flush();
        var times = new Membership(Refer(porter.Names.Invent("", frame.Encloses), at),
            new RangeExpression(Number(1, at), porter.Terms.Value(count, frame), null, at), at);
        statements.AddRange(Loop(new([times], null, at), new ReportPort(porter, file, at).Lines([new TextTerm(text, at)], frame)));
    }

    void Flush()
    {
        if (format.Length > 0)
        {
            var path = file.Path.Length == 0 ? null : new TextLiteral(file.Path, at);
            statements.Add(new PrintfStatement(new TextLiteral(format.ToString(), at), [.. arguments], path, at) { Append = file.Appends });
        }
        format.Clear();
        arguments.Clear();
    }
}
