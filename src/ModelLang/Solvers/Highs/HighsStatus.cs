namespace ModelLang.Solvers.Highs;

/// <summary>The model statuses of HiGHS, in the order of its C API.</summary>
enum HighsStatus
{
    NotSet,
    LoadError,
    ModelError,
    PresolveError,
    SolveError,
    PostsolveError,
    ModelEmpty,
    Optimal,
    Infeasible,
    UnboundedOrInfeasible,
    Unbounded,
    ObjectiveBound,
    ObjectiveTarget,
    TimeLimit,
    IterationLimit,
    Unknown,
    SolutionLimit,
    Interrupt,
    MemoryLimit,
}

/// <summary>Where a row or column stands in a basis, in the order of the C API.</summary>
enum BasisStatus { Lower, Basic, Upper, Zero, Nonbasic }

/// <summary>The status of every column and row.</summary>
sealed record Basis(BasisStatus[] Columns, BasisStatus[] Rows);
