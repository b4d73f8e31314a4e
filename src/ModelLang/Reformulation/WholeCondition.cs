using ModelLang.Diagnostics;
using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// A condition as: this form, which takes whole values, lies inside (or, if negated, outside) this range of whole numbers.
/// </summary>
sealed record WholeCondition(LinearForm Form, Interval Inside, bool Negated)
{
    public static WholeCondition Of(Condition condition, Implication implication, Problem problem, Ranges ranges)
    {
        var (columns, values, constant) = condition.Form;
        if (Array.FindIndex(columns, column => !ranges.IsWhole(column)) is >= 0 and var fractional)
            throw new DiagnosticException(
                LogicMessages.FractionalCondition(implication.Span, Row(), problem.DescribeColumn(columns[fractional])));
        double scale = ExactScale.Of(values, out int culprit) ?? throw new DiagnosticException(
            LogicMessages.InexactCondition(implication.Span, Row(), problem.DescribeColumn(columns[culprit]), values[culprit]));
        var form = new LinearForm(columns, Array.ConvertAll(values, value => Math.Round(value * scale)), 0);
        var (ceiling, floor) = Interval.Exactly(-constant * scale).Whole();
        return condition.Comparison switch
        {
            Comparison.Less => new(form, Interval.AtMost(ceiling - 1), false),
            Comparison.LessOrEqual => new(form, Interval.AtMost(floor), false),
            Comparison.GreaterOrEqual => new(form, Interval.AtLeast(ceiling), false),
            Comparison.Greater => new(form, Interval.AtLeast(floor + 1), false),
            _ => new(form, new(ceiling, floor), condition.Comparison == Comparison.NotEqual),
        };

        string Row() => problem.DescribeRow(implication.Row);
    }

    /// <summary>The stretches of a range in which the condition is false: none, one or two.</summary>
    public Interval[] FalseWithin(Interval range)
    {
        Interval[] stretches = Negated
            ? [Inside]
            : Inside.IsEmpty ? [Interval.All] : [Interval.AtMost(Inside.Lower - 1), Interval.AtLeast(Inside.Upper + 1)];
        return [.. stretches.Where(stretch => !stretch.Intersect(range).IsEmpty)];
    }
}
