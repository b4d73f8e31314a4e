using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;

namespace ModelLang.Evaluation;

/// <summary>
/// An expression from a declaration, as a function of the symbol's key. Compiled code keeps its state in slots, so a formula that
/// reads itself gets a fresh copy for each level of the recursion.
/// </summary>
sealed class Formula<T>(Store store, Symbol owner, IndexVariable[] keys, Func<Compiler, Func<T>> compile)
{
    readonly List<(Slot[] Slots, Func<T> Value)> copies = [];
    int depth;

    Drawn? drawn;

    /// <summary>A random default or bound is drawn once for each key, and again only when something that it reads has changed.</summary>
    public T At(ReadOnlySpan<int> key)
    {
        store.RequireAlone();
        if (!owner.DrawsWhenRead || owner.IsDefined)
            return Evaluate(key);
        var inputs = drawn?.Inputs
            ?? [.. owner.Formulas.SelectMany(formula => formula?.SymbolsRead() ?? []).Except([owner]).Select(read => store[read])];
        long version = inputs.Sum(input => input.ChangedAt);
        if (drawn?.Version != version)
            drawn = new(inputs, version, new TupleTable(keys.Length), []);
        var (_, _, known, values) = drawn;
        int entry = known.Find(key);
        if (entry >= 0)
            return values[entry];
        values.Add(Evaluate(key));
        known.Append(key);
        return values[^1];
    }

    T Evaluate(ReadOnlySpan<int> key)
    {
        if (depth == copies.Count)
        {
            var compiler = new Compiler(store);
            copies.Add((compiler.SlotsOf(keys), compile(compiler)));
        }
        var (slots, value) = copies[depth];
        Slot.Fill(slots, key);
        Store.CheckStack(owner);
        if (depth > 0)
            CheckProgress(slots, key);
        depth++;
        try
        {
            return value();
        }
        catch (DiagnosticException error) when (error.PassesThrough(Slot.Describe(slots, store.Labels)) || error.LeavesDeclaration())
        {
            throw;
        }
        finally
        {
            depth--;
        }
    }

    /// <summary>A cycle of any length meets its own key again at half the depth, sooner or later.</summary>
    void CheckProgress(Slot[] slots, ReadOnlySpan<int> key)
    {
        store.Cancellation.ThrowIfCancellationRequested();
        if (copies[depth / 2].Slots.Select(slot => slot.Label).SequenceEqual(slots.Select(slot => slot.Label)))
            throw new DiagnosticException(EvaluationMessages.CircularDefinition(owner.Span, store.Labels.Entry(owner.Name, key)));
    }

    sealed record Drawn(SymbolState[] Inputs, long Version, TupleTable Keys, List<T> Values);
}
