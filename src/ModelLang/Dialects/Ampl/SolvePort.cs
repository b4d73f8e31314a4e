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
    readonly ProblemStates states = new(translation);
    readonly List<Symbol> everyRow = [];

    public ScriptSettings Settings { get; } = new(translation);

    /// <summary>Notes a declaration. A problem becomes the current one, and anything else joins the current one.</summary>
    public void Declared(Symbol symbol)
    {
        var at = symbol.Source.Span;
        if (symbol.Kind is SymbolKind.Constraint or SymbolKind.Objective || symbol.Companions.Count > 0)
            everyRow.Add(symbol);
        if (symbol.Kind is SymbolKind.Set or SymbolKind.Parameter || (laterMembers.Count == 0 && symbol.Kind != SymbolKind.Problem))
            return;
        var current = Settings.IsDecided(CurrentProblem) ? Problem()?.Symbol : null;
        if (symbol.Kind != SymbolKind.Problem)
        {
            if (current is not null)
                laterMembers[current].Add(symbol);
            return;
        }
        laterMembers[symbol] = [];
        translation.Output.Add(Settings.Decide(at, () =>
        {
            Settings.Set(Relaxation(symbol), Settings.Get(Relaxation(current)), at);
            Settings.Set(CurrentProblem, new Selection(symbol, []), at);
            return [];
        }));
    }

    public void Choose(NameTerm name, SymbolKind kind, Scope scope)
    {
        if (kind == SymbolKind.Problem && name.Name.Text == "Initial")
        {
            Settings.Set(CurrentProblem, null, name.Span);
            return;
        }
        var symbol = translation.Find(name.Name, kind);
        var selection = new Selection(symbol, translation.References.Entry(symbol, name, scope).Arguments);
        Settings.Set(kind == SymbolKind.Problem ? CurrentProblem : new("objective", Problem()?.Symbol), selection, name.Span);
    }

    public void Relax(Symbol? problem, bool relaxed, Span at) =>
        Settings.Set(Relaxation(problem ?? Problem()?.Symbol), relaxed ? true : null, at);

    public void DropObjective(Symbol objective, bool dropped, Span at) =>
        Settings.Set(new("drop", Problem()?.Symbol, objective), dropped ? true : null, at);

    /// <summary>Notes a <c>restore</c> or <c>unfix</c>, which brings into a named problem what it does not list.</summary>
    public void Admit(Symbol symbol, bool whole, Span at)
    {
        if (Problem()?.Symbol is not { } problem || IsListed(problem, symbol))
            return;
        if (!whole)
            states.KeepApart(symbol);
        Settings.Set(Membership(problem, symbol), whole
            || Settings.Get(Membership(problem, symbol)) is true ? true : ScriptSettings.Partly, at);
    }

    /// <summary>A <c>fix</c>, <c>unfix</c>, <c>drop</c> or <c>restore</c> in the current problem.</summary>
    public IEnumerable<Statement> Alter(Symbol symbol, IndexList over, Reference entry, bool on) =>
        states.Alter(symbol, Problem(), over, entry, on);

    public List<Statement> Solve(Span at, Scope scope)
    {
        var problem = Problem();
        List<Member> members = problem is null
            ? [.. translation.Symbols.Where(symbol => symbol.Kind is not (SymbolKind.Set or SymbolKind.Parameter))
                .Select(symbol => new Member(symbol))]
            : [.. Members(problem, scope, at), .. laterMembers[problem.Symbol].Select(symbol => new Member(symbol))];
        if (problem is not null)
        {
            members.AddRange(
                from symbol in translation.Symbols
                where symbol.Kind is not (SymbolKind.Set or SymbolKind.Parameter) && !IsListed(problem.Symbol, symbol)
                let admitted = Settings.Get(Membership(problem.Symbol, symbol))
                where admitted is not null
                select new Member(symbol) { IsOnlyNamed = admitted is not true && symbol.Kind != SymbolKind.Objective });
        }
        var objective = Objective(problem?.Symbol, members, scope, at);
        List<Symbol> listed = [.. members.Select(member => member.Symbol).Distinct()];
        var used = Symbol.Closure(listed.Where(symbol => symbol.Kind == SymbolKind.Constraint || symbol == objective?.Symbol));
        List<Statement> before = [], after = [];
        var parts = members.ToLookup(member => member.Symbol);
        var alterable = used.Where(symbol => symbol is { Kind: SymbolKind.Variable or SymbolKind.Constraint, IsDefined: false });
        foreach (var symbol in alterable.OrderBy(symbol => symbol.Order))
            LeaveOut(symbol, problem, [.. parts[symbol].Where(part => !part.IsOnlyNamed)], scope, at, before, after);
        if (translation.References.TotalTime(at) is { } total)
            after.Add(Assign(null, total, Plus(total, LastSolve(ModelAttribute.Seconds, at))));

        string? model = Model(problem?.Symbol, listed, objective?.Symbol, at);
        bool implied = model is null && everyRow.Count(row => row.Kind == SymbolKind.Objective) == 1
            && objective?.Subscripts.IsEmpty == true;
        var solve = new SolveStatement(model is null ? null : new(model, at), Settings.Get(Relaxation(problem?.Symbol)) is true,
            objective?.Symbol.Source.Keyword == "maximize",
                objective is null || implied ? null : Refer(objective.Symbol.Port, at, objective.Subscripts), at);
        return [.. before, solve, .. after];
    }

    static ScriptSettings.Key Relaxation(Symbol? problem) => new("relax_integrality", problem);

    static ScriptSettings.Key Membership(Symbol problem, Symbol symbol) => new("use", problem, symbol);

    bool IsListed(Symbol problem, Symbol symbol) => laterMembers[problem].Contains(symbol)
        || problem.Source.Members.SelectMany(member => member.Walk()).Any(part => (part as NameTerm)?.Name.Text == symbol.Name);

    Selection? Problem() => (Selection?)Settings.Get(CurrentProblem);

    /// <summary>What a named problem leaves out is held or dropped for the length of its solve.</summary>
    void LeaveOut(Symbol symbol, Selection? problem, List<Member> parts, Scope scope, Span at, List<Statement> before,
        List<Statement> after)
    {
        bool isPartial = problem is not null && !parts.Exists(part => part.Entry is null);
        states.NoteUse(symbol, problem?.Symbol, isPartial);
        if (!isPartial && !states.IsApart(symbol))
            return;

        var all = translation.Sets.Whole(symbol, scope);
        var every = Refer(symbol.Port, at, [.. all.Positions]);
        int count = before.Count;
        if (isPartial)
        {
            before.AddRange(ProblemStates.Set(symbol, all.List, every, true));
            before.AddRange(parts.SelectMany(part => ProblemStates.Set(symbol, part.Over, part.Entry!, false)));
        }

        before.AddRange(states.Apply(symbol, problem, all.List, every));
        after.AddRange(before.Count > count ? ProblemStates.Set(symbol, all.List, every, false) : []);
    }

    /// <summary>The objective that was picked, or else the first that is not dropped.</summary>
    Selection? Objective(Symbol? problem, List<Member> members, Scope scope, Span at)
    {
        if (Settings.Get(new("objective", problem)) is Selection picked && translation.TryFind(picked.Symbol.Name) == picked.Symbol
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

        bool IsActive(Symbol objective) => Settings.Get(new("drop", problem, objective)) is null;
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
    sealed record Member(Symbol Symbol, IndexList? Over = null, Reference? Entry = null)
    {
        /// <summary>None of its entries takes part, but for those that the problem's own state brings in.</summary>
        public bool IsOnlyNamed { get; init; }
    }
}
