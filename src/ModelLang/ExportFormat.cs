namespace ModelLang;

/// <summary>A file format for the matrix of a problem.</summary>
public enum ExportFormat
{
    /// <summary>The LP format, with the model's own names.</summary>
    Lp,

    /// <summary>Free MPS.</summary>
    Mps,
}
