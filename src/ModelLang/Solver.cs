namespace ModelLang;

/// <summary>A solver that ModelLang drives.</summary>
public enum Solver
{
    /// <summary>HiGHS, for linear and mixed-integer problems.</summary>
    Highs,

    /// <summary>CP-SAT, for all-integer problems.</summary>
    CpSat,

    /// <summary>SCIP, for linear and mixed-integer problems, and for logic that lacks the bounds for a big M.</summary>
    Scip,

    /// <summary>Ipopt, for a local optimum of a continuous problem. It is used only where the system has its library.</summary>
    Ipopt,
}
