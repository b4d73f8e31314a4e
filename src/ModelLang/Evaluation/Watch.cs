using ModelLang.Binding;

namespace ModelLang.Evaluation;

/// <summary>The symbols that a kept result depends on.</summary>
sealed class Watch(Store store, IEnumerable<BoundNode> nodes)
{
    readonly SymbolState[] read = [.. nodes.SelectMany(node => node.SymbolsRead()).Distinct().Select(symbol => store[symbol])];
    long askedAt;

    /// <summary>Whether any has changed since this was last asked.</summary>
    public bool HasChanged()
    {
        if (askedAt == store.Clock)
            return false;
        bool changed = false;
        foreach (var state in read)
            changed |= state.ChangedAt > askedAt;
        askedAt = store.Clock;
        return changed;
    }
}
