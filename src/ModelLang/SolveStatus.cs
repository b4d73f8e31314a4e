namespace ModelLang;

/// <summary>How a solve ended.</summary>
public enum SolveStatus
{
    /// <summary>The problem was generated and not handed to a solver.</summary>
    Unsolved,

    /// <summary>A solution that is proved best, within a relative gap of 1e-6.</summary>
    Optimal,

    /// <summary>A solution that is not proved best.</summary>
    Feasible,

    /// <summary>No solution exists.</summary>
    Infeasible,

    /// <summary>The objective improves without end.</summary>
    Unbounded,

    /// <summary>Stopped before any solution was found.</summary>
    Limit,

    /// <summary>The solver failed, or its answer did not pass the check against the model.</summary>
    Error,
}
