using ModelLang.Syntax;

namespace ModelLang.Dialects.Ampl;

/// <summary>What the translation knows about a declared name.</summary>
sealed class Symbol(Declare source, string port, int order)
{
    public Declare Source { get; } = source;

    public string Name => Source.Name.Text;

    public SymbolKind Kind => Source.Kind;

    /// <summary>Its name in the port.</summary>
    public string Port { get; } = port;

    /// <summary>
    /// The name that its data goes to. A set that is <c>ordered by</c> another is computed from a second set, which has the data.
    /// </summary>
    public string Holder { get; set; } = port;

    public int Order { get; } = order;

    /// <summary>How many subscripts it takes.</summary>
    public int Arity { get; set; }

    /// <summary>How many positions the members of a set have.</summary>
    public int Dimension { get; set; } = 1;

    public bool IsSymbolic { get; } = source.Kind == SymbolKind.Parameter && source.Has("symbolic");

    public bool IsCircular { get; } = source.Kind == SymbolKind.Set && source.Has("circular");

    public bool IsDefined { get; set; }

    /// <summary>Its declaration failed, so mistakes in its uses are not worth a message.</summary>
    public bool IsBroken { get; set; }

    /// <summary>Whether it holds a label that is not a number.</summary>
    public bool HasWords { get; set; }

    public HashSet<Symbol> Reads { get; } = [];

    /// <summary>What its data is checked against.</summary>
    public HashSet<Symbol> DomainReads => field ??= [];

    /// <summary>Its part of the port, which data may still be moved into.</summary>
    public List<Statement> Statements { get; } = [];

    /// <summary>Equations made for its sake, which are solved whenever it is.</summary>
    public List<string> Companions { get; } = [];

    /// <summary>For a problem, the model of its last solve.</summary>
    public string? Model { get; set; }

    /// <summary>These symbols and all that their declarations read, directly or not.</summary>
    public static HashSet<Symbol> Closure(IEnumerable<Symbol> symbols)
    {
        HashSet<Symbol> found = [.. symbols];
        var waiting = new Stack<Symbol>(found);
        while (waiting.TryPop(out var symbol))
        {
            foreach (var read in symbol.Reads.Where(found.Add))
                waiting.Push(read);
        }
        return found;
    }
}
