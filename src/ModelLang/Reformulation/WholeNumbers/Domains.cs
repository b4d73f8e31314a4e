using ModelLang.Problems;

namespace ModelLang.Reformulation.WholeNumbers;

/// <summary>
/// The finite domain that CP-SAT needs for each integer: from its declared or implied bounds, or else invented. An invented bound can
/// cut off the optimum even when the answer lies well inside it, so a result that rests on one proves nothing by itself.
/// </summary>
sealed class Domains
{
    readonly Interval[] domains;

    /// <summary>A bound past the largest counts as missing, and an invented one lies so far out as the reach.</summary>
    public Domains(Problem problem, Ranges ranges, double reach, double largest)
    {
        domains = new Interval[problem.ColumnCount];
        foreach (int column in Enumerable.Range(0, domains.Length).Where(problem.IsInteger))
        {
            var known = ranges.Declared(column).Magnitude <= reach ? ranges.Declared(column) : ranges.Implied(column);
            domains[column] = new(
                known.Lower >= -largest ? known.Lower : Math.Min(known.Upper, 0) - reach,
                known.Upper <= largest ? known.Upper : Math.Max(known.Lower, 0) + reach);
            if (domains[column] != known)
                Invented.Add(column);
        }
    }

    public List<int> Invented { get; } = [];

    public Interval this[int column] => domains[column];

    /// <summary>Whether every solution that is at least this good lies within the invented bounds.</summary>
    public bool HoldAllAsGoodAs(Problem problem, double objective)
    {
        var ranges = new Ranges(problem, objective + problem.Sense * 1e-6 * Math.Max(1, Math.Abs(objective)));
        return Invented.TrueForAll(column => domains[column].Contains(ranges.Implied(column)));
    }
}
