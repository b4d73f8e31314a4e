namespace ModelLang.Diagnostics;

/// <summary>Collects diagnostics without repeats, up to a number that a person will read.</summary>
sealed class DiagnosticBag
{
    const int MostOfOneSeverity = 100;
    readonly List<Diagnostic> items = [];
    int warnings;

    public IReadOnlyList<Diagnostic> Items => items;

    /// <summary>Every error reported, including repeats and those that were not kept.</summary>
    public int ErrorCount { get; private set; }

    public bool HasErrors => ErrorCount > 0;

    /// <summary>True once further errors would be dropped, so that a reader can give up on a hopeless file.</summary>
    public bool IsFull => ErrorCount >= MostOfOneSeverity;

    public void Add(Diagnostic diagnostic)
    {
        bool error = diagnostic.Severity == Severity.Error;
        ErrorCount += error ? 1 : 0;
        if ((error ? items.Count - warnings : warnings) >= MostOfOneSeverity || items.Contains(diagnostic))
            return;
        warnings += error ? 0 : 1;
        items.Add(diagnostic);
    }
}
