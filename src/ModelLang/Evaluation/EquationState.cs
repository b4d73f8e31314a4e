using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>The rows of an equation in the last solve that had it, and those that are left out of solves.</summary>
sealed class EquationState(Store store, EquationSymbol symbol) : ResultState(store, symbol)
{
    double[] lower = [],
        upper = [];

    public ValueTable? Dropped { get; private set; }

    public void Record(
        TupleList rows,
        ReadOnlySpan<double> levels,
        ReadOnlySpan<double> marginals,
        ReadOnlySpan<double> rowLower,
        ReadOnlySpan<double> rowUpper
    )
    {
        Restart(new TupleTable(rows));
        Levels.Values.AddRange(levels);
        Marginals.Values.AddRange(marginals);
        (lower, upper) = (rowLower.ToArray(), rowUpper.ToArray());
        Changed();
    }

    public override double Lower(ReadOnlySpan<int> key) => Limit(lower, key) ?? double.NegativeInfinity;

    public override double Upper(ReadOnlySpan<int> key) => Limit(upper, key) ?? double.PositiveInfinity;

    public override double Read(Suffix suffix, ReadOnlySpan<int> key, Span at) =>
        suffix == Suffix.Dropped ? Dropped?.At(key) ?? 0 : base.Read(suffix, key, at);

    public override void Write(Suffix suffix, ReadOnlySpan<int> key, double value)
    {
        if (suffix == Suffix.Dropped)
            (Dropped ??= new(Symbol.Arity)).Set(key, value != 0 ? 1 : 0);
        else
            base.Write(suffix, key, value);
    }

    public override void Clear()
    {
        (Dropped, lower, upper) = (null, [], []);
        base.Clear();
    }

    /// <summary>A row's limits are those of its last solve, so they are results too.</summary>
    double? Limit(double[] limits, ReadOnlySpan<int> key)
    {
        if (Store.ResultsAreWithheld)
            throw new ResultsNeededException();
        int row = Levels.Keys.Find(key);
        return (uint)row < limits.Length ? limits[row] : null;
    }

    public override void Clear(Suffix suffix)
    {
        Dropped = suffix == Suffix.Dropped ? null : Dropped;
        base.Clear(suffix);
    }
}
