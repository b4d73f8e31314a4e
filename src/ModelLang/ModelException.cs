namespace ModelLang;

/// <summary>The model or its data has errors. An infeasible model is no error: that is a <see cref="SolveStatus"/>.</summary>
public sealed class ModelException : Exception
{
    internal ModelException(RunResult result) : base(string.Join('\n', result.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error))) =>
        Result = result;

    /// <summary>The errors, and any warnings.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => Result.Diagnostics;

    /// <summary>What had been solved and printed before the error.</summary>
    public RunResult Result { get; }
}
