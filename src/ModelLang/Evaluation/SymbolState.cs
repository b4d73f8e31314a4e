using ModelLang.Binding;
using ModelLang.Diagnostics;

namespace ModelLang.Evaluation;

/// <summary>
/// A symbol's values in one run. A change marks the definitions that read it as stale, and each is computed again when it is next read.
/// </summary>
abstract class SymbolState(Store store, Symbol symbol)
{
    List<SymbolState>? dependents;
    DomainCheck? domain;
    long reachedAt;

    public Store Store { get; } = store;

    public DomainCheck Domain
    {
        get
        {
            Store.RequireAlone();
            return domain ??= new DomainCheck(Store, symbol);
        }
    }

    /// <summary>Readers call <see cref="Refresh"/> first while this is set.</summary>
    public bool IsStale { get; protected set; }

    /// <summary>The store's clock when this symbol, or one that its declaration reads, last changed.</summary>
    public long ChangedAt => reachedAt;

    /// <summary>True while the values come from a formula, and not from data or an assignment.</summary>
    protected virtual bool IsComputed => false;

    /// <summary>Called before a definition is computed again.</summary>
    public Action? Recomputing { get; set; }

    public void AddDependent(SymbolState dependent) => (dependents ??= []).Add(dependent);

    public void Changed()
    {
        reachedAt = ++Store.Clock;
        if (dependents is null)
            return;
        Stack<SymbolState> pending = new(dependents);
        while (pending.TryPop(out var state))
        {
            if (state.reachedAt == reachedAt)
                continue;
            state.reachedAt = reachedAt;
            state.IsStale |= state.IsComputed;
            state.dependents?.ForEach(pending.Push);
        }
    }

    public void Refresh()
    {
        if (!IsStale)
            return;
        Store.RequireAlone();
        Store.CheckStack(symbol);
        Recomputing?.Invoke();
        IsStale = false;
        bool done = false;
        try
        {
            Compute();
            done = true;
        }
        catch (DiagnosticException error) when (error.LeavesDeclaration())
        {
            throw;
        }
        finally
        {
            IsStale = !done;
        }
    }

    /// <summary>Forgets data, assignments and results.</summary>
    public abstract void Clear();

    protected virtual void Compute() { }
}
