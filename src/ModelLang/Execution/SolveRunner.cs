using System.Diagnostics;
using ModelLang.Analysis;
using ModelLang.Binding;
using ModelLang.Evaluation;
using ModelLang.Generation;
using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Reports;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Execution;

/// <summary>Carries out <c>solve</c> statements: generates the problem, solves it, and records what came of it.</summary>
sealed class SolveRunner(Job job, Store store, OutputChannel output, List<StatementProfile> profile) : IDisposable
{
    readonly Generator generator = new(store, job.Program.Symbols.Count);
    readonly HashSet<Solve> examined = new(ReferenceEqualityComparer.Instance);
    readonly SolverSession session = new(job.Options.Processes?.Workers);
    Solution? unexplained;
    int summarised;
    bool interrupted;

    public ScriptOptions Options { get; } = new(job.Options, store);

    public List<SolveResult> Results { get; } = [];

    public Dictionary<string, EquationSize> EquationSizes { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The problem of the last solve that was reached.</summary>
    public GeneratedProblem? Last { get; private set; }

    /// <summary>Where the last solve ended, if it has a solution.</summary>
    public WarmStart? End { get; private set; }

    /// <summary>How many symbols were declared when the run stopped at a solve, if it did.</summary>
    public int? DeclaredAtStop { get; private set; }

    public required Action<Span> Interrupted { get; init; }

    public Flow Run(Solve solve, int[] objectiveKey, bool repeated, params LaterAim[] later)
    {
        if (interrupted)
            return Flow.Stop;
        if (later.Length > 0 && job.SkipsSolves)
            throw new ResultsNeededException();
        long start = Stopwatch.GetTimestamp();
        var declared = job.Program.Symbols.Take(solve.Declared);
        foreach (
            var parameter in declared
                .OfType<ParameterSymbol>()
                .Where(parameter => parameter.Restrictions.Count > 0 && !store[parameter].IsStale)
        )
            store[parameter].CheckRestrictions();
        (Last, End, unexplained) = (null, null, null);
        var generated = job.Matrix?.Generate(generator, job.Name)
            ?? generator.Generate(solve, solve.Model?.Name ?? job.Name, objectiveKey, Array.ConvertAll(later, aim => aim.Key));
        if (generated is null)
            return Flow.Stop;
        var first = new SolveResult(generated.Problem, WrittenSize.Of(generated.Problem), Stopwatch.GetElapsedTime(start));
        if (job.Profiles)
            AddProfile(solve, generated);
        var flow = Run(solve, generated, first, repeated, session.Solve);
        bool proved = true;
        for (int k = 0; k < later.Length && flow == Flow.Next && Results[^1].Objective is { } best; k++)
        {
            start = Stopwatch.GetTimestamp();
            proved &= Results[^1].Status == SolveStatus.Optimal;
            generated = ObjectiveOrder.Next(generated, best, later[k]);
            var result = new SolveResult(generated.Problem, WrittenSize.Of(generated.Problem), Stopwatch.GetElapsedTime(start));
            flow = Run(solve with { Objective = solve.Later[k].Objective }, generated, result, repeated, SolveLater);
        }
        return flow;

        Solution SolveLater(Problem problem, SolveSettings settings) =>
            ObjectiveOrder.Solve(problem, proved, each => session.Solve(each, settings));
    }

    Flow Run(Solve solve, GeneratedProblem generated, SolveResult result, bool repeated, Func<Problem, SolveSettings, Solution> search)
    {
        (Last, End, unexplained) = (generated, null, null);
        if (job.StopAtSolve is { } last && (job.SkipsSolves || Results.Count + 1 == last))
        {
            if (job.Checks)
                result = Examine(result, generated.Problem, Options.For(store[solve.Model ?? job.Program.LastSolve]));
            // The export of a nonlinear problem holds its start, which an earlier solve would have moved.
            if (Results.Count + 1 == last && generated.Problem.Definitions.Exists(definition => definition.Kind == DefinitionKind.Function))
                generated.Problem.Start = store.ResultsAreWithheld
                    ? throw new ResultsNeededException()
                    : new SolutionRecorder(generator, generated).Start();
            Results.Add(result);
            store.ResultsAreWithheld = Results.Count < last;
            DeclaredAtStop = Results.Count == last ? solve.Declared : null;
            return Results.Count == last ? Flow.Stop : Flow.Next;
        }

        long start = Stopwatch.GetTimestamp();
        var recorder = new SolutionRecorder(generator, generated);
        var history = repeated ? null : new ProgressHistory(job.Options.Progress);
        var settings = Options.For(store[solve.Model ?? job.Program.LastSolve]) with
        {
            Confirm = job.Options.Confirm,
            Start = Results.Count == 0 && job.Options.Start is { } warm ? Resume(warm, generated.Problem) : recorder.Start(),
            WantsMarginals = job.Program.ReadsMarginals || !repeated,
            Progress = history is null
                ? job.Options.Progress is { } progress
                    ? progress.Report
                    : null
                : history.Report,
            Cancellation = store.Cancellation,
            Span = solve.Span,
        };
        var solution = search(generated.Problem, settings);
        foreach (var warning in solution.Warnings)
            store.Diagnostics.Add(warning);
        interrupted = store.Cancellation.IsCancellationRequested;
        if (interrupted)
            Interrupted(solve.Span);
        recorder.Record(solve, solution, job.Program.Symbols.Take(solve.Declared));
        if (solution.HasValues)
            End = new WarmStart(generated.Problem, solution.ColumnLevels, session.Bases.GetValueOrDefault(generated.Problem.Name));
        result = result.Solved(solution, Stopwatch.GetElapsedTime(start));
        Results.Add(history is null ? result : result with { History = history.EndingIn(result) });
        if (solution.Solver != Solver.CpSat && examined.Add(solve))
            WarnOfNumbers(generated.Problem);
        unexplained = solution;
        foreach (var block in generated.Blocks)
            EquationSizes[block.Equation.Name] = new(block.Equation.Description, block.Tuples.Count, generated.TermsOf(block));
        foreach (var model in new[] { solve.Model, job.Program.LastSolve }.OfType<ModelSymbol>())
            SetAttributes(store[model], Results[^1]);
        if (!repeated)
            Summarise(explain: true);
        return interrupted ? Flow.Unwind : Flow.Next;
    }

    /// <summary>
    /// Sums up the solves since the last summary. Those in a loop wait for its end, so that they do not bury what it prints, and
    /// are explained only if no solve can follow.
    /// </summary>
    public void Summarise(bool explain)
    {
        if (summarised < Results.Count && job.StopAtSolve is null)
        {
            if (explain && Last is not null && unexplained is not null)
                Results[^1] = Explanation.Of(
                    Results[^1],
                    Last.Problem,
                    unexplained,
                    session,
                    job.Options,
                    interrupted ? new(canceled: true) : store.Cancellation
                );
            output.Tell(SolveSummary.Of(Results[summarised..]));
        }
        (summarised, unexplained) = (Results.Count, null);
    }

    public void Dispose() => session.Dispose();

    static void SetAttributes(ModelState model, SolveResult result)
    {
        model.Status = result.Status;
        model[ModelAttribute.Solved] = result.HasSolution ? 1 : 0;
        model[ModelAttribute.Objective] = result.Objective;
        model[ModelAttribute.Bound] = result.Bound;
        model[ModelAttribute.Gap] = result.Gap;
        model[ModelAttribute.Seconds] = result.SolveTime.TotalSeconds;
        model[ModelAttribute.Rows] = result.Rows;
        model[ModelAttribute.Columns] = result.Columns;
        model[ModelAttribute.Nonzeros] = result.Nonzeros;
        model[ModelAttribute.Integers] = result.Integers;
        model[ModelAttribute.ModelStat] = result.Status switch
        {
            SolveStatus.Optimal => 1,
            SolveStatus.Feasible when result.LocallyOptimal => 2,
            SolveStatus.Feasible => result.Integers > 0 ? 8 : 7,
            SolveStatus.Unbounded => 3,
            SolveStatus.Infeasible => result.Integers > 0 ? 10 : 4,
            SolveStatus.Limit => 14,
            _ => 13,
        };
        model[ModelAttribute.SolveStat] = result.Status switch
        {
            SolveStatus.Limit => 3,
            SolveStatus.Error => 10,
            _ => 1,
        };
        model.Changed();
    }

    /// <summary>Finds what a solve would stumble over: a problem that no solver takes, or numbers too far apart.</summary>
    SolveResult Examine(SolveResult result, Problem problem, SolveSettings settings)
    {
        var (solver, routes) = session.Choose(problem, settings);
        if (solver != Solver.CpSat)
            WarnOfNumbers(problem);
        return result with { Routes = routes };
    }

    void WarnOfNumbers(Problem problem) => NumericWarnings.Of(problem, session.InRowsAlone(problem)).ForEach(store.Diagnostics.Add);

    double[] Resume(WarmStart start, Problem problem)
    {
        if (start.Basis is { } basis)
            session.Bases[problem.Name] = basis;
        return start.LevelsFor(problem);
    }

    void AddProfile(Solve solve, GeneratedProblem generated)
    {
        var problem = generated.Problem;
        if (solve.Objective?.Symbol is { } objective)
            profile.Add(
                new StatementProfile(
                    objective.Span,
                    objective.Name,
                    generated.ObjectiveTime,
                    0,
                    problem.ColumnCount - problem.Cost.Span.Count(0.0)
                )
            );
        foreach (var block in generated.Blocks)
            profile.Add(
                new StatementProfile(
                    block.Equation.Body!.Span,
                    block.Equation.Name,
                    block.Time,
                    block.Tuples.Count,
                    generated.TermsOf(block)
                )
            );
    }
}
