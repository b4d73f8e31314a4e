using System.Diagnostics;
using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Evaluation.Planning;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Execution;

/// <summary>What follows a statement. <see cref="Unwind"/> leaves every loop, after a solve was interrupted.</summary>
enum Flow
{
    Next,
    Continue,
    Break,
    Unwind,
    Stop,
}

/// <summary>Compiles one top-level statement, with all that is nested in it, to a closure.</summary>
sealed class StatementCompiler(Job job, Interpreter interpreter)
{
    readonly Store store = interpreter.Store;
    readonly Compiler compiler = new(interpreter.Store);
    int loopDepth;
    int loopsToBreak;

    public Func<Flow> Compile(BoundStatement statement) =>
        statement switch
        {
            Load { Path: { } path, Data: [DataFile file] } load => Then(
                Named(file, path, named => interpreter.Load(load with { Data = [named] }))
            ),
            Load load => Then(() => interpreter.Load(load)),
            LoadResults load => Then(
                Named(load.File, load.Path, file => new ResultLoader(store, interpreter.Files).Load(load.Symbol, file))
            ),
            Save save => Then(Named(save.File, save.Path, new SaveCompiler(job, interpreter, compiler).Compile(save))),
            Clear { Suffix: { } suffix } clear => Then(() => ((ResultState)store[clear.Symbols[0]]).Clear(suffix)),
            Assign assign => Then(new AssignmentCompiler(compiler).Compile(assign)),
            AssignSet assign => Then(new AssignmentCompiler(compiler).Compile(assign)),
            ListedData data => Then(() => ListedLoader.Load(data, store)),
            Clear clear => Then(() => Array.ForEach(clear.Symbols, symbol => store[symbol].Clear())),
            AssignModel or SetOption or SetSolverOption => Then(interpreter.Solves.Options.Compile(statement, compiler)),
            Solve solve => RunSolve(solve, loopDepth > 0),
            Display display => Then(Show(display)),
            Print print => Then(Write(print)),
            Abort abort => Then(Fail(abort)),
            Require require => Then(Check(require)),
            Jump jump => Leave(jump),
            Branches branches => Choose(branches),
            Loop loop => Iterate(loop),
            While loop => Repeat(loop),
            Count loop => CountOff(loop),
            _ => throw new UnreachableException($"{statement.GetType().Name} cannot be run."),
        };

    static Func<Flow> Then(Action action) =>
        () =>
        {
            action();
            return Flow.Next;
        };

    /// <summary>Gives a file the path that it has at the moment when it is used.</summary>
    Action Named(DataFile file, Bound path, Action<DataFile> use)
    {
        var text = compiler.Text(path);
        return () => use(file with { Path = text() });
    }

    /// <summary>A statement is compiled when it is first reached, so that a branch never taken costs nothing.</summary>
    Func<Flow> Block(BoundStatement[] statements, bool repeats)
    {
        var compiled = new Func<Flow>?[statements.Length];
        int depth = loopDepth + (repeats ? 1 : 0);
        return () =>
        {
            store.Cancellation.ThrowIfCancellationRequested();
            for (int k = 0; k < compiled.Length; k++)
            {
                loopDepth = depth;
                var flow = (compiled[k] ??= Compile(statements[k]))();
                if (flow != Flow.Next || store.Diagnostics.HasErrors)
                    return store.Diagnostics.HasErrors ? Flow.Stop : flow;
            }
            return Flow.Next;
        };
    }

    /// <summary>Runs one round of a loop. False if the loop ends, and then <paramref name="after"/> is what follows it.</summary>
    bool Round(Func<Flow> body, ref Flow after)
    {
        var flow = body();
        after = flow == Flow.Continue || (flow == Flow.Break && --loopsToBreak == 0) ? Flow.Next : flow;
        return flow is Flow.Next or Flow.Continue;
    }

    Func<Flow> Leave(Jump jump) =>
        () =>
        {
            loopsToBreak = jump.Levels;
            return jump.Kind == JumpKind.Break ? Flow.Break
                : jump.Kind == JumpKind.Continue ? Flow.Continue
                : Flow.Stop;
        };

    Func<Flow> Choose(Branches branches)
    {
        var conditions = Array.ConvertAll(branches.Conditions, compiler.Test);
        var bodies = Array.ConvertAll(branches.Bodies, body => Block(body, repeats: false));
        return () =>
        {
            int chosen = 0;
            while (chosen < conditions.Length && !conditions[chosen]())
                chosen++;
            return chosen < bodies.Length ? bodies[chosen]() : Flow.Next;
        };
    }

    Func<Flow> Iterate(Loop loop)
    {
        var (body, after) = (Block(loop.Body, repeats: true), Flow.Next);
        var walk = new Walk(compiler, loop.Space, ChangesItsOwnSpace(loop) ? null : Support.Anything, () => Round(body, ref after));
        return () =>
        {
            after = Flow.Next;
            walk.Run();
            return after;
        };
    }

