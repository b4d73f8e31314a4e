using ModelLang.Binding;
using ModelLang.Data;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// Sieves the stored entries of the one parameter that a test reads, such as <c>km(i, j) &lt; reach</c>. That finds every tuple if the test
/// fails at the parameter's default.
/// </summary>
sealed class EntrySieve(Compiler compiler, Bound test, EntryRead read) : Sieve(compiler, test)
{
    readonly ParameterState parameter = compiler.Store[(ParameterSymbol)read.Symbol];

    /// <summary>The entry through which alone an expression depends on indices, if it has one default for all its keys.</summary>
    public static EntryRead? OnlyEntry(Bound value)
    {
        var nodes = value.Descendants();
        if (nodes.OfType<EntryRead>().Where(entry => entry.Subscripts.Length > 0).ToList() is not [{ Kind: ValueKind.Number } only]
            || only.Symbol is not ParameterSymbol { IsRequired: false } symbol
            || symbol.Default?.FreeVariables().Count > 0
            || symbol.Definition?.SymbolsRead().Contains(symbol) == true)
        {
            return null;
        }
        return nodes.Count(node => node is IndexRead) == only.Descendants().Count(node => node is IndexRead) ? only : null;
    }

    protected override double Price() => parameter.Table.Keys.Count;

    protected override TupleTable? List()
    {
        var stored = parameter.Table;
        double value = parameter.Missing(new int[read.Subscripts.Length], read.Span);
        var holds = Compile(new Compiler(Compiler.Store) { Substitute = (read, () => value) });
        if (holds())
            return null;
        // A lag that runs off the end of its set gives zero, whatever the default is.
        value = 0;
        if (read.Subscripts.Any(subscript => subscript is not (IndexRead or Conversion)) && holds())
            return null;
        var passed = new TupleTable(stored.Keys.Arity);
        for (int entry = 0; entry < stored.Keys.Count; entry++)
        {
            value = stored[entry];
            if (Passes(holds))
                passed.Append(stored.Keys.Tuples[entry]);
        }
        return Test is EntryRead && 2 * passed.Count > stored.Keys.Count ? null : passed;
    }
}
