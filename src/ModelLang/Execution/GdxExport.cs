using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Formats.Gdx;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Execution;

/// <summary>Makes a GDX file of symbols as they are now.</summary>
sealed class GdxExport(Store store, Span at)
{
    /// <summary>An equation's subtype is this plus 0, 1, 2 or 3, for <c>=</c>, <c>&gt;=</c>, <c>&lt;=</c> and none.</summary>
    const int FirstEquationType = 53;

    readonly List<GdxRecords> symbols = [];

    /// <summary>The sets whose order the file should keep: those in it, and those in its domains.</summary>
    readonly List<SetSymbol> sets = [];

    /// <summary>Adds every symbol that has values. A definition whose data is missing has none.</summary>
    public void AddAll(IEnumerable<Symbol> all)
    {
        foreach (var symbol in all.Where(symbol => symbol is not ModelSymbol))
        {
            try
            {
                Add(symbol.Name, symbol, null);
            }
            catch (DiagnosticException missing) when (missing.Diagnostic.Code == EvaluationMessages.MissingEntryCode)
            {
                // It is left out, as it is from the other forms of results.
            }
        }
    }

    /// <summary>Adds a whole symbol, or one suffix of it as a parameter.</summary>
    public void Add(string name, Symbol symbol, Suffix? suffix)
    {
        var records = symbol is SetSymbol set ? OfSet(name, set)
            : symbol is ParameterSymbol || suffix is not null ? OfValues(name, symbol, suffix)
            : OfResults(name, symbol);
        sets.AddRange(symbol is SetSymbol { IsFamily: false, Arity: 1 } own ? [own] : []);
        sets.AddRange(Enumerable.Range(0, symbol.Arity).Select(symbol.Domain!.SetAt).OfType<SetSymbol>().Where(each => each.Arity == 1));
        Keep(records);
    }

    public void Add(string name, double value)
    {
        var records = new GdxRecords(new(name, GdxKind.Parameter, 0));
        records.Keys.Add([]);
        records.Values.Add(value);
        Keep(records);
    }

    public void AddAlias(string name, SetSymbol set)
    {
        int place = symbols.FindIndex(records => records.Symbol.Name == set.Name) + 1;
        if (place > 0)
            Keep(new(new(name, GdxKind.Alias, set.Arity) { Subtype = place, Description = $"Aliased with {set.Name}" }));
    }

    public byte[] ToBytes()
    {
        var ordered = sets.Distinct().Select(set => (set.Name, Labels: store[set].Members.Tuples.Column(0))).ToList();
        var used = symbols.SelectMany(records => Enumerable.Range(0, records.Keys.Arity).SelectMany(records.Keys.Column));
        List<int> labels = [.. LabelSequence.Merge(ordered.Select(set => set.Labels)).Concat(used).Distinct()];
        var places = labels.Index().ToDictionary(label => label.Item, label => label.Index);
        foreach (var (name, members) in ordered)
        {
            bool isSaved = symbols.Exists(records => records.Symbol.Name == name);
            if (isSaved && members.Zip(members.Skip(1)).Any(pair => places[pair.First] > places[pair.Second]))
                store.Diagnostics.Add(GdxMessages.OrderLost(at, name));
        }

        foreach (var keys in symbols.Select(records => records.Keys))
        {
            for (int record = 0; record < keys.Count; record++)
            {
                for (int position = 0; position < keys.Arity; position++)
                    keys.Overwrite(record, position, places[keys.Label(record, position)]);
            }
        }

        return GdxWriter.Write(labels.ConvertAll(store.Labels.Text), symbols, at);
    }

    static GdxSymbol Describe(string name, GdxKind kind, Symbol symbol, int dimension) => new(name, kind, dimension)
    {
        Description = symbol.Description ?? "",
        Domain = [.. Enumerable.Range(0, dimension)
            .Select(position => position < symbol.Arity && symbol.Domain!.SetAt(position) is { Arity: 1 } set ? set.Name : "*")],
    };

    void Keep(GdxRecords records)
    {
        if (symbols.Exists(other => other.Symbol.Name.Equals(records.Symbol.Name, StringComparison.OrdinalIgnoreCase)))
            throw new DiagnosticException(GdxMessages.SavedTwice(at, records.Symbol.Name));
        symbols.Add(records);
    }

