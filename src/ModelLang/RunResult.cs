using ModelLang.Binding;
using ModelLang.Execution;
using ModelLang.Files;
using ModelLang.Formats.Gdx;
using ModelLang.Formats.Tables;
using ModelLang.Generation;
using ModelLang.Reports;
using ModelLang.Reports.Page;

namespace ModelLang;

/// <summary>What a run solved and printed, and the final state of its symbols. It is safe to read from many threads.</summary>
public sealed class RunResult
{
    readonly FinalState? state;
    readonly IReadOnlyDictionary<string, EquationSize> equations = new Dictionary<string, EquationSize>();

    internal RunResult(Job job, Interpreter run)
    {
        (Solves, Output, Cancelled, Profile, Last) = (run.Solves.Results, run.Output.Text, run.Cancelled, run.Profile, run.Solves.Last);
        (Diagnostics, Job, equations) = (InSourceOrder(run.Store.Diagnostics.Items), job, run.Solves.EquationSizes);
        End = run.Solves.End;
        state = job.StopAtSolve is null ? new FinalState(job.Program, run.Store) : null;
    }

    internal RunResult(IEnumerable<Diagnostic> diagnostics) => Diagnostics = InSourceOrder(diagnostics);

    /// <summary>Each solve, in the order that they ran.</summary>
    public IReadOnlyList<SolveResult> Solves { get; } = [];

    /// <summary>The status of the last solve.</summary>
    public SolveStatus Status => Solves.Count == 0 ? SolveStatus.Unsolved : Solves[^1].Status;

    /// <summary>The objective of the last solve, if that has a solution.</summary>
    public double? Objective => Solves.Count == 0 ? null : Solves[^1].Objective;

    /// <summary>What <c>display</c> and <c>printf</c> wrote.</summary>
    public string Output { get; } = "";

    /// <summary>Warnings, and errors if this is the result of a <see cref="ModelException"/>.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>True if the run was cancelled. A solve that was under way kept its best solution.</summary>
    public bool Cancelled { get; }

    /// <summary>What each statement cost, if <see cref="Model.Check"/> was asked for that.</summary>
    public IReadOnlyList<StatementProfile> Profile { get; } = [];

    /// <summary>Where the last solve ended, for another run to <see cref="RunOptions.Start"/> from. Null if it has no solution.</summary>
    public WarmStart? End { get; }

    internal GeneratedProblem? Last { get; }

    internal Job? Job { get; }

