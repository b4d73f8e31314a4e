namespace ModelLang;

/// <summary>A file format for the matrix of a problem.</summary>
public enum ExportFormat
{
    /// <summary>The LP format, with the model's own names.</summary>
    Lp,

    /// <summary>Free MPS.</summary>
    Mps,

    /// <summary>AMPL's text format for solvers, which takes nonlinear problems too.</summary>
    Nl,

    /// <summary>A <c>.mdl</c> model with no sets or data, and an equation for each row.</summary>
    Mdl,
}
