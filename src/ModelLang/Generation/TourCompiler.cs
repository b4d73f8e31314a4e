using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Evaluation;
using ModelLang.Evaluation.Planning;
using ModelLang.Problems;

namespace ModelLang.Generation;

/// <summary>Compiles a <c>circuit</c>: its arcs, and as its nodes all members of the sets that the tail and the head come from.</summary>
sealed class TourCompiler
{
    readonly RowWriter writer;
    readonly Tour tour;
    readonly (Func<TupleTable> Members, int Position)[] origins;
    readonly Walk walk;
    readonly List<CircuitArc> arcs = [];
    TupleTable nodes = new(1);

    public TourCompiler(RowWriter writer, LinearCompiler linear, Tour tour)
    {
        (this.writer, this.tour) = (writer, tour);
        IndexVariable[] ends = [.. tour.Space.Variables];
        var outer = tour.FreeVariables();
        origins = [.. ends.Select(end => Origin(end, outer)).Where(origin => origin.Set is not null).Select(origin => (linear.Values.Sets.Members(origin.Set!), origin.Position))];
        var (slots, chosen) = (linear.Values.SlotsOf(ends), linear.Compile(tour.Arc));
        walk = new Walk(linear.Values, tour.Space, Support.Anything, () =>
        {
            var (tail, head, form) = (nodes.Add([slots[0].Label]), nodes.Add([slots[1].Label]), writer.Form(chosen));
            if (form.Columns.Length > 0 || form.Constant != 0)
                arcs.Add(new CircuitArc(tail, head, form));
            return true;
        });
    }

    public bool Write(EntryName name)
    {
        nodes = new TupleTable(1);
        arcs.Clear();
        foreach (var (members, position) in origins)
        {
            var set = members();
            for (int entry = 0; entry < set.Count; entry++)
                nodes.Add([set.Tuples.Label(entry, position)]);
        }
        walk.Run();
        if (nodes.Count == 0)
            return false;
        int row = writer.Problem.EndRow(name, double.NegativeInfinity, double.PositiveInfinity);
        writer.Problem.Circuits.Add(new Circuit(row, [.. Enumerable.Range(0, nodes.Count).Select(node => nodes.Tuples.Label(node, 0))], [.. arcs], tour.Span));
        return true;
    }

    /// <summary>
    /// Follows an index back through the domains and definitions of tuple sets to a set of single labels. Where the trail ends, the
    /// labels at the index's position will do. A set that changes with the other end of the arc gives nothing but its arcs.
    /// </summary>
    static (BoundSet? Set, int Position) Origin(IndexVariable index, HashSet<IndexVariable> outer)
    {
        var (source, position) = (index.Owner!.Source, index.Owner.PositionOf(index));
        var set = index.Home ?? source;
        List<IndexVariable?> trail = set switch
        {
            SetRead { Symbol: { IsFamily: true, FamilyWithin: var within } } when !outer.IsSupersetOf(set.FreeVariables()) => [SpaceBinder.DomainOf(within!).Keys[position]],
            { Arity: 1 } => [],
            SetRead { Symbol: { IsFamily: false } named } => [named.Domain!.Keys[position], ((named.Definition as SetOf)?.Parts[position] as IndexRead)?.Variable],
            SetOf made => [(made.Parts[position] as IndexRead)?.Variable],
            _ => [],
        };
        foreach (var earlier in trail.OfType<IndexVariable>())
        {
            if (Origin(earlier, outer) is { Set: not null } found)
                return found;
        }
        bool sliced = index.Home is null && index.Owner.Pattern.Length > index.Owner.Variables.Length;
        return set is AnyLabels || sliced || !outer.IsSupersetOf(set.FreeVariables()) ? (null, 0) : (set, index.Home is null ? position : 0);
    }
}
