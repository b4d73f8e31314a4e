using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>
/// Decides where data goes in the port. AMPL only checks data when it is needed, so it waits here until then. It moves into its declaration
/// if no command has seen the symbol or changed its domain, and otherwise becomes a statement before the command that needs it.
/// </summary>
sealed class DataPlacer(Translation translation)
{
    readonly Dictionary<Symbol, Waiting> waiting = [];
    readonly HashSet<Symbol> seen = [], changed = [], filled = [];

    /// <summary>The symbols that commands used before their data came. That data can only go into their declarations.</summary>
    readonly HashSet<Symbol> needed = [];

    public void Add(IReadOnlyList<GivenData> data, Layout layout)
    {
        foreach (var given in data)
        {
            var (symbol, at) = (given.Symbol, given.Span);
            if (symbol.IsDefined)
                throw new DiagnosticException(AmplMessages.Computed(at, symbol.Name));
            var entry = For(symbol);
            entry.Layouts.Add(given == data[0] ? layout : Layout.None);
            if (symbol.Kind == SymbolKind.Variable)
                AddStart(given);
            else if (!given.EmptyMember.IsEmpty)
                entry.Empties.Add(Assign(null, Refer(symbol.Holder, at,
                    [.. given.EmptyMember.Select(label => new TextLiteral(label.Text, at))]), new SetLiteral([], at)));
            else
                (entry.Items, entry.Span) = ([.. entry.Items ?? [], .. given.Items], at);
            entry.Reads.UnionWith(given.Reads);
            if (given.Default is { } fallback && symbol.Kind == SymbolKind.Parameter)
                SetDefault(symbol, fallback);
        }
    }

    /// <summary>Holds a statement back until its symbol is needed, by when the symbol's domain has its data.</summary>
    public void Defer(Symbol symbol, Statement statement) => For(symbol).Statements.Add(statement);

    public void NoteChange(Symbol symbol) => changed.Add(symbol);

    /// <summary>The data that follows was there all along, as in MathProg, whose data section comes after <c>solve</c>.</summary>
    public void Rewind()
    {
        needed.UnionWith(seen);
        seen.Clear();
    }

    /// <summary>Places the data that these symbols need, and gives the statements that must run first.</summary>
    public List<Statement> Provide(IEnumerable<Symbol> symbols, bool inBlock = false)
    {
        List<Statement> statements = [];
        var closure = Symbol.Closure(symbols);
        closure.UnionWith(Symbol.Closure(closure.Where(waiting.ContainsKey).SelectMany(symbol => waiting[symbol].Reads)));
        foreach (var symbol in closure.Where(waiting.ContainsKey).OrderBy(LastNeed))
        {
            waiting.Remove(symbol, out var entry);
            Statement[] comments = [.. entry!.Layouts.SelectMany(layout => layout.Apply([]))];
            string? remark = entry.Layouts.Select(layout => layout.Trailing).FirstOrDefault(text => text is not null);
            bool movesUp = !inBlock && !seen.Contains(symbol) && entry.Reads.All(read => read.Order < symbol.Order)
                && !Symbol.Closure([.. symbol.DomainReads, .. entry.Reads]).Overlaps(changed);
            if (!movesUp && needed.Contains(symbol) && translation.IsMathProg)
                throw new DiagnosticException(AmplMessages.DataTooLate(entry.Span, symbol.Name));
            if (entry.Items is { } items && movesUp)
                Hoist(symbol, items, comments, remark);
            else if (entry.Items is { } late)
            {
                if (symbol is { Kind: SymbolKind.Set, Arity: 0 } && (filled.Contains(symbol) || changed.Contains(symbol)))
                    statements.Add(new ClearStatement([new(symbol.Holder, entry.Span)], entry.Span));
                statements.AddRange(
                    [.. comments, new DataStatement(new(symbol.Holder, entry.Span), late, entry.Span) { TrailingComment = remark }]);
                changed.Add(symbol);
            }
            else if (movesUp && Place(symbol) >= 0)
                symbol.Statements.InsertRange(Place(symbol), comments);

            (movesUp ? symbol.Statements : entry.Statements).AddRange(entry.Empties);
            if (entry.Statements.Count > 0)
                changed.Add(symbol);
            statements.AddRange(entry.Statements);
        }
        seen.UnionWith(closure);
        return statements;
    }

    public IEnumerable<Symbol> Unplaced => [.. waiting.Keys];

