using ModelLang.Problems;

namespace ModelLang.Reformulation.WholeNumbers;

/// <summary>A stretch of time that begins at a column.</summary>
readonly record struct Occupation(int Start, double Length);

/// <summary>
/// Finds the machines of a schedule. Two occupations are apart if one binary chooses between <c>a + lengthA ≤ b</c> and
/// <c>b + lengthB ≤ a</c>, and a machine is a group of which every two are apart. The rows already say so, but a solver that is told of
/// the group reasons about all of it at once.
/// </summary>
static class Machines
{
    public static IEnumerable<List<Occupation>> Of(Problem problem)
    {
        OrderedDictionary<Occupation, List<Occupation>> neighbours = [];
        HashSet<(Occupation, Occupation)> apart = [], covered = [];
        var orders = problem.Implications.Select(implication => OrderIn(problem, implication)).OfType<Order>();
        foreach (var choice in orders.GroupBy(order => order.Binary))
        {
            if (choice.ToArray() is not [var one, var other] || one.Level + other.Level != 1)
                continue;
            if (one.Next != other.First.Start || other.Next != one.First.Start)
                continue;
            Link(one.First, other.First);
            Link(other.First, one.First);
        }
        foreach (var (first, others) in neighbours)
        {
            foreach (var second in others.Where(second => !covered.Contains((first, second))))
            {
                List<Occupation> group = [first, second];
                foreach (var third in others.Where(third => group.TrueForAll(member => apart.Contains((member, third)))))
                    group.Add(third);
                covered.UnionWith(group.SelectMany(_ => group, (left, right) => (left, right)));
                if (group.Count > 2)
                    yield return group;
            }
        }

        void Link(Occupation from, Occupation to)
        {
            neighbours.TryAdd(from, []);
            if (apart.Add((from, to)))
                neighbours[from].Add(to);
        }
    }

    static Order? OrderIn(Problem problem, Implication implication)
    {
        if (implication.Conditions is not [{ Comparison: Comparison.Equal, Form: { Columns: [var binary], Values: [1] } test }])
            return null;
        if (test.Constant is not (0 or -1))
            return null;
        var (form, sides) = (problem.FormOf(implication.Row), problem.SidesOf(implication.Row));
        (form, sides) = double.IsFinite(sides.Lower) ? (-form, -1 * sides) : (form, sides);
        bool isOrder = form.Values is [1, -1] or [-1, 1] && form.Columns.Append(binary).All(problem.IsInteger)
            && problem.BoundsOf(binary) == new Interval(0, 1)
            && double.IsInfinity(sides.Lower) && sides.Upper < 0 && double.IsInteger(sides.Upper);
        int first = isOrder && form.Values[0] == 1 ? 0 : 1;
        return isOrder ? new(binary, -test.Constant, new(form.Columns[first], -sides.Upper), form.Columns[1 - first]) : null;
    }

    /// <summary>While the binary has this level, the first occupation ends before the next column.</summary>
    sealed record Order(int Binary, double Level, Occupation First, int Next);
}
