using System.Diagnostics;
using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Formats.Tables;
using ModelLang.Text;

namespace ModelLang.Execution;

/// <summary>Runs a program's statements in order. After an error it goes on only to check the rest of the data.</summary>
sealed class Interpreter : IDisposable
{
    /// <summary>How long a script may go on reporting after a solve was interrupted.</summary>
    static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    /// <summary>One thread merges what the others write, and can keep up with about this many.</summary>
    const int MostRowWriters = 8;
    readonly Job job;
    readonly HashSet<Symbol> broken;
    CancellationTokenSource? grace;
    Span current;
    bool hasEnded;

    public Interpreter(Job job, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        (this.job, broken) = (job, [.. job.Program.Broken]);
        Store = new Store(job.Program, job.Limits, diagnostics)
        {
            Cancellation = cancellation,
            Threads = Math.Clamp(job.Options.Threads is > 0 and var threads ? threads : Environment.ProcessorCount, 1, MostRowWriters),
            Pace = job.Options.StatementProgress is { } listener ? new(listener) : null,
            Random = new(job.Options.Seed ?? RandomDraws.DefaultSeed),
        };
        Output = new OutputChannel(job, diagnostics);
        Files = new DataFiles(job.Files, job.Limits) { Unsaved = Output.Files.Unsaved };
        Solves = new SolveRunner(job, Store, Output, Profile) { Interrupted = AllowReporting };
    }

    public Store Store { get; }

    public OutputChannel Output { get; }

    public DataFiles Files { get; }

    public SolveRunner Solves { get; }

    public List<StatementProfile> Profile { get; } = [];

    public bool Cancelled { get; private set; }

    public void Run()
    {
        foreach (var (symbol, warning) in job.Program.WithoutData)
        {
            if (!job.Supplied.ContainsKey(symbol) && !Store.Diagnostics.HasErrors)
                Store.Diagnostics.Add(warning);
        }
        try
        {
            RunStatements();
            hasEnded = true;
            if (!Store.Diagnostics.HasErrors && !Cancelled)
                Finish();
        }
        catch (OperationCanceledException)
        {
            Store.Diagnostics.Add(
                Cancelled ? RunMessages.Interrupted(current) with { Severity = Severity.Warning } : RunMessages.Interrupted(current)
            );
            Cancelled = true;
        }
        catch (OutOfMemoryException)
        {
            Store.Diagnostics.Add(RunMessages.OutOfMemory(current));
        }
        Store.Cancellation = default;
        if (job.StopAtSolve is null)
            Attempt(Output.Files.Close);
    }

    public void Dispose()
    {
        Solves.Dispose();
        grace?.Dispose();
    }

    /// <summary>
    /// Gives a symbol its data. A definition that draws random numbers draws them now, so that their order is as written.
    /// </summary>
    public void Load(Load load)
    {
        var symbol = load.Symbol;
        if (load.IsDeclaration && Solves.Results.Count > 0 && Traps.FollowsSolves(symbol))
            WatchForDrift(symbol, Solves.Results.Count);
        if (job.Supplied.TryGetValue(symbol, out var supplied))
        {
            if (load.IsDeclaration)
                new DataLoader(Store, Files, load, supplied: true).Run([supplied]);
        }
        else if (load.Data is { } data)
        {
            new DataLoader(Store, Files, load, supplied: false) { Symbols = job.Program.Symbols }.Run(data);
        }
        else if (
            symbol.IsDefined
            && !Store.Diagnostics.HasErrors
            && (job.Profiles || symbol.Formulas.Any(formula => formula?.IsRandom == true))
        )
        {
            TryRefresh(symbol, reportsErrors: false);
        }
    }

    /// <summary>
    /// <c>scalar best = z.l;</c> between two solves looks like a saved value. It does harm once it is read after the second.
    /// </summary>
    void WatchForDrift(Symbol definition, int solves) =>
        Store[definition].Recomputing = () =>
        {
            if (Solves.Results.Count > solves && !hasEnded)
                Store.Diagnostics.Add(TrapMessages.SavedResultDrifts(definition.Span, definition.Name, Traps.AsAssignment(definition)));
        };

