using ModelLang.Data;

namespace ModelLang.Problems;

/// <summary>
/// Carries a value for each row or column over to those of the same names in another problem, as a start. A hash stands for the name,
/// since a collision can only make the start a little worse. The result is null if under half of the names are known.
/// </summary>
readonly struct NameMatch(Problem earlier, Problem next)
{
    const long Prime = 1099511628211;

    public T[]? Columns<T>(T[] values, T fresh) => Carry(Keys(earlier, earlier.ColumnNames), values, Keys(next, next.ColumnNames), fresh);

    public T[]? Rows<T>(T[] values, T fresh) => Carry(Keys(earlier, earlier.RowNames), values, Keys(next, next.RowNames), fresh);

    static long Hash(string name) => name.Aggregate(0L, (hash, letter) => (hash ^ char.ToUpperInvariant(letter)) * Prime);

    static T[]? Carry<T>(long[] before, T[] values, long[] after, T fresh)
    {
        if (before.AsSpan().SequenceEqual(after))
            return values;
        var positions = new Dictionary<long, int>(before.Length);
        for (int index = 0; index < before.Length; index++)
            positions[before[index]] = index;
        var carried = new T[after.Length];
        int found = 0;
        for (int index = 0; index < after.Length; index++)
        {
            bool known = positions.TryGetValue(after[index], out int position);
            carried[index] = known ? values[position] : fresh;
            found += known ? 1 : 0;
        }
        return 2 * found >= after.Length ? carried : null;
    }

    long[] Keys(Problem problem, FlatList<EntryName> names)
    {
        // Two runs number their words differently.
        long[]? words = earlier.Labels == next.Labels ? null : Array.ConvertAll(problem.Labels.Words(), Hash);
        long[] families = [.. problem.Families.Select(family => Hash(family.Name))], keys = new long[names.Count];
        for (int index = 0; index < keys.Length; index++)
        {
            long key = families[names[index].Family];
            foreach (int label in problem.TupleOf(names[index]))
                key = (key ^ (words is null || label < LabelPool.FirstWord ? label : words[LabelPool.WordIndex(label)])) * Prime;
            keys[index] = key;
        }
        return keys;
    }
}
