using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Syntax;

namespace ModelLang.Evaluation;

/// <summary>
/// Compiles the reading of one entry of a symbol. A key that is stored is known to be in the domain, so only a miss is checked.
/// </summary>
readonly struct EntryCompiler(Compiler compiler)
{
    public Func<double> Compile(EntryRead read)
    {
        var (store, key, at) = (compiler.Store, compiler.Key(read.Subscripts), read.Span);
        var check = DomainCheck.For(store, read.Symbol, read.Subscripts);
        Cursor cursor = default;
        if (read.Symbol is ParameterSymbol parameter)
        {
            var state = store[parameter];
            double vanished = read.Kind == ValueKind.Label ? LabelPool.None : 0;
            if (parameter.Arity == 0)
                return () => state.Table.Values is { Count: > 0 } values ? values[0] : state.Missing([], at);
            return () =>
            {
                if (!key.Load())
                    return vanished;
                var table = state.Table;
                int entry = table.Keys.Find(key.Labels, ref cursor);
                if (entry >= 0)
                    return table.Values[entry];
                check?.Require(key.Labels, at);
                return state.Missing(key.Labels, at);
            };
        }

        var (results, suffix) = ((ResultState)store[read.Symbol], read.Suffix ?? Suffix.L);
        bool stored = suffix is Suffix.L or Suffix.M && !read.Symbol.IsDefined;
        return () =>
        {
            if (!key.Load())
                return 0;
            if (stored && results.TableOf(suffix, at) is var table && table.Keys.Find(key.Labels, ref cursor) is >= 0 and var entry)
                return table[entry];
            check?.Require(key.Labels, at);
            return stored ? 0 : results.Read(suffix, key.Labels, at);
        };
    }
}
