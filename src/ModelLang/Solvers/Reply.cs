using ModelLang.Problems;

namespace ModelLang.Solvers;

enum Outcome
{
    /// <summary>The search is finished, to the gap that was asked for.</summary>
    Optimal,
    Infeasible,
    Unbounded,
    UnboundedOrInfeasible,

    /// <summary>A limit was reached, or the solver was asked to stop.</summary>
    Stopped,

    /// <summary>The solver could not tell. Another method may.</summary>
    Failed,

    /// <summary>The solver crashed, or ran out of memory.</summary>
    Crashed,

    /// <summary>The solver's library, which <see cref="Reply.Failure"/> names, could not be loaded.</summary>
    Missing,
}

/// <summary>What a solver says of a request. An array is empty where it has nothing to say.</summary>
sealed record Reply(Outcome Outcome)
{
    public double[] Levels { get; init; } = [];

    /// <summary>The objective at the levels, or null if there is no solution.</summary>
    public double? Objective { get; init; }

    public double? Bound { get; init; }

    /// <summary>The objective's change for each unit of bound, for either sense.</summary>
    public double[] ColumnDuals { get; init; } = [];

    public double[] RowDuals { get; init; } = [];

    /// <summary>If infeasible, row weights that show it, positive on lower sides. If unbounded, a direction of the columns.</summary>
    public double[] Ray { get; init; } = [];

    public Basis? Basis { get; init; }

    /// <summary>The cost range of each basic column.</summary>
    public Interval[] CostRanges { get; init; } = [];

    /// <summary>The range of each binding row's side.</summary>
    public Interval[] SideRanges { get; init; } = [];

    /// <summary>The simplex iterations of a linear program.</summary>
    public int Iterations { get; init; }

    public TimeSpan Time { get; init; }

    /// <summary>What went wrong, as the end of a sentence.</summary>
    public string Failure { get; init; } = "";

    public bool HasSolution => Objective is not null;

    public bool IsFailure => Outcome is Outcome.Failed or Outcome.Crashed or Outcome.Missing;
}
