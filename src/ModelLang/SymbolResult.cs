using System.Collections;
using ModelLang.Execution;

namespace ModelLang;

/// <summary>One entry of a variable, an objective or an equation.</summary>
/// <param name="Index">Its labels.</param>
/// <param name="Level">Its value. An equation's is that of its variable terms, moved to the left.</param>
/// <param name="Marginal">The objective's change for each unit of right-hand side or bound.</param>
public readonly record struct ResultEntry(IReadOnlyList<string> Index, double Level, double Marginal);

/// <summary>One entry of a parameter.</summary>
/// <param name="Index">Its labels.</param>
/// <param name="Value">Its value; NaN stands for <c>na</c>.</param>
public readonly record struct ParameterEntry(IReadOnlyList<string> Index, double Value);

/// <summary>One entry of a symbolic parameter.</summary>
/// <param name="Index">Its labels.</param>
/// <param name="Text">Its value; empty if it has none.</param>
public readonly record struct TextEntry(IReadOnlyList<string> Index, string Text);

/// <summary>
/// The entries of a symbol at the end of a run. As a sequence it gives those that are not zero, in the order of the domain.
/// </summary>
/// <typeparam name="TEntry"><see cref="ResultEntry"/>, <see cref="ParameterEntry"/> or <see cref="TextEntry"/>.</typeparam>
public sealed class SymbolResult<TEntry> : IEnumerable<TEntry>
{
    readonly FinalState state;
    readonly Binding.Symbol symbol;
    readonly Func<Reports.ListingRow, TEntry> convert;

    internal SymbolResult(FinalState state, Binding.Symbol symbol, Func<Reports.ListingRow, TEntry> convert) =>
        (this.state, this.symbol, this.convert) = (state, symbol, convert);

    /// <summary>The name as it was declared.</summary>
    public string Name => symbol.Name;

    /// <summary>The number of labels in each index.</summary>
    public int Arity => symbol.Arity;

    /// <summary>
    /// The entry at some labels, given as strings, numbers, tuples, records or unions; none for a scalar. An entry of the domain that has
    /// no value is zero.
    /// </summary>
    /// <exception cref="KeyNotFoundException">The labels are not in the symbol's domain.</exception>
    public TEntry this[params object[] labels] => At(state.LabelsOf(symbol, labels));

    /// <summary>The entries by keys of the host's own type.</summary>
    /// <param name="key">Makes a key from an entry's labels.</param>
    public KeyedResult<TKey, TEntry> By<TKey>(Func<IReadOnlyList<string>, TKey> key) =>
        new(own => At(state.LabelsOf(symbol, own)), Rows().Select(row => KeyValuePair.Create(key(row.Index), convert(row))));

    /// <summary>The entries at some keys of the host's own type, in the order of those keys.</summary>
    /// <param name="keys">Members of the symbol's domain, such as the set that a variable or equation was built over.</param>
    public KeyedResult<TKey, TEntry> By<TKey>(IEnumerable<TKey> keys)
    {
        var nonzero =
            from key in keys
            let row = state.Entry(symbol, LabelsOf(key))
            where Array.Exists(row.Values, value => value is not (0.0 or ""))
            select KeyValuePair.Create(key, convert(row));
        return new(key => At(LabelsOf(key)), nonzero);

        string[] LabelsOf(TKey key)
        {
            if (keys is not IndexSet<TKey> set)
                return state.LabelsOf(symbol, key);
            string[] own = set.LabelsOf(key) ?? throw new KeyNotFoundException($"{key} is not in the set of {Name}.");
            return state.Knows(symbol, own) ? own : state.LabelsOf(symbol, key);
        }
    }

    /// <inheritdoc/>
    public IEnumerator<TEntry> GetEnumerator() => state.Listing(symbol).Rows.Select(convert).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal TEntry At(string[] labels) => convert(state.Entry(symbol, labels));

    IEnumerable<Reports.ListingRow> Rows()
    {
        foreach (var row in state.Listing(symbol).Rows)
            yield return row;
    }
}
