using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>A problem or objective that a script has picked, with its subscripts if it is indexed.</summary>
sealed record Selection(Symbol Symbol, ImmutableArray<Expression> Subscripts);

/// <summary>Translates <c>solve</c>, and follows the commands that decide what it solves.</summary>
sealed class SolvePort(Translation translation)
{
    static readonly ScriptSettings.Key CurrentProblem = new("problem");
    readonly Dictionary<string, string> models = [];
    readonly Dictionary<Symbol, List<Symbol>> laterMembers = [];
    readonly Dictionary<Symbol, Symbol?> alteredIn = [];
    readonly List<Symbol> everyRow = [];

    public ScriptSettings Settings { get; } = new();

    /// <summary>Notes a declaration. A problem becomes the current one, and anything else joins the current one.</summary>
    public void Declared(Symbol symbol)
    {
        var at = symbol.Source.Span;
        if (symbol.Kind is SymbolKind.Constraint or SymbolKind.Objective || symbol.Companions.Count > 0)
            everyRow.Add(symbol);
        if (symbol.Kind is SymbolKind.Set or SymbolKind.Parameter || (laterMembers.Count == 0 && symbol.Kind != SymbolKind.Problem))
            return;
        var current = Settings.IsDecided(CurrentProblem) ? Problem(at)?.Symbol : null;
        if (symbol.Kind != SymbolKind.Problem)
        {
            if (current is not null)
                laterMembers[current].Add(symbol);
            return;
        }
        laterMembers[symbol] = [];
        Settings.Set(Relaxation(symbol), Settings.Get(Relaxation(current), at));
        Settings.Set(CurrentProblem, new Selection(symbol, []));
    }

    public void Choose(NameTerm name, SymbolKind kind, Scope scope)
    {
        if (kind == SymbolKind.Problem && name.Name.Text == "Initial")
        {
            Settings.Set(CurrentProblem, null);
            return;
        }
        var symbol = translation.Find(name.Name, kind);
        var selection = new Selection(symbol, translation.References.Entry(symbol, name, scope).Arguments);
        Settings.Set(kind == SymbolKind.Problem ? CurrentProblem : new("objective", Problem(name.Span)?.Symbol), selection);
    }

    public void Relax(Symbol? problem, bool relaxed, Span at) =>
        Settings.Set(Relaxation(problem ?? Problem(at)?.Symbol), relaxed ? true : null);

    public void DropObjective(Symbol objective, bool dropped, Span at) =>
        Settings.Set(new("objective", Problem(at)?.Symbol, objective), dropped ? true : null);

    /// <summary>Notes a <c>restore</c> or <c>unfix</c>, which brings into a named problem what it does not list.</summary>
    public void Admit(Symbol symbol, bool whole, Span at)
    {
        if (Problem(at)?.Symbol is { } problem && !IsListed(problem, symbol))
            Settings.Set(Membership(problem, symbol),
                whole ? true : throw new DiagnosticException(AmplMessages.PartOutsideProblem(at, symbol.Name)));
    }

    /// <summary>Notes a <c>fix</c> or <c>drop</c>, which AMPL keeps apart for each named problem.</summary>
    public void Altered(Symbol symbol, Span at)
    {
        var problem = Problem(at)?.Symbol;
        if (!alteredIn.TryAdd(symbol, problem) && alteredIn[symbol] != problem)
            throw new DiagnosticException(AmplMessages.SharedState(at, symbol.Name));
    }

    public List<Statement> Solve(Span at, Scope scope)
    {
        var problem = Problem(at);
        List<Member> members = problem is null
            ? [.. translation.Symbols.Where(symbol => symbol.Kind is not (SymbolKind.Set or SymbolKind.Parameter))
                .Select(symbol => new Member(symbol))]
            : [.. Members(problem, scope, at), .. laterMembers[problem.Symbol].Select(symbol => new Member(symbol))];
        if (problem is not null)
        {
            members.AddRange(translation.Symbols.Where(symbol =>
                !IsListed(problem.Symbol, symbol) && Settings.Get(Membership(problem.Symbol, symbol), at) is true)
                .Select(symbol => new Member(symbol)));
        }
        var objective = Objective(problem?.Symbol, members, scope, at);
        List<Symbol> listed = [.. members.Select(member => member.Symbol).Distinct()];
        var used = Symbol.Closure(listed.Where(symbol => symbol.Kind == SymbolKind.Constraint || symbol == objective?.Symbol));
        if (used.FirstOrDefault(symbol => alteredIn.GetValueOrDefault(symbol, problem?.Symbol) != problem?.Symbol) is { } shared)
            throw new DiagnosticException(AmplMessages.SharedState(at, shared.Name));

        List<Statement> before = [], after = [];
        if (problem is not null)
        {
            var parts = members.ToLookup(member => member.Symbol);
            foreach (var symbol in used.Where(symbol => symbol is { Kind: SymbolKind.Variable or SymbolKind.Constraint, IsDefined: false })
                .OrderBy(symbol => symbol.Order))
                LeaveOut(symbol, [.. parts[symbol]], scope, at, before, after);
        }
        string? model = Model(problem?.Symbol, listed, objective?.Symbol, at);
        bool implied = model is null && everyRow.Count(row => row.Kind == SymbolKind.Objective) == 1
            && objective?.Subscripts.IsEmpty == true;
        var solve = new SolveStatement(model is null ? null : new(model, at), Settings.Get(Relaxation(problem?.Symbol), at) is true,
            objective?.Symbol.Source.Keyword == "maximize",
                objective is null || implied ? null : Refer(objective.Symbol.Port, at, objective.Subscripts), at);
        return [.. before, solve, .. after];
    }

