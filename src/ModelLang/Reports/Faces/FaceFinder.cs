using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Syntax;

namespace ModelLang.Reports.Faces;

/// <summary>Works out a model's face from its text alone, so that a change to a data file never changes the face.</summary>
sealed class FaceFinder
{
    const int MostNamedMembers = 100;
    readonly ILookup<Symbol, DataItem> data;
    readonly HashSet<Symbol> assigned;
    readonly Dictionary<SetSymbol, KeyType> keyTypes = [];

    FaceFinder(BoundProgram program)
    {
        var statements = Usage.Flatten(program.Statements);
        var given = statements.OfType<Load>().SelectMany(load => (load.Data ?? []).Select(item => (load.Symbol, Item: item)));
        data = given.ToLookup(each => each.Symbol, each => each.Item);
        assigned = [.. statements.Where(statement => statement is not Load).Select(Usage.Written).OfType<Symbol>()];
    }

    public static Face Of(BoundProgram program, string source)
    {
        var finder = new FaceFinder(program);
        // A name with a dot was made by a front end or the binder.
        Symbol[] symbols = [.. program.Symbols.Where(symbol => symbol is not ModelSymbol && !symbol.Name.Contains('.'))];
        var columns = symbols.OfType<ParameterSymbol>().Where(finder.IsColumn).ToLookup(WholeDomain, parameter => parameter.Name);
        FaceSymbol[] faces = [.. symbols.Select(symbol => finder.Describe(symbol) with { Columns = [.. columns[symbol]] })];
        return new Face(source, [.. finder.keyTypes.OrderBy(pair => pair.Key.Id).Select(pair => pair.Value)], faces);
    }

    static Symbol? WholeDomain(Symbol symbol) =>
        symbol.Domain!.Space is { Binders: [{ Source: SetRead { Keys: [] } set }], Conditions: [] } && set.Arity == symbol.Arity
            ? set.Symbol
            : null;

    /// <summary>The set that a set of single labels is declared or defined as a part of.</summary>
    static SetSymbol? Above(SetSymbol set) => set.Parent ?? (set.Definition is { } definition ? Holder(definition, 0) : null);

    static SetSymbol? Holder(BoundSet set, int position) =>
        set switch
        {
            SetRead { Symbol: { IsFamily: true } family } => Holder(family.FamilyWithin!, position),
            SetRead { Symbol: var named } => SetAt(named, position),
            SetOf made when made.Parts[position] is IndexRead index => Domain.SetBehind(index.Variable),
            SetChain { IsProduct: true } => SpaceBinder.DomainOf(set).SetAt(position),
            SetChain chain when chain.Operators.All(sign => sign is Operator.Diff or Operator.Inter) => Holder(chain.Operands[0], position),
            _ => null,
        };

    static SetSymbol? SetAt(Symbol symbol, int position)
    {
        if (symbol is SetSymbol { IsFamily: false, Arity: 1 } single)
            return single;
        if (position >= symbol.Arity)
            return Holder(((SetSymbol)symbol).FamilyWithin!, position - symbol.Arity);
        var key = symbol.Domain!.Keys[position];
        return Domain.SetBehind(key)
            ?? (key.Owner is { } binder ? Holder(binder.Source, binder.PositionOf(key)) : null)
            ?? (symbol is SetSymbol { IsFamily: false, Definition: { } definition } ? Holder(definition, position) : null);
    }

    /// <summary>The labels of an item, of a range only its ends; a null stands for those that the text does not show.</summary>
    static IEnumerable<string?> Labels(DataItem item) =>
        item switch
        {
            DataRows rows => [.. rows.Labels.Select(label => label.Text)],
            DataProduct { Key: [KeyLabel label] } => [label.Text],
            DataProduct { Key: [KeyRange range] } => [range.First, range.Last],
            _ => [null],
        };

    static bool IsWholeRange(BoundSet? set) =>
        set is NumberRange { First: Constant first, Step: null or Constant } range
        && double.IsInteger(first.Value)
        && double.IsInteger((range.Step as Constant)?.Value ?? 1);

    static string Summary(Symbol symbol, IEnumerable<string> indices)
    {
        string title = indices.Any() ? $"{symbol.Name}({string.Join(", ", indices)})" : symbol.Name;
        return $"{symbol.Kind} {title}{(string.IsNullOrWhiteSpace(symbol.Description) ? "" : $": {symbol.Description}")}";
    }

    bool IsColumn(ParameterSymbol parameter) => parameter.Type != ParameterType.Symbolic && IsInput(parameter);

    bool IsInput(Symbol symbol) =>
        symbol switch
        {
            SetSymbol { Definition: { } definition } => !definition.SymbolsRead().Any(),
            ParameterSymbol { Definition: { } definition } => !definition.SymbolsRead().Any(),
            SetSymbol or ParameterSymbol => data.Contains(symbol) || !assigned.Contains(symbol),
            _ => false,
        };

    FaceSymbol Describe(Symbol symbol)
    {
        var kind = symbol switch
        {
            SetSymbol set => set.IsFamily ? FaceKind.Family : FaceKind.Set,
            ParameterSymbol parameter => parameter.Type == ParameterType.Symbolic ? FaceKind.SymbolicParameter : FaceKind.Parameter,
            EquationSymbol => FaceKind.Equation,
            _ => symbol.IsDefined ? FaceKind.Derived : FaceKind.Variable,
        };
        int arity = symbol.Arity + (kind == FaceKind.Family ? ((SetSymbol)symbol).MemberArity : 0);
        SetSymbol?[] sets = [.. Enumerable.Range(0, arity).Select(position => SetAt(symbol, position))];
        var indices = sets is [var only] && only == symbol ? [] : sets.Select(set => set?.Name ?? "*");
        return new FaceSymbol(symbol.Name, Summary(symbol, indices), kind, Array.ConvertAll(sets, KeyTypeOf), IsInput(symbol));
    }

    KeyType? KeyTypeOf(SetSymbol? set)
    {
        if (set is null)
            return null;
        HashSet<SetSymbol> passed = [set];
        while (Above(set) is { } above && passed.Add(above))
            set = above;
        if (keyTypes.TryGetValue(set, out var known))
            return known;
        var (labels, pool) = (data[set].SelectMany(Labels).ToList(), new LabelPool());
        bool isWhole = IsWholeRange(set.Definition)
            || (labels.Count > 0 && labels.TrueForAll(label => label is not null && LabelPool.IsWhole(pool.Find(label))));
        bool namesMembers = labels.Count <= MostNamedMembers && data[set].All(item => item is not DataProduct { Key: [KeyRange] });
        return keyTypes[set] = new KeyType(set.Name, Summary(set, []), isWhole, namesMembers ? [.. labels.OfType<string>()] : []);
    }
}