    static int Place(Symbol symbol) => symbol.Statements.FindIndex(statement => (statement as Declaration)?.Name.Text == symbol.Holder);

    /// <summary>Data comes after that of the last symbol that it needs: its own, or one that names its file.</summary>
    (int, int) LastNeed(Symbol symbol)
    {
        var own = Symbol.Closure([symbol]).Where(waiting.ContainsKey).SelectMany(each => waiting[each].Reads);
        return (own.Select(read => read.Order + 1).Append(symbol.Order).Max(), symbol.Order);
    }

    Waiting For(Symbol symbol) => waiting.TryGetValue(symbol, out var entry) ? entry : waiting[symbol] = new();

    void Hoist(Symbol symbol, ImmutableArray<DataItem> items, Statement[] comments, string? remark)
    {
        if (Place(symbol) is not (>= 0 and var place))
            return;
        filled.Add(symbol);
        var declaration = symbol.Statements[place];

        // A remark would be lost to the eye after a long list or a table.
        string[] remarks = [.. new[] { declaration.TrailingComment, remark }.OfType<string>()];
        bool above = remarks.Length > 1 || items is [DataTable] or [DataRows { Count: > 6 }];
        comments = above && remarks.Length > 0 ? [.. comments, new CommentStatement([.. remarks], declaration.Span)] : comments;
        symbol.Statements[place] = declaration switch
        {
            SetDeclaration set => set with
            {
                Data = items,
                IsRequired = set.IsRequired && symbol.Arity > 0,
                Within = symbol.Arity == 0 && !items.IsEmpty && set.Within is Universe or Chain { Operands: [Universe, ..] }
                    ? null
                    : set.Within,
            },
            ParameterDeclaration parameter when items.IsEmpty && symbol.Arity == 0 => parameter,
            ParameterDeclaration parameter => parameter with
            {
                Data = items,
                IsRequired = parameter.IsRequired && symbol.Arity > 0,
                Keyword = items is [DataTable or DataFile { IsGrid: true }] ? ParameterKeyword.Table : parameter.Keyword,
            },
            _ => declaration,
        } with
        {
            TrailingComment = above ? null : remarks.FirstOrDefault(),
            BlankLineBefore = declaration.BlankLineBefore && comments.Length == 0
        };
        symbol.Statements.InsertRange(place,
            comments.Select((comment, order) => comment with { BlankLineBefore = order == 0 && declaration.BlankLineBefore }));
    }

    void SetDefault(Symbol symbol, Expression fallback)
    {
        if (Place(symbol) is not (>= 0 and var place) || symbol.Statements[place] is not ParameterDeclaration parameter)
            return;
        bool zero = symbol.Arity > 0 && !symbol.IsSymbolic && ValueOf(fallback) == 0;
        if (seen.Contains(symbol) && !parameter.IsRequired
            && (ValueOf(fallback) ?? double.NaN) != (parameter.Default is null ? 0 : ValueOf(parameter.Default)))
            throw new DiagnosticException(AmplMessages.NewDefault(fallback.Span, symbol.Name));
        symbol.Statements[place] = parameter with { Default = zero ? null : fallback, IsRequired = false };
    }

    /// <summary>Data for a variable gives its starting levels, through a parameter of their own.</summary>
    void AddStart(GivenData given)
    {
        var (symbol, at) = (given.Symbol, given.Span);
        var all = translation.Sets.Whole(symbol, Scope.Top);
        var start = Refer(translation.Names.Claim($"{symbol.Port}_start", "param"), at, [.. all.Positions]);
        var level = (start with { Name = new(symbol.Port, at) }).With(Suffix.L);
        Defer(symbol,
            new ParameterDeclaration(given.Items is [DataTable] ? ParameterKeyword.Table : ParameterKeyword.Parameter, start.Name, at)
            {
                Domain = DeclarationPort.DomainOf(all),
                Default = given.Default,
                Data = given.Items,
            });
        Defer(symbol, Assign(all.List, level, start));
    }

    sealed class Waiting
    {
        public ImmutableArray<DataItem>? Items { get; set; }

        public Span Span { get; set; }

        public List<Layout> Layouts { get; } = [];

        public HashSet<Symbol> Reads { get; } = [];

        /// <summary>Assignments for the members of a family that are given as empty.</summary>
        public List<Statement> Empties { get; } = [];

        public List<Statement> Statements { get; } = [];
    }
}
