using System.Diagnostics;
using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Evaluation.Planning;
using ModelLang.Generation.Parallel;
using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Generation;

/// <summary>The rows that one equation gave, which are consecutive, and what they cost to make.</summary>
readonly record struct RowBlock(EquationSymbol Equation, TupleList Tuples, int FirstRow, TimeSpan Time);

/// <summary>An equation as the last solve that had it made it.</summary>
sealed record EquationSize(string? Description, int Rows, long Terms);

/// <summary>A problem, with the way back from its rows and columns to the symbols.</summary>
sealed record GeneratedProblem(Problem Problem, RowBlock[] Blocks, IReadOnlyList<VariableColumns?> Owners, TimeSpan ObjectiveTime)
{
    /// <summary>The objectives after the first, for a solve that has several in order.</summary>
    public (EntryName Name, LinearForm Form)[] LaterObjectives { get; init; } = [];

    public long TermsOf(RowBlock block) => Problem.RowStart[block.FirstRow + block.Tuples.Count] - Problem.RowStart[block.FirstRow];
}

/// <summary>Turns equations into a problem. What it compiles is kept for the run's later solves.</summary>
sealed class Generator(Store store, int symbols)
{
    /// <summary>Room is made ahead for an equation with this many rows.</summary>
    const int ManyRows = 10_000;
    readonly VariableColumns?[] columns = new VariableColumns[symbols];
    readonly Dictionary<VariableSymbol, (Slot[], Action<double>)> definitions = [];
    readonly Dictionary<EquationSymbol, Action<int>> equations = [];
    readonly List<RowWriter> shareWriters = [];
    readonly bool[] seen = new bool[symbols];

    public Store Store { get; } = store;

    public RowWriter Writer { get; private init; } = new(store);

    /// <summary>For one thread's share of some rows, the generator of the whole problem.</summary>
    Generator? Whole { get; init; }

    public Generator ForShare(RowWriter writer) => new(Store, symbols) { Writer = writer, Whole = this };

    /// <summary>The same thread of each equation uses the same writer, and so the same memory.</summary>
    public RowWriter WriterOfShare(int number)
    {
        while (shareWriters.Count <= number)
            shareWriters.Add(new RowWriter(Store));
        return shareWriters[number];
    }

    public VariableColumns ColumnsOf(VariableSymbol variable) =>
        columns[variable.Id] ??= new VariableColumns(Writer, variable, Store[variable], Whole?.ColumnsOf(variable));

    public (Slot[] Slots, Action<double> Emit) DefinitionOf(VariableSymbol variable)
    {
        if (definitions.TryGetValue(variable, out var known))
            return known;
        Store.CheckStack(variable);
        var linear = new LinearCompiler(this, variable.Name);
        return definitions[variable] = (linear.Values.SlotsOf(variable.Domain!.Keys), linear.Compile(variable.Definition!));
    }

    /// <summary>Reports the first error of each equation, and returns null if there was any. The objective comes with its labels.</summary>
    public GeneratedProblem? Generate(Solve solve, string name, int[] objectiveKey, int[][]? laterKeys = null)
    {
        laterKeys ??= [];
        int errors = Store.Diagnostics.ErrorCount;
        Writer.Start(name, solve.Relaxed);
        Store.Forecast = Writer.KnowsItsSize ? null : new Forecast(Writer.Lists, hasIdleCore: Store.Threads > 1);
        var problem = Writer.Problem;
        problem.Maximize = solve.Maximize;
        var objectiveTime = Attempt(() => AddObjective(solve.Objective, objectiveKey));
        var blocks = new RowBlock[solve.Equations.Length];
        for (int k = 0; k < blocks.Length && !Store.Diagnostics.IsFull; k++)
        {
            var (equation, firstRow) = (solve.Equations[k], problem.RowCount);
            var tuples = new TupleList(equation.Arity);
            blocks[k] = new RowBlock(
                equation,
                tuples,
                firstRow,
                Attempt(() => Compiled(equation)(Writer.AddFamily(new Family(equation.Name, tuples, equation.Body!.Span))))
            );
        }
        var later = solve.Later.Zip(laterKeys, LaterObjective).ToArray();
        Store.Forecast = null;
        shareWriters.Clear();
        Writer.Finish();
        AddPiecewiseRanges();
        foreach (var variable in Writer.Owners.OfType<VariableColumns>().ToList())
            variable.AddSosSets();
        return Store.Diagnostics.ErrorCount > errors ? null
            : new GeneratedProblem(problem, blocks, Writer.Owners, objectiveTime) { LaterObjectives = later };
    }

