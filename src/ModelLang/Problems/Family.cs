using ModelLang.Data;
using ModelLang.Text;

namespace ModelLang.Problems;

/// <summary>
/// The rows of one equation or the columns of one variable: a name, a place in the source, and the tuples that tell them apart.
/// </summary>
sealed class Family(string name, TupleList tuples, Span span)
{
    /// <summary>A symbol's name. A helper's holds a dot, which no symbol's can: <c>idle.abs1</c>.</summary>
    public string Name { get; } = name;

    /// <summary>May hold more tuples than the problem uses.</summary>
    public TupleList Tuples { get; } = tuples;

    public Span Span { get; } = span;

    /// <summary>Made by the compiler, and never shown in results.</summary>
    public bool IsHelper { get; init; }

    /// <summary>A variable that was declared with no type and no bounds.</summary>
    public bool IsFreeByDefault { get; init; }
}

/// <summary>The name of a row or column, unrendered: a position in <see cref="Problem.Families"/> and a tuple of that family.</summary>
readonly record struct EntryName(int Family, int Entry);
