using ModelLang.Binding;
using ModelLang.Data;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// Narrows one written loop to the entries that the comparisons of a <see cref="Support"/> allow, such as a window of hours. It may
/// keep too many and never too few, and the conditions are still tested at each.
/// </summary>
sealed class Narrowing
{
    readonly int fewEntries;

    /// <summary>For each alternative of the support, up to three ways to find its entries.</summary>
    readonly Lazy<Window[][]> windows;
    readonly Stretch[] found;
    readonly FlatList<int> entries = new();

    Narrowing(Compiler compiler, Ordering[][] alternatives, Binder binder)
    {
        var own = binder.Variables.ToHashSet();
        var pattern = binder.Pattern.OfType<IndexRead>().Select(read => read.Variable).ToHashSet();
        windows = new(() => Array.ConvertAll(alternatives, WindowsOf), isThreadSafe: false);
        fewEntries = compiler.Store.Limits.Thrift.FewEntries;
        found = new Stretch[alternatives.Length];
        IsSteady = Array.TrueForAll(alternatives, HasSteadyKey);

        bool IsOwn(IEnumerable<Bound> keys) => Window.OuterIndices(keys, pattern).Length == 0;

        bool HasSteadyKey(Ordering[] orderings) =>
            orderings.Any(ordering => IsOwn(ordering.KeyValues)) || (Cycle.Of(orderings, own) is { } cycle && IsOwn(cycle.KeyValues));

        // A key such as s + delay(k, s) has to be ranked again for each k, which may not pay. The others then do without it.
        Window[] WindowsOf(Ordering[] orderings)
        {
            List<Window> ways = [];
            if (Cycle.Of(orderings, own) is { } cycle)
            {
                ways.Add(new CyclicWindow(compiler, cycle, pattern));
                orderings = [.. orderings.Except(cycle.Limits)];
            }
            var steady = Array.FindAll(orderings, ordering => IsOwn(ordering.KeyValues));
            if (steady.Length < orderings.Length)
                ways.Add(new OrderedWindow(compiler, orderings, pattern));
            if (steady.Length > 0)
                ways.Add(new OrderedWindow(compiler, steady, pattern));
            return [.. ways];
        }
    }

    /// <summary>One ranking serves all the runs of the loop.</summary>
    public bool IsSteady { get; }

    /// <summary>Null unless each alternative compares the binder's indices with those that have values by then.</summary>
    public static Narrowing? Of(Compiler compiler, Binder binder, Support support, IEnumerable<IndexVariable> later)
    {
        var compared = Array.ConvertAll(support.Alternatives, clues => clues.SelectMany(Ordering.ComparisonsOf).ToArray());
        if (compared.Length == 0 || compared.Any(comparisons => comparisons.Length == 0))
            return null;
        var own = binder.Variables.ToHashSet();
        var alternatives = Array.ConvertAll(compared, comparisons => comparisons.Where(Applies).SelectMany(Orderings).ToArray());
        return alternatives.Any(orderings => orderings.Length == 0) ? null : new Narrowing(compiler, alternatives, binder);

        bool Applies(Compare compare)
        {
            var free = compare.FreeVariables();
            return free.Overlaps(own) && !free.Overlaps(later);
        }

        IEnumerable<Ordering> Orderings(Compare compare) => Ordering.Of(compare, own);
    }

    /// <summary>At most how many entries are left, which takes no longer than a search; null if all are.</summary>
    /// <remarks>A caller with a cheaper way in hand asks for steady windows only, since ranking again costs a whole run.</remarks>
    public int? Count(Stock stock, Scan scan, bool steadyOnly = false)
    {
        if (!stock.HasAtLeast(fewEntries))
            return null;
        int total = 0;
        bool isNarrowed = true;
        for (int k = 0; k < found.Length; k++)
        {
            Stretch? best = null;
            foreach (var window in windows.Value[k])
            {
                var stretch = steadyOnly && !window.IsSteady ? null : window.In(stock, scan);
                best = best is null || stretch?.Length < best.Value.Length ? stretch : best;
            }
            found[k] = best ?? default;
            isNarrowed &= best is not null;
            total += found[k].Length;
        }
        return isNarrowed ? total : null;
    }

    /// <summary>The entries that are left, in their own order; null if all are, or if sorting them would cost more than it saves.</summary>
    public FlatList<int>? Entries(Stock stock, Scan scan)
    {
        bool? isInOrder = Count(stock, scan) is null ? null : found is [{ IsAscending: true }];
        if (isInOrder is null || (isInOrder == false && found.Sum(stretch => stretch.Length) > found[0].Entries.Length / 3))
            return null;
        entries.Truncate(0);
        foreach (var stretch in found)
            entries.AddRange(stretch.Entries.AsSpan(stretch.From, stretch.Length));
        if (isInOrder == false)
            SortWithoutRepeats();
        return entries;
    }

    void SortWithoutRepeats()
    {
        entries.Span.Sort();
        int kept = 0;
        foreach (int entry in entries.Span)
        {
            if (kept == 0 || entries[kept - 1] != entry)
                entries[kept++] = entry;
        }
        entries.Truncate(kept);
    }
}
