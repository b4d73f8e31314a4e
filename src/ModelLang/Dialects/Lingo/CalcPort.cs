using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Lingo;

/// <summary>Translates the statements of <c>CALC</c> sections, which run one after another, and the solves.</summary>
sealed class CalcPort(Porter porter)
{
    const int MostSteps = 1_000_000;
    readonly Dictionary<string, string> models = [];
    readonly Stack<FileArgument> diverted = new();
    int loops, steps;

    /// <summary>The equations and objectives so far, by their names in the port. Those that no submodel owns have no section.</summary>
    public List<(Row Row, string Name)> Rows { get; } = [];

    public IReadOnlyList<Statement> Translate(Line line, Frame frame)
    {
        using var level = porter.Nesting.Enter(line.Span);
        if (++steps > MostSteps)
            throw new DiagnosticException(LingoMessages.TooLarge(line.Span, MostSteps));
        return [.. line.Layout.Apply(line switch
        {
            ExportLine { Ole: { } workbook } export => new OlePort(porter).Write(export, workbook, frame),
            ForLine loop => For(loop, frame),
            TestLine { Repeats: true } loop =>
                [new WhileStatement(porter.Terms.Value(loop.Condition, frame), Repeated(loop.Lines, frame), line.Span)],
            TestLine test => [new IfStatement([new(porter.Terms.Value(test.Condition, frame), Block(test.Lines, frame))],
                Block(test.Else, frame), line.Span)],
            RowLine { Maximize: null, Term: InfixTerm { Operators: ["="], Operands: [NameTerm target, var value] } } =>
                Assignment(target, value, null, frame),
            RowLine { Term: NameTerm call }
                when porter.Catalogue.Sections.GetValueOrDefault(call.Name.Text) is { Keyword: "PROCEDURE" } procedure =>
                Block(procedure.Lines, frame.Hidden),
            RowLine { Maximize: null, Term: CallTerm call } => Call(call, frame),
            RowLine => throw new DiagnosticException(LingoMessages.NotAnAssignment(line.Span)),
            _ => [],
        })];
    }

    public List<Statement> Solve(Solve solve, Frame frame, Span at)
    {
        var rows = Rows.FindAll(row => solve.Includes(row.Row));
        var objectives = rows.FindAll(row => row.Row.Line.Maximize is not null);
        if (objectives.Count > 1)
            throw new DiagnosticException(LingoMessages.SecondObjective(objectives[1].Row.Line.Span));
        List<Quantity> loose =
            [.. porter.Catalogue.Entities.OfType<Quantity>().Where(quantity => quantity is { HasLooseRules: true, IsKnown: false })];
        var used = loose.Count > 0 ? porter.Catalogue.Mentions(porter.Catalogue.Rows.Where(solve.Includes)) : [];
        List<Statement> statements =
            [.. porter.BeforeSolve, .. loose.Where(used.Contains)
                .SelectMany(variable => porter.Declarations.Domains.Apply(variable, solve, frame))];
        if (rows.Count == Rows.Count)
            return [.. statements, new SolveStatement(null, false, false, null, at)];
        string key = string.Join(',', rows.Select(row => row.Name));
        if (!models.TryGetValue(key, out string? model))
        {
            models[key] = model = porter.Names.Claim(solve.Submodels.Count == 0
                ? "main"
                : string.Join('_', solve.Submodels.Select(part => part.Name!.Value.Text)), "model");
            porter.Output.Add(new ModelDeclaration(new(model, at),
                [.. rows.Except(objectives).Select(row => new ModelMember(new(row.Name, at), false))], at));
        }
        return [.. statements, objectives is [var (objective, name)]
            ? new SolveStatement(new(model, at), false, objective.Line.Maximize == true, Refer(name, at), at)
            : new SolveStatement(new(model, at), false, false, null, at)];
    }

    ImmutableArray<Statement> Block(ImmutableArray<Line> lines, Frame frame) => [.. lines.SelectMany(line => Translate(line, frame))];

