using ModelLang.Problems;

namespace ModelLang.Routing.Recognition;

/// <summary>A row as its terms on arcs and its other terms, with all constants in the sides.</summary>
sealed class Rule(LinearForm onArcs, LinearForm rest, Interval sides, Condition[] conditions)
{
    public LinearForm OnArcs { get; } = onArcs;

    public LinearForm Rest { get; } = rest;

    public Interval Sides { get; } = sides;

    /// <summary>It need hold only when all of these do.</summary>
    public Condition[] Conditions { get; } = conditions;

    /// <summary>Whether it always holds and mentions only arcs.</summary>
    public bool IsPure => Rest.Columns.Length + Conditions.Length == 0;

    /// <summary>Some pattern has taken it into account.</summary>
    public bool IsRead { get; set; }

    public bool Mentions(int column) =>
        Rest.Columns.Contains(column) || Array.Exists(Conditions, condition => condition.Form.Columns.Contains(column));

    /// <summary>Whether a condition holds when this column is 1 and its others are 0. With no column, when all are 0.</summary>
    public static bool Holds(Condition condition, int? column)
    {
        int term = column is { } some ? Array.IndexOf(condition.Form.Columns, some) : -1;
        double value = condition.Form.Constant + (term < 0 ? 0 : condition.Form.Values[term]);
        return (condition with { Form = LinearForm.Number(value) }).HoldsAt([]);
    }

    /// <summary>Each finite side as a rule that has only a lower one.</summary>
    public IEnumerable<(LinearForm OnArcs, LinearForm Others, double Least)> AsLowerLimits()
    {
        if (double.IsFinite(Sides.Lower))
            yield return (OnArcs, Rest, Sides.Lower);
        if (double.IsFinite(Sides.Upper))
            yield return (-OnArcs, -Rest, -Sides.Upper);
    }
}
