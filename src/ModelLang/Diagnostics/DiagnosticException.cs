namespace ModelLang.Diagnostics;

/// <summary>Abandons the work in hand with a message for the user. It never leaves the library.</summary>
sealed class DiagnosticException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic { get; } = diagnostic;
}
