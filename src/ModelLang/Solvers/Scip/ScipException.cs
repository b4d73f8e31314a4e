namespace ModelLang.Solvers.Scip;

/// <summary>A call into SCIP returned an error code.</summary>
sealed class ScipException(int code) : Exception
{
    const int NoMemory = -1, LpError = -6;

    public Reply Reply => code switch
    {
        NoMemory => new(Outcome.Crashed) { Failure = "it ran out of memory" },
        LpError => new(Outcome.Failed) { Failure = "it met numerical trouble" },
        _ => new(Outcome.Failed) { Failure = FormattableString.Invariant($"its error code is {code}") },
    };
}
