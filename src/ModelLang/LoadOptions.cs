namespace ModelLang;

/// <summary>How to read a model, and what it may touch.</summary>
public sealed record LoadOptions
{
    /// <summary>The language of the text. Null takes it from the first file's extension, or else from its content.</summary>
    public Dialect? Dialect { get; init; }

    /// <summary>
    /// Values by name, as <c>--set</c> gives them: each replaces a scalar's declared value, or sets a GAMS <c>%name%</c>.
    /// </summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>Ceilings on the size of the model.</summary>
    public Limits Limits { get; init; } = new();

    /// <summary>If set, the model may include, read and write files only under this folder.</summary>
    public string? ConfineFilesTo { get; init; }

    /// <summary>If true, the model may not include, read or write any file.</summary>
    public bool ForbidFiles { get; init; }
}
