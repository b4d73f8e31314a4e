using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Evaluation.Planning;
using ModelLang.Syntax;

namespace ModelLang.Execution;

/// <summary>
/// Compiles assignments. They are parallel: where the right side could see the left, all values are found before any is stored.
/// </summary>
readonly struct AssignmentCompiler(Compiler compiler)
{
    delegate void Writer(ReadOnlySpan<int> key, double value);

    public Action Compile(Assign assign)
    {
        var (store, symbol, at) = (compiler.Store, assign.Symbol, assign.Span);
        var (state, key, value) = (store[symbol], compiler.Key(assign.Subscripts), compiler.Stored(assign.Value));
        var check = DomainCheck.For(store, symbol, assign.Subscripts);
        var write = WriterOf(state, assign);
        bool deferred =
            symbol is SetSymbol
            || (
                assign.Space.Binders.Length > 0
                && (
                    assign.Value.SymbolsBehind().Contains(symbol)
                    || assign.Space.SymbolsBehind().Contains(symbol)
                    || assign.Subscripts.Any(subscript => subscript.SymbolsBehind().Contains(symbol))
                )
            );
        FlatList<int> keys = new();
        FlatList<double> values = new();
        long count = 0;
        var support = SupportOf(assign);
        var walk = new Walk(compiler, assign.Space, support, Visit);
        var isEmpty = support.IsAnything ? null : EmptinessOf(assign);
        var first = isEmpty is null ? walk : new Walk(compiler, assign.Space, Support.Of(assign.Value), Visit);
        return () =>
        {
            count = 0;
            keys.Truncate(0);
            values.Truncate(0);
            if (support.IsAnything && assign.Space.Binders.Length > 1 && walk.ExactCount() is { } total)
                store.CheckSize(total, "entries", at);
            // With no old entries to clear, the value's comparisons alone can narrow the loops.
            var chosen = isEmpty?.Invoke() == true ? first : walk;
            chosen.Run();
            // A singleton takes the result of the assignment, whatever it held before.
            if (symbol is SetSymbol { IsSingleton: true } && values.Count - values.Span.Count(0.0) is > 1 and var members)
                throw new DiagnosticException(EvaluationMessages.NotASingleton(at, symbol.Name, members));
            (state as SetState)?.BeginEdits();
            for (int k = 0; k < values.Count; k++)
                write(keys.Slice(k * key.Labels.Length, key.Labels.Length), values[k]);
            state.Changed();
        };

        bool Visit()
        {
            if (!key.Load())
                return true;
            double result = value();
            // Leaving a set is possible for any tuple, so that `s(i) = no` can range wider than the domain.
            if (result != 0 || symbol is not SetSymbol)
                check?.Require(key.Labels, at);
            store.CheckSize(count += result != 0 || support.IsAnything ? 1 : 0, "entries", at);
            if (!deferred)
            {
                write(key.Labels, result);
                return true;
            }
            keys.AddRange(key.Labels);
            values.Add(result);
            return true;
        }
    }

    public Action Compile(AssignSet assign)
    {
        var (state, key, members) = (compiler.Store[assign.Symbol], compiler.Key(assign.Keys), compiler.Sets.Members(assign.Value));
        List<(int[] Key, TupleTable Members)> results = [];
        var walk = new Walk(
            compiler,
            assign.Space,
            Support.Anything,
            () =>
            {
                if (key.Load())
                    results.Add(([.. key.Labels], members()));
                return true;
            }
        );
        return () =>
        {
            walk.Run();
            results.ForEach(result => state.Replace(result.Key, result.Members, assign.Span));
            results.Clear();
        };
    }

    /// <summary>Where a missing entry is zero, only tuples at which the new value or the old one is nonzero have to be visited.</summary>
    static Support SupportOf(Assign assign)
    {
        Bound? old = assign.Symbol switch
        {
            SetSymbol { IsRequired: false } set => new Contains(new SetRead(set, [], assign.Span), assign.Subscripts, assign.Span),
            ParameterSymbol { IsSparse: true, Restrictions.Count: 0 } => new EntryRead(
                assign.Symbol,
                null,
                assign.Subscripts,
                ValueKind.Number,
                assign.Span
            ),
            _ => null,
        };
        return old is null || assign.Space.Binders.Length == 0 ? Support.Anything : Support.Of(assign.Value).Or(Support.Of(old));
    }

    /// <summary>The test that the target has no entries yet. Null if two tuples could write one entry, since a zero then counts.</summary>
    Func<bool>? EmptinessOf(Assign assign)
    {
        if (assign.Space.Binders.Length < 2 || !assign.Space.IsToldApartBy(assign.Subscripts))
            return null;
        return compiler.Store[assign.Symbol] switch
        {
            SetState set when assign.Symbol is SetSymbol { Default: null } => () => set.Members.Count == 0,
            ParameterState parameter => () => parameter.Table.Keys.Count == 0,
            _ => null,
        };
    }

    static Writer WriterOf(SymbolState state, Assign assign)
    {
        if (state is ParameterState parameter)
            return parameter.Set;
        if (state is SetState set)
            return (key, value) => set.Edit(key, value != 0);
        var (results, suffix) = ((ResultState)state, assign.Suffix ?? Suffix.L);
        return (key, value) => results.Write(suffix, key, value);
    }
}
