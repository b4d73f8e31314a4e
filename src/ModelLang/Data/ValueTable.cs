namespace ModelLang.Data;

/// <summary>A number for each key. Tables may share their keys, so the values can be fewer; the rest are zero.</summary>
sealed class ValueTable(TupleTable keys)
{
    public ValueTable(int arity) : this(new TupleTable(arity)) { }

    public TupleTable Keys { get; } = keys;

    public FlatList<double> Values { get; } = new();

    public double this[int entry]
    {
        get => (uint)entry < (uint)Values.Count ? Values[entry] : 0;
        set
        {
            Values.PadTo(entry + 1, 0);
            Values[entry] = value;
        }
    }

    public double At(ReadOnlySpan<int> key) => this[Keys.Find(key)];

    public void Set(ReadOnlySpan<int> key, double value) => this[Keys.Add(key)] = value;

    /// <summary>Adds a key that the caller knows to be new, to a table with keys of its own.</summary>
    public void Append(ReadOnlySpan<int> key, double value)
    {
        Keys.Append(key);
        Values.Add(value);
    }

    public void Reserve(int count)
    {
        Keys.Tuples.Reserve(count);
        Values.Reserve(count);
    }

    public int CountNonzeros() => Values.Count - Values.Span.Count(0.0);
}