    void RunStatements()
    {
        var lastSolving = job.Program.Statements.LastOrDefault(statement => Usage.Flatten([statement]).Exists(nested => nested is Solve));
        foreach (var statement in job.Program.Statements)
        {
            current = statement.Span;
            int errors = Store.Diagnostics.ErrorCount;
            bool runs = errors == 0 || (statement is Load load && !Store.Diagnostics.IsFull && !RestsOnBroken(load));
            var flow = Flow.Next;
            if (runs)
            {
                long start = Stopwatch.GetTimestamp();
                Store.Cancellation.ThrowIfCancellationRequested();
                Attempt(() => flow = new StatementCompiler(job, this).Compile(statement)());
                bool expectsFailure = statement is Repetition { TestsOutcome: true } && !Store.Diagnostics.HasErrors;
                Solves.Summarise(explain: !expectsFailure && (flow == Flow.Stop || ReferenceEquals(statement, lastSolving)));
                if (job.Profiles && statement is not Solve)
                    Profile.Add(
                        new StatementProfile(
                            statement.Span,
                            Usage.Written(statement)?.Name ?? (statement as Load)?.Symbol.Name,
                            Stopwatch.GetElapsedTime(start),
                            0,
                            0
                        )
                    );
            }
            if (!runs || Store.Diagnostics.ErrorCount > errors)
                broken.UnionWith(Usage.Flatten([statement]).Select(Usage.Written).OfType<Symbol>());
            if (flow == Flow.Stop && !Store.Diagnostics.HasErrors)
                break;
        }
    }

    bool RestsOnBroken(Load load) =>
        broken.Contains(load.Symbol)
        || load.Symbol.Domain!.Space.SymbolsBehind().Overlaps(broken)
        || load.Sets.Values.Any(set => new SetRead(set, [], default).SymbolsBehind().Overlaps(broken));

    /// <summary>A definition that nothing has read may still be wrong, and its values are among the results.</summary>
    void Finish()
    {
        foreach (var symbol in job.Program.Symbols.Take(Solves.DeclaredAtStop ?? int.MaxValue))
        {
            if (symbol is not (SetSymbol or ParameterSymbol))
                continue;
            current = symbol.Span;
            bool readsResults = symbol.IsDefined && Store[symbol].IsStale && Usage.ReadsResults(symbol);
            if (symbol.IsDefined && !(readsResults && job.StopAtSolve is not null))
                TryRefresh(symbol, reportsErrors: !readsResults || Solves.Results is [.., { HasSolution: true }]);
            if (symbol is ParameterSymbol parameter && Solves.Results.Count == 0 && !Store[symbol].IsStale)
                Attempt(Store[parameter].CheckRestrictions);
        }
        if (
            Solves.Results.Count == 0
            && job.Program.Symbols.Any(symbol => symbol is EquationSymbol)
            && !Usage.Flatten(job.Program.Statements).OfType<Solve>().Any()
        )
            Store.Diagnostics.Add(RunMessages.NothingSolved());
        if (job.StopAtSolve is null && Solves.Results is [.., { HasSolution: true }] && !Output.WasUsed)
            Attempt(() => new Listings(Store).SuggestLevels(job.Program.Symbols, Output));
    }

    void TryRefresh(Symbol symbol, bool reportsErrors)
    {
        try
        {
            Store[symbol].Refresh();
        }
        catch (DiagnosticException error)
        {
            if (reportsErrors && error.Diagnostic.Code != EvaluationMessages.MissingEntryCode)
                Store.Diagnostics.Add(error.Diagnostic);
        }
    }

    void Attempt(Action work)
    {
        try
        {
            work();
        }
        catch (DiagnosticException error)
        {
            Store.Diagnostics.Add(error.Diagnostic);
        }
    }

    void AllowReporting(Span solve)
    {
        Cancelled = true;
        Store.Diagnostics.Add(RunMessages.SolveInterrupted(solve));
        Store.Cancellation = (grace = new CancellationTokenSource(Grace)).Token;
    }
}
