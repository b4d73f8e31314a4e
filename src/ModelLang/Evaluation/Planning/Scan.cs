using System.Runtime.CompilerServices;
using ModelLang.Binding;
using ModelLang.Data;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// One loop of a plan. It visits the tuples of a table that have given labels at some positions, and puts labels from other positions
/// into slots. The next step returns false to end the whole walk.
/// </summary>
sealed class Scan
{
    readonly Meter meter;
    readonly Func<TupleTable> source;
    readonly Func<bool> next;
    readonly Key given;
    readonly ulong givenPositions;
    readonly Slot[] slots;
    readonly int[] slotPositions;
    TupleTable? sliced;
    SliceIndex? slice;
    int size;

    /// <summary>
    /// Parts of the pattern that are open indices take labels, parts with no open index are given, and the rest are ignored.
    /// </summary>
    public Scan(Compiler compiler, Meter meter, Func<TupleTable> source, Bound[] pattern, IReadOnlySet<IndexVariable> open, Func<bool> next)
    {
        (this.meter, this.source, this.next) = (meter, source, next);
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
            else if (pattern[position] is IndexRead repeated)
            {
                this.next = IfRepeats(position, compiler.SlotOf(repeated.Variable), this.next);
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

    /// <summary>For a loop as written, what spares it the entries that cannot meet its comparisons.</summary>
    public Narrowing? Narrowing { get; set; }

    /// <summary>The entry being visited.</summary>
    public int Entry { get; private set; }

    public static bool IsGiven(Bound part, IReadOnlySet<IndexVariable> open) =>
        part is IndexRead read ? !open.Contains(read.Variable) : !open.Overlaps(part.FreeVariables());

    /// <summary>How much of a run is done, given how much of the present entry is. A slice does not know its length.</summary>
    public double? Share(double ofEntry) => givenPositions != 0 ? null : (Entry + ofEntry) / Math.Max(1, size);

    /// <summary>Counts work that is done for this loop outside it.</summary>
    public void Tick() => meter.Tick();

    /// <summary>Fills the slots from an entry, as a visit would.</summary>
    public void Revisit(int entry) => Take(source().Tuples, entry);

    /// <summary>At most how many entries a run would visit now, if comparisons narrow it.</summary>
    public int? NarrowedCount()
    {
        if (Narrowing is not { IsSteady: true })
            return null;
        var table = source();
        int first = givenPositions == 0 ? -1 : FirstOfSlice(table);
        return givenPositions != 0 && first < 0 ? 0 : Narrowing.Count(new Stock(table, slice, first), this, steadyOnly: true);
    }

    /// <summary>An index that a pattern has twice, as in <c>(i, i) in arcs</c>, must have the same label at both places.</summary>
    Func<bool> IfRepeats(int position, Slot slot, Func<bool> then) => () => source().Tuples.Label(Entry, position) != slot.Label || then();

    TupleTable Table()
    {
        var table = source();
        size = table.Count;
        return table;
    }

    /// <summary>-1 if the slice is empty, or a lag has run off the end.</summary>
    int FirstOfSlice(TupleTable table)
    {
        if (table.Count == 0 || !given.Load())
            return -1;
        if (table != sliced)
            (sliced, slice) = (table, table.SliceOn(givenPositions));
        return slice!.First(given.Labels);
    }

    /// <summary>Null if the loop has to go through all its stock.</summary>
    bool? Narrowed(Stock stock)
    {
        if (Narrowing!.Entries(stock, this) is not { } entries)
            return null;
        foreach (int entry in entries.Span)
        {
            Take(stock.Table.Tuples, entry);
            if (!Visit())
                return false;
        }
        return true;
    }

    bool Labels()
    {
        var (table, slot) = (Table(), slots[0]);
        if (Narrowing is not null && Narrowed(new Stock(table, null, -1)) is { } ended)
            return ended;
        var tuples = table.Tuples;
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
        var table = Table();
        if (Narrowing is not null && Narrowed(new Stock(table, null, -1)) is { } ended)
            return ended;
        var tuples = table.Tuples;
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
        int first = FirstOfSlice(table);
        if (Narrowing is not null && first >= 0 && Narrowed(new Stock(table, slice, first)) is { } ended)
            return ended;
        for (int entry = first; entry >= 0; entry = slice!.Next(entry))
        {
            Take(table.Tuples, entry);
            if (!Visit())
                return false;
        }
        return true;
    }

    bool Probe() => source() is not { Count: > 0 } table || !given.Load() || (Entry = table.Find(given.Labels)) < 0 || Visit();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void Take(TupleList tuples, int entry)
    {
        var tuple = tuples[Entry = entry];
        for (int k = 0; k < slots.Length; k++)
            slots[k].Label = tuple[slotPositions[k]];
    }

    bool Visit()
    {
        meter.Tick();
        return next();
    }
}
