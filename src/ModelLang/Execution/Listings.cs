using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Evaluation;
using ModelLang.Evaluation.Planning;
using ModelLang.Reports;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Execution;

/// <summary>Lists the entries of symbols and expressions for reports, in the order of their domains and without zeros.</summary>
sealed class Listings(Store store)
{
    const int MostUnaskedLevels = 60;

    public Func<Listing[]> Compile(Display display, Compiler compiler)
    {
        if (display.Each is { } space)
            return Table(space, display.Items, compiler);
        var items = Array.ConvertAll(display.Items, item => Compile(item, compiler));
        return () => Array.ConvertAll(items, item => item());
    }

    /// <summary>A whole symbol. A variable or equation without a suffix gives levels and marginals.</summary>
    public Listing Of(Symbol symbol, Suffix? suffix, Span at)
    {
        var listing = symbol switch
        {
            SetSymbol { IsFamily: true } family => OfFamily(family),
            SetSymbol set => OfMembers(set.Name, store[set].Members),
            ParameterSymbol parameter => OfEntries(
                parameter,
                ["value"],
                [key => store[parameter].At(key, at)],
                store[parameter].Table.Keys,
                everywhere: parameter.Default is not null
            ),
            _ => OfResults(
                symbol,
                suffix is { } one ? [one]
                    : symbol.IsDefined ? [Suffix.L]
                    : [Suffix.L, Suffix.M],
                at
            ),
        };
        return listing with { Description = symbol.Description, IndexNames = IndexNames(symbol), LastLabels = LastLabels(symbol, listing) };
    }

    /// <summary>A model that prints nothing of its own still shows a small plan.</summary>
    public void SuggestLevels(IEnumerable<Symbol> symbols, OutputChannel output)
    {
        var variables = symbols
            .OfType<VariableSymbol>()
            .Where(variable => !variable.IsDefined && store[variable].Levels.CountNonzeros() > 0)
            .ToList();
        if (variables.Sum(variable => store[variable].Levels.CountNonzeros()) > MostUnaskedLevels)
            return;
        foreach (var variable in variables)
            output.Tell(new ListingText(null).Of(Of(variable, Suffix.L, default) with { Title = $"{variable.Name}.l" }));
    }

    /// <summary>The set behind each position, or else the index's own name.</summary>
    public static string[] IndexNames(Symbol symbol) =>
        [.. symbol.Domain!.Keys.Select(key => Domain.SetBehind(key)?.Name ?? key.Name ?? "")];

    delegate double Reader(ReadOnlySpan<int> key);

    public static Func<object> Cell(DisplayItem item, Compiler compiler)
    {
        if (item is not ShowSet shown)
            return new TextCompiler(compiler).Boxed(((ShowValue)item).Value);
        var members = compiler.Sets.Members(shown.Set);
        return () => Joined(members(), compiler.Store.Labels);
    }

    static string Joined(TupleTable set, LabelPool labels) =>
        string.Join(", ", Enumerable.Range(0, set.Count).Select(entry => string.Join('.', labels.Texts(set.Tuples[entry]))));

    Func<Listing> Compile(DisplayItem item, Compiler compiler)
    {
        if (item is ShowSymbol whole)
            return () => Of(whole.Symbol, whole.Suffix, whole.Span) with { Title = whole.Title };
        if (item is ShowSet set && compiler.Sets.Members(set.Set) is var members)
            return () => OfMembers(set.Title, members());
        var value = Cell(item, compiler);
        return () => new Listing(item.Title, [], [""], [new([], [value()])]);
    }

    string[]? LastLabels(Symbol symbol, Listing listing)
    {
        if (symbol.Arity < 2 || listing.Rows.Count == 0 || symbol.Domain!.SetAt(symbol.Arity - 1) is not { } set)
            return null;
        return
        [
            .. listing.Rows.Select(row => row.Index[^1]).Distinct().OrderBy(label => store[set].Members.Find(store.Labels.Find(label))),
        ];
    }

