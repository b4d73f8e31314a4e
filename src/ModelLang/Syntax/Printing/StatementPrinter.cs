using System.Diagnostics;
using System.Globalization;
using static ModelLang.Syntax.Printing.ExpressionPrinter;

namespace ModelLang.Syntax.Printing;

/// <summary>The statements that hold neither data nor other statements, without their semicolons.</summary>
static class StatementPrinter
{
    public static Phrase Plain(Statement statement) => statement switch
    {
        AliasDeclaration alias => new Phrase("alias (").AddList(Names(alias.Names)).Add(")"),
        EquationDefinition definition => new Phrase(definition.Name.Text)
            .Add(Subscripts(definition.Over?.Items ?? [], definition.Over?.Condition)).Add("..").Then(Of(definition.Body)),
        Assignment assignment => Start(assignment.Each).Add(Of(assignment.Target with { Arguments = [] }))
            .Add(Subscripts(assignment.Target.Arguments, assignment.Condition)).Add(" =").Then(Of(assignment.Value, Precedence.In)),
        IncludeStatement include => "include " + Escapes.Quote(include.Path, isPath: true),
        ClearStatement clear => new Phrase("clear ").AddList(Names(clear.Symbols)).Add(clear.Suffix is { } part ? "." + part.Text : ""),
        SaveStatement save => Start(save.Each).Add(save.Items.IsEmpty ? "save" : "save ").AddList(save.Items.Select(Saved))
            .Then("to " + DataPrinter.Place(save.File)),
        SolveStatement solve =>
            new Phrase("solve").Then(solve.Model is { } model ? new Phrase(model.Text) : null).Add(solve.Relaxed ? " using rmip" : "")
            .Then(solve.Objective is null ? null : new Phrase(solve.Maximize ? "maximizing " : "minimizing ").Add(Of(solve.Objective)))
                .Then(solve.Later.IsEmpty ? null : solve.Later.Select(Goal).Aggregate((goals, next) => goals.Then(next))),
        OptionStatement option =>
            new Phrase($"option {(option.Solver is { } solver ? solver.Text + "." : "")}{option.Name.Text} = ").Add(Of(option.Value)),
        DisplayStatement display => Start(display.Each).Add("display ").AddList(Each(display.Items)),
        PrintfStatement printf => new Phrase("printf ").AddList(Each([printf.Format, .. printf.Arguments]))
            .Then(printf.File is null ? null : new Phrase("to ").Add(Of(printf.File)))
            .Add(printf.Append ? " append" : printf.Anew ? " anew" : ""),
        AbortStatement { Items: [] } abort => new Phrase("abort").Add(Dollar(abort.Condition)),
        AbortStatement abort => new Phrase("abort").Add(Dollar(abort.Condition))
            .Add(abort.Condition is null || abort.Items[0] is TextLiteral or Reference ? "" : ",").Then(Phrase.List(Each(abort.Items))),
        AssertStatement assert => Start(assert.Each).Add("assert ").Add(Of(assert.Condition))
            .Then(assert.Text is null ? null : new Phrase(Escapes.Quote(assert.Text))),
        StopStatement => "stop",
        BreakStatement leave => new Phrase("break").Add(Dollar(leave.Condition))
            .Add(leave.Levels == 1 ? "" : " " + leave.Levels.ToString(CultureInfo.InvariantCulture)),
        ContinueStatement skip => new Phrase("continue").Add(Dollar(skip.Condition)),
        _ => throw new UnreachableException($"{statement.GetType().Name} has no .mdl form."),
    };

    public static Phrase ForHead(ForStatement loop) =>
        new Phrase("for(").Add(Of(loop.Counter)).Add(" = ").Add(Of(loop.First)).Add(loop.Down ? " downto " : " to ").Add(Of(loop.Last))
            .Then(loop.Step is null ? null : new Phrase("by ").Add(Of(loop.Step))).Add(",");

    static Phrase Goal(LaterGoal goal)
    {
        var next = new Phrase(goal.Maximize ? "then maximizing " : "then minimizing ").Add(Of(goal.Objective));
        return goal.Tolerance is null
            ? next
            : new Phrase("within ").Add(Of(goal.Tolerance, Precedence.Sum)).Add(goal.IsPercent ? "%" : "").Then(next);
    }

    static Phrase Start(IndexList? each) =>
        each is null ? new() : new Phrase("each(")
            .Add(each is { Items: [_, _, ..], Condition: null } ? Phrase.List(Each(each.Items)) : Indices(each)).Add(") ");

    static IEnumerable<Phrase> Names(IEnumerable<Name> names) => names.Select(name => new Phrase(name.Text));

    static Phrase Saved(SaveItem item) => Of(item.Value).Add(item.Title is null ? "" : " as " + Escapes.Quote(item.Title));
}
