using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// Finds the entries of a loop that can meet some comparisons. Ranking the entries costs a few runs of the loop, so it is done only once
/// the loop has run that often on the same keys.
/// </summary>
abstract class Window
{
    readonly int runsBeforeRanking;
    readonly Inputs inputs;
    readonly Watch watch;
    readonly Dictionary<int, (int Runs, Finder? Find)> slices = [];
    TupleTable? ranked;
    bool hasFailed;

    /// <param name="compiler">Has the loop's slots.</param>
    /// <param name="keys">All that a ranking rests on.</param>
    /// <param name="pattern">The indices of the loop's own pattern.</param>
    protected Window(Compiler compiler, Bound[] keys, IReadOnlySet<IndexVariable> pattern)
    {
        var outer = OuterIndices(keys, pattern);
        IsSteady = outer.Length == 0;
        runsBeforeRanking = compiler.Store.Limits.Thrift.RunsBeforeRanking;
        inputs = new Inputs(compiler.SlotsOf(outer));
        watch = new Watch(compiler.Store, keys);
    }

    /// <summary>Looks up the entries for the present values of the other indices. Null if it cannot tell.</summary>
    protected delegate Stretch? Finder();

    /// <summary>One ranking serves all the runs of the loop.</summary>
    public bool IsSteady { get; }

    /// <summary>The indices of other loops that some keys read.</summary>
    public static IndexVariable[] OuterIndices(IEnumerable<Bound> keys, IReadOnlySet<IndexVariable> pattern) =>
        [.. keys.SelectMany(key => key.FreeVariables()).Except(pattern)];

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
        var (runs, find) = slices.GetValueOrDefault(stock.First);
        try
        {
            if (find is null && runs <= runsBeforeRanking)
            {
                find = runs == runsBeforeRanking ? Rank(stock.Entries(), scan) : null;
                slices[stock.First] = (runs + 1, find);
            }
            return find?.Invoke();
        }
        catch (DiagnosticException)
        {
            // The model may have a guard against this, and if not, the loop will report it.
            hasFailed = true;
            return null;
        }
    }

    /// <summary>Null if these entries cannot be ranked.</summary>
    protected abstract Finder? Rank(int[] entries, Scan scan);
}
