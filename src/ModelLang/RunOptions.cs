namespace ModelLang;

/// <summary>How to run a model. What is set here beats the model's own <c>option</c> statements.</summary>
public sealed record RunOptions
{
    /// <summary>The solver. Null lets the model decide, and else the problem.</summary>
    public Solver? Solver { get; init; }

    /// <summary>How much is done to confirm that a solution is optimal, or that there is none.</summary>
    public Confirmation Confirm { get; init; }

    /// <summary>Whether vehicle routes are recognised, and given a search and cuts of their own. Null lets the model decide.</summary>
    public bool? Routing { get; init; }

    /// <summary>Processes for the solvers to run in. Null runs them in this one, which a solver's crash would end.</summary>
    public SolverProcesses? Processes { get; init; }

    /// <summary>The time that each solve may take.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The relative gap at which a solve may stop. A stop at more than 1e-6 is <see cref="SolveStatus.Feasible"/>.</summary>
    public double? Gap { get; init; }

    /// <summary>How many threads the solver may use.</summary>
    public int? Threads { get; init; }

    /// <summary>The seed of the model's random functions and of the solver.</summary>
    public int? Seed { get; init; }

    /// <summary>Whether to work out slacks, marginals and the ranges of costs and right-hand sides, as <c>--ranges</c> does.</summary>
    public bool Ranges { get; init; }

    /// <summary>The time for finding why a solve is infeasible or unbounded. Zero turns the search off.</summary>
    public TimeSpan ExplanationTime { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>Receives, as the run goes, what the model prints and a summary of each solve.</summary>
    public TextWriter? Output { get; init; }

    /// <summary>Receives the state of a long solve, possibly on other threads.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>Receives the place of a statement or equation that has been at work for over a second, a few times a second.</summary>
    public IProgress<StatementProgress>? StatementProgress { get; init; }

    /// <summary>
    /// Where the first solve starts: the end of an earlier run, matched by the names of rows and columns. A linear solve takes
    /// its basis, and an integer one its solution.
    /// </summary>
    public WarmStart? Start { get; init; }
}
