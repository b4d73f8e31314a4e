using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Binding;

/// <summary>Finds what was declared and then forgotten: the commonest way for a model to solve the wrong problem.</summary>
sealed class Usage(BoundStatement[] program)
{
    readonly List<BoundStatement> statements = Flatten(program);

    public static List<BoundStatement> Flatten(IEnumerable<BoundStatement> statements)
    {
        List<BoundStatement> all = [.. statements];
        for (int next = 0; next < all.Count; next++)
            all.AddRange(all[next].Nested);
        return all;
    }

    /// <summary>The symbol that a statement gives values to, if it does.</summary>
    public static Symbol? Written(BoundStatement statement) =>
        statement switch
        {
            Load { Data: not null } load => load.Symbol,
            LoadResults load => load.Symbol,
            Assign assign => assign.Symbol,
            AssignSet assign => assign.Symbol,
            AssignModel assign => assign.Model,
            Count count => count.Counter,
            _ => null,
        };

    /// <summary>The parameters that the script works out: those that it assigns, and those that it defines from results.</summary>
    public HashSet<Symbol> ComputedParameters(IEnumerable<Symbol> symbols) =>
    [
        .. statements.OfType<Assign>().Select(assign => assign.Symbol).Concat(symbols.Where(IsResult)).OfType<ParameterSymbol>(),
    ];

    public bool IsReadFromFile(Symbol symbol) =>
        symbol is ParameterSymbol && statements.Any(statement => statement is Load { Data: [DataFile] } load && load.Symbol == symbol);

    public IEnumerable<Diagnostic> Unused(IEnumerable<Symbol> symbols)
    {
        var solves = statements.OfType<Solve>().ToList();
        // A file with no solve is a part of a model, or a calculation whose results are its symbols.
        if (solves.Count == 0)
            yield break;
        var solved = solves.SelectMany(solve => solve.Equations).ToHashSet();
        foreach (var symbol in symbols)
        {
            if (symbol is EquationSymbol equation && !solved.Contains(equation))
                yield return UsageMessages.EquationNotSolved(symbol.Span, symbol.Name, equation.Body is not null);
            else if (symbol is not (EquationSymbol or ModelSymbol) && !symbol.IsUsed && !IsResult(symbol))
                yield return UsageMessages.UnusedSymbol(symbol.Span, symbol.Name, symbol.Kind);
        }
    }

    public Dictionary<Symbol, Diagnostic> WithoutData(IEnumerable<Symbol> symbols)
    {
        var written = statements.Select(Written).OfType<Symbol>().ToHashSet();
        return symbols
            .Where(symbol =>
                symbol is ParameterSymbol { HasDefault: false, IsRequired: false } or SetSymbol { Default: null, IsRequired: false }
            )
            .Where(symbol => symbol.IsUsed && !symbol.IsDefined && !written.Contains(symbol))
            .ToDictionary(symbol => symbol, symbol => UsageMessages.NeverGivenData(symbol.Span, symbol.Name, symbol is SetSymbol));
    }

    /// <summary>A definition that reads a solution is there to be reported.</summary>
    static bool IsResult(Symbol symbol) => symbol is not VariableSymbol { IsObjective: true } && symbol.IsDefined && ReadsResults(symbol);

    public static bool ReadsResults(Symbol symbol) =>
        symbol.Formulas.Any(formula =>
            formula?.SymbolsBehind().Any(read => read is VariableSymbol or EquationSymbol or ModelSymbol) == true
        );
}
