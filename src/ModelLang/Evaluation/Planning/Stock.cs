using ModelLang.Data;

namespace ModelLang.Evaluation.Planning;

/// <summary>The entries that one run of a loop would go through: a whole table, or the slice of it that starts at an entry.</summary>
readonly record struct Stock(TupleTable Table, SliceIndex? Slice, int First)
{
    public bool HasAtLeast(int count)
    {
        if (Slice is null)
            return Table.Count >= count;
        int entry = First;
        for (int passed = 1; passed < count && entry >= 0; passed++)
            entry = Slice.Next(entry);
        return entry >= 0;
    }

    public int[] Entries()
    {
        if (Slice is null)
            return [.. Enumerable.Range(0, Table.Count)];
        List<int> entries = [];
        for (int entry = First; entry >= 0; entry = Slice.Next(entry))
            entries.Add(entry);
        return [.. entries];
    }
}