    Func<Listing[]> Table(Space space, DisplayItem[] items, Compiler compiler)
    {
        var (slots, cells) = (compiler.SlotsOf([.. space.Variables]), Array.ConvertAll(items, item => Cell(item, compiler)));
        List<ListingRow> rows = [];
        var walk = new Walk(
            compiler,
            space,
            Support.Anything,
            () =>
            {
                AddUnlessZero(rows, Array.ConvertAll(slots, slot => slot.Label), Array.ConvertAll(cells, cell => cell()));
                return true;
            }
        );
        return () =>
        {
            rows = [];
            walk.Run();
            return
            [
                new Listing(
                    items is [var only] ? only.Title : "",
                    [.. slots.Select(slot => slot.Name ?? "")],
                    [.. items.Select(item => item.Title)],
                    rows
                ),
            ];
        };
    }

    void AddUnlessZero(List<ListingRow> rows, ReadOnlySpan<int> key, object[] values)
    {
        if (key.IsEmpty || Array.Exists(values, value => value is not (0.0 or "")))
            rows.Add(new ListingRow(store.Labels.Texts(key), values));
        store.CheckSize(rows.Count, "entries", default);
    }

    Listing OfMembers(string title, TupleTable set) =>
        new(
            title,
            [.. Enumerable.Repeat("", set.Arity)],
            [],
            [.. Enumerable.Range(0, set.Count).Select(entry => new ListingRow(store.Labels.Texts(set.Tuples[entry]), []))]
        );

    Listing OfFamily(SetSymbol family)
    {
        var (state, rows) = (store[family], new List<ListingRow>());
        ForEachKey(
            family,
            state.FamilyKeys,
            family.IsDefined || family.Default is not null,
            key => AddUnlessZero(rows, key, [Joined(state.At(key, family.Span), store.Labels)])
        );
        return new Listing(family.Name, [], ["members"], rows);
    }

    Listing OfResults(Symbol symbol, Suffix[] suffixes, Span at)
    {
        var state = (ResultState)store[symbol];
        bool everywhere =
            symbol.IsDefined || (symbol is VariableSymbol && suffixes[0] is not (Suffix.L or Suffix.M))
            || suffixes[0] is Suffix.Dropped or Suffix.Ray;
        if (at.Source is not null && suffixes[0] is Suffix.L or Suffix.M)
            state.TableOf(suffixes[0], at);
        return OfEntries(
            symbol,
            [
                .. suffixes.Select(suffix =>
                    suffix == Suffix.M ? "marginal"
                    : suffix == Suffix.L ? "level"
                    : "value"
                ),
            ],
            [
                .. suffixes.Select(suffix =>
                    suffix is Suffix.L or Suffix.M && !symbol.IsDefined
                        ? (suffix == Suffix.L ? state.Levels : state.Marginals).At
                        : (Reader)(key => state.Read(suffix, key, at))
                ),
            ],
            state.Levels.Keys,
            everywhere
        );
    }

    Listing OfEntries(Symbol symbol, string[] columns, Reader[] readers, TupleTable stored, bool everywhere)
    {
        List<ListingRow> rows = [];
        bool holdsLabels = symbol is ParameterSymbol { Type: ParameterType.Symbolic };
        ForEachKey(
            symbol,
            stored,
            everywhere || symbol.Arity == 0,
            key =>
            {
                var values = new object[readers.Length];
                for (int k = 0; k < values.Length; k++)
                    values[k] = readers[k](key) is var value && holdsLabels ? store.Labels.Text((int)value) : value;
                AddUnlessZero(rows, key, values);
            }
        );
        return new Listing(symbol.Name, [], columns, rows);
    }

    /// <summary>Visits the stored keys, or the whole domain if entries that are not stored have values too.</summary>
    void ForEachKey(Symbol symbol, TupleTable stored, bool everywhere, Action<int[]> visit)
    {
        var (domain, compiler) = (symbol.Domain!, new Compiler(store));
        var key = compiler.Key(domain.KeyReads(symbol.Span));
        var walk =
            !everywhere || !domain.IsFinite
                ? null
                : new Walk(
                    compiler,
                    domain.Space,
                    Support.Anything,
                    () =>
                    {
                        key.Load();
                        visit(key.Labels);
                        return true;
                    }
                );
        if (walk is not null && !(walk.ExactCount() > store.Limits.Elements / 50))
        {
            walk.Run();
            return;
        }
        // A set may have shrunk since its members were given values.
        var check = store[symbol].Domain;
        foreach (int entry in check.InOrder(stored, entry => check.Holds(stored.Tuples[entry])))
        {
            stored.Tuples[entry].CopyTo(key.Labels);
            visit(key.Labels);
        }
    }
}
