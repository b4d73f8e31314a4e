namespace ModelLang.Diagnostics;

/// <summary>Abandons the work in hand with a message for the user. It never leaves the library.</summary>
sealed class DiagnosticException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    readonly List<string> indexValues = [];
    bool complete;

    public Diagnostic Diagnostic =>
        indexValues.Count == 0 ? diagnostic : diagnostic with { Message = $"{diagnostic.Message} Here {string.Join(", ", indexValues)}." };

    /// <summary>
    /// Records the indices of a sum or loop that the error passes through. Returns false, so that an exception filter can call it.
    /// </summary>
    public bool PassesThrough(IEnumerable<string> values)
    {
        if (!complete)
            indexValues.InsertRange(0, values);
        return false;
    }

    /// <summary>Marks the edge of a declaration: the indices of whatever happened to read it do not explain the error.</summary>
    public bool LeavesDeclaration()
    {
        complete = true;
        return false;
    }
}
