using System.Collections.Immutable;
using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>Rebuilds what the GAMS grammar yields, from the leaves up and in the order of the text. What is unchanged is shared.</summary>
sealed class TreeRewriter
{
    /// <summary>Applied to every name of a symbol.</summary>
    public Func<Name, Name> OnName { get; init; } = name => name;

    /// <summary>Applied to every expression, after its parts.</summary>
    public Func<Expression, Expression> OnExpression { get; init; } = expression => expression;

    public Statement Rewrite(Statement statement) => TreeWalk.WithBodies(RewriteOwn(statement), body => [.. body.Select(Rewrite)]);

    /// <summary>Rewrites a statement but not those inside it.</summary>
    public Statement RewriteOwn(Statement statement) => statement switch
    {
        AttributeData data => new AttributeData((Declaration)RewriteOwn(data.Symbol), data.Data) { SharesKeyword = data.SharesKeyword },
        ModelDeclaration model =>
            model with
            {
                Name = OnName(model.Name),
                Members = [.. model.Members.Select(member => member with { Name = OnName(member.Name) })],
            },
        EquationDeclaration equation =>
            equation with { Name = OnName(equation.Name), Domain = Of(equation.Domain), Body = Optional(equation.Body) },
        Declaration symbol => symbol with { Name = OnName(symbol.Name), Domain = Of(symbol.Domain) },
        AliasDeclaration alias => alias with { Names = [.. alias.Names.Select(OnName)] },
        EquationDefinition equation => equation with { Name = OnName(equation.Name), Over = Of(equation.Over), Body = Of(equation.Body) },
        Assignment assignment =>
            assignment with { Target = Parts(assignment.Target), Condition = Optional(assignment.Condition), Value = Of(assignment.Value) },
        ClearStatement clear => clear with { Symbols = [.. clear.Symbols.Select(OnName)] },
        SolveStatement { Model: { } model, Objective: { } objective } solve =>
            solve with { Model = OnName(model), Objective = Parts(objective) },
        Projection projection => projection with { Target = OnName(projection.Target), Source = OnName(projection.Source) },
        OptionStatement option => option with { Value = Of(option.Value) },
        DisplayStatement display => display with { Items = Of(display.Items) },
        PutStatement put => put with { Items = [.. put.Items.Select(Of)] },
        PutUtility utility =>
            utility with { File = utility.File is { } file ? OnName(file) : null, Items = [.. utility.Items.Select(Of)] },
        GdxLoad load => load with { Items = [.. load.Items.Select(Of)] },
        GdxUnload unload => unload with { Items = [.. unload.Items.Select(Of)] },
        SaveStatement save => save with { Items = [.. save.Items.Select(item => item with { Value = Of(item.Value) })] },
        PrintfStatement print => print with { Arguments = Of(print.Arguments) },
        AbortStatement abort => abort with { Condition = Optional(abort.Condition), Items = Of(abort.Items) },
        LoopStatement loop => loop with { Over = Of(loop.Over) },
        IfStatement choice =>
            choice with { Branches = [.. choice.Branches.Select(branch => branch with { Condition = Of(branch.Condition) })] },
        WhileStatement loop => loop with { Condition = Of(loop.Condition) },
        RepeatStatement loop => loop with { Until = Of(loop.Until) },
        ForStatement loop =>
            loop with { Counter = Parts(loop.Counter), First = Of(loop.First), Last = Of(loop.Last), Step = Optional(loop.Step) },
        BreakStatement jump => jump with { Condition = Optional(jump.Condition) },
        ContinueStatement jump => jump with { Condition = Optional(jump.Condition) },
        _ => statement,
    };

    public Expression Of(Expression expression) => OnExpression(expression switch
    {
        Reference reference => Parts(reference),
        Chain chain => Of(chain.Operands) is var operands && operands != chain.Operands ? chain with { Operands = operands } : chain,
        TupleExpression tuple => tuple with { Parts = Of(tuple.Parts) },
        Negation negation => negation with { Operand = Of(negation.Operand) },
        Not not => not with { Operand = Of(not.Operand) },
        Reduction reduction => reduction with { Over = Of(reduction.Over), Body = Of(reduction.Body) },
        ImplicitSet set => set with { Set = OnName(set.Set) },
        _ => expression,
    });

