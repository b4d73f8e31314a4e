using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Lingo;

/// <summary>Turns the rows that fix a quantity into the definition of a parameter.</summary>
sealed class DefinitionPort(Porter porter, Quantity quantity, Name name)
{
    readonly Span at = name.Span;

    public List<Statement> Translate()
    {
        var first = quantity.Definitions[0];
        var (target, value) = Roles.Sides(first, quantity);
        bool whole = quantity.Definitions.Count == 1 && porter.Catalogue.Covers(target, first.Loops);
        var over = whole ? porter.Indices.Bind(first.Loops, Frame.Model) : porter.Indices.Whole(quantity, Frame.Model);
        using var levels = porter.Nesting.Enter(at, quantity.Definitions.Count - 1);
        var declaration = new ParameterDeclaration(quantity.Set is null ? ParameterKeyword.Scalar : ParameterKeyword.Parameter, name, at)
        {
            Domain = over.Domain,
            Definition = whole ? porter.Terms.Value(value, over.Inner) : Enumerable.Reverse(quantity.Definitions).Aggregate(
                Number(Numbers.Na, at), (otherwise, row) => Case(row, over.Inner, otherwise)),
        };
        List<Statement> statements = new Recursion(porter, quantity).CircularThrough() is { } function
            ? Iterated(declaration, over, function)
            : [declaration];
        if (quantity.Rules.Count > 0 || !quantity.Definitions.Exists(row => MayBeNegative(Roles.Sides(row, quantity).Value)))
            return statements;

        // It is still a variable to LINGO, which calls the model infeasible if it is negative.
        var entry = Refer(name.Text, at, [.. over.Inner.Positions.Select(position => position.Label)]);
        return [.. statements, new EquationDeclaration(new(porter.Names.Claim($"{name.Text}_sign", "row"), at), at)
        {
            Domain = over.Domain,
            Body = Binary(entry, Operator.GreaterOrEqual, Number(0, at)),
        }];
    }

    /// <summary>
    /// Bellman and Ford's method for a recursion that runs in a circle: start every entry at the worst value, and apply the rows until
    /// nothing changes. A round makes at least one more entry final, unless some cycle keeps on gaining.
    /// </summary>
    List<Statement> Iterated(ParameterDeclaration definition, Looping over, string function)
    {
        porter.Diagnostics.Add(LingoDataMessages.Circular(quantity.Definitions[^1].Line.Span, name.Text, function));
        var worst = Number(function == "@MIN" ? double.PositiveInfinity : double.NegativeInfinity, at);
        var entry = Refer(name.Text, at, [.. over.Inner.Positions.Select(position => position.Label)]);
        var before = entry with { Name = new(porter.Names.Claim($"{name.Text}_before", "param"), at) };
        var rounds = Refer(porter.Names.Claim($"{name.Text}_rounds", "param"), at);
        var most = Plus(SumOver(over.List, Number(1, at)), Number(1, at));
        Expression Everywhere(Operator relation, Expression other) =>
            porter.Names.Reduce(ReductionKind.ForAll, over.List, Binary(entry, relation, other), at);

        Statement[] round =
        [
            Assign(over.List, before, entry),
            Assign(over.List, entry, definition.Definition!),
            Assign(null, rounds, Plus(rounds, Number(1, at))),
            new AssertStatement(Binary(rounds, Operator.LessOrEqual, most), $"{name.Text} has no value, since a cycle keeps on gaining",
                at),
        ];
        porter.BeforeSolve.AddRange(
        [
            Assign(over.List, entry, worst),
            Assign(null, rounds, Number(0, at)),
            new RepeatStatement([.. round], Everywhere(Operator.Equal, before), at),
            new AssertStatement(Everywhere(Operator.NotEqual, worst), $"every entry of {name.Text} rests on one that is given", at),
        ]);
        var plain = definition with { Definition = null, Domain = porter.Declarations.Domain(quantity) };
        return [plain, plain with { Name = before.Name }, new ParameterDeclaration(ParameterKeyword.Scalar, rounds.Name, at)];
    }

    /// <summary>A row as one case of the definition: its indices take the entry's labels, and its loops become the condition.</summary>
    Expression Case(Row row, Frame entry, Expression otherwise)
    {
        var (target, value) = Roles.Sides(row, quantity);
        Position[] positions = [.. entry.Positions];
        List<int> others = [];
        if (target.IsBare)
            positions = [.. positions.Select((position, place) =>
                position with { Name = row.Loops[0].Indices.ElementAtOrDefault(place).Text })];
        foreach (var (place, subscript) in target.Subscripts.Index())
        {
            if (Catalogue.IsIndex(subscript, row.Loops) && Frame.Model.With(quantity.Set!, positions).Find(subscript) is null)
                positions[place] = positions[place] with { Name = ((NameTerm)subscript).Name.Text };
            else
                others.Add(place);
        }
        var frame = Frame.Model.With(quantity.Set!, positions);
        var loops = porter.Indices.Bind(target.IsBare ? [] : row.Loops, frame);
        var condition = And([
            loops.List.Condition,
            target.IsBare && row.Loops[0].Condition is { } test ? porter.Terms.Value(test, frame) : null,
            .. others.Select(place => Binary(positions[place].Label, Operator.Equal,
                porter.Indices.Label(target.Subscripts[place], positions[place].Set, loops.Inner))),
        ]);
        var formula = porter.Terms.Value(value, loops.Inner);
        return condition is null ? formula : porter.Names.Call(Function.IfThen, at, condition, formula, otherwise);
    }

    bool MayBeNegative(Term? term) => term switch
    {
        NumberTerm or CallTerm { Function: "@SIZE" or "@INDEX" or "@ABS" or "@SQRT" or "@SQR" or "@EXP" or "@WRAP" }
            or InfixTerm { Operators: [['#', ..], ..] } => false,
        NameTerm other => porter.Catalogue.Find(other.Name.Text) is Quantity read
            && (read.Assignments.Count > 0 || read.Rules.Count > 0 || read.Values?.Any(value => !(value >= 0)) == true),
        InfixTerm infix => infix.Operators.Contains("-") || infix.Operands.Any(MayBeNegative),
        LoopTerm loop => loop.Bodies.Any(MayBeNegative),
        CallTerm { Function: "@IF" or "@SMIN" or "@SMAX" or "@FLOOR" or "@MOD" } call => call.Arguments.Any(MayBeNegative),
        _ => true,
    };
}
