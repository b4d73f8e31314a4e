using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>
/// AMPL keeps what is fixed or dropped apart for each named problem, and <c>.held</c> and <c>.dropped</c> hold for every solve. A symbol
/// for which that matters gets a parameter for each problem, which is put into effect for the length of that problem's solves.
/// </summary>
sealed class ProblemStates(Translation translation)
{
    readonly Dictionary<Symbol, Symbol?> alteredIn = [];
    readonly HashSet<(Symbol Symbol, Symbol? Problem, bool IsPartial)> users = [];
    readonly Dictionary<(Symbol Symbol, Symbol? Problem), string> parameters = [];

    public bool IsApart(Symbol symbol) => translation.Names.HasLearnt(new KeptApart(symbol.Port));

    public void KeepApart(Symbol symbol) => translation.Names.Learn(new KeptApart(symbol.Port));

    /// <summary>Notes that a solve uses a symbol, and whether its problem takes only a part of it.</summary>
    public void NoteUse(Symbol symbol, Symbol? problem, bool isPartial)
    {
        if (alteredIn.TryGetValue(symbol, out var altering) && (altering != problem || isPartial))
            KeepApart(symbol);
        users.Add((symbol, problem, isPartial));
    }

    /// <summary>The statements for a <c>fix</c>, <c>unfix</c>, <c>drop</c> or <c>restore</c> of some entries.</summary>
    public IEnumerable<Statement> Alter(Symbol symbol, Selection? problem, IndexList over, Reference entry, bool on)
    {
        bool isShared = !alteredIn.TryAdd(symbol, problem?.Symbol) && alteredIn[symbol] != problem?.Symbol;
        if (isShared || problem?.Symbol.Arity > 0
            || users.Any(use => use.Symbol == symbol && (use.Problem != problem?.Symbol || use.IsPartial)))
            KeepApart(symbol);
        translation.Names.Learn(new AlteredIn(symbol.Port, problem?.Symbol.Port));
        return IsApart(symbol)
            ? [Assign(over, State(symbol, problem, entry), Number(on ? 1 : -1, entry.Span))]
            : Set(symbol, over, entry, on);
    }

    /// <summary>Puts a problem's own state into effect, or gives nothing if it has none.</summary>
    public IEnumerable<Statement> Apply(Symbol symbol, Selection? problem, IndexList over, Reference entry)
    {
        if (!IsApart(symbol) || !translation.Names.HasLearnt(new AlteredIn(symbol.Port, problem?.Symbol.Port)))
            return [];
        var state = State(symbol, problem, entry);
        var touched = over with { Condition = And(over.Condition, state) };
        return Targets(symbol, entry).Select(target => Assign(touched, target, Binary(state, Operator.Greater, Number(0, entry.Span))));
    }

    public static IEnumerable<Statement> Set(Symbol symbol, IndexList? over, Reference entry, bool on) =>
        Targets(symbol, entry).Select(target => Assign(over, target, on));

    static IEnumerable<Reference> Targets(Symbol symbol, Reference entry) => symbol.Kind == SymbolKind.Variable
        ? [entry.With(Suffix.Held)]
        : symbol.Companions.Prepend(symbol.Port).Select(row => (entry with { Name = new(row, entry.Span) }).With(Suffix.Dropped));

    Reference State(Symbol symbol, Selection? problem, Reference entry)
    {
        Span at = entry.Span;
        string owner = problem?.Symbol.Port ?? "Initial";
        if (!parameters.TryGetValue((symbol, problem?.Symbol), out string? name))
        {
            string meaning = symbol.Kind == SymbolKind.Variable ? "1 if fixed, -1 if unfixed" : "1 if dropped, -1 if restored";
            parameters[(symbol, problem?.Symbol)] = name =
                translation.AddHelper($"{symbol.Port}_in_{owner}", meaning, at, symbol.Arity + (problem?.Symbol.Arity ?? 0));
        }

        return Refer(name, at, [.. problem?.Subscripts ?? [], .. entry.Arguments]);
    }

    sealed record KeptApart(string Symbol);

    sealed record AlteredIn(string Symbol, string? Problem) : Porting.PortNames.Note;
}
