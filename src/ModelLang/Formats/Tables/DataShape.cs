using ModelLang.Data;

namespace ModelLang.Formats.Tables;

/// <summary>What a symbol holds for each key. A set holds <see cref="None"/>.</summary>
enum CellKind { None, Number, Label }

/// <summary>What a declaration expects of a data file.</summary>
/// <param name="Symbol">The declared name.</param>
/// <param name="Arity">
/// Null when no domain was declared: a set is then one column, a grid has two indices, and a parameter's keys are all columns but the
/// value.
/// </param>
/// <param name="DomainNames">The set's name for each position, where there is one.</param>
/// <param name="Values">What the value cells hold.</param>
sealed record DataShape(string Symbol, int? Arity, IReadOnlyList<string?> DomainNames, CellKind Values)
{
    /// <summary>Lists the domain, for a file that gives values <c>ordered</c>. It gives null if the domain is open.</summary>
    public Func<TupleList?>? Keys { get; init; }

    /// <summary>The value of the scalar with a name, for a GDX file that holds acronyms.</summary>
    public Func<string, double?>? Scalar { get; init; }

    public string? DomainName(int position) => position < DomainNames.Count ? DomainNames[position] : null;
}