    PutItem Of(PutItem item) => item with { Value = Of(item.Value), Width = Optional(item.Width), Decimals = Optional(item.Decimals) };

    /// <summary>A symbol keeps its name in the file, whatever the port calls it.</summary>
    GdxItem Of(GdxItem item) =>
        OnName(item.Name) is var name && name != item.Name ? item with { Name = name, NameInFile = item.InFile } : item;

    Reference Parts(Reference reference)
    {
        var (name, arguments) = (OnName(reference.Name), Of(reference.Arguments));
        return name == reference.Name && arguments == reference.Arguments
            ? reference
            : reference with { Name = name, Arguments = arguments };
    }

    Expression? Optional(Expression? expression) => expression is null ? null : Of(expression);

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(list))]
    IndexList? Of(IndexList? list) => list is null ? null : list with { Items = Of(list.Items), Condition = Optional(list.Condition) };

    ImmutableArray<Expression> Of(ImmutableArray<Expression> expressions)
    {
        Expression[]? changed = null;
        for (int index = 0; index < expressions.Length; index++)
        {
            if (Of(expressions[index]) is var rewritten && !ReferenceEquals(rewritten, expressions[index]))
                (changed ??= [.. expressions])[index] = rewritten;
        }
        return changed is null ? expressions : [.. changed];
    }
}

/// <summary>The statements inside statements.</summary>
static class TreeWalk
{
    /// <summary>Every statement, each before those that it holds.</summary>
    public static List<Statement> Statements(IEnumerable<Statement> statements)
    {
        List<Statement> all = [];
        Collect(statements);
        return all;

        void Collect(IEnumerable<Statement> block)
        {
            foreach (var statement in block)
            {
                all.Add(statement);
                WithBodies(statement, body =>
                {
                    Collect(body);
                    return body;
                });
            }
        }
    }

    public static Statement WithBodies(Statement statement, Func<ImmutableArray<Statement>, ImmutableArray<Statement>> change) =>
        statement switch
        {
            LoopStatement loop => loop with { Body = change(loop.Body) },
            WhileStatement loop => loop with { Body = change(loop.Body) },
            RepeatStatement loop => loop with { Body = change(loop.Body) },
            ForStatement loop => loop with { Body = change(loop.Body) },
            IfStatement choice => choice with
            {
                Branches = [.. choice.Branches.Select(branch => branch with { Body = change(branch.Body) })],
                Otherwise = change(choice.Otherwise),
            },
            _ => statement,
        };

    /// <summary>The comment just above a declaration, unless it heads several that share a keyword.</summary>
    public static CommentStatement? OwnComment(List<Statement> statements, int index)
    {
        bool headsGroup = statements[index] is Declaration { SharesKeyword: false }
            && statements.Skip(index + 1).FirstOrDefault(next => next is not CommentStatement) is Declaration { SharesKeyword: true }
            && statements.ElementAtOrDefault(index - 1)?.Span.Start < statements[index].Span.Start;
        return headsGroup || statements[index].BlankLineBefore ? null : statements.ElementAtOrDefault(index - 1) as CommentStatement;
    }

    /// <summary>Replaces each statement with any number of others, which take over its blank line and its comment.</summary>
    public static List<Statement> Replace(IEnumerable<Statement> statements, Func<Statement, IEnumerable<Statement>> replacements)
    {
        List<Statement> result = [];
        bool blank = false;
        foreach (var statement in statements)
        {
            int first = result.Count;
            blank |= statement.BlankLineBefore;
            result.AddRange(replacements(statement));
            if (statement.TrailingComment is { } comment && result.Count == first)
                result.Add(new CommentStatement([comment], statement.Span));
            else if (statement.TrailingComment is not null)
                result[first] = result[first] with { TrailingComment = statement.TrailingComment };
            if (result.Count > first && result[first].BlankLineBefore != blank)
                result[first] = result[first] with { BlankLineBefore = blank };
            blank &= result.Count == first;
        }
        return result;
    }
}
