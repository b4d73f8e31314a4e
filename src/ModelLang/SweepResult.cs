using System.Text;
using ModelLang.Files;
using ModelLang.Sweeping;

namespace ModelLang;

/// <summary>What came of one case of a sweep. The numbers are those of its last solve.</summary>
public sealed record CaseResult
{
    internal CaseResult(Scenario scenario, string folder) => (Scenario, Folder) = (scenario, folder);

    /// <summary>Its name and values.</summary>
    public Scenario Scenario { get; }

    /// <summary>Where its results are.</summary>
    public string Folder { get; }

    /// <summary>True if the sweep was cancelled before this case ended.</summary>
    public bool IsPending { get; internal init; }

    /// <summary>True if an earlier sweep had finished it, so that it was not run again.</summary>
    public bool WasKept { get; internal init; }

    /// <summary><see cref="SolveStatus.Error"/> also for an error in its data, an abort, or a task that was killed.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>The objective's value, if there is a solution.</summary>
    public double? Objective { get; internal init; }

    /// <summary>The best proved bound on the objective.</summary>
    public double? Bound { get; internal init; }

    /// <summary>The relative gap between the two.</summary>
    public double? Gap { get; internal init; }

    /// <summary>The time that the whole case took.</summary>
    public TimeSpan? Time { get; internal init; }

    /// <summary>Its first error, or why its status is what it is; else empty.</summary>
    public string Reason { get; internal init; } = "";
}

/// <summary>What came of a sweep.</summary>
public sealed class SweepResult
{
    readonly string title;

    internal SweepResult(string title, IReadOnlyList<string> inputs, IReadOnlyList<CaseResult> cases) =>
        (this.title, Inputs, Cases) = (title, inputs, cases);

    /// <summary>Each case, in the order that they were given.</summary>
    public IReadOnlyList<CaseResult> Cases { get; }

    /// <summary>The names that any case gives a value.</summary>
    internal IReadOnlyList<string> Inputs { get; }

    /// <summary>Writes one self-contained page that compares the cases, with the objective plotted against each input.</summary>
    /// <exception cref="ModelException">The path cannot be written.</exception>
    public void SaveReport(string path) =>
        ModelException.Guard(() => AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(SweepPage.Of(title, this)))));

    /// <summary>What <c>modellang sweep</c> prints: a table of the cases, if they are few, and how many have each status.</summary>
    public override string ToString() => SweepSummary.Text(this);
}
