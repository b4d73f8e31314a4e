namespace ModelLang.Problems;

/// <summary>What a solve found, in the rows and columns of the problem as written.</summary>
sealed record Solution(SolveStatus Status, Solver Solver)
{
    public const string Certificate = "certificate";

    public bool HasValues => Status is SolveStatus.Optimal or SolveStatus.Feasible;

    public double? Objective { get; init; }

    public double? Bound { get; init; }

    public double? Gap => new SolveProgress(default, Objective, Bound).Gap;

    /// <summary>One for each column when there are values, with integers rounded; else empty.</summary>
    public double[] ColumnLevels { get; init; } = [];

    public double[] RowLevels { get; init; } = [];

    /// <summary>The objective's change for each unit of bound, for either sense. Empty when there are none.</summary>
    public double[] ColumnMarginals { get; init; } = [];

    public double[] RowMarginals { get; init; } = [];

    /// <summary>The marginals are those of the linear problem with the integers fixed.</summary>
    public bool IntegersFixed { get; init; }

    /// <summary>The optimal basis of a linear problem, which its ranges refer to.</summary>
    public Basis? Basis { get; init; }

    /// <summary>The simplex iterations that a linear problem took.</summary>
    public int Iterations { get; init; }

    /// <summary>
    /// A verified ray, or empty. Of an unbounded problem: a direction of the columns. Of an infeasible linear one: a weight for each
    /// row, positive on lower sides, under which the rows contradict the bounds.
    /// </summary>
    public double[] Ray { get; init; } = [];

    /// <summary>The solver that agrees with the status, as in <c>--solver</c>, or <see cref="Certificate"/>, or null.</summary>
    public string? ConfirmedBy { get; init; }

    /// <summary>A column for which the solver had to make up a bound, if the status and the bound rest on that.</summary>
    public string? InventedBoundOf { get; init; }

    /// <summary>A sentence on the routes that were recognised in the problem; else empty.</summary>
    public string Routes { get; init; } = "";

    /// <summary>The time spent inside the solver's own calls, which benchmarks set against the whole solve.</summary>
    public TimeSpan SolverTime { get; init; }

    /// <summary>A sentence on why the status is what it is, such as the name of a row that cannot hold; else empty.</summary>
    public string Reason { get; init; } = "";

    /// <summary>No small move improves it, and nothing proves that no large one does.</summary>
    public bool LocallyOptimal { get; init; }

    public IReadOnlyList<Diagnostic> Warnings { get; init; } = [];

    public Solution WithNote(string sentence) => this with { Reason = $"{sentence} {Reason}".TrimEnd() };
}