    /// <summary>Such a loop has to test each tuple when its turn comes, and cannot be planned.</summary>
    static bool ChangesItsOwnSpace(Loop loop)
    {
        var read = loop.Space.SymbolsBehind();
        return Usage
            .Flatten(loop.Body)
            .Any(statement =>
                statement switch
                {
                    Solve => read.Any(symbol => symbol is VariableSymbol or EquationSymbol or ModelSymbol),
                    Clear clear => read.Overlaps(clear.Symbols),
                    _ => Usage.Written(statement) is { } written && read.Contains(written),
                }
            );
    }

    Func<Flow> Repeat(While loop)
    {
        var (holds, body) = (compiler.Test(loop.Condition), Block(loop.Body, repeats: true));
        return () =>
        {
            var after = Flow.Next;
            bool goesOn = loop.TestsAfter || holds();
            while (goesOn)
                goesOn = Round(body, ref after) && holds();
            return after;
        };
    }

    Func<Flow> CountOff(Count loop)
    {
        var (first, last, by) = (compiler.Number(loop.First), compiler.Number(loop.Last), compiler.Number(loop.Step));
        var (counter, body) = (store[loop.Counter], Block(loop.Body, repeats: true));
        return () =>
        {
            double start = first(),
                end = last(),
                step = Numbers.Flush(by()),
                direction = loop.Down ? -1 : 1;
            if (!(step > 0) || !double.IsFinite(start) || double.IsNaN(end))
                throw new DiagnosticException(
                    RunMessages.BadStep(loop.Span, Numbers.Readable(start), Numbers.Readable(end), Numbers.Readable(step))
                );
            var after = Flow.Next;
            bool goesOn = true;
            for (double round = 0; goesOn && round <= direction * (end - start) / step + 1e-9; round++)
            {
                counter.Set([], start + direction * round * step);
                counter.Changed();
                goesOn = Round(body, ref after);
            }
            return after;
        };
    }

    Func<Flow> RunSolve(Solve solve, bool repeated)
    {
        var later = Array.ConvertAll(solve.Later, Aim);
        var objective = compiler.Key(solve.Objective?.Subscripts ?? []);
        return () =>
        {
            objective.Load();
            return interpreter.Solves.Run(solve, [.. objective.Labels], repeated, Array.ConvertAll(later, aim => aim()));
        };
    }

    Func<LaterAim> Aim(Goal goal)
    {
        var (key, tolerance) = (compiler.Key(goal.Objective.Subscripts), goal.Tolerance is null ? null : compiler.Number(goal.Tolerance));
        return () =>
        {
            key.Load();
            double amount = Numbers.Flush(tolerance?.Invoke() ?? 0);
            return amount >= 0 && double.IsFinite(amount)
                ? new([.. key.Labels], amount, goal.IsPercent, goal.Maximize)
                : throw new DiagnosticException(ConstructMessages.BadTolerance(goal.Tolerance!.Span, amount));
        };
    }

    Action Show(Display display)
    {
        var values = display.Items.Select(item => (BoundNode?)(item as ShowValue)?.Value ?? (item as ShowSet)?.Set).Append(display.Each);
        if (job.StopAtSolve is not null && !MayDraw(values))
            return () => { };
        var listings = new Listings(store).Compile(display, compiler);
        if (job.StopAtSolve is not null)
            return () => _ = listings().ToList();
        return () => interpreter.Output.Display(listings(), interpreter.Solves.Options.Decimals);
    }

    Action Write(Print print)
    {
        var (text, file) = (compiler.Text(print.Text), print.File is null ? null : compiler.Text(print.File));
        if (job.StopAtSolve is null)
            return () => interpreter.Output.Print(text(), file?.Invoke(), print);
        return MayDraw([print.Text, print.File]) ? () => _ = (text(), file?.Invoke()) : () => { };
    }

    /// <summary>An export prints nothing, but later data must get the same draws as in a full run.</summary>
    bool MayDraw(IEnumerable<BoundNode?> shown) => job.Program.DrawsOnDemand || shown.Any(node => node?.IsRandom == true);

    Action Fail(Abort abort)
    {
        var show = Show(abort.Shown);
        return () =>
        {
            show();
            throw new DiagnosticException(RunMessages.Aborted(abort.Span, abort.Reason));
        };
    }

    Action Check(Require require)
    {
        var holds = compiler.Test(require.Condition);
        var walk = new Walk(
            compiler,
            require.Space,
            Support.Anything,
            () => holds() ? true : throw new DiagnosticException(RunMessages.AssertionFailed(require.Span, require.Text))
        );
        return () => walk.Run();
    }
}
