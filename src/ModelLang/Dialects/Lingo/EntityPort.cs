using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Lingo;

/// <summary>Declares sets and quantities in the port, each with its data, and after whatever it depends on.</summary>
sealed class EntityPort(Porter porter)
{
    /// <summary>Scalar variables that depend on nothing. They are declared together, before the first row.</summary>
    public List<VariableDeclaration> Scalars { get; } = [];

    public DomainPort Domains { get; } = new(porter);

    public Reference Refer(Entity entity, Span at, ImmutableArray<Expression> key = default)
    {
        Declare(entity);
        return Trees.Refer(entity.Port!, at, key.IsDefault ? [] : key);
    }

    public string Name(Entity entity) =>
        entity.Port ??= porter.Names.Claim(entity.Name.Text, entity is Quantity quantity ? quantity.IsKnown ? "param" : "var" : "set");

    public void Declare(Entity entity)
    {
        if (entity.IsDeclared)
            return;
        entity.IsDeclared = true;
        using var level = porter.Nesting.Enter(entity.Name.Span);
        var name = entity.Name with { Text = Name(entity) };
        List<Statement> statements = entity switch
        {
            Quantity { IsKnown: true } known => Parameter(known, name),
            Quantity unknown => Variable(unknown, name),
            _ => Set((LingoSet)entity, name),
        };
        if (entity.Layouts.Count == 0 && statements is [VariableDeclaration { Domain: null } scalar] && IsPlain(scalar.Lower)
            && IsPlain(scalar.Upper))
        {
            Scalars.Add(scalar);
            return;
        }
        var layout = entity.Layouts.Aggregate(Layout.None, (all, next) => all.Join(next));
        porter.Output.AddRange(layout.Apply(statements).Select((statement, place) =>
            statement with { BlankLineBefore = place == 0 && (layout.BlankLineBefore || statement.BlankLineBefore) }));

        static bool IsPlain(Expression? bound) => bound is null || ValueOf(bound) is not null;
    }

    /// <summary>Fixes an entry of a variable, in a way that <c>@RELEASE</c> can undo and that no bound overrides.</summary>
    public static IEnumerable<Statement> Fix(Quantity variable, IndexList? over, Reference entry, Expression value) =>
        variable.IsReleased || variable.HasLooseRules
        ? [Assign(over, entry.With(Suffix.L), value), Assign(over, entry.With(Suffix.Held), true)]
        : [Assign(over, entry.With(Suffix.Fx), value)];

    public IndexList? Domain(Quantity quantity) =>
        quantity.Set is not { } set ? null : Domain(set.IsDense ? set.Primitives : [set], quantity.Name.Span);

    IndexList Domain(IEnumerable<LingoSet> sets, Span at) => new([.. sets.Select(set => Refer(set, at))], null, at);

    List<Statement> Set(LingoSet set, Name name)
    {
        var (declaration, at) = (new SetDeclaration(name, name.Span), name.Span);
        if (set.File is { } file)
            return [declaration with { Domain = set.IsPrimitive ? null : Domain(set.Parents, at), Data = [file] }];
        if (set.Last is { } last)
            return [declaration with { Definition = new RangeExpression(Number(1, at), porter.Terms.Value(last, Frame.Calc), null, at) }];
        if (set.Range is { } range)
            return [declaration with { Data = [new DataProduct([range], null, null, at)] }];
        if (set.HasMembers)
        {
            var members = new DataEntries(set.Primitives.Count, at);
            foreach (int[] member in porter.Constants.Members(set, at))
                members.Add(Key(set, member, at));
            return [declaration with { Domain = set.IsPrimitive ? null : Domain(set.Parents, at), Data = members.ToItems(false) }];
        }
        if (set.IsPrimitive)
            throw new DiagnosticException(LingoMessages.NoMembers(at, set.Name.Text));
        if (set.Filter is null)
            return [declaration with { Definition = Join(Operator.Cross, set.Parents.Select(parent => Refer(parent, at))) }];
        var over = porter.Indices.Bind(set.Parents.Select(parent => new LoopHead(parent.Name, [], null)), Frame.Calc);
        Position[] positions =
            [.. over.Inner.Positions.Select((position, place) => position with { Name = FormattableString.Invariant($"&{place + 1}") })];
        var list = over.List with { Condition = porter.Terms.Value(set.Filter, over.Inner.With(set, positions) with { InModel = true }) };
        var picked = porter.Names.Reduce(ReductionKind.SetOf, list, Tuple([.. positions.Select(position => position.Label)], at), at);

        // LINGO picks the members once, so they must not follow a later assignment.
        return porter.Catalogue.Mentions([new(new(null, null, set.Filter, at), [], null)]).Any(quantity => quantity.Assignments.Count > 0)
            ? [declaration with { Domain = Domain(set.Parents, at) }, Assign(null, Trees.Refer(name.Text, at), picked)]
            : [declaration with { Definition = picked }];
    }

    static DataLabel[] Key(LingoSet set, int[] member, Span at)
    {
        var key = new DataLabel[member.Length];
        for (int place = 0; place < key.Length; place++)
            key[place] = new(set.Primitives[place].Label(member[place]), at.Start);
        return key;
    }

