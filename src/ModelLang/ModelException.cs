using ModelLang.Diagnostics;

namespace ModelLang;

/// <summary>The model or its data has errors. An infeasible model is no error: that is a <see cref="SolveStatus"/>.</summary>
public sealed class ModelException : Exception
{
    internal ModelException(RunResult result)
        : base(string.Join('\n', result.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error))) => Result = result;

    /// <summary>The errors, and any warnings.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => Result.Diagnostics;

    /// <summary>What had been solved and printed before the error.</summary>
    public RunResult Result { get; }

    /// <summary>Turns the failure of work outside a run into the exception that hosts see.</summary>
    internal static T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (DiagnosticException error)
        {
            throw new ModelException(new RunResult([error.Diagnostic]));
        }
    }

    internal static void Guard(Action work) =>
        Guard<object?>(() =>
        {
            work();
            return null;
        });
}
