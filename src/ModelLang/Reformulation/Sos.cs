using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// A special ordered set gets a binary for each window: one member for type 1, two neighbours for type 2. At most one window is open,
/// and each member obeys <c>L·open ≤ x ≤ U·open</c>, where <c>open</c> sums the windows that hold it.
/// </summary>
static class Sos
{
    /// <summary>For each member, the windows that hold it. A window is known by its first member.</summary>
    public static int[][] WindowsOf(SosSet set)
    {
        return [.. Enumerable.Range(0, set.Columns.Length).Select(int[] (member) =>
            !Follows(member) ? [member] : Follows(member + 1) ? [member - 1, member] : [member - 1])];

        bool Follows(int member) =>
            set.Type == 2 && member > 0 && member < set.Positions.Length && set.Positions[member - 1] + 1 == set.Positions[member];
    }

    public static void Rewrite(LinearBuilder builder, SosSet set)
    {
        var problem = builder.Original;
        int[][] holders = WindowsOf(set);
        int[] firsts = [.. holders.SelectMany(windows => windows).Distinct()];
        if (firsts.Length < 2)
            return;
        var windows =
            firsts.ToDictionary(first => first, first => builder.AddBinary(builder.Name(problem.ColumnNames[set.Columns[first]], "sos")));
        builder.AddRow(builder.Name(set.Name, "window"), LinearForm.Sum(firsts.Select(first => windows[first])), Interval.AtMost(1));
        foreach (var (column, held) in set.Columns.Zip(holders))
        {
            var name = problem.ColumnNames[column];
            var origin = new Origin(name, problem.SpanOf(name), "The SOS variable");
            var (member, open) = (LinearForm.Of(column), LinearForm.Sum(held.Select(first => windows[first])));
            if (builder.Ranges.Declared(column).Lower < 0)
                builder.AtLeast(builder.Name(name, "sos.ge"), member, Math.Min(0, builder.Least(member, origin)) * open);
            if (builder.Ranges.Declared(column).Upper > 0)
                builder.AtMost(builder.Name(name, "sos.le"), member, Math.Max(0, builder.Most(member, origin)) * open);
        }
    }
}