    ImmutableArray<Statement> Repeated(ImmutableArray<Line> lines, Frame frame)
    {
        loops++;
        try
        {
            return Block(lines, frame);
        }
        finally
        {
            loops--;
        }
    }

    /// <summary>A loop around one assignment is a parallel assignment, unless the order of its turns can matter.</summary>
    IReadOnlyList<Statement> For(ForLine loop, Frame frame)
    {
        var over = porter.Indices.Bind([loop.Head with { Condition = null }], frame);
        var condition = loop.Head.Condition is null ? null : porter.Terms.Value(loop.Head.Condition, over.Inner);
        if (loop.Lines is [RowLine { Maximize: null, Term: InfixTerm { Operators: ["="], Operands: [NameTerm target, var value] } } line]
            && porter.Catalogue.Find(target.Name.Text) is Quantity quantity && porter.Catalogue.Addresses(target, quantity, [loop.Head])
            && !target.Subscripts.Append(value).Append(loop.Head.Condition).SelectMany(term => term?.Walk() ?? [])
                .Any(part => part is NameTerm read && porter.Catalogue.Find(read.Name.Text) == quantity))
        {
            var list = over.List with { Condition = And(over.List.Condition, condition) };
            return [.. line.Layout.Apply(Assignment(target, value, list, over.Inner))];
        }

        // LINGO tests the condition at each turn, after the assignments of the turns before.
        return Loop(over.List, Loop(new([], condition, loop.Span), Repeated(loop.Lines, over.Inner)));
    }

    List<Statement> Assignment(NameTerm target, Term value, IndexList? over, Frame frame)
    {
        var entry = frame.Find(target) is null
            ? porter.Terms.Entry(target, frame, out var quantity)
            : throw new DiagnosticException(LingoMessages.NotAnAssignment(target.Span));
        var ported = porter.Terms.Value(value, frame);
        return quantity.IsKnown ? [Assign(over, entry, ported)] : [.. EntityPort.Fix(quantity, over, entry, ported)];
    }

    List<Statement> Call(CallTerm call, Frame frame)
    {
        var at = call.Span;
        switch (call)
        {
            case { Function: "@SOLVE" }:
                return Solve(porter.Catalogue.Solves.Find(solve => ReferenceEquals(solve.Call, call))!, frame, at);
            case { Function: "@WRITE" or "@TABLE" or "@PAUSE" }:
                return new ReportPort(porter, diverted.FirstOrDefault() ?? new(), at)
                    .Write(call.Function == "@TABLE" ? [call] : call.Arguments, frame);
            case { Function: "@RELEASE", Arguments: [NameTerm name] }:
                return [Assign(null, porter.Terms.Entry(name, frame, out _).With(Suffix.Held), false)];
            case { Function: "@BREAK" }:
                return [loops > 0 ? new BreakStatement(null, 1, at) : throw new DiagnosticException(LingoMessages.NoLoop(at))];
            case { Function: "@STOP" }:
                return [.. new ReportPort(porter, new(), at).Write(call.Arguments, frame), new StopStatement(at)];
            case { Function: "@DIVERT", Arguments: [TextTerm file, .. var mode] }:
                diverted.Push(new(file.Value, mode is [TextTerm { Value: "a" or "A" }]));
                return [];
            case { Function: "@DIVERT", Arguments.IsEmpty: true }:
                diverted.TryPop(out _);
                return [];
            case { Function: "@SET" or "@APISET" }:
                return [];
            case
            {
                Function: "@GEN" or "@SOLU" or "@RANGE" or "@PIC" or "@SMPS" or "@SMPI" or "@DEBUG" or "@STATS"
                or ['@', 'C', 'H', 'A', 'R', 'T', ..]
            }:
                porter.Diagnostics.Add(PortingMessages.Skipped(LingoMessages.Function(at, call.Function, [])));
                return [];
            default:
                throw new DiagnosticException(LingoMessages.Function(at, call.Function, []));
        }
    }
}
