using ModelLang.Text;

namespace ModelLang.Pipeline;

/// <summary>A solver's own option, as <c>option highs.presolve = "off";</c> gave it.</summary>
sealed record SolverOption(Solver Solver, string Name, string Value, Span Span);

/// <summary>How to solve one problem.</summary>
sealed record SolveSettings
{
    public const double DefaultGap = 1e-6;

    /// <summary>Null lets the problem decide.</summary>
    public Solver? Solver { get; init; }

    public Confirmation Confirm { get; init; }

    /// <summary>Whether to look for routes in the problem.</summary>
    public bool Routing { get; init; } = true;

    public double TimeLimit { get; init; } = double.PositiveInfinity;

    public double Gap { get; init; } = DefaultGap;

    public double AbsoluteGap { get; init; }

    public int? Threads { get; init; }

    public int? Seed { get; init; }

    public IReadOnlyList<SolverOption> Options { get; init; } = [];

    /// <summary>The current level of each column, as a start; empty when no variable has levels yet.</summary>
    public double[] Start { get; init; } = [];

    /// <summary>Whether a problem with integers needs marginals, which cost a further linear solve.</summary>
    public bool WantsMarginals { get; init; } = true;

    /// <summary>May be called from other threads, one at a time.</summary>
    public Action<SolveProgress>? Progress { get; init; }

    /// <summary>Stops the solve, which then returns the best solution so far.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The solve statement, for messages.</summary>
    public Span Span { get; init; }

    /// <summary>How far from a bound an objective of this size may be, for the search to end.</summary>
    public double Allowance(double objective) =>
        Math.Max(AbsoluteGap, Math.Max(1e-9, Gap) * Math.Max(1, Math.Abs(objective)));
}
