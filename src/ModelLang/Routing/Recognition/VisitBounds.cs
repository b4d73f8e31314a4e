using ModelLang.Problems;

namespace ModelLang.Routing.Recognition;

/// <summary>
/// The bounds that a column has when a vehicle visits a customer. A window is often written so, as <c>opens · visit ≤ time</c>, and so is
/// what a vehicle leaves there.
/// </summary>
sealed class VisitBounds
{
    readonly Rules rules;
    readonly Dictionary<(int Column, int Node, int Vehicle), Interval> narrowed = [];
    readonly Dictionary<(int Column, int Node, int Vehicle), List<Rule>> windows = [];

    public VisitBounds(Rules rules, Degrees degrees)
    {
        this.rules = rules;
        foreach (var rule in rules.All)
        {
            if (rule is not { Conditions: [], OnArcs.Columns.Length: > 0, Rest.Columns.Length: 1 or 2 })
                continue;
            bool isOfVisit = !rule.OnArcs.Values.AsSpan().ContainsAnyExcept(rule.OnArcs.Values[0]);
            if (isOfVisit && degrees.VisitOf(rule.OnArcs.Columns) is { } node)
                Read(rule, node);
        }
    }

    public Interval When(Arc arc, int column) => At(arc.Tail, arc.Vehicle, column).Intersect(At(arc.Head, arc.Vehicle, column));

    public Interval At(int node, int vehicle, int column) =>
        rules.BoundsOf(column).Intersect(narrowed.GetValueOrDefault((column, node, vehicle), Interval.All));

    /// <summary>Notes that a resource has taken these bounds as its own.</summary>
    public void MarkRead(int node, int vehicle, int column) =>
        windows.GetValueOrDefault((column, node, vehicle))?.ForEach(rule => rule.IsRead = true);

    void Read(Rule rule, int node)
    {
        var left = rule.Sides - rule.OnArcs.Values[0];
        foreach (var (column, value) in rule.Rest.Columns.Zip(rule.Rest.Values))
        {
            var others = rules.RangeOf(rule.Rest - value * LinearForm.Of(column));
            var key = (column, node, rules.Arcs[rule.OnArcs.Columns[0]].Vehicle);
            narrowed[key] = narrowed.GetValueOrDefault(key, Interval.All).Intersect(1 / value * (left + -1 * others));
            if (rule.Rest.Columns.Length == 1)
                windows[key] = [.. windows.GetValueOrDefault(key, []), rule];
        }
    }
}