    internal bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);

    internal FinalState State => state ?? throw new InvalidOperationException("The model was not run, so its symbols have no values.");

    /// <summary>The levels and marginals of a variable or an objective.</summary>
    /// <exception cref="KeyNotFoundException">The model has no such variable.</exception>
    public SymbolResult<ResultEntry> Variable(string name) => new(State, State.Find<VariableSymbol>(name, "variable"), AsResult);

    /// <summary>The levels and marginals of an equation.</summary>
    /// <exception cref="KeyNotFoundException">The model has no such equation.</exception>
    public SymbolResult<ResultEntry> Equation(string name) => new(State, State.Find<EquationSymbol>(name, "equation"), AsResult);

    /// <summary>The values of a parameter or a scalar. For a symbolic one, see <see cref="SymbolicParameter"/>.</summary>
    /// <exception cref="KeyNotFoundException">The model has no such parameter.</exception>
    public SymbolResult<ParameterEntry> Parameter(string name) =>
        new(
            State,
            State.Find<ParameterSymbol>(name, "parameter"),
            row => new(row.Index, row.Values[0] is string label ? Data.LabelPool.Spelt(label) : Text.Numbers.Flush((double)row.Values[0]))
        );

    /// <summary>The values of a symbolic parameter or scalar, as text.</summary>
    /// <exception cref="KeyNotFoundException">The model has no such parameter.</exception>
    public SymbolResult<TextEntry> SymbolicParameter(string name) =>
        new(
            State,
            State.Find<ParameterSymbol>(name, "parameter"),
            row => new(row.Index, row.Values[0] as string ?? Text.Numbers.Exact((double)row.Values[0]))
        );

    /// <summary>The members of a set, in its order, each as its labels.</summary>
    /// <exception cref="KeyNotFoundException">The model has no such set.</exception>
    public IReadOnlyList<IReadOnlyList<string>> Set(string name) =>
        [.. State.Listing(State.Find<SetSymbol>(name, "set")).Rows.Select(row => row.Index)];

    /// <summary>The value of an expression, or of one entry of a variable, in a model that was built in code.</summary>
    /// <exception cref="KeyNotFoundException">The expression has a variable that the model does not use.</exception>
    public double Level(Linear expression) =>
        expression.Node.Value(new(entry => Variable(entry.Variable.Name).At(entry.Key).Level, (curve, x) => State.LevelOn(curve, x)));

    /// <summary>Writes the object that <c>modellang run --json</c> prints.</summary>
    public void WriteJson(Stream stream) =>
        JsonReport.Write(
            stream,
            Solves,
            state?.Listings(symbol => symbol is VariableSymbol or EquationSymbol or ParameterSymbol),
            Output,
            Diagnostics
        );

    /// <summary>
    /// Writes a summary, and a table for each variable, each equation, and each parameter that the model assigns or defines from results:
    /// a workbook if the path ends in <c>.xlsx</c>, and else a folder of CSV files. A path that ends in <c>.gdx</c> gets every symbol.
    /// </summary>
    /// <exception cref="ModelException">The path cannot be written.</exception>
    public void Save(string path)
    {
        if (GdxFormat.IsGdxPath(path))
        {
            ModelException.Guard(() => AtomicFile.Write(path, stream => stream.Write(State.ToGdx())));
            return;
        }

        var results = State.Listings(symbol => symbol is VariableSymbol or EquationSymbol);
        var computed = State.Listings(new Usage(Job!.Program.Statements).ComputedParameters(Job.Program.Symbols).Contains);
        ModelException.Guard(() => ResultWriter.Write(path, ResultTables.Of(Solves, results.Concat(computed))));
    }

    /// <summary>Writes one self-contained page: the status, results, networks, equations, matrix pattern and progress.</summary>
    /// <exception cref="ModelException">The path cannot be written.</exception>
    public void SaveReport(string path) =>
        ModelException.Guard(() => AtomicFile.Write(path, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(Report()))));

    /// <summary>
    /// Checks, before a long run, that <see cref="Save"/> and <see cref="SaveReport"/> could write to these paths. Either may be null.
    /// </summary>
    /// <exception cref="ModelException">A path cannot be written.</exception>
    public static void CheckWritable(string? results, string? report) =>
        ModelException.Guard(() =>
        {
            if (results is not null)
                ResultWriter.CheckWritable(results);
            if (report is not null)
                AtomicFile.CheckWritable(report);
        });

    internal bool HasEquation(string name) =>
        Job!.Program.Symbols.Any(symbol => symbol is EquationSymbol && symbol.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    internal string Report()
    {
        var variables = Job!
            .Program.Symbols.OfType<VariableSymbol>()
            .Select(variable => variable.Name)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        return Runner.OnLargeStack(
            new HtmlReport
            {
                Title = Job.Name,
                Solves = Solves,
                Last = Last?.Problem,
                Equations = equations,
                Statements = Job.Syntax?.Statements ?? [],
                IsVariable = variables.Contains,
                Tables =
                [
                    .. State.Listings(symbol => symbol is VariableSymbol).Select(Chosen),
                    .. State.Listings(symbol => symbol is EquationSymbol),
                ],
                Networks = State.Networks((Last?.Problem.Families ?? []).Select(family => family.Name).ToHashSet()),
                Output = Output,
                Diagnostics = Diagnostics,
            }.Render
        );

        // With the integers fixed nearly every unchosen column has a marginal, and those would bury the plan.
        Listing Chosen(Listing variable) =>
            Solves is [.., { Integers: > 0 }] && variable.IndexNames.Length > 0
                ? variable with
                {
                    Rows = [.. variable.Rows.Where(row => row.Values[0] is not 0.0)],
                }
                : variable;
    }

    static ResultEntry AsResult(ListingRow row) => new(row.Index, (double)row.Values[0], row.Values.Length > 1 ? (double)row.Values[1] : 0);

    static Diagnostic[] InSourceOrder(IEnumerable<Diagnostic> diagnostics) =>
        [
            .. diagnostics
                .GroupBy(diagnostic => diagnostic.File)
                .SelectMany(file => file.OrderBy(diagnostic => diagnostic.Line).ThenBy(diagnostic => diagnostic.Column)),
        ];
}
