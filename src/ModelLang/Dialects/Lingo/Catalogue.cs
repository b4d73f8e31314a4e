using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Lingo;

/// <summary>Everything that a LINGO listing names, gathered before any of it is translated, since data may follow its use.</summary>
sealed class Catalogue
{
    const int MostPositions = 100;
    readonly Dictionary<string, Entity> entities = new(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<Entity> Entities => entities.Values;

    /// <summary>Submodels and procedures.</summary>
    public Dictionary<string, SectionLine> Sections { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Constraints, objectives and calls of domain functions.</summary>
    public List<Row> Rows { get; } = [];

    public Dictionary<string, Row> NamedRows { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The statements of <c>CALC</c> sections and procedures.</summary>
    public List<Row> Steps { get; } = [];

    public List<Solve> Solves { get; } = [];

    public Entity? Find(string name) => entities.GetValueOrDefault(name);

    public LingoSet Set(Name name) => Find(name.Text) as LingoSet ?? throw new DiagnosticException(
        PortingMessages.Undeclared(name.Span, name.Text, "set", entities.Values.OfType<LingoSet>().Select(set => set.Name.Text)));

    /// <summary>The quantity of this name. A name that nothing declares is a scalar.</summary>
    public Quantity Quantity(Name name) => (Find(name.Text) ?? (entities[name.Text] = new Quantity(name, null))) as Quantity
        ?? throw new DiagnosticException(PortingMessages.WrongKind(name.Span, $"the set {name.Text}", "an attribute or a scalar"));

    public LingoSet Declare(SetLine line)
    {
        var set = new LingoSet(line, [.. line.Parents.Select(Set)]);
        if (set.Primitives.Count > MostPositions || Depth(set) > MostPositions)
            throw new DiagnosticException(PortingMessages.TooDeep(line.Span, MostPositions));
        foreach (var entity in line.Attributes.Select(Entity (name) => new Quantity(name, set)).Prepend(set))
        {
            if (!entities.TryAdd(entity.Name.Text, entity))
                throw new DiagnosticException(PortingMessages.Redeclared(entity.Name.Span, entity.Name.Text));
        }
        set.Layouts.Add(line.Attributes.IsEmpty ? line.Layout : line.Layout with { BlankLineBefore = true });
        return set;

        static int Depth(LingoSet set) => 1 + set.Parents.Select(Depth).DefaultIfEmpty().Max();
    }

    public void Collect(Line line, ImmutableArray<LoopHead> loops, SectionLine? section, bool repeats = false)
    {
        if (line is RowLine statement)
            Add(new(statement, loops, section) { IsNested = repeats });
        else if (line is SectionLine { Name: { } name } named && !Sections.TryAdd(name.Text, named))
            throw new DiagnosticException(PortingMessages.Redeclared(name.Span, name.Text));
        foreach (var inner in line.Body)
        {
            Collect(inner, line is ForLine loop ? loops.Add(loop.Head) : loops, line as SectionLine ?? section,
                repeats || line is not SectionLine { Keyword: "CALC" });
        }
    }

    /// <summary>The quantities that a term reads, given the indices around it.</summary>
    public void Mentions(Term? term, ImmutableArray<LoopHead> loops, HashSet<Quantity> found)
    {
        if (term is null or NumberTerm or CallTerm { Function: "@SIZE" or "@INDEX" })
            return;
        if (term is NameTerm name && Resolve(name, loops) is { } quantity)
            found.Add(quantity);
        foreach (var part in term.Parts)
            Mentions(part, term is LoopTerm loop ? loops.Add(loop.Head) : loops, found);
    }

    public HashSet<Quantity> Mentions(IEnumerable<Row> rows)
    {
        HashSet<Quantity> found = [];
        foreach (var row in rows)
            Mentions(row.Line.Term, row.Loops, found);
        return found;
    }

    /// <summary>The quantity that a name stands for, unless it is an index, a set or a mistake.</summary>
    public Quantity? Resolve(NameTerm name, ImmutableArray<LoopHead> loops) => !name.IsBare ? Find(name.Name.Text) as Quantity
        : IsIndex(name, loops) || Find(name.Name.Text) is LingoSet ? null
        : Quantity(name.Name);

    public static bool IsIndex(Term term, ImmutableArray<LoopHead> loops) => term is NameTerm { IsBare: true } name
        && loops.Any(loop => loop.Indices.Any(index => index.Text.Equals(name.Name.Text, StringComparison.OrdinalIgnoreCase)));

    /// <summary>Whether a reference in these loops reaches every entry of its quantity exactly once.</summary>
    public bool Covers(NameTerm name, ImmutableArray<LoopHead> loops)
    {
        if (Resolve(name, loops) is not { } quantity
            || loops.Any(loop => loop.Condition is not null || Find(loop.Set.Text) is not LingoSet))
            return false;
        if (quantity.Set is not { } set)
            return loops.IsEmpty && name.IsBare;
        LingoSet[] over = [.. loops.Select(loop => Set(loop.Set))];
        string[] indices = [.. loops.SelectMany(loop => loop.Indices).Select(index => index.Text.ToUpperInvariant())];
        bool same = (over is [var only] && only == set)
            || (set.IsDense && over.All(part => part.IsDense) && over.SelectMany(part => part.Primitives).SequenceEqual(set.Primitives));
        return same && indices.Distinct().Count() == indices.Length && (name.IsBare
            ? over.Length == 1
            : name.Subscripts.Select(subscript => subscript is NameTerm { IsBare: true } index ? index.Name.Text.ToUpperInvariant() : "")
                .SequenceEqual(indices));
    }

    /// <summary>Whether the loops' indices can be told from an entry's subscripts, so that no two turns reach one entry.</summary>
    public bool Addresses(NameTerm target, Quantity quantity, ImmutableArray<LoopHead> loops) => target.IsBare
        ? quantity.Set is null ? loops.IsEmpty : loops is [var only] && Find(only.Set.Text) == quantity.Set
        : target.Subscripts.Length == quantity.Set?.Primitives.Count && loops.All(loop => !loop.Indices.IsEmpty)
            && loops.SelectMany(loop => loop.Indices).All(index => target.Subscripts.Any(subscript =>
                subscript is NameTerm { IsBare: true } name && name.Name.Text.Equals(index.Text, StringComparison.OrdinalIgnoreCase)));

    void Add(Row row)
    {
        bool step = row.Section is { Keyword: not "SUBMODEL" };
        (step ? Steps : Rows).Add(row);
        if (row.Line.Name is { } name)
            NamedRows.TryAdd(name.Text, row);
        if (step && row.Call is { Function: "@SOLVE" } solve)
            Solves.Add(new([.. solve.Arguments.Select(Submodel)], row.IsNested, solve));
    }

    SectionLine Submodel(Term term) =>
        term is NameTerm name && Sections.GetValueOrDefault(name.Name.Text) is { Keyword: "SUBMODEL" } submodel
        ? submodel
        : throw new DiagnosticException(PortingMessages.Undeclared(term.Span, term.Span.Text, "submodel", Sections.Keys));
}
