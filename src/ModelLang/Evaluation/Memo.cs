using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Evaluation.Planning;

namespace ModelLang.Evaluation;

/// <summary>
/// Keeps the values of a sum by the indices that it reads, so that loops over other indices do not compute it again. Only values that
/// took real work are kept, so it costs little where none is asked for twice.
/// </summary>
sealed class Memo
{
    const int MostKept = 1 << 20;
    readonly Compiler compiler;
    readonly Aggregate sum;
    readonly Walk walk;
    readonly Func<double> compute;
    Kept? kept;

    Memo(Compiler compiler, Aggregate sum, Walk walk, Func<double> compute) =>
        (this.compiler, this.sum, this.walk, this.compute) = (compiler, sum, walk, compute);

    /// <summary>A sum that draws random numbers has a new value each time.</summary>
    public static Func<double> Of(Compiler compiler, Aggregate sum, Walk walk, Func<double> compute) =>
        sum.IsRandom ? compute : new Memo(compiler, sum, walk, compute).Value;

    double Value()
    {
        if (kept?.Find() is { } known)
            return known;
        long before = walk.Visits;
        double value = compute();
        if (walk.Visits - before >= compiler.Store.Limits.Thrift.FewEntries)
            (kept ??= new Kept(compiler, sum)).Add(value);
        return value;
    }

    sealed class Kept
    {
        readonly Slot[] slots;
        readonly int[] key;
        readonly Watch watch;
        ValueTable? values;

        public Kept(Compiler compiler, Aggregate sum)
        {
            slots = compiler.SlotsOf([.. sum.FreeVariables()]);
            key = new int[slots.Length];
            watch = new Watch(compiler.Store, [sum]);
            watch.HasChanged();
        }

        public double? Find()
        {
            if (watch.HasChanged())
                values = null;
            return values?.Keys.Find(Key()) is >= 0 and var entry ? values[entry] : null;
        }

        public void Add(double value)
        {
            if (values is null || values.Keys.Count == MostKept)
                values = new ValueTable(slots.Length);
            values.Append(Key(), value);
        }

        int[] Key()
        {
            for (int k = 0; k < key.Length; k++)
                key[k] = slots[k].Label;
            return key;
        }
    }
}
