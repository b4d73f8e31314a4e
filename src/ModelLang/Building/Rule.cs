using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Building;

/// <summary>What is behind a <see cref="Constraint"/>.</summary>
abstract record Rule
{
    /// <summary>The row as <c>.mdl</c> would write it.</summary>
    public abstract string Describe();

    /// <summary>The row with more terms on its left side, or null if it has no such side.</summary>
    public virtual Rule? Plus(Node terms) => null;
}

sealed record Compared(Node Left, Operator Relation, Node Right) : Rule
{
    public override string Describe()
    {
        string sign = Relation switch
        {
            Operator.LessOrEqual => "<=",
            Operator.GreaterOrEqual => ">=",
            Operator.Less => "<",
            Operator.Greater => ">",
            Operator.Equal => "=",
            _ => "<>",
        };
        return $"{Left.Describe()} {sign} {Right.Describe()}";
    }

    public override Rule Plus(Node terms) => this with { Left = new Total([Left, terms]) };
}

sealed record Enclosed(double Lower, Node Value, double Upper) : Rule
{
    public override string Describe() => $"{Numbers.Exact(Lower)} <= {Value.Describe()} <= {Numbers.Exact(Upper)}";

    public override Rule Plus(Node terms) => this with { Value = new Total([Value, terms]) };
}

sealed record Implied(Compared Premise, Rule Consequence) : Rule
{
    public override string Describe() => $"{Premise.Describe()} implies {Consequence.Describe()}";
}

sealed record Cycle(string[] Nodes, (string Tail, string Head, Node Chosen)[] Arcs) : Rule
{
    public override string Describe() =>
        $"circuit({string.Join(", ", Arcs.Select(arc => $"{arc.Tail} -> {arc.Head}: {arc.Chosen.Describe()}"))})";
}
