using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>Tests keys against a symbol's domain, and puts them in its order, without ever listing the domain.</summary>
sealed class DomainCheck
{
    readonly Symbol symbol;
    readonly Domain domain;
    readonly Compiler compiler;
    readonly Slot[] keys;
    readonly List<Action> echoes = [];
    readonly Binder[] binders;
    readonly Func<bool>[] tests;

    /// <summary>The set for each position to test, if the domain is a plain product of named sets, as most are.</summary>
    readonly (int Position, SetState Set)[]? product;

    /// <summary>With subscripts, the check leaves out what their own loops prove.</summary>
    public DomainCheck(Store store, Symbol symbol, Bound[]? subscripts = null)
    {
        (this.symbol, domain, compiler) = (symbol, symbol.Domain!, new Compiler(store));
        keys = compiler.SlotsOf(domain.Keys);
        binders = subscripts is null
            ? [.. domain.Space.Binders.Where(binder => binder.Source is not AnyLabels)]
            : domain.Unproved(subscripts);
        List<Func<bool>> all = [.. binders.Select(binder => compiler.Test(new Contains(binder.Source, binder.Pattern, binder.Span)))];
        foreach (var condition in domain.Space.Conditions)
        {
            if (condition is Compare { Left: IndexRead { Variable: { Name: null } echo } } copy && !domain.Keys.Contains(echo))
            {
                var (slot, label) = (compiler.SlotOf(echo), compiler.Label(copy.Right));
                echoes.Add(() => slot.Label = label());
            }
            else
            {
                all.Add(compiler.Test(condition));
            }
        }
        tests = [.. all];
        if (
            domain.Space.Conditions.Length == 0
            && Array.TrueForAll(binders, binder => binder is { Source: SetRead { Keys: [], Arity: 1 }, Variables: [_] })
        )
            product = Array.ConvertAll(
                binders,
                binder => (Array.IndexOf(domain.Keys, binder.Variables[0]), store[((SetRead)binder.Source).Symbol])
            );
    }

    public bool IsNeeded => tests.Length > 0;

    LabelPool Labels => compiler.Store.Labels;

    /// <summary>A check for one place in the source, or null if its subscripts cannot leave the domain.</summary>
    public static DomainCheck? For(Store store, Symbol symbol, Bound[] subscripts) =>
        symbol.Domain == Domain.Scalar || (symbol.Domain!.Space.Conditions.Length == 0 && symbol.Domain.Unproved(subscripts).Length == 0)
            ? null
            : new DomainCheck(store, symbol, subscripts);

    public bool Holds(ReadOnlySpan<int> key)
    {
        if (product is null)
            return FailedTest(key) < 0;
        foreach (var (position, set) in product)
        {
            if (!set.Contains(key[position]))
                return false;
        }
        return true;
    }

    public void Require(ReadOnlySpan<int> key, Span at)
    {
        if (!Holds(key))
            throw new DiagnosticException(Explain(key, at, isSubscript: true).Error);
    }

    /// <summary>The error for a key that does not hold, and the position of the label at fault.</summary>
    public (Diagnostic Error, int Position) Explain(ReadOnlySpan<int> key, Span at, bool isSubscript)
    {
        int failed = FailedTest(key);
        string entry = Labels.Entry(symbol.Name, key);
        if (failed >= binders.Length)
            return (EvaluationMessages.FailsDomainCondition(at, entry, symbol.Span), 0);
        var binder = binders[failed];
        var tuple = compiler.Key(binder.Pattern);
        tuple.Load();
        int position = binder.Variables.Length == 0 ? 0 : Math.Max(0, Array.IndexOf(domain.Keys, binder.Variables[0]));
        var members = binder.Source is SetRead { Arity: 1 } ? compiler.Sets.Members(binder.Source)() : new TupleTable(1);
        var candidates = members.Tuples.Column(0).Select(Labels.Text);
        return (
            EvaluationMessages.OutsideDomain(at, Labels.Texts(tuple.Labels), binder.Source.Title, isSubscript ? entry : null, candidates),
            position
        );
    }

    /// <summary>
    /// The chosen entries in the order of the domain's sets. Where any label will do, the order is that of first appearance.
    /// </summary>
    public int[] InOrder(TupleTable table, Func<int, bool> chosen)
    {
        var ranks = Array.ConvertAll(domain.Space.Binders, RankIn);
        FlatList<int> entries = new(),
            rows = new(),
            order = new();
        for (int entry = 0; entry < table.Count; entry++)
        {
            if (!chosen(entry))
                continue;
            entries.Add(entry);
            Enter(table.Tuples[entry]);
            foreach (var rank in ranks)
                rows.Add(rank());
        }
        RowSorter.Sort(rows, ranks.Length, entries.Count, order);
        int[] sorted = order.Span.ToArray();
        for (int k = 0; k < sorted.Length; k++)
            sorted[k] = entries[sorted[k]];
        return sorted;
    }

    /// <summary>The place of a key's last label in its set, from 1; or 0 if that position takes any label.</summary>
    public Func<int[], int> LastPlace()
    {
        var rank = domain.Space.Binders is [.., { Source: not AnyLabels } last] ? RankIn(last) : () => 0;
        return key =>
        {
            Enter(key);
            return rank();
        };
    }

    Func<int> RankIn(Binder binder)
    {
        var tuple = compiler.Key(binder.Pattern);
        if (binder.Source is AnyLabels)
        {
            var seen = new TupleTable(binder.Pattern.Length);
            return () => tuple.Load() ? seen.Add(tuple.Labels) : 0;
        }
        var members = compiler.Sets.Members(binder.Source);
        return () => tuple.Load() ? members().Find(tuple.Labels) + 1 : 0;
    }

    void Enter(ReadOnlySpan<int> key)
    {
        Slot.Fill(keys, key);
        for (int k = 0; k < echoes.Count; k++)
            echoes[k]();
    }

    int FailedTest(ReadOnlySpan<int> key)
    {
        Enter(key);
        for (int k = 0; k < tests.Length; k++)
        {
            if (!tests[k]())
                return k;
        }
        return -1;
    }
}