    /// <summary>A family of sets becomes one set of each key followed by each of its members.</summary>
    GdxRecords OfSet(string name, SetSymbol set)
    {
        var state = store[set];
        int dimension = set.IsFamily ? set.Arity + set.MemberArity : set.Arity;
        var records = new GdxRecords(Describe(name, GdxKind.Set, set, dimension) with { Subtype = set.IsSingleton ? 1 : 0 });
        IEnumerable<int[]> keys = set.IsFamily
            ? new Listings(store).Of(set, null, at).Rows.Select(row => store.Labels.Intern(row.Index))
            : [[]];
        foreach (int[] key in keys)
        {
            var members = set.IsFamily ? state.At(key, at) : state.Members;
            for (int member = 0; member < members.Count; member++)
            {
                int record = records.Keys.Add([.. key, .. members.Tuples[member]]);
                if (state.Descriptions.Count > 0
                    && state.Descriptions.TryGetValue(store.Labels.Entry("", records.Keys[record]), out string? text))
                    records.Texts[record] = text;
            }
        }

        return records;
    }

    /// <summary>A symbolic parameter becomes a set, with each value as its member's description.</summary>
    GdxRecords OfValues(string name, Symbol symbol, Suffix? suffix)
    {
        var kind = symbol is ParameterSymbol { Type: ParameterType.Symbolic } ? GdxKind.Set : GdxKind.Parameter;
        var records = new GdxRecords(Describe(name, kind, symbol, symbol.Arity));
        foreach (var row in new Listings(store).Of(symbol, suffix, at).Rows)
        {
            int record = records.Keys.Add(store.Labels.Intern(row.Index));
            if (row.Values[0] is double value)
                records.Values.Add(value);
            else
                records.Texts[record] = (string)row.Values[0];
        }

        return records;
    }

    GdxRecords OfResults(string name, Symbol symbol)
    {
        var state = (ResultState)store[symbol];
        if (store.ResultsAreWithheld)
            throw new ResultsNeededException();
        var keys = KeysOf(symbol, state);
        var kind = symbol is VariableSymbol ? GdxKind.Variable : GdxKind.Equation;
        int subtype = symbol is VariableSymbol variable ? TypeOf(variable.Type) : TypeOf(state, keys);
        var records = new GdxRecords(Describe(name, kind, symbol, symbol.Arity) with { Subtype = subtype });
        for (int entry = 0; entry < keys.Count; entry++)
        {
            var key = keys.Tuples[entry];
            if (!state.Domain.Holds(key))
                continue;
            double level = symbol.IsDefined ? state.Read(Suffix.L, key, at) : state.Levels.At(key);
            records.Keys.Add(key);
            records.Values.AddRange([level, state.Marginals.At(key), state.Lower(key), state.Upper(key), 1]);
        }

        return records;
    }

    /// <summary>The entries that a solve or an assignment has touched.</summary>
    TupleTable KeysOf(Symbol symbol, ResultState state)
    {
        var keys = state.Levels.Keys.Copy();
        if (symbol.Arity == 0 && state is VariableState)
            keys.Add([]);
        foreach (var row in symbol.IsDefined ? new Listings(store).Of(symbol, null, at).Rows : [])
            keys.Add(store.Labels.Intern(row.Index));
        foreach (var bounds in state is VariableState variable ? new[] { variable.AssignedLower, variable.AssignedUpper } : [])
        {
            for (int entry = 0; entry < bounds?.Keys.Count; entry++)
                keys.Add(bounds.Keys.Tuples[entry]);
        }

        return keys;
    }

    static int TypeOf(VariableType type) => type switch
    {
        VariableType.Binary => 1,
        VariableType.Integer => 2,
        VariableType.Positive => 3,
        VariableType.Negative => 4,
        VariableType.Sos1 => 6,
        VariableType.Sos2 => 7,
        VariableType.SemiContinuous => 8,
        VariableType.SemiInteger => 9,
        _ => 5,
    };

    static int TypeOf(ResultState rows, TupleTable keys) => FirstEquationType + (keys.Count == 0 ? 0
        : (double.IsFinite(rows.Lower(keys.Tuples[0])), double.IsFinite(rows.Upper(keys.Tuples[0]))) switch
        {
            (true, true) => 0,
            (true, false) => 1,
            (false, true) => 2,
            _ => 3,
        });
}
