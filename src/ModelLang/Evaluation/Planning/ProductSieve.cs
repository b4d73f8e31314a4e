using ModelLang.Binding;
using ModelLang.Data;

namespace ModelLang.Evaluation.Planning;

/// <summary>Sieves every combination of the indices that a test reads. It pays where the loops around the test have more indices.</summary>
sealed class ProductSieve(Compiler compiler, Bound test, IndexVariable[] indices, IReadOnlySet<IndexVariable> local) : Sieve(compiler, test)
{
    const int MostListed = 20_000_000;
    readonly Func<TupleTable>[] sets = Array.ConvertAll(indices, index => compiler.Sets.Members(index.Owner!.Source));
    readonly (int Number, Slot Slot)[] outer =
    [
        .. indices.Index().Where(index => !local.Contains(index.Item)).Select(index => (index.Index, compiler.SlotOf(index.Item))),
    ];
    TupleTable[] labels = [];

    protected override IEnumerable<BoundNode> Sources => [Test, .. indices.Select(index => index.Owner!.Source)];

    /// <summary>Whether the labels that an index can take are known without the other indices.</summary>
    public static bool HasSteadySet(IndexVariable index) =>
        index.Owner is { Source: not AnyLabels and var set } && set.FreeVariables().Count == 0 && !set.IsRandom;

    /// <summary>A script's loop goes on over the members that its set had when it began.</summary>
    public override bool Covers()
    {
        foreach (var (number, slot) in outer)
        {
            if (labels[number].Find(slot.Label) < 0)
                return false;
        }
        return true;
    }

    protected override double Price()
    {
        double product = 1;
        for (int k = 0; k < sets.Length; k++)
        {
            var set = sets[k]();
            product *= set.Arity == 1 || set.Count == 0 ? set.Count : set.Extent(PositionOf(k));
        }
        return product;
    }

    protected override TupleTable? List()
    {
        labels = [.. sets.Select((set, k) => Distinct(set(), PositionOf(k)))];
        var values = new Compiler(Compiler.Store);
        var (holds, slots) = (Compile(values), values.SlotsOf(indices));
        var (passed, tuple) = (new TupleTable(indices.Length), new int[indices.Length]);
        double most = Math.Min(MostListed, Price() / 2);
        return Try(0) ? passed : null;

        bool Try(int position)
        {
            if (position == tuple.Length)
                return !Passes(holds) || passed.Append(tuple) < most;
            Compiler.Store.Cancellation.ThrowIfCancellationRequested();
            for (int entry = 0; entry < labels[position].Count; entry++)
            {
                slots[position].Label = tuple[position] = labels[position].Tuples.Label(entry, 0);
                if (!Try(position + 1))
                    return false;
            }
            return true;
        }
    }

    static TupleTable Distinct(TupleTable set, int position)
    {
        if (set.Arity == 1)
            return set;
        var distinct = new TupleTable(1);
        for (int entry = 0; entry < set.Count; entry++)
            distinct.Add([set.Tuples.Label(entry, position)]);
        return distinct;
    }

    int PositionOf(int number) => indices[number].Owner!.PositionOf(indices[number]);
}
