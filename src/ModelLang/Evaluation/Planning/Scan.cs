using ModelLang.Binding;
using ModelLang.Data;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// One loop of a plan. It visits the tuples of a table that have given labels at some positions, and puts labels from other positions
/// into slots. The next step returns false to end the whole walk.
/// </summary>
sealed class Scan
{
    const int BetweenChecks = 0xFFF;
    readonly Store store;
    readonly Func<TupleTable> source;
    readonly Func<bool> next;
    readonly Key given;
    readonly ulong givenPositions;
    readonly Slot[] slots;
    readonly int[] slotPositions;
    TupleTable? sliced;
    SliceIndex? slice;
    int visits;

    /// <summary>
    /// Parts of the pattern that are open indices take labels, parts with no open index are given, and the rest are ignored.
    /// </summary>
    public Scan(Compiler compiler, Func<TupleTable> source, Bound[] pattern, IReadOnlySet<IndexVariable> open, Func<bool> next)
    {
        (store, this.source, this.next) = (compiler.Store, source, next);
        List<Bound> fixedParts = [];
        List<IndexVariable> taken = [];
        slotPositions = new int[pattern.Length];
        for (int position = 0; position < pattern.Length; position++)
        {
            if (IsGiven(pattern[position], open))
            {
                fixedParts.Add(pattern[position]);
                givenPositions |= 1UL << position;
            }
            else if (pattern[position] is IndexRead read && !taken.Contains(read.Variable))
            {
                slotPositions[taken.Count] = position;
                taken.Add(read.Variable);
            }
        }
        given = compiler.Key([.. fixedParts]);
        slots = compiler.SlotsOf([.. taken]);
        Run =
            fixedParts.Count == pattern.Length ? Probe
            : fixedParts.Count > 0 ? Slice
            : pattern.Length == 1 && slots.Length == 1 ? Labels
            : All;
    }

    public Func<bool> Run { get; }

    /// <summary>The entry being visited.</summary>
    public int Entry { get; private set; }

    public static bool IsGiven(Bound part, IReadOnlySet<IndexVariable> open) =>
        part is IndexRead read ? !open.Contains(read.Variable) : !open.Overlaps(part.FreeVariables());

    /// <summary>Fills the slots from an entry, as a visit would.</summary>
    public void Revisit(int entry) => Take(source().Tuples, entry);

    bool Labels()
    {
        var (tuples, slot) = (source().Tuples, slots[0]);
        for (int entry = 0, count = tuples.Count; entry < count; entry++)
        {
            slot.Label = tuples.Label(Entry = entry, 0);
            if (!Visit())
                return false;
        }
        return true;
    }

    bool All()
    {
        var tuples = source().Tuples;
        for (int entry = 0, count = tuples.Count; entry < count; entry++)
        {
            Take(tuples, entry);
            if (!Visit())
                return false;
        }
        return true;
    }

    bool Slice()
    {
        var table = source();
        if (table.Count == 0 || !given.Load())
            return true;
        if (table != sliced)
            (sliced, slice) = (table, table.SliceOn(givenPositions));
        for (int entry = slice!.First(given.Labels); entry >= 0; entry = slice.Next(entry))
        {
            Take(table.Tuples, entry);
            if (!Visit())
                return false;
        }
        return true;
    }

    bool Probe() => source() is not { Count: > 0 } table || !given.Load() || (Entry = table.Find(given.Labels)) < 0 || Visit();

    void Take(TupleList tuples, int entry)
    {
        var tuple = tuples[Entry = entry];
        for (int k = 0; k < slots.Length; k++)
            slots[k].Label = tuple[slotPositions[k]];
    }

    bool Visit()
    {
        if ((visits++ & BetweenChecks) == 0)
            store.Cancellation.ThrowIfCancellationRequested();
        return next();
    }
}
