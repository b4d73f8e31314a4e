using ModelLang.Binding;

namespace ModelLang.Evaluation.Planning;

/// <summary>Finds the entries of a loop that can meet some orderings together.</summary>
sealed class OrderedWindow(Compiler compiler, Ordering[] orderings, IReadOnlySet<IndexVariable> pattern)
    : Window(compiler, [.. orderings.SelectMany(ordering => ordering.KeyValues)], pattern)
{
    readonly Func<double>[] keys = Array.ConvertAll(orderings, ordering => Addend.AtLeast(compiler, ordering.Key));
    readonly Func<double>[] rests = Array.ConvertAll(orderings, ordering => Addend.AtLeast(compiler, ordering.Rest));
    readonly double[] limits = new double[orderings.Length];

    protected override Finder? Rank(int[] entries, Scan scan)
    {
        var values = Array.ConvertAll(keys, _ => new double[entries.Length]);
        for (int place = 0; place < entries.Length; place++)
        {
            scan.Revisit(entries[place]);
            scan.Tick();
            for (int k = 0; k < keys.Length; k++)
            {
                values[k][place] = keys[k]();
                if (!double.IsFinite(values[k][place]))
                    return null;
            }
        }
        var ranking = new Ranking(entries, values);
        return () => FindLimits() ? ranking.Within(limits) : null;
    }

    /// <summary>False if one is <c>na</c> or infinite, which only the comparison itself can deal with.</summary>
    bool FindLimits()
    {
        for (int k = 0; k < limits.Length; k++)
        {
            limits[k] = -rests[k]();
            if (!double.IsFinite(limits[k]))
                return false;
        }
        return true;
    }
}
