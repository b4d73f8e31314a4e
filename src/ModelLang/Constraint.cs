using ModelLang.Building;

namespace ModelLang;

/// <summary>One row of a model built in code. Comparing two <see cref="Linear"/> expressions gives one.</summary>
public class Constraint
{
    internal Constraint(Rule rule) => Rule = rule;

    internal Rule Rule { get; }

    internal Rule AsPart => Rule is Cycle ? throw new InvalidOperationException("A circuit cannot be a part of other logic.") : Rule;

    /// <summary>The constraint that an expression lies within two limits.</summary>
    public static Constraint Between(double lower, Linear value, double upper) => new(new Enclosed(lower, value.Node, upper));

    /// <summary>The constraint that an expression lies between two others. It takes no binary.</summary>
    public static Constraint Between(Linear lower, Linear value, Linear upper) => (value >= lower) & (value <= upper);

    /// <summary>The constraint that all of some constraints hold.</summary>
    /// <exception cref="InvalidOperationException">One of them is a circuit.</exception>
    public static Constraint All(params IEnumerable<Constraint> parts) =>
        new(new Joined(NeedsAll: true, [.. parts.Select(part => part.AsPart)]));

    /// <summary>The constraint that at least one of some constraints holds.</summary>
    /// <exception cref="InvalidOperationException">One of them is a circuit.</exception>
    public static Constraint Any(params IEnumerable<Constraint> parts) =>
        new(new Joined(NeedsAll: false, [.. parts.Select(part => part.AsPart)]));

    /// <summary>The constraint that no two of some whole-valued expressions are equal.</summary>
    public static Constraint AllDifferent(params IEnumerable<Linear> values) => new(new Different([.. values.Select(value => value.Node)]));

    /// <summary>The constraint that both hold.</summary>
    public static Constraint operator &(Constraint left, Constraint right) => All(left, right);

    /// <summary>The constraint that at least one of the two holds.</summary>
    public static Constraint operator |(Constraint left, Constraint right) => Any(left, right);

    /// <summary>The constraint that another does not hold. It must compare whole-valued expressions.</summary>
    public static Constraint operator !(Constraint denied) => new(new Denied(denied.AsPart));

    /// <summary>
    /// The constraint that the chosen arcs form one cycle through the nodes. A node whose arc to itself is chosen is skipped, and a node
    /// with no such arc must be visited.
    /// </summary>
    /// <exception cref="ArgumentException">A node is a tuple, or an arc has an end that is not a node.</exception>
    public static Constraint Circuit<TNode>(
        IndexSet<TNode> nodes,
        IEnumerable<(TNode Tail, TNode Head)> arcs,
        Func<TNode, TNode, Linear> chosen
    )
    {
        return new(
            new Cycle(
                [.. nodes.Select(Label)],
                [.. arcs.Select(arc => (Label(arc.Tail), Label(arc.Head), chosen(arc.Tail, arc.Head).Node))]
            )
        );

        string Label(TNode node) =>
            nodes.LabelsOf(node) is [var label]
                ? label
                : throw new ArgumentException($"{node} is not a single label among the nodes of the circuit.", nameof(arcs));
    }

    /// <summary>The constraint that another holds whenever this one does. This one must compare whole-valued expressions.</summary>
    /// <exception cref="InvalidOperationException">One of the two is a circuit.</exception>
    public Constraint Implies(Constraint consequence) => new(new Implied(AsPart, consequence.AsPart));

    /// <summary>The row as <c>.mdl</c> would write it, with the terms of each side merged.</summary>
    public override string ToString() => Rule.Describe();
}
