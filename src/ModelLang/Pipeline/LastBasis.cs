using ModelLang.Problems;

namespace ModelLang.Pipeline;

/// <summary>The basis that a linear solve ended with, carried over by name to a problem whose rows and columns may have changed.</summary>
sealed class LastBasis(Problem solved, Basis basis)
{
    /// <summary>Null when the problems have too little in common for the basis to be worth more than presolve.</summary>
    public Basis? For(Problem next)
    {
        var match = new NameMatch(solved, next);
        return
            match.Columns(basis.Columns, BasisStatus.Nonbasic) is { } columns
            && match.Rows(basis.Rows, BasisStatus.Basic) is { } rows
            ? new(columns, rows)
            : null;
    }
}
