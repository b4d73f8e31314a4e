using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Evaluation.Planning;
using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Generation;

/// <summary>Compiles a <c>circuit</c>: its arcs, and as its nodes all members of the sets that the tail and the head come from.</summary>
sealed class TourCompiler(RowWriter writer, LinearCompiler linear)
{
    readonly List<CircuitArc> arcs = [];
    TupleTable nodes = new(1);

    public Func<EntryName, bool> Compile(Tour tour)
    {
        IndexVariable[] ends = [.. tour.Space.Variables];
        var outer = tour.FreeVariables();
        var origins = ends.Select(end => Origin(end, outer))
            .Where(origin => origin.Set is not null)
            .Select(origin => (Members: linear.Values.Sets.Members(origin.Set!), origin.Position))
            .ToList();
        var (slots, chosen) = (linear.Values.SlotsOf(ends), linear.Compile(tour.Arc));
        var walk = new Walk(linear.Values, tour.Space, Support.Anything, () => AddArc(slots[0].Label, slots[1].Label, chosen));
        return name =>
            Write(
                name,
                tour.Span,
                () =>
                {
                    foreach (int node in origins.SelectMany(origin => origin.Members().Tuples.Column(origin.Position)))
                        nodes.Add([node]);
                    walk.Run();
                }
            );
    }

    public Func<EntryName, bool> Compile(ListedTour tour) =>
        name =>
            Write(
                name,
                tour.Span,
                () =>
                {
                    var labels = linear.Values.Store.Labels;
                    foreach (int node in labels.Intern(tour.Nodes))
                        nodes.Add([node]);
                    foreach (var (tail, head, chosen) in tour.Arcs)
                        AddArc(labels.Intern(tail), labels.Intern(head), linear.Compile(chosen));
                }
            );

    bool AddArc(int tail, int head, Action<double> chosen)
    {
        var arc = new CircuitArc(nodes.Add([tail]), nodes.Add([head]), writer.Form(chosen));
        if (arc.Chosen.Columns.Length > 0 || arc.Chosen.Constant != 0)
            arcs.Add(arc);
        return true;
    }

    bool Write(EntryName name, Span at, Action collect)
    {
        nodes = new TupleTable(1);
        arcs.Clear();
        collect();
        if (nodes.Count == 0)
            return false;
        int row = writer.Problem.EndRow(name, double.NegativeInfinity, double.PositiveInfinity);
        writer.Problem.Circuits.Add(new Circuit(row, nodes.Tuples.Column(0), [.. arcs], at));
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
            SetRead { Symbol: { IsFamily: true, FamilyWithin: var within } } when !outer.IsSupersetOf(set.FreeVariables()) =>
            [
                SpaceBinder.DomainOf(within!).Keys[position],
            ],
            { Arity: 1 } => [],
            SetRead { Symbol: { IsFamily: false } named } =>
            [
                named.Domain!.Keys[position],
                ((named.Definition as SetOf)?.Parts[position] as IndexRead)?.Variable,
            ],
            SetOf made => [(made.Parts[position] as IndexRead)?.Variable],
            _ => [],
        };
        foreach (var earlier in trail.OfType<IndexVariable>())
        {
            if (Origin(earlier, outer) is { Set: not null } found)
                return found;
        }
        bool sliced = index.Home is null && index.Owner.Pattern.Length > index.Owner.Variables.Length;
        return set is AnyLabels || sliced || !outer.IsSupersetOf(set.FreeVariables())
            ? (null, 0)
            : (set, index.Home is null ? position : 0);
    }
}
