using ModelLang.Evaluation;
using ModelLang.Problems;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Building;

/// <summary>What is behind a <see cref="Constraint"/>.</summary>
abstract record Rule
{
    /// <summary>The row as <c>.mdl</c> would write it.</summary>
    public abstract string Describe();

    /// <summary>Whether it holds in a solution. A circuit cannot be counted, so it is never asked.</summary>
    public virtual bool Holds(Levels level) => true;

    /// <summary>As a part of other logic.</summary>
    public string Bracketed() => this is Joined or Implied ? $"({Describe()})" : Describe();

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

    public override bool Holds(Levels level) => TestCompiler.Holds(Relation, Claim.Compare(Left.Value(level), Right.Value(level)));

    public override Rule Plus(Node terms) => this with { Left = new Total([Left, terms]) };
}

sealed record Enclosed(double Lower, Node Value, double Upper) : Rule
{
    public override string Describe() => $"{Numbers.Exact(Lower)} <= {Value.Describe()} <= {Numbers.Exact(Upper)}";

    public override bool Holds(Levels level) =>
        Claim.Compare(Value.Value(level), Lower) >= 0 && Claim.Compare(Value.Value(level), Upper) <= 0;

    public override Rule Plus(Node terms) => this with { Value = new Total([Value, terms]) };
}

sealed record Implied(Rule Premise, Rule Consequence) : Rule
{
    public override string Describe() =>
        $"{(Premise is Implied ? Premise.Bracketed() : Premise.Describe())} implies {Consequence.Describe()}";

    public override bool Holds(Levels level) => !Premise.Holds(level) || Consequence.Holds(level);
}

sealed record Joined(bool NeedsAll, Rule[] Parts) : Rule
{
    /// <summary>
    /// The parts, with those of nested rules of the same kind. A rule built with <c>|=</c> in a loop nests without limit.
    /// </summary>
    public IEnumerable<Rule> Flat()
    {
        for (Stack<Rule> pending = new([this]); pending.TryPop(out var rule);)
        {
            if (rule is not Joined same || same.NeedsAll != NeedsAll)
            {
                yield return rule;
                continue;
            }
            for (int k = same.Parts.Length - 1; k >= 0; k--)
                pending.Push(same.Parts[k]);
        }
    }

    public override string Describe() =>
        string.Join(NeedsAll ? " and " : " or ", Flat().Select(part => part.Bracketed()).DefaultIfEmpty(NeedsAll ? "yes" : "no"));

    public override bool Holds(Levels level) => Flat().All(part => part.Holds(level) == NeedsAll) == NeedsAll;
}

sealed record Denied(Rule Rule) : Rule
{
    public override string Describe() => $"not ({Rule.Describe()})";

    public override bool Holds(Levels level) => !Rule.Holds(level);
}

sealed record Different(Node[] Values) : Rule
{
    public override string Describe() => $"allDifferent({string.Join(", ", Values.Select(value => value.Describe()))})";

    public override bool Holds(Levels level) => Differing.AreApart(Values.Select(value => value.Value(level)));
}

sealed record Cycle(string[] Nodes, (string Tail, string Head, Node Chosen)[] Arcs) : Rule
{
    public override string Describe() =>
        $"circuit({string.Join(", ", Arcs.Select(arc => $"{arc.Tail} -> {arc.Head}: {arc.Chosen.Describe()}"))})";
}
