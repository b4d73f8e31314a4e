using ModelLang.Data;
using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>Names a rewrite's rows and columns after what they stand for, with a suffix after a dot.</summary>
sealed class HelperNames(Problem problem)
{
    readonly Dictionary<(int Family, string Suffix), int> families = [];

    /// <summary>The name with a suffix on its symbol and the same labels: <c>idle.if1(Lyon)</c>.</summary>
    public EntryName Of(EntryName of, string suffix) => of with { Family = Family(of.Family, suffix, null) };

    public EntryName Numbered(EntryName of, string suffix, int number) => Of(of, FormattableString.Invariant($"{suffix}{number}"));

    /// <summary>The name with a suffix on its symbol and further labels: <c>tour.flow(van,Lyon,Basel)</c>.</summary>
    public EntryName Of(EntryName of, string suffix, params ReadOnlySpan<int> labels)
    {
        int family = Family(of.Family, suffix, labels.Length);
        return new(family, problem.Families[family].Tuples.Add([.. problem.TupleOf(of), .. labels]));
    }

    int Family(int of, string suffix, int? moreLabels)
    {
        if (families.TryGetValue((of, suffix), out int known))
            return known;
        var parent = problem.Families[of];
        var tuples = moreLabels is { } more ? new TupleList(parent.Tuples.Arity + more) : parent.Tuples;
        return families[(of, suffix)] = problem.AddFamily(new($"{parent.Name}.{suffix}", tuples, parent.Span) { IsHelper = true });
    }
}
