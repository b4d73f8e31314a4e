using System.Runtime.CompilerServices;
using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>
/// GAMS's codes. They are forgotten if the problem has any entry of their variable, are kept, or are forgotten even if it has none.
/// </summary>
enum LeftOutEntries { Replace, Merge, Clear }

/// <summary>Everything that one run of a program changes: its labels, and the state of each symbol.</summary>
sealed class Store
{
    readonly SymbolState?[] states;

    public Store(BoundProgram program, Limits limits, DiagnosticBag diagnostics)
    {
        (Limits, Diagnostics) = (limits, diagnostics);
        states = new SymbolState[program.Symbols.Count];
    }

    public LabelPool Labels { get; } = new();

    public Limits Limits { get; }

    public DiagnosticBag Diagnostics => Labels.IsShared ? throw new SharedException() : field;

    public CancellationToken Cancellation { get; set; }

    /// <summary>Null unless the host wants to hear of long statements.</summary>
    public Planning.Pace? Pace { get => Labels.IsShared ? null : field; init; }

    /// <summary>Set while a problem of unknown size is being generated.</summary>
    public Planning.Forecast? Forecast { get => Labels.IsShared ? null : field; set; }

    /// <summary>How many threads may write rows.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>How many tuples all loops have visited, rounded up to a few thousand for each walk.</summary>
    public long Visits { get; set; }

    public RandomDraws Random { get; set; } = new(RandomDraws.DefaultSeed);

    /// <summary>Advances whenever any symbol changes, so that cached sets and plans know when to look again.</summary>
    public long Clock { get; set; }

    /// <summary>Set once a solve has been skipped. Reading any result then throws <see cref="ResultsNeededException"/>.</summary>
    public bool ResultsAreWithheld
    {
        get;
        set
        {
            field = value;

            // Whatever was computed from results before is out of date, as it would be after the solve.
            foreach (var state in value ? states : [])
            {
                if (state is ResultState or ModelState)
                    state.Changed();
            }
        }
    }

    /// <summary>The value that a solve took at each jump of a piecewise function, for reading its level afterwards.</summary>
    public Dictionary<(double X, double Before, double After), double> JumpsTaken { get; } = [];

    /// <summary><c>option solveOpt</c>: what a solve does to the entries of its variables that were not in the problem.</summary>
    public LeftOutEntries LeftOutEntries { get; set; } = LeftOutEntries.Merge;

    public SetState this[SetSymbol set] => (SetState)this[(Symbol)set];

    public ParameterState this[ParameterSymbol parameter] => (ParameterState)this[(Symbol)parameter];

    public VariableState this[VariableSymbol variable] => (VariableState)this[(Symbol)variable];

    public EquationState this[EquationSymbol equation] => (EquationState)this[(Symbol)equation];

    public ModelState this[ModelSymbol model] => (ModelState)this[(Symbol)model];

    public SymbolState this[Symbol symbol] => states[symbol.Id] ?? Create(symbol);

    /// <summary>Definitions may read definitions to any depth, so each step down checks that there is room.</summary>
    public static void CheckStack(Symbol symbol)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw new DiagnosticException(EvaluationMessages.DefinitionTooDeep(symbol.Span, symbol.Name));
    }

    /// <summary>
    /// Runs work in which several threads read the store. Whatever they would have to compute or change first throws a
    /// <see cref="SharedException"/>, through <see cref="RequireAlone"/>.
    /// </summary>
    public void Sharing(Action work)
    {
        Labels.IsShared = true;
        try
        {
            work();
        }
        finally
        {
            Labels.IsShared = false;
        }
    }

    public void RequireAlone()
    {
        if (Labels.IsShared)
            throw new SharedException();
    }

    /// <summary>Long work calls this often.</summary>
    public void Pause()
    {
        Cancellation.ThrowIfCancellationRequested();
        Pace?.Report();
        Forecast?.Pause();
    }

    /// <summary>Throws if something would have more members, entries or rows than the limit allows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CheckSize(double count, string things, Span at)
    {
        if (count > Limits.Elements)
            TooMany(count, things, at);
    }

    void TooMany(double count, string things, Span at) =>
        throw new DiagnosticException(
            EvaluationMessages.TooManyElements(at, count > Limits.Elements + 1 ? count : null, things, Limits.Elements)
        );

    SymbolState Create(Symbol symbol)
    {
        RequireAlone();
        CheckStack(symbol);
        SymbolState state = states[symbol.Id] = symbol switch
        {
            SetSymbol set => new SetState(this, set),
            ParameterSymbol parameter => new ParameterState(this, parameter),
            VariableSymbol variable => new VariableState(this, variable),
            EquationSymbol equation => new EquationState(this, equation),
            _ => new ModelState(this, symbol),
        };
        foreach (var formula in symbol.Formulas)
        {
            foreach (var read in formula is null or Constant || formula == Space.Point ? [] : formula.SymbolsRead())
            {
                if (read != symbol)
                    this[read].AddDependent(state);
            }
        }
        return state;
    }
}
