using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>The names that are known at the point being bound: declared symbols, and the indices of enclosing sums and loops.</summary>
sealed class Scope(DiagnosticBag diagnostics)
{
    readonly Dictionary<string, Symbol> symbols = new(StringComparer.OrdinalIgnoreCase);
    readonly HashSet<string> unreadable = new(StringComparer.OrdinalIgnoreCase);
    readonly List<Index> indices = [];

    public List<Symbol> Symbols { get; } = [];

    /// <summary>Counts errors, including those that were kept quiet because an earlier one explains them.</summary>
    public int Faults { get; private set; }

    /// <summary>True inside an equation or objective, where a variable's bare name means its column.</summary>
    public bool InEquation { get; set; }

    public bool ReadsMarginals { get; set; }

    /// <summary>Counts the places that ask whether a solve found a solution.</summary>
    public int OutcomeTests { get; set; }

    /// <summary>How many indices are bound; pass it to <see cref="Unbind"/> to leave a sum.</summary>
    public int Depth => indices.Count;

    public Poison Fail(Diagnostic? diagnostic, Span at = default)
    {
        Faults++;
        if (diagnostic is not null)
            diagnostics.Add(diagnostic);
        return new Poison(at);
    }

    public void Warn(Diagnostic diagnostic) => diagnostics.Add(diagnostic);

    public Symbol? Find(string name) => symbols.GetValueOrDefault(name);

    public IEnumerable<(string Name, SetSymbol Set)> Aliases =>
        symbols.Where(named => named.Value is SetSymbol && named.Key != named.Value.Name)
            .Select(named => (named.Key, (SetSymbol)named.Value));

    /// <summary>The symbol, now counted as used; or null after an error.</summary>
    public Symbol? Use(Name name)
    {
        if (Find(name.Text) is { } symbol)
        {
            symbol.IsUsed = true;
            return symbol;
        }
        Fail(unreadable.Add(name.Text) ? BindingMessages.UnknownName(name.Span, name.Text, KnownNames()) : null);
        return null;
    }

    /// <summary>As <see cref="Use"/>, for a place where only one kind of symbol will do.</summary>
    public T? Use<T>(Name name, string wanted) where T : Symbol
    {
        var symbol = Use(name);
        if (symbol is not (T or null))
            Fail(BindingMessages.WrongKind(name.Span, symbol.Name, symbol.Kind, wanted));
        return symbol as T;
    }

    public bool Declare(Symbol symbol)
    {
        if (!Name(new Name(symbol.Name, symbol.Span), symbol))
            return false;
        symbol.Id = Symbols.Count;
        Symbols.Add(symbol);
        return true;
    }

    public bool Name(Name name, Symbol symbol)
    {
        if (symbols.TryAdd(name.Text, symbol))
            return true;
        Fail(BindingMessages.AlreadyDeclared(name.Span, name.Text, symbols[name.Text].Kind, symbols[name.Text].Span));
        return false;
    }

    /// <summary>Keeps later uses of a name quiet, because the statement that may have declared it could not be read.</summary>
    public void Excuse(string name) => unreadable.Add(name);

    public bool IsExcused(string name) => unreadable.Contains(name);

    public Index? FindIndex(string name)
    {
        for (int depth = indices.Count - 1; depth >= 0; depth--)
        {
            if (indices[depth].Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                return indices[depth];
        }
        return null;
    }

    public void Bind(string name, Bound[] labels, bool ambiguous = false) => indices.Add(new Index(name, labels, indices.Count, ambiguous));

    public void Unbind(int depth) => indices.RemoveRange(depth, indices.Count - depth);

    IEnumerable<string> KnownNames() => indices.Select(index => index.Name).Concat(symbols.Keys).Concat(FunctionTable.Names);

    /// <summary>A bound name. A tuple set's stands for several labels. It is ambiguous in a domain that repeats a set.</summary>
    public sealed record Index(string Name, Bound[] Labels, int Depth, bool IsAmbiguous);
}
