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

/// <summary>
/// The entries of a symbol at the end of a run. As a sequence it gives those that are not zero, in the order of the domain.
/// </summary>
/// <typeparam name="TEntry"><see cref="ResultEntry"/> or <see cref="ParameterEntry"/>.</typeparam>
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
    /// The entry at some labels, given as strings, numbers or tuples; none for a scalar. An entry of the domain that has no value is zero.
    /// </summary>
    /// <exception cref="KeyNotFoundException">The labels are not in the symbol's domain.</exception>
    public TEntry this[params object[] labels] => convert(state.Entry(symbol, HostData.Labels(labels)));

    /// <inheritdoc/>
    public IEnumerator<TEntry> GetEnumerator() => state.Listing(symbol).Rows.Select(convert).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
