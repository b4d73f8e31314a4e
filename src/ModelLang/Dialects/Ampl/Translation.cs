using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Ampl;

/// <summary>What the parts of one translation from AMPL share: the symbols in force and the port so far.</summary>
sealed class Translation
{
    readonly Dictionary<string, Symbol> symbols = [];

    public Translation(PortNames names, DiagnosticBag diagnostics, ParseContext context, Flavour flavour, Span main)
    {
        (Names, Diagnostics, IsMathProg) = (names, diagnostics, flavour == Flavour.MathProg);
        (Context, Main, Flavours, Logic) = (context, main, new(this, flavour), new(this));
        Output = [Helpers];
        (Labels, Nesting) = (new(names, diagnostics), new(2 * context.Limits.Nesting));
        (Terms, Sets, References) = (new(this), new(this), new(this));
    }

    public PortNames Names { get; }

    public DiagnosticBag Diagnostics { get; }

    public bool IsMathProg { get; }

    public ParseContext Context { get; }

    /// <summary>A place in the first file, from whose folder the listing's paths start.</summary>
    public Span Main { get; }

    public Flavours Flavours { get; }

    public LogicPort Logic { get; }

    /// <summary>The symbols in which the port keeps what AMPL remembers for itself. They are declared first.</summary>
    public List<Statement> Helpers { get; } = [];

    public Labels Labels { get; }

    public Nesting Nesting { get; }

    public TermPort Terms { get; }

    public SetPort Sets { get; }

    public ReferencePort References { get; }

    /// <summary>The top level of the port, in parts, because data that comes later may still move into an earlier part.</summary>
    public List<List<Statement>> Output { get; }

    /// <summary>The symbols that have been looked up, which tells what a declaration or command depends on.</summary>
    public HashSet<Symbol> Reads { get; set; } = [];

    public IEnumerable<Symbol> Symbols => symbols.Values.OrderBy(symbol => symbol.Order);

    public void Add(Symbol symbol)
    {
        if (!symbols.TryAdd(symbol.Name, symbol))
            throw new DiagnosticException(PortingMessages.Redeclared(symbol.Source.Name.Span, symbol.Name));
    }

    /// <summary>Declares a parameter of the port's own, which takes any labels and starts at 0.</summary>
    public string AddHelper(string wanted, string description, Span at, int arity = 0, bool holdsLabels = false)
    {
        string name = Names.Claim(wanted, "param");
        Helpers.Add(new ParameterDeclaration(arity == 0 ? ParameterKeyword.Scalar : ParameterKeyword.Parameter, new(name, at), at)
        {
            Description = description,
            Type = holdsLabels ? ParameterType.Symbolic : ParameterType.Number,
            Domain = arity == 0 ? null : new([.. Enumerable.Repeat(new Universe(at), arity)], null, at),
            Default = Trees.Number(0, at),
        });
        return name;
    }

    public void Remove(Symbol symbol) => symbols.Remove(symbol.Name);

    public Symbol? TryFind(string name) => symbols.GetValueOrDefault(name);

    /// <summary>The symbol of this name, which must be of one of these kinds if any are given.</summary>
    public Symbol Find(Name name, params SymbolKind[] kinds)
    {
        var symbol = TryFind(name.Text) ?? throw new DiagnosticException(
            PortingMessages.Undeclared(name.Span, name.Text, kinds.Length == 0 ? "name" : Describe(kinds[0]), symbols.Keys));
        Reads.Add(symbol);
        return kinds.Length == 0 || kinds.Contains(symbol.Kind)
            ? symbol
            : throw new DiagnosticException(PortingMessages.WrongKind(name.Span, $"the {Describe(symbol.Kind)} {name.Text}",
                $"a {Describe(kinds[0])}"));
    }

    public bool HasVariables(Term term) =>
        term.Walk().Any(part => part is NameTerm { Suffix: null } name && TryFind(name.Name.Text)?.Kind == SymbolKind.Variable);

    /// <summary>Translates something, and tells which symbols it read.</summary>
    public T Reading<T>(HashSet<Symbol> reads, Func<T> translate)
    {
        var outer = Reads;
        Reads = reads;
        try
        {
            return translate();
        }
        finally
        {
            outer.UnionWith(reads);
            Reads = outer;
        }
    }

    public static string Describe(SymbolKind kind) => kind.ToString().ToLowerInvariant();
}
