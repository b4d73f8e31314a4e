using ModelLang.Data;
using ModelLang.Problems;

namespace ModelLang.Pipeline;

/// <summary>The basis that a linear solve ended with, carried over by name to a problem whose rows and columns may have changed.</summary>
sealed class LastBasis(Problem solved, Basis basis)
{
    /// <summary>Null when the problems have too little in common for the basis to be worth more than presolve.</summary>
    public Basis? For(Problem next) =>
        Carry(solved.ColumnNames, basis.Columns, next, next.ColumnNames, BasisStatus.Nonbasic) is { } columns
        && Carry(solved.RowNames, basis.Rows, next, next.RowNames, BasisStatus.Basic) is { } rows
            ? new(columns, rows)
            : null;

    /// <summary>A hash stands for the name: a collision can only make the start a little worse.</summary>
    static long[] Keys(Problem problem, FlatList<EntryName> names)
    {
        const long Prime = 1099511628211;
        long[] families = new long[problem.Families.Count], keys = new long[names.Count];
        for (int family = 0; family < families.Length; family++)
        {
            foreach (char letter in problem.Families[family].Name)
                families[family] = (families[family] ^ letter) * Prime;
        }
        for (int index = 0; index < keys.Length; index++)
        {
            long key = families[names[index].Family];
            foreach (int label in problem.TupleOf(names[index]))
                key = (key ^ label) * Prime;
            keys[index] = key;
        }
        return keys;
    }

    BasisStatus[]? Carry(FlatList<EntryName> oldNames, BasisStatus[] statuses, Problem next, FlatList<EntryName> newNames,
        BasisStatus fresh)
    {
        long[] before = Keys(solved, oldNames), after = Keys(next, newNames);
        if (before.AsSpan().SequenceEqual(after))
            return statuses;
        var positions = new Dictionary<long, int>(before.Length);
        for (int index = 0; index < before.Length; index++)
            positions[before[index]] = index;
        var carried = new BasisStatus[after.Length];
        int found = 0;
        for (int index = 0; index < after.Length; index++)
        {
            bool known = positions.TryGetValue(after[index], out int position);
            carried[index] = known ? statuses[position] : fresh;
            found += known ? 1 : 0;
        }
        return 2 * found >= after.Length ? carried : null;
    }
}
