namespace ModelLang.Diagnostics;

/// <summary>How the solvers are spelt.</summary>
static class SolverNames
{
    /// <summary>As its makers write it.</summary>
    public static string Title(Solver solver) => solver switch
    {
        Solver.Highs => "HiGHS",
        Solver.CpSat => "CP-SAT",
        Solver.Scip => "SCIP",
        Solver.Ipopt => "Ipopt",
        _ => solver.ToString(),
    };

    /// <summary>As in <c>--solver</c> and in JSON.</summary>
    public static string Word(Solver solver) => Title(solver).Replace("-", "", StringComparison.Ordinal).ToLowerInvariant();
}