    List<Statement> Parameter(Quantity quantity, Name name) => quantity.Definitions.Count > 0
        ? new DefinitionPort(porter, quantity, name).Translate()
        : quantity.File is { } file ? Read(quantity, name, file, quantity.Values!, blank: null)
        : [Data(quantity, name, quantity.Values ?? [double.NaN])];

    /// <summary>A parameter that reads a workbook. One cell for a whole attribute goes through a scalar.</summary>
    List<Statement> Read(Quantity quantity, Name name, DataFile file, double[] values, double? blank)
    {
        var at = name.Span;
        var scalar = new ParameterDeclaration(ParameterKeyword.Scalar, name, at)
        {
            Data = [file],
            Default = blank is null ? null : Number(blank.Value, at),
            IsRequired = blank is null && Array.Exists(values, double.IsNaN),
        };
        var indexed = scalar with { Keyword = ParameterKeyword.Parameter, Domain = Domain(quantity) };
        if (quantity.Set is null || values.Length > 1)
            return [quantity.Set is null ? scalar : indexed];
        string common = porter.Names.Claim($"{name.Text}_all", "param");
        return [scalar with { Name = new(common, at) },
            indexed with { Data = null, IsRequired = false, Default = Trees.Refer(common, at) }];
    }

    /// <summary>Gives a variable the filled cells of a workbook, through a parameter that is <c>na</c> for the others.</summary>
    List<Statement> FromCells(Quantity variable, string purpose, DataFile file, double[] values,
        Func<IndexList, Reference, Expression, IEnumerable<Statement>> assign)
    {
        var (at, all) = (variable.Name.Span, porter.Indices.Whole(variable, Frame.Calc));
        var given = Trees.Refer(porter.Names.Claim($"{variable.Port}_{purpose}", "param"), at, all.Key);
        var filled = all.List with { Condition = Binary(given, Operator.NotEqual, Number(Numbers.Na, at)) };
        return [.. Read(variable, given.Name, file, values, Numbers.Na),
            .. assign(filled, Trees.Refer(variable.Port!, at, all.Key), given)];
    }

    /// <summary>A parameter with these values. One value for all is its default, and an entry with no value is an error to read.</summary>
    ParameterDeclaration Data(Quantity quantity, Name name, double[] values)
    {
        var at = quantity.Name.Span;
        var declaration = new ParameterDeclaration(quantity.Set is null ? ParameterKeyword.Scalar : ParameterKeyword.Parameter, name, at)
        {
            Domain = Domain(quantity),
            IsRequired = Array.Exists(values, double.IsNaN),
        };
        if (values is [var only] && (quantity.Set is not null || declaration.IsRequired))
            return declaration.IsRequired ? declaration : declaration with { Default = Number(only, at) };
        var entries = new DataEntries(quantity.Set?.Primitives.Count ?? 0, at, values.Length);
        foreach (var (key, value) in Entries(quantity, values))
            entries.Add(key, value);
        var items = entries.ToItems(preferTable: quantity.Set?.IsDense == true);
        return declaration with { Data = items, Keyword = items is [DataTable] ? ParameterKeyword.Table : declaration.Keyword };
    }

    IEnumerable<(DataLabel[] Key, double Value)> Entries(Quantity quantity, double[] values) =>
        (quantity.Set is { } set
            ? porter.Constants.Members(set, quantity.Name.Span).Select(member => Key(set, member, quantity.Name.Span))
            : [[]])
        .Zip(values).Where(entry => !double.IsNaN(entry.Second));

    List<Statement> Variable(Quantity quantity, Name name)
    {
        var at = name.Span;
        List<Statement> statements = [Domains.Declare(quantity, name)];
        if (quantity.StartFile is { } starts)
            statements.AddRange(FromCells(quantity, "start", starts, quantity.Start!, (over, entry, value) =>
                [Assign(over, entry.With(Suffix.L), value)]));
        else if (quantity.Start is { } start && !Array.TrueForAll(start, double.IsNaN)
            && porter.Indices.Whole(quantity, Frame.Calc) is var all)
        {
            var levels = Data(quantity, name with { Text = porter.Names.Claim($"{name.Text}_start", "param") },
                start) with
            { IsRequired = false };
            statements.AddRange(start.Length == 1 ? [] : [levels]);
            statements.Add(Assign(all.List, Trees.Refer(name.Text, at, all.Key).With(Suffix.L),
                start is [var level] ? Number(level, at) : Trees.Refer(levels.Name.Text, at, all.Key)));
        }
        if (quantity.File is { } file)
            statements.AddRange(FromCells(quantity, "given", file, quantity.Values!, (over, entry, value) =>
                Fix(quantity, over, entry, value)));
        else if (quantity.Values is [var value] && !double.IsNaN(value) && porter.Indices.Whole(quantity, Frame.Calc) is var every)
            statements.AddRange(Fix(quantity, every.List, Trees.Refer(name.Text, at, every.Key), Number(value, at)));
        else if (quantity.Values is { } values)
        {
            statements.AddRange(Entries(quantity, values).SelectMany(entry =>
                Fix(quantity, null, Trees.Refer(name.Text, at, [.. entry.Key.Select(label => new TextLiteral(label.Text, at))]),
                    Number(entry.Value, at))));
        }
        return statements;
    }
}
