using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>Binds a program statement by statement, and reports every error that needs no data.</summary>
sealed class ProgramBinder
{
    readonly Scope scope;
    readonly ExpressionBinder values;
    readonly DeclarationBinder declarations;
    readonly AssignmentBinder assignments;
    readonly CommandBinder commands;
    readonly SaveBinder saves;
    readonly HashSet<Symbol> broken = [];
    readonly CancellationToken cancellation;
    int loops;
    int blocks;

    ProgramBinder(DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        scope = new Scope(diagnostics);
        values = new ExpressionBinder(scope);
        declarations = new DeclarationBinder(scope, values);
        assignments = new AssignmentBinder(scope, values);
        commands = new CommandBinder(scope, values, declarations);
        saves = new SaveBinder(scope, values, commands);
    }

    /// <summary>Mistakes go to the diagnostics, and only cancellation is thrown.</summary>
    public static BoundProgram Bind(ProgramSyntax syntax, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var binder = new ProgramBinder(diagnostics, cancellation);
        var statements = binder.Bind(syntax.Statements);
        Traps.InDeclarations(syntax.Statements, binder.scope);
        var symbols = binder.scope.Symbols;
        binder.values.References.LastSolve.Id = symbols.Count;
        symbols.Add(binder.values.References.LastSolve);
        var usage = new Usage(statements);
        foreach (var symbol in symbols)
            symbol.Domain ??= Domain.Unrestricted(symbol is SetSymbol || usage.IsReadFromFile(symbol) ? 1 : 0);
        foreach (var warning in diagnostics.HasErrors ? [] : usage.Unused(symbols))
            diagnostics.Add(warning);
        return new BoundProgram(symbols, statements, binder.values.References.LastSolve)
        {
            WithoutData = usage.WithoutData(symbols),
            Layout = binder.commands.Layout,
            Broken = binder.broken,
            DrawsOnDemand = symbols.Exists(DrawsOnDemand),
            ReadsMarginals = binder.scope.ReadsMarginals,
        };
    }

    BoundStatement[] Bind(ImmutableArray<Statement> statements)
    {
        List<BoundStatement> bound = [];
        foreach (var statement in statements)
        {
            cancellation.ThrowIfCancellationRequested();
            if (statement is IncludeStatement include)
            {
                bound.AddRange(Bind(include.Body));
                continue;
            }
            int depth = scope.Depth,
                faults = scope.Faults;
            int tests = scope.OutcomeTests;
            var result = Bind(statement);
            if (result is Repetition loop && scope.OutcomeTests > tests)
                result = loop with { TestsOutcome = true };
            scope.Unbind(depth);
            scope.InEquation = false;
            if (scope.Faults == faults && result is not null)
                bound.Add(result);
            else if (scope.Faults > faults && Written(statement) is { } name && scope.Find(name) is { } symbol)
                broken.Add(symbol);
        }
        return [.. bound];
    }

    /// <summary>A plain definition draws all its numbers at once. Defaults, bounds and families draw theirs one entry at a time.</summary>
    static void NoteDraws(Symbol? symbol) =>
        symbol?.DrawsWhenRead = symbol switch
        {
            ParameterSymbol parameter => parameter.Default is not (null or Constant) && parameter.Default.IsRandom,
            VariableSymbol or SetSymbol { IsFamily: true } =>
                symbol.Formulas.Any(formula => formula is not (null or Constant) && formula.IsRandom),
            _ => false,
        };

    static bool DrawsOnDemand(Symbol symbol) =>
        symbol.DrawsWhenRead
        || (symbol is SetSymbol or ParameterSymbol
            && symbol.Formulas.Any(formula => formula is not (null or Constant) && formula.IsRandom));

    static string? Written(Statement statement) =>
        statement switch
        {
            Declaration declaration => declaration.Name.Text,
            DataStatement data => data.Symbol.Text,
            Assignment assignment => assignment.Target.Name.Text,
            _ => null,
        };

