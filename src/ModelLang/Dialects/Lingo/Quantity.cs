using System.Collections.Immutable;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Lingo;

/// <summary>
/// An attribute or a scalar. LINGO does not declare whether it is data or a variable: <see cref="Roles"/> works that out.
/// </summary>
sealed class Quantity(Name name, LingoSet? set) : Entity(name)
{
    public LingoSet? Set { get; } = set;

    /// <summary>Whether it is a parameter in the port.</summary>
    public bool IsKnown { get; set; }

    /// <summary>Its data: one value for each member or one for all, and NaN for a blank.</summary>
    public double[]? Values { get; set; }

    public double[]? Start { get; set; }

    public Syntax.DataFile? StartFile { get; set; }

    /// <summary>The rows that fix its value, if they make it a parameter.</summary>
    public List<Row> Definitions { get; } = [];

    /// <summary>The calls of <c>@BIN</c>, <c>@BND</c> and their kin that name it.</summary>
    public List<Row> Rules { get; } = [];

    /// <summary>Whether <see cref="Rules"/> must be applied before each solve, because a declaration cannot say them.</summary>
    public bool HasLooseRules { get; set; }

    public List<Row> Assignments { get; } = [];

    public bool IsReleased { get; set; }
}

/// <summary>A statement taken out of its loops.</summary>
/// <param name="Line">The statement.</param>
/// <param name="Loops">The <c>@FOR</c> loops around it, outermost first.</param>
/// <param name="Section">Its submodel, procedure or <c>CALC</c> section.</param>
sealed record Row(RowLine Line, ImmutableArray<LoopHead> Loops, SectionLine? Section)
{
    /// <summary>Whether it stands in a loop, a test or a procedure.</summary>
    public bool IsNested { get; init; }

    public CallTerm? Call => Line.Maximize is null ? Line.Term as CallTerm : null;

    /// <summary>The variable in a call of a domain function.</summary>
    public NameTerm? Subject => Call switch
    {
        { Function: "@BIN" or "@GIN" or "@FREE" or "@RELEASE", Arguments: [NameTerm name] } => name,
        { Function: "@BND" or "@SEMIC", Arguments: [_, NameTerm name, _] } => name,
        { Function: "@SOS1" or "@SOS2" or "@SOS3", Arguments: [_, NameTerm name] } => name,
        _ => null,
    };
}

/// <summary>A <c>@SOLVE</c>, or the solve that ends a listing.</summary>
/// <param name="Submodels">Empty for the main model.</param>
/// <param name="Repeats">Whether it stands in a loop or a procedure.</param>
/// <param name="Call">Null for the solve that ends a listing.</param>
sealed record Solve(IReadOnlyList<SectionLine> Submodels, bool Repeats, CallTerm? Call)
{
    public bool Includes(Row row) =>
        row.Section is null ? Submodels.Count == 0 : Submodels.Any(submodel => ReferenceEquals(submodel, row.Section));
}
