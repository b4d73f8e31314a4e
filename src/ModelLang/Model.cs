using System.Numerics;
using System.Text;
using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Dialects;
using ModelLang.Execution;
using ModelLang.Files;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang;

/// <summary>
/// A model that has been read and checked. It is immutable: it can be run many times, from many threads, with different data.
/// </summary>
public sealed class Model
{
    readonly Job job;

    internal Model(Job job) => this.job = job;

    /// <summary>What reading the model warned of. A run's diagnostics repeat these.</summary>
    public IReadOnlyList<Diagnostic> Warnings => job.Known;

    internal Job Job => job;

    /// <summary>Null unless the model was built in code.</summary>
    internal Building.ModelParts? Parts { get; init; }

    /// <summary>Reads a file in any dialect, or an LP or MPS file, which may be gzipped.</summary>
    /// <exception cref="ModelException">The file cannot be read, or has errors.</exception>
    public static Model Load(string path, LoadOptions? options = null, CancellationToken cancellation = default) =>
        LoadAll([path], options, cancellation);

    /// <summary>Reads several files as one program, in order.</summary>
    /// <exception cref="ModelException">A file cannot be read, or has errors.</exception>
    public static Model LoadAll(IEnumerable<string> paths, LoadOptions? options = null, CancellationToken cancellation = default)
    {
        string[] files = [.. paths];
        ArgumentOutOfRangeException.ThrowIfZero(files.Length, nameof(paths));
        if (Array.Find(files, MatrixModel.IsMatrix) is { } matrix)
            return new(ModelException.Guard(() => MatrixModel.Load(matrix, isAlone: files.Length == 1, options ?? new())));
        return new(ModelLoader.Load(() => Array.ConvertAll(files, FrontEnd.Read), options ?? new(), cancellation));
    }

    /// <summary>
    /// Reads a model from text, which is <c>.mdl</c> unless the options say otherwise. Its paths are relative to the working directory.
    /// </summary>
    /// <exception cref="ModelException">The text has errors.</exception>
    public static Model Parse(string text, LoadOptions? options = null, CancellationToken cancellation = default)
    {
        var source = new SourceText("model", text.TrimStart('\uFEFF'));
        return new(ModelLoader.Load(() => [source], (options ?? new()) with { Dialect = options?.Dialect ?? Dialect.Mdl }, cancellation));
    }

    /// <summary>A model in which a scalar has this value in place of its declared one.</summary>
    /// <exception cref="ArgumentException">The model has no such scalar.</exception>
    public Model With(string scalar, double value) => Supply<ParameterSymbol>(scalar, "parameter", [(Array.Empty<string>(), value)]);

    /// <summary>A model in which a parameter has these entries in place of its own. A key is a label, or a tuple of labels.</summary>
    /// <exception cref="ArgumentException">The model has no such parameter, or a key has the wrong number of labels.</exception>
    public Model With<TKey, TValue>(string parameter, IEnumerable<(TKey Key, TValue Value)> entries)
        where TValue : INumber<TValue> =>
        Supply<ParameterSymbol>(
            parameter,
            "parameter",
            entries.Select(entry => ((object?)entry.Key, (object?)double.CreateChecked(entry.Value)))
        );

    /// <inheritdoc cref="With{TKey, TValue}(string, IEnumerable{ValueTuple{TKey, TValue}})"/>
    public Model With<TKey, TValue>(string parameter, IEnumerable<KeyValuePair<TKey, TValue>> entries)
        where TValue : INumber<TValue> => With(parameter, entries.Select(entry => (entry.Key, entry.Value)));

    /// <summary>
    /// A model in which a set has these members, in this order, in place of its own. A member is a label, or a tuple of labels.
    /// </summary>
    /// <exception cref="ArgumentException">The model has no such set, or a member has the wrong number of labels.</exception>
    public Model WithSet<TMember>(string set, IEnumerable<TMember> members) =>
        Supply<SetSymbol>(set, "set", members.Select(member => ((object?)member, (object?)null)));

    /// <summary>A model in which a symbolic scalar has this text in place of its own.</summary>
    /// <exception cref="ArgumentException">The model has no such scalar.</exception>
    public Model WithText(string scalar, string text) => Supply<ParameterSymbol>(scalar, "parameter", [(Array.Empty<string>(), text)]);

    /// <summary>A model in which a symbolic parameter has these entries in place of its own.</summary>
    /// <exception cref="ArgumentException">The model has no such parameter, or a key has the wrong number of labels.</exception>
    public Model WithText<TKey>(string parameter, IEnumerable<(TKey Key, string Text)> entries) =>
        Supply<ParameterSymbol>(parameter, "parameter", entries.Select(entry => ((object?)entry.Key, (object?)entry.Text)));