    BoundStatement? Bind(Statement statement)
    {
        var at = statement.Span;
        if (blocks > 0 && statement is Declaration or AliasDeclaration or EquationDefinition)
            scope.Fail(BindingMessages.DeclarationInBlock(at));
        switch (statement)
        {
            case BadStatement bad:
                foreach (string name in bad.Names)
                    scope.Excuse(name);
                return null;
            case Declaration declaration:
                var load = declarations.Bind(declaration);
                NoteDraws(scope.Find(declaration.Name.Text));
                return load;
            case AliasDeclaration alias:
                declarations.Bind(alias);
                return null;
            case EquationDefinition definition:
                declarations.Bind(definition);
                return null;
            case SaveStatement save:
                return saves.Bind(save);
            case DataStatement data when saves.Bind(data) is { } results:
                return results;
            case DataStatement data:
                return Changeable(data.Symbol, symbol => symbol is SetSymbol or ParameterSymbol, "a set or a parameter") is { } loaded
                    ? declarations.Data.BindData(loaded, data.Data, isDeclaration: false, at)
                    : null;
            case ClearStatement clear:
                return BindClear(clear);
            case Assignment assignment:
                return assignments.Bind(assignment);
            case SolveStatement solve:
                return commands.Bind(solve) with { Declared = scope.Symbols.Count };
            case OptionStatement option:
                return commands.Bind(option);
            case DisplayStatement display:
                return commands.BindDisplay(display.Items, display.Each, at);
            case PrintfStatement print:
                Traps.InPrint(print, scope);
                return new Print(
                    values.Calls.BindFormat(print.Format, print.Arguments),
                    print.File is null ? null : values.Of(ValueKind.Text, print.File),
                    print.Append,
                    at
                )
                { Anew = print.Anew };
            case AbortStatement abort:
                string reason = abort.Items is [TextLiteral text, ..] ? text.Value : "";
                return When(
                    abort.Condition,
                    new Abort(reason, commands.BindDisplay(abort.Items.Skip(reason.Length > 0 ? 1 : 0), null, at), at)
                );
            case AssertStatement assert:
                var space = assert.Each is null ? Space.Point : values.Spaces.Bind(assert.Each);
                return new Require(
                    space,
                    values.Condition(assert.Condition),
                    assert.Text ?? MdlPrinter.Print(assert.Condition),
                    assert.Condition.Span
                );
            default:
                return BindControl(statement);
        }
    }

    BoundStatement? BindControl(Statement statement) =>
        statement switch
        {
            StopStatement => new Jump(JumpKind.Stop, 0, statement.Span),
            BreakStatement jump => When(jump.Condition, Leaving(JumpKind.Break, jump.Levels, jump.Span)),
            ContinueStatement jump => When(jump.Condition, Leaving(JumpKind.Continue, 1, jump.Span)),
            LoopStatement loop => new Loop(values.Spaces.Bind(loop.Over), Block(loop.Body, repeats: true), loop.Span),
            WhileStatement loop => new While(
                values.Condition(loop.Condition),
                TestsAfter: false,
                Block(loop.Body, repeats: true),
                loop.Span
            ),
            RepeatStatement loop => new While(
                new Denial(values.Condition(loop.Until), loop.Until.Span),
                TestsAfter: true,
                Block(loop.Body, repeats: true),
                loop.Span
            ),
            ForStatement loop => BindFor(loop),
            IfStatement choice => new Branches(
                [.. choice.Branches.Select(branch => values.Condition(branch.Condition))],
                [.. choice.Branches.Select(branch => branch.Body).Append(choice.Otherwise).Select(body => Block(body, repeats: false))],
                choice.Span
            ),
            _ => null,
        };

    Clear BindClear(ClearStatement clear)
    {
        Symbol[] symbols = [.. clear.Symbols.Select(name => Changeable(name, _ => true, "")).OfType<Symbol>()];
        var suffix = clear.Suffix is not null && symbols is [var only]
            ? values.References.SuffixOf(only, new Reference(clear.Symbols[0], clear.Suffix, [], clear.Span))
            : null;
        return new Clear(symbols, clear.Span) { Suffix = suffix };
    }

    Count? BindFor(ForStatement loop)
    {
        var counter =
            Changeable(loop.Counter.Name, symbol => symbol is ParameterSymbol { Type: not ParameterType.Symbolic }, "a scalar")
            as ParameterSymbol;
        if (counter is not null && values.References.Fits(counter, [], loop.Counter.Span) && !loop.Counter.Arguments.IsEmpty)
            scope.Fail(BindingMessages.WrongArity(loop.Counter.Span, counter.Name, 0, loop.Counter.Arguments.Length, ""));
        var (first, last) = (values.Number(loop.First), values.Number(loop.Last));
        var step = loop.Step is null ? new Constant(1, loop.Span) : values.Number(loop.Step);
        var body = Block(loop.Body, repeats: true);
        return counter is null ? null : new Count(counter, first, last, step, loop.Down, body, loop.Span);
    }

    Symbol? Changeable(Name name, Func<Symbol, bool> suits, string wanted)
    {
        var symbol = scope.Use(name);
        if (symbol is null || (suits(symbol) && !symbol.IsDefined))
            return symbol;
        scope.Fail(
            suits(symbol)
                ? BindingMessages.AssignsDefinition(name.Span, symbol.Name, symbol.Kind, symbol.Span)
                : BindingMessages.WrongKind(name.Span, symbol.Name, symbol.Kind, wanted)
        );
        return null;
    }

    BoundStatement When(Expression? condition, BoundStatement statement) =>
        condition is null
            ? statement
            : new Branches(
                [values.Condition(condition)],
                [
                    [statement],
                ],
                statement.Span
            );

    Jump Leaving(JumpKind kind, int levels, Span at)
    {
        if (levels > loops || levels < 1)
            scope.Fail(BindingMessages.JumpOutsideLoop(at, kind == JumpKind.Break ? "break" : "continue", levels));
        return new Jump(kind, levels, at);
    }

    BoundStatement[] Block(ImmutableArray<Statement> body, bool repeats)
    {
        (loops, blocks) = (loops + (repeats ? 1 : 0), blocks + 1);
        var bound = Bind(body);
        (loops, blocks) = (loops - (repeats ? 1 : 0), blocks - 1);
        return bound;
    }
}
