using ModelLang.Building;

namespace ModelLang;

/// <summary>One row of a model built in code. Comparing two <see cref="Linear"/> expressions gives one.</summary>
public class Constraint
{
    internal Constraint(Rule rule) => Rule = rule;

    internal Rule Rule { get; }

    /// <summary>The constraint that an expression lies within two limits.</summary>
    public static Constraint Between(double lower, Linear value, double upper) => new(new Enclosed(lower, value.Node, upper));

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
    /// <exception cref="InvalidOperationException">This is not a comparison, or the consequence is a circuit.</exception>
    public Constraint Implies(Constraint consequence) =>
        Rule is Compared premise && consequence.Rule is not Cycle
            ? new(new Implied(premise, consequence.Rule))
            : throw new InvalidOperationException("Only a comparison can imply, and a circuit cannot be implied.");

    /// <summary>The row as <c>.mdl</c> would write it, with the terms of each side merged.</summary>
    public override string ToString() => Rule.Describe();
}