    /// <summary>
    /// A model in which a set has a member for each record, and some parameters over the set have an entry. Labels are plain, as after
    /// <see cref="WithPlainLabels"/>.
    /// </summary>
    /// <exception cref="ArgumentException">The model has no such set or parameter, or a key has the wrong number of labels.</exception>
    public Model WithRecords<TRecord, TKey>(
        string set,
        IEnumerable<TRecord> records,
        Func<TRecord, TKey> key,
        params IEnumerable<(string Parameter, Func<TRecord, double> Value)> parameters
    )
    {
        TRecord[] listed = [.. records];
        TKey[] keys = [.. listed.Select(key)];
        var model = WithPlainLabels().WithSet(set, keys);
        foreach (var (parameter, value) in parameters)
            model = model.With(parameter, keys.Zip(listed.Select(value)));
        return model;
    }

    /// <summary>
    /// A model in which a record or union among the supplied keys is always labelled by its content, and never by its <c>ToString</c>.
    /// Without this, that happens only where the printed labels do not fit the model.
    /// </summary>
    public Model WithPlainLabels() => new(job with { Labelling = job.Labelling with { IsPlain = true } }) { Parts = Parts };

    /// <summary>Runs the whole program. Cancelling a solve keeps its best solution; cancelling anything else throws.</summary>
    /// <exception cref="ModelException">The data has errors, or the model aborts.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled outside a solve.</exception>
    public RunResult Run(RunOptions? options = null, CancellationToken cancellation = default) =>
        Execute(job with { Options = options ?? new() }, cancellation);

    /// <inheritdoc cref="Run"/>
    public Task<RunResult> RunAsync(RunOptions? options = null, CancellationToken cancellation = default) =>
        Task.Factory.StartNew(() => Run(options, cancellation), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Loads the data and generates the first problem without solving it, for its errors, warnings and size.</summary>
    /// <exception cref="ModelException">The data has errors.</exception>
    public RunResult Check(bool profile = false, CancellationToken cancellation = default) =>
        CheckWith(new(), profile, cancellation);

    /// <summary>As <see cref="Check"/>, with a seed or a receiver of progress.</summary>
    /// <exception cref="ModelException">The data has errors.</exception>
    public RunResult CheckWith(RunOptions options, bool profile = false, CancellationToken cancellation = default) =>
        Execute(job with { StopAtSolve = 1, Checks = true, Profiles = profile, Options = options }, cancellation);

    /// <summary>The problem of a solve, counted from 1. Earlier solves are run only if something reads their results.</summary>
    /// <exception cref="ModelException">The data has errors, or there is no such solve.</exception>
    public Matrix Generate(int solve = 1, RunOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(solve, 1);
        var result = Execute(job with { StopAtSolve = solve, Options = options ?? new() }, cancellation);
        return result.Solves.Count == solve
            ? new Matrix(result.Last!.Problem, result.Diagnostics)
            : throw new ModelException(new RunResult([RunMessages.NoSuchSolve(solve, result.Solves.Count)]));
    }

    /// <summary>The first problem as the text of an LP file, with the same bytes on every run and system.</summary>
    /// <exception cref="ModelException">The data has errors.</exception>
    public string ToLp() => Generate().ToText(ExportFormat.Lp);

    /// <summary>
    /// The model's own text as <c>.mdl</c>, whatever dialect it was read in. Data given through <c>With</c> is not part of it.
    /// </summary>
    /// <exception cref="NotSupportedException">The model was built in code, and has no text.</exception>
    /// <exception cref="ModelException">The model is an LP or MPS file.</exception>
    public string ToMdl()
    {
        if (job.Matrix is not null)
            throw new ModelException(new RunResult([MatrixMessages.NoText(job.Name)]));
        var syntax = job.Syntax ?? throw new NotSupportedException("A model that was built in code has no text.");
        return Runner.OnLargeStack(() => MdlPrinter.Print(syntax));
    }

    /// <summary>Writes <see cref="ToMdl"/> to a file, which is replaced whole or not at all.</summary>
    /// <exception cref="ModelException">The file cannot be written, or is one that the model was read from.</exception>
    public void SaveMdl(string path) =>
        ModelException.Guard(() =>
        {
            if (
                job
                    .Sources.Concat(ModelLoader.FilesOf(job.Syntax?.Statements ?? []))
                    .Any(source => File.Exists(source) && File.Exists(path) && Paths.Real(source) == Paths.Real(path))
            )
                throw new DiagnosticException(RunMessages.OverwritesInput(path));
            byte[] text = Encoding.UTF8.GetBytes(ToMdl());
            AtomicFile.Write(path, stream => stream.Write(text));
        });

    static RunResult Execute(Job work, CancellationToken cancellation)
    {
        var result = Runner.Run(work, cancellation);
        if (result.HasErrors && result.Cancelled)
            throw new OperationCanceledException(
                result.Diagnostics.Last(diagnostic => diagnostic.Severity == Severity.Error).ToString(),
                new ModelException(result),
                cancellation
            );
        return result.HasErrors ? throw new ModelException(result) : result;
    }

    Model Supply<TSymbol>(string name, string kind, IEnumerable<(object? Key, object? Value)> entries)
        where TSymbol : Symbol
    {
        var symbol = job.Program.Find<TSymbol>(name, kind, message => new ArgumentException(message));
        return new(HostLabelling.Supply(job, symbol, entries)) { Parts = Parts };
    }
}
