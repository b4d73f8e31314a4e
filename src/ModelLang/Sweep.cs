using ModelLang.Sweeping;

namespace ModelLang;

/// <summary>
/// Runs one model for many cases, each into a folder of its own. A case that is finished is run again only if its model, data or settings
/// have changed, so a sweep that was stopped goes on from where it was.
/// </summary>
public sealed class Sweep
{
    readonly CasePlan plan;

    /// <summary>Reads the model, and checks the cases against it. Nothing is run.</summary>
    /// <exception cref="ModelException">The model has errors, or a case has a name, value or file that cannot be right.</exception>
    public Sweep(
        IEnumerable<string> paths,
        IEnumerable<Scenario> cases,
        LoadOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        string[] files = [.. paths];
        ArgumentOutOfRangeException.ThrowIfZero(files.Length, nameof(paths));
        plan = new CasePlan(new CaseModels(files, options ?? new()), [.. cases], cancellation);
    }

    /// <summary>What reading the model warned of.</summary>
    public IReadOnlyList<Diagnostic> Warnings => plan.Warnings;

    /// <summary>
    /// Runs the cases that are not finished, and writes <c>summary.csv</c>. One case's failure stops no other. After a cancellation the
    /// cases that had not ended are pending.
    /// </summary>
    /// <exception cref="ModelException">
    /// The folder cannot be written, is in use by another sweep, or has something in a case's place.
    /// </exception>
    public SweepResult Run(string folder, SweepOptions? options = null, CancellationToken cancellation = default) =>
        ModelException.Guard(() => new SweepRunner(plan, folder, options ?? new()).Run(cancellation));

    /// <summary>
    /// Runs some of the cases one after another, and writes no summary. It is the other end of an <see cref="ISweepDispatcher"/>.
    /// </summary>
    /// <exception cref="ModelException">The sweep has no such case.</exception>
    public IReadOnlyList<CaseResult> RunPart(
        string folder,
        IEnumerable<string> names,
        RunOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        var runner = new CaseRunner(plan, folder, options ?? new());
        Case[] cases = ModelException.Guard(() => names.Select(plan.Named).ToArray());
        return Array.ConvertAll(cases, each => runner.Finished(each) ?? runner.Run(each, cancellation));
    }
}
