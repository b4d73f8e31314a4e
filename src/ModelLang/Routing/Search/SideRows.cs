using ModelLang.Problems;

namespace ModelLang.Routing.Search;

/// <summary>Keeps count of how far a plan is from the rows over its arcs that fit no pattern.</summary>
sealed class SideRows
{
    readonly Dictionary<int, (int Row, double Value)[]> terms;
    readonly Interval[] sides;
    readonly double[] levels,
        sizes;

    public SideRows((LinearForm Form, Interval Sides)[] rows)
    {
        terms = rows.SelectMany(
                (row, number) => row.Form.Columns.Zip(row.Form.Values, (column, value) => (column, number, value))
            )
            .GroupBy(term => term.column, term => (term.number, term.value))
            .ToDictionary(same => same.Key, same => same.ToArray());
        sides = Array.ConvertAll(rows, row => row.Sides);
        sizes = Array.ConvertAll(rows, row => row.Form.Values.Select(Math.Abs).DefaultIfEmpty(1).Max());
        levels = new double[rows.Length];
        for (int row = 0; row < rows.Length; row++)
            Count(row, 1);
    }

    public int Broken { get; private set; }

    /// <summary>The sum of the excesses, each in units of its row's largest coefficient.</summary>
    public double Excess { get; private set; }

    /// <summary>Adds a route's arcs, or with the sign -1 takes them out.</summary>
    public void Add(Route route, int sign)
    {
        for (int place = 0; place <= route.Count && route.Count > 0 && terms.Count > 0; place++)
        {
            foreach (var (row, value) in terms.GetValueOrDefault(route.ColumnAfter(place), []))
            {
                Count(row, -1);
                levels[row] += sign * value;
                Count(row, 1);
            }
        }
        Excess = Broken == 0 ? 0 : Excess;
    }

    void Count(int row, int sign)
    {
        double excess = Math.Max(sides[row].Lower - levels[row], levels[row] - sides[row].Upper);
        if (excess > 1e-6)
            (Broken, Excess) = (Broken + sign, Excess + sign * excess / sizes[row]);
    }
}
