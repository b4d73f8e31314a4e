using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;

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

/// <summary>
/// Finds the entries of a loop that can meet some orderings together. Ranking the entries costs a few runs of the loop, so it is done only
/// once the loop has run that often on the same keys.
/// </summary>
sealed class Window
{
    /// <summary>The terms are added in another order than the model's, so each side gives way by more than rounding could matter.</summary>
    const double Slack = 1e-12,
        Tiny = 1e-200;
    readonly Func<double>[] keys,
        rests;
    readonly int runsBeforeRanking;
    readonly double[] limits;
    readonly Inputs inputs;
    readonly Watch watch;
    readonly Dictionary<int, (int Runs, Ranking? Ranking)> slices = [];
    TupleTable? ranked;
    bool hasFailed;

    /// <param name="compiler">Has the loop's slots.</param>
    /// <param name="orderings">All must hold.</param>
    /// <param name="outer">The indices of other loops that their keys read.</param>
    public Window(Compiler compiler, Ordering[] orderings, IndexVariable[] outer)
    {
        keys = Array.ConvertAll(orderings, ordering => AtLeast(compiler, ordering.Key));
        rests = Array.ConvertAll(orderings, ordering => AtLeast(compiler, ordering.Rest));
        runsBeforeRanking = compiler.Store.Limits.Thrift.RunsBeforeRanking;
        limits = new double[orderings.Length];
        inputs = new Inputs(compiler.SlotsOf(outer));
        watch = new Watch(compiler.Store, orderings.SelectMany(ordering => ordering.Key).Select(term => term.Value));
    }

    /// <summary>Null if the whole stock has to be visited. The scan's slots are used to compute keys.</summary>
    public Stretch? In(Stock stock, Scan scan)
    {
        if (hasFailed)
            return null;
        if (inputs.HaveChanged() | watch.HasChanged() || ranked != stock.Table)
        {
            slices.Clear();
            ranked = stock.Table;
        }
        var (runs, ranking) = slices.GetValueOrDefault(stock.First);
        try
        {
            if (ranking is null && runs <= runsBeforeRanking)
                slices[stock.First] = (runs + 1, ranking = runs == runsBeforeRanking ? Rank(stock, scan) : null);
            return ranking is not null && FindLimits() ? ranking.Within(limits) : null;
        }
        catch (DiagnosticException)
        {
            // The model may have a guard against this, and if not, the loop will report it.
            hasFailed = true;
            return null;
        }
    }

    /// <summary>A number that the sum of some terms is certain not to be below.</summary>
    static Func<double> AtLeast(Compiler compiler, Addend[] terms)
    {
        var values = Array.ConvertAll(
            terms,
            term => term.Value.Kind == ValueKind.Label ? Id(compiler.Label(term.Value)) : compiler.Number(term.Value)
        );
        return () =>
        {
            double sum = 0,
                size = 0;
            for (int k = 0; k < values.Length; k++)
            {
                double value = values[k]();
                sum += terms[k].IsNegated ? -value : value;
                size += Math.Abs(value);
            }
            return sum - (Slack * size) - Tiny;
        };
    }

    static Func<double> Id(Func<int> label) => () => label();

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

    Ranking? Rank(Stock stock, Scan scan)
    {
        int[] entries = stock.Entries();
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
        return new Ranking(entries, values);
    }
}
