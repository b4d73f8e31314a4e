using ModelLang.Problems;

namespace ModelLang.Analysis;

enum RequirementKind { Row, Set, Lower, Upper }

/// <summary>
/// Something that a conflict can hold: a row with its conditions or its circuit, an SOS set, or one bound of a column. Being an integer,
/// and a binary's range, belong to a variable's type and always apply.
/// </summary>
readonly record struct Requirement(RequirementKind Kind, int Index)
{
    public bool IsBound => Kind is RequirementKind.Lower or RequirementKind.Upper;

    public EntryName NameIn(Problem problem) =>
        IsBound ? problem.ColumnNames[Index] : Kind == RequirementKind.Row ? problem.RowNames[Index] : problem.SosSets[Index].Name;

    /// <summary>What is left of a column's bounds when both are taken away.</summary>
    public static Interval TypeBounds(Problem problem, int column) =>
        problem.Kinds[column] == ColumnKind.Integer && problem.BoundsOf(column) is { Lower: 0 or 1, Upper: 0 or 1 }
            ? new(0, 1)
            : Interval.All;

    public static IEnumerable<Requirement> BoundsOf(Problem problem, int column)
    {
        var (bounds, type) = (problem.BoundsOf(column), TypeBounds(problem, column));
        if (bounds.Lower > type.Lower)
            yield return new(RequirementKind.Lower, column);
        if (bounds.Upper < type.Upper)
            yield return new(RequirementKind.Upper, column);
    }
}
