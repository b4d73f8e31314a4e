using System.Collections;

namespace ModelLang;

/// <summary>
/// The entries of a symbol by the host's own keys. As a sequence it gives those that are not zero, in the domain's order.
/// </summary>
/// <typeparam name="TKey">The type of the keys.</typeparam>
/// <typeparam name="TEntry">The type of the entries.</typeparam>
public sealed class KeyedResult<TKey, TEntry> : IEnumerable<KeyValuePair<TKey, TEntry>>
{
    readonly Func<TKey, TEntry> find;
    readonly IEnumerable<KeyValuePair<TKey, TEntry>> entries;

    internal KeyedResult(Func<TKey, TEntry> find, IEnumerable<KeyValuePair<TKey, TEntry>> entries) =>
        (this.find, this.entries) = (find, entries);

    /// <summary>The entry at a key. One that has no value is zero.</summary>
    /// <exception cref="KeyNotFoundException">The key is not in the symbol's domain.</exception>
    public TEntry this[TKey key] => find(key);

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<TKey, TEntry>> GetEnumerator() => entries.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