    static ScriptSettings.Key Relaxation(Symbol? problem) => new("relax_integrality", problem);

    static ScriptSettings.Key Membership(Symbol problem, Symbol symbol) => new($"use of {symbol.Name}", problem, symbol);

    bool IsListed(Symbol problem, Symbol symbol) => laterMembers[problem].Contains(symbol)
        || problem.Source.Members.SelectMany(member => member.Walk()).Any(part => (part as NameTerm)?.Name.Text == symbol.Name);

    Selection? Problem(Span at) => (Selection?)Settings.Get(CurrentProblem, at);

    /// <summary>What a named problem leaves out is held or dropped for the length of its solve.</summary>
    void LeaveOut(Symbol symbol, List<Member> parts, Scope scope, Span at, List<Statement> before, List<Statement> after)
    {
        if (parts.Exists(part => part.Entry is null))
            return;
        if (alteredIn.ContainsKey(symbol))
            throw new DiagnosticException(AmplMessages.SharedState(at, symbol.Name));
        var suffix = symbol.Kind == SymbolKind.Variable ? Suffix.Held : Suffix.Dropped;
        var all = translation.Sets.Whole(symbol, scope);
        var every = Refer(symbol.Port, at, [.. all.Positions]).With(suffix);
        before.AddRange([Assign(all.List, every, true), .. parts.Select(part => Assign(part.Over, part.Entry!.With(suffix), false))]);
        after.Add(Assign(all.List, every, false));
    }

    /// <summary>The objective that was picked, or else the first that is not dropped.</summary>
    Selection? Objective(Symbol? problem, List<Member> members, Scope scope, Span at)
    {
        if (Settings.Get(new("objective", problem), at) is Selection picked && translation.TryFind(picked.Symbol.Name) == picked.Symbol
            && IsActive(picked.Symbol))
            return picked;
        if (members.Find(member => member.Symbol.Kind == SymbolKind.Objective && IsActive(member.Symbol)) is not { } first)
            return null;
        if (first is { Entry: { } entry, Over: null })
            return new(first.Symbol, entry.Arguments);
        var domain = translation.Sets.Whole(first.Symbol, scope);
        return new(first.Symbol, [.. domain.Positions.Select(position => translation.Names.Call(Function.First, at,
            domain.List is { Items: [Membership { Element: Reference } only], Condition: null }
                ? only.Set
                : translation.Names.Reduce(ReductionKind.SetOf, domain.List, position, at)))]);

        bool IsActive(Symbol objective) => Settings.Get(new("objective", problem, objective), at) is null;
    }

    /// <summary>The name of a model with these rows, declared here if it is new, or null if a bare solve takes just these.</summary>
    string? Model(Symbol? problem, List<Symbol> listed, Symbol? objective, Span at)
    {
        var present = listed.ToHashSet();
        if (problem is null && everyRow.TrueForAll(row => row.Kind == SymbolKind.Objective ? objective is not null : present.Contains(row)))
            return null;
        string[] rows = [.. listed.SelectMany(symbol =>
            symbol.Kind == SymbolKind.Constraint ? [symbol.Port, .. symbol.Companions] : symbol.Companions)];
        string key = $"{problem?.Port}:{string.Join(',', rows)}";
        if (!models.TryGetValue(key, out string? name))
        {
            models[key] = name = problem is { Model: null } ? problem.Port : translation.Names.Claim(problem?.Port ?? "problem", "model");
            translation.Output.Add(
                [new ModelDeclaration(new(name, at), [.. rows.Select(row => new ModelMember(new(row, at), false))], at)]);
        }
        problem?.Model = name;
        return name;
    }

    List<Member> Members(Selection problem, Scope scope, Span at)
    {
        var own = translation.Sets.Whole(problem.Symbol, scope).Inner.Dummies.Skip(scope.Dummies.Count).ToList();
        if (own.Count != problem.Subscripts.Length)
            throw new DiagnosticException(PortingMessages.Subscripts(at, problem.Symbol.Name, own.Count, problem.Subscripts.Length));
        var inner = own.Zip(problem.Subscripts).Aggregate(scope.Hidden, (outer, pair) =>
            outer.With(pair.First with { Value = pair.Second, Substituted = true, Lesson = null }));
        return [.. problem.Symbol.Source.Members.SelectMany(term => Members(term, null, inner))];
    }

    IEnumerable<Member> Members(Term term, IndexList? over, Scope scope)
    {
        switch (term)
        {
            case TupleTerm group:
                return group.Members.SelectMany(member => Members(member, over, scope));
            case IteratedTerm { Operator: "" } iterated:
                var inner = translation.Sets.Bind(iterated.Over, scope);
                return Members(iterated.Body,
                    new([.. over?.Items ?? [], .. inner.List.Items], And(over?.Condition, inner.List.Condition), term.Span), inner.Inner);
            case NameTerm name:
                var symbol = translation.Find(name.Name, SymbolKind.Constraint, SymbolKind.Variable, SymbolKind.Objective);
                return [new(symbol, over, name.Subscripts.IsEmpty ? null : translation.References.Entry(symbol, name, scope))];
            default:
                throw new DiagnosticException(PortingMessages.WrongKind(term.Span, "an expression", "a variable, objective or constraint"));
        }
    }

    /// <summary>A symbol in a problem: all of it, or the entries that an indexing picks.</summary>
    sealed record Member(Symbol Symbol, IndexList? Over = null, Reference? Entry = null);
}
