using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// Runs a <see cref="JoinPlan"/>: collects each binder's entry for every tuple found, sorts them, and replays them in written order.
/// </summary>
sealed class Join
{
    readonly Store store;
    readonly Meter meter;
    readonly double breakEven;
    readonly Sieve[] sieves;
    readonly Func<bool>[] collectors;
    readonly Scan[] replays;
    readonly Func<bool> next;
    readonly Func<bool> asWritten;
    readonly FlatList<int> entries = new(),
        order = new();
    readonly Inputs inputs;
    long collectedAt = -1;
    bool failed;
    int replayed = -1;

    /// <summary>
    /// After a joined tuple comes <paramref name="next"/>. After one from the plain loops comes <paramref name="nextUnproved"/>.
    /// </summary>
    public Join(Compiler compiler, Meter meter, Planner planner, JoinPlan plan, Source[] binders, Func<bool> next, Func<bool> nextUnproved)
    {
        (store, this.meter, breakEven, this.next) = (compiler.Store, meter, plan.BreakEven, next);
        sieves = [.. plan.Orders.SelectMany(order => order).Select(source => source.Sieve).OfType<Sieve>()];
        var read = plan
            .Orders.SelectMany(order => order)
            .SelectMany(source => source.Pattern.SelectMany(part => part.FreeVariables()).Concat(source.Needs));
        inputs = new Inputs(compiler.SlotsOf([.. read.Except(planner.OpenAt(plan.First))]));
        var joined = binders[plan.First..(plan.Last + 1)];
        collectors = Array.ConvertAll(plan.Orders, sources => Collector(sources, joined, planner.OpenAt(plan.First)));
        replays = new Scan[joined.Length];
        asWritten = nextUnproved;
        for (int k = joined.Length - 1; k >= 0; k--)
            asWritten = (replays[k] = joined[k].Looping(meter, asWritten)).Run;
    }

    /// <summary>How much of a run is done.</summary>
    public double? Share() => replayed < 0 ? null : (double)replayed / order.Count;

    public bool Run()
    {
        replayed = -1;
        if (replays[0].NarrowedCount() < breakEven || !Array.TrueForAll(sieves, sieve => sieve.Covers()))
            return asWritten();
        int width = replays.Length;
        // Rows that differ only in indices that the join does not read find the same tuples.
        if (!failed && (inputs.HaveChanged() || collectedAt != store.Clock))
        {
            (failed, collectedAt) = (!Collect(), store.Clock);
            RowSorter.Sort(entries, width, failed ? 0 : entries.Count / width, order);
        }
        if (failed)
            return asWritten();
        for (int k = 0; k < order.Count; k++)
        {
            if (k > 0 && RowSorter.Compare(entries, width, order[k - 1], order[k]) == 0)
                continue;
            for (int binder = 0; binder < width; binder++)
                replays[binder].Revisit(entries[order[k] * width + binder]);
            replayed = k;
            meter.Tick();
            if (!next())
                return false;
        }
        return true;
    }

    /// <summary>
    /// A join evaluates subscripts in another order than the model's guards assume, so an error there only means: use the loops.
    /// </summary>
    bool Collect()
    {
        entries.Truncate(0);
        try
        {
            foreach (var collector in collectors)
            {
                if (!collector())
                    return false;
            }
            return true;
        }
        catch (DiagnosticException)
        {
            return false;
        }
    }

    Func<bool> Collector(List<Source> sources, Source[] joined, HashSet<IndexVariable> open)
    {
        var scans = new Scan[joined.Length];
        var openAt = new HashSet<IndexVariable>[sources.Count];
        for (int k = 0; k < sources.Count; k++)
        {
            openAt[k] = [.. open];
            Planner.Close(open, sources[k]);
        }
        Func<bool> step = () =>
        {
            foreach (var scan in scans)
                entries.Add(scan.Entry);
            return entries.Count <= store.Limits.Elements;
        };
        for (int k = sources.Count - 1; k >= 0; k--)
        {
            var scan = sources[k].Scanning(meter, openAt[k], step);
            if (Array.IndexOf(joined, sources[k]) is >= 0 and var binder)
                scans[binder] = scan;
            step = scan.Run;
        }
        return step;
    }
}