    /// <summary>Made now, with the rest, so that every objective sees the same data, levels and random draws.</summary>
    (EntryName Name, LinearForm Form) LaterObjective(Goal goal, int[] key)
    {
        (EntryName, LinearForm) found = default;
        Attempt(() =>
        {
            var name = WriteObjective(goal.Objective, key);
            found = (name, new(Writer.Columns.ToArray(), Writer.Values.ToArray(), Writer.Constant));
        });
        return found;
    }

    /// <summary>A piecewise function has no value beyond its ends. As a row, that limit can be named in a conflict.</summary>
    void AddPiecewiseRanges()
    {
        var problem = Writer.Problem;
        foreach (var definition in problem.Definitions.Where(definition => definition.Curve is not null))
        {
            var name = Writer.HelperOf(problem.ColumnNames[definition.Column], "within");
            problem.AddRow(name, definition.Operands[0], definition.Curve!.Span);
        }
    }

    TimeSpan Attempt(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        try
        {
            Store.Cancellation.ThrowIfCancellationRequested();
            work();
        }
        catch (DiagnosticException error)
        {
            Store.Diagnostics.Add(error.Diagnostic);
        }
        return Stopwatch.GetElapsedTime(start);
    }

    void AddObjective(EntryRead? objective, int[] key)
    {
        if (objective is null)
            return;
        var problem = Writer.Problem;
        problem.ObjectiveName = WriteObjective(objective, key);
        problem.ObjectiveConstant = Writer.Constant;
        var costs = Writer.Values;
        for (int k = 0; k < costs.Length; k++)
            problem.Cost[Writer.Columns[k]] = costs[k];
    }

    /// <summary>Leaves the objective's terms and constant in the writer.</summary>
    EntryName WriteObjective(EntryRead objective, int[] key)
    {
        var (problem, variable, tuples) = (Writer.Problem, (VariableSymbol)objective.Symbol, new TupleList(key.Length));
        var name = new EntryName(Writer.AddFamily(new Family(variable.Name, tuples, variable.Span)), tuples.Add(key));
        Writer.RowName = () => problem.Describe(name);
        Writer.BeginRow();
        Store[variable].Domain.Require(key, objective.Span);
        if (variable.IsDefined)
        {
            var (slots, emit) = DefinitionOf(variable);
            Foresee(1, variable.Definition!, variable.Span);
            Slot.Fill(slots, key);
            emit(1);
        }
        else
        {
            Writer.Add(ColumnsOf(variable).ColumnOf(key, objective.Span), 1);
        }
        Writer.Settle(keepColumns: false);
        Writer.Constant = double.IsFinite(Writer.Constant)
            ? Numbers.Flush(Writer.Constant)
            : throw new DiagnosticException(GenerationMessages.BadConstant(variable.Span, Writer.RowName(), "infinite"));
        return name;
    }

    /// <summary>
    /// Compiled code is kept from an equation's second solve on, so that a long flat listing is not held in memory twice.
    /// </summary>
    Action<int> Compiled(EquationSymbol equation)
    {
        if (equations.TryGetValue(equation, out var known))
            return known;
        var compiled = equation.Body!.Constraint is ListedRows listed
            ? family => new ListedRowWriter(this, equation, listed, family).Write()
            : Compile(equation, equation.Body);
        if (seen[equation.Id])
            equations[equation] = compiled;
        seen[equation.Id] = true;
        return compiled;
    }

    Action<int> Compile(EquationSymbol equation, EquationBody body)
    {
        var rows = new EquationWriter(this, equation);
        var dealer = body.Space == Space.Point ? null : new RowDealer(this, equation, rows);
        var walk = dealer is null ? null : new Walk(rows.Linear.Values, body.Space, Support.Anything, dealer.Take);
        return family =>
        {
            rows.Begin(family);
            double count = walk is null ? 1 : walk.ExactCount() ?? 0;
            if (count >= ManyRows)
                Reserve(Writer.Problem.Families[family].Tuples, count, body.Span);
            if (count > 0 && Store[equation].Dropped is null && rows.Linear.HasSums)
                Foresee(count, body.Constraint, body.Span);
            if (walk is null)
                rows.WriteRow();
            else
                dealer!.Run(family, walk.Run);
        };
    }

    void Foresee(double rows, BoundNode row, Span at)
    {
        if (rows * new Foresight(Store).Terms(row) > Store.Limits.Nonzeros)
            throw new DiagnosticException(GenerationMessages.TooManyNonzeros(at, Store.Limits.Nonzeros));
    }

    void Reserve(TupleList tuples, double count, Span at)
    {
        Store.CheckSize(count, "rows", at);
        tuples.Reserve((int)count);
        if (!Writer.KnowsItsSize)
            Writer.Problem.ExpectRows(Writer.Problem.RowCount + count);
    }
}
