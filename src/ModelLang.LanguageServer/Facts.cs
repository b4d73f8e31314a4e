using System.Collections.Concurrent;
using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Execution;
using ModelLang.Generation;
using ModelLang.Reports;

namespace ModelLang.LanguageServer;

/// <summary>What is known of a program once it has run up to its first solve. Such a run solves nothing and writes nothing.</summary>
sealed class Facts
{
    static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    readonly ConcurrentDictionary<Symbol, Listing?> listings = [];
    readonly FinalState state;

    /// <summary>The symbols that have an error, and those whose assignments an error may have kept from running.</summary>
    readonly HashSet<Symbol> unsound;

    Facts(Reading reading, CancellationToken cancellation)
    {
        var diagnostics = new DiagnosticBag();
        reading.Job.Known.ToList().ForEach(diagnostics.Add);

        // The store keeps its token for definitions that are worked out later, so it must not be one that later edits cancel.
        using var running = new CancellationTokenSource(Patience);
        using var link = cancellation.Register(running.Cancel);
        using var run = new Interpreter(reading.Job with { StopAtSolve = 1 }, diagnostics, running.Token);
        run.Run();
        running.Token.ThrowIfCancellationRequested();
        (Reading, Diagnostics, Problem) = (reading, diagnostics.Items, run.Solves.Last?.Problem);
        foreach (var block in run.Solves.Last?.Blocks ?? [])
            Equations[block.Equation.Name] = new(null, block.Tuples.Count, run.Solves.Last!.TermsOf(block));
        var program = reading.Job.Program;
        state = new(program, run.Store);
        var doubtful = diagnostics.HasErrors ? Usage.Flatten(program.Statements).Where(statement => statement is not Load) : [];
        unsound = [.. program.Broken, .. doubtful.Select(Usage.Written).OfType<Symbol>()];
    }

    public Reading Reading { get; }

    /// <summary>Those of the text, and those of the data.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public Dictionary<string, EquationSize> Equations { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Problems.Problem? Problem { get; }

    public static Facts Of(Reading reading, CancellationToken cancellation) => Runner.OnLargeStack(() => new Facts(reading, cancellation));

    /// <summary>The entries of a set or a parameter, or null if they cannot be had.</summary>
    public Listing? Entries(string name) => Reading.Find(name) is { } symbol and (SetSymbol or ParameterSymbol) && IsSound(symbol)
        ? listings.GetOrAdd(symbol, _ => Runner.OnLargeStack(() => state.Listings(other => other == symbol).FirstOrDefault()))
        : null;

    bool IsSound(Symbol symbol) =>
        !unsound.Contains(symbol) && !symbol.Formulas.Any(formula => formula?.SymbolsBehind().Overlaps(unsound) == true);
}
