using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// Bounds that hold whichever value a binary takes: from <c>y = 0 implies x ≤ 0</c> and <c>y = 1 implies x ≤ 10</c> follows <c>x ≤ 10</c>.
/// </summary>
static class EitherWay
{
    public static IEnumerable<(int Column, Interval Range)> Bounds(Problem problem, Interval[] known)
    {
        var byBinary = problem
            .Implications.Where(implication => implication.Conditions is [{ Form.Columns: [_] }])
            .GroupBy(implication => implication.Conditions[0].Form.Columns[0]);
        foreach (var rules in byBinary.Where(rules => problem.IsInteger(rules.Key) && new Interval(0, 1).Contains(known[rules.Key])))
        {
            var (off, on) = (Under(problem, rules, 0, known), Under(problem, rules, 1, known));
            foreach (int column in off.Keys.Where(on.ContainsKey))
                yield return (column, off[column].Hull(on[column]));
        }
    }

    static Dictionary<int, Interval> Under(Problem problem, IEnumerable<Implication> rules, int level, Interval[] known)
    {
        Dictionary<int, Interval> ranges = [];
        Interval[] scratch = [];
        foreach (var (row, conditions, _) in rules)
        {
            var (form, comparison) = conditions[0];
            if (problem.SidesOf(row).IsEmpty || !new Condition(form with { Columns = [0] }, comparison).HoldsAt([level]))
                continue;
            BoundPropagation.Imply(
                problem,
                row,
                known,
                ref scratch,
                (column, range) => ranges[column] = range.Intersect(ranges.GetValueOrDefault(column, Interval.All))
            );
        }
        return ranges;
    }
}
