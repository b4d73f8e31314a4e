using ModelLang.Binding;
using ModelLang.Data;

namespace ModelLang.Evaluation.Planning;

/// <summary>The binders from First to Last are replaced by a join, with an order of sources for each alternative of the support.</summary>
sealed record JoinPlan(int First, int Last, List<Source>[] Orders)
{
    /// <summary>If a run of the first loop has fewer entries than this, the loops as written are cheaper after all.</summary>
    public double BreakEven { get; init; }
}

/// <summary>
/// Decides whether some consecutive loops of a space are cheaper as a join, driven from the sparsest sources. A join's tuples are
/// sorted back into written order, so the choice may depend on the data without ever showing in a result.
/// </summary>
sealed class Planner(Source[] binders, Source[][] alternatives, IndexVariable[] inner, Thrift thrift)
{
    /// <summary>A clue needs an index and a further look-up in the binder's own set, so on a tie the binder wins.</summary>
    const double ClueOverhead = 1.5;

    /// <summary>The loops run so often that even a few visits are worth saving.</summary>
    public bool IsFrequent { get; set; }

    /// <summary>The best join, or null if the loops are best as written; and the expected number of visits.</summary>
    public (JoinPlan? Join, double Visits) Choose()
    {
        (JoinPlan? Join, double Visits) best = (null, Written(0, binders.Length, 1).Visits);
        if (best.Visits <= thrift.FewVisits && !IsFrequent)
            return best;
        var useful = Array.ConvertAll(alternatives, clues => Array.FindAll(clues, IsSelective));
        bool crossed = binders.Any(source => source.Pattern.Length > source.Binder!.Variables.Length);
        for (int first = 0; first < binders.Length && (crossed || useful.All(clues => clues.Length > 0)); first++)
        {
            var before = Written(0, first, 1);
            for (int last = first; last < binders.Length; last++)
            {
                var joins = Array.ConvertAll(useful, clues => Order(first, last, clues));
                double visits =
                    before.Visits
                    + before.Tuples * thrift.JoinOverhead * joins.Sum(join => join.Visits)
                    + Written(last + 1, binders.Length, before.Tuples * joins.Sum(join => join.Tuples)).Visits;
                if (!(visits < best.Visits))
                    continue;
                double perEntry = Written(first, last + 1, 1).Visits / Math.Max(1, binders[first].Yield(OpenAt(first)));
                double breakEven = thrift.JoinOverhead * joins.Sum(join => join.Visits) / perEntry;
                best = (new JoinPlan(first, last, Array.ConvertAll(joins, join => join.Order)) { BreakEven = breakEven }, visits);
            }
        }
        return best;
    }

    /// <summary>The indices that have no value yet when a binder's turn comes.</summary>
    public HashSet<IndexVariable> OpenAt(int binder) => [.. binders.Skip(binder).SelectMany(source => source.Binder!.Variables), .. inner];

    public static void Close(HashSet<IndexVariable> open, Source source)
    {
        foreach (var part in source.Pattern)
        {
            if (part is IndexRead read)
                open.Remove(read.Variable);
        }
    }

    /// <summary>A clue that fills most of the product of its sets saves nothing.</summary>
    bool IsSelective(Source clue)
    {
        double product = 1;
        foreach (var part in clue.Pattern)
            product *=
                part is IndexRead read && Array.Find(binders, source => source.Binder == read.Variable.Owner) is { Pattern.Length: 1 } own
                    ? own.Size
                    : double.PositiveInfinity;
        return clue.Size < product / 2 || (double.IsNaN(product) && double.IsFinite(clue.Size));
    }

    (double Visits, double Tuples) Written(int from, int to, double tuples)
    {
        double visits = 0;
        var open = OpenAt(from);
        for (int k = from; k < to; k++)
        {
            double after = tuples * binders[k].Yield(open);
            visits += Math.Max(tuples, after);
            tuples = after;
            Close(open, binders[k]);
        }
        return (visits, tuples);
    }

    /// <summary>Greedily takes the source with the least yield, until every binder of the join has had its turn.</summary>
    (List<Source> Order, double Visits, double Tuples) Order(int first, int last, Source[] clues)
    {
        var open = OpenAt(first);
        List<Source> order = [],
            pending = [.. binders[first..(last + 1)], .. clues];
        double visits = 0,
            tuples = 1;
        while (pending.Exists(source => source.Binder is not null))
        {
            Source? best = null;
            double least = double.PositiveInfinity;
            foreach (var source in pending)
            {
                bool binds = source.Pattern.Any(part => part is IndexRead read && open.Contains(read.Variable));
                if (!source.IsReady(open) || (source.Binder is null && !binds && (source.IsSingle || source.Yield(open) > 0.5)))
                    continue;
                double cost = source.Yield(open) * (source.Binder is null ? ClueOverhead : 1);
                if (best is null || cost < least)
                    (best, least) = (source, cost);
            }
            double after = tuples * best!.Yield(open);
            visits += Math.Max(tuples, after);
            tuples = after;
            order.Add(best);
            pending.Remove(best);
            Close(open, best);
        }
        return (order, visits, tuples);
    }
}
