using ModelLang.Problems;
using ModelLang.Tests.Problems;
using static ModelLang.Tests.Problems.Sketch;

namespace ModelLang.Tests.Formats.Matrix;

/// <summary>Random bounded problems with the names, bounds and rows that readers of LP and MPS files stumble over.</summary>
static class AwkwardProblems
{
    static readonly string[] Labels =
    [
        "new york", "new-york", "new_york", "new~york", "new%20york", "Zürich", "東京", "🚚", "inf", "e1", "1.5", "-1", "007",
        "123456789", "", " ",
        "a,b", "a)", "[x]", "a+b<=c: d", "back\\slash", "line\nEnd", "'MARKER'", "\ud800", new('x', 300), new string('x', 300) + "y",
    ];

    static readonly string[] Symbols =
    [
        "e1", "E", "inf", "_inf", "inflow", "nanny", "end", "st", "free", "bounds", "bin", "gen", "min", "max", "subject", "to",
        "sos", "semi", "RHS",
        "RANGE", "BOUND", "NAME", "MARKER", "objsense", "größe", "x", "y", "z", "integer", "such", new('s', 120),
    ];

    public static Problem Make(int seed)
    {
        var (random, sketch) = (new Random(seed), new Sketch());
        var symbols = new Queue<string>(Symbols.OrderBy(_ => random.Next()));
        var columns = Names().Select(name => Column(name)).ToArray();
        foreach (var name in Names())
        {
            var form =
                LinearForm.Sum(columns.Where(_ => random.Next(3) == 0).Select(column => Number() * column).DefaultIfEmpty(columns[0]));
            double level = form.ValueAt([.. Enumerable.Range(0, columns.Length).Select(Inside)]);
            Interval[] sides = [new(level - 0.1, level + 2.7), new(level - 1, level + 1), Interval.AtMost(level + 1),
                Interval.AtLeast(level - 1), Interval.All];
            sketch.Problem.AddRow(
                name, form, form.Values.All(double.IsInteger) && random.Next(3) == 0 ? Interval.Exactly(level) : sides[random.Next(5)]);
        }
        for (int column = 0; column < columns.Length; column++)
            sketch.Row($"box({column})", columns[column], -20, 20);
        if (seed % 13 == 0)
            sketch.AtLeast("never", LinearForm.Number(0), 1);
        var objective = LinearForm.Sum(columns.Where(_ => seed % 11 != 0).Select(column => Number() * column)) + random.Next(-1, 2) * 12.5;
        return (seed % 17 == 0 ? sketch : seed % 2 == 0 ? sketch.Minimize(objective) : sketch.Maximize(objective)).Problem;

        double Number() => new[] { 1, -1, 2, -3, 0.1, -1 / 3.0, 12.5, 7 }[random.Next(8)];

        double Inside(int column) => Math.Clamp(0, sketch.Problem.BoundsOf(column).Lower, sketch.Problem.BoundsOf(column).Upper);

        List<EntryName> Names() =>
        [
            .. Enumerable.Range(0, 4).Select(_ => sketch.Name(symbols.Dequeue())),
            .. symbols.Dequeue() is var indexed
                ? Labels.OrderBy(_ => random.Next()).Take(6).Select(label => sketch.Name(indexed, label, "k"))
                : [],
        ];

        LinearForm Column(EntryName name)
        {
            (double Lower, double Upper)[] bounds =
                [(0, Inf), (-Inf, Inf), (-Inf, -2), (-Inf, 3), (-4.5, -1), (0, 1), (2, 2), (1.5, Inf), (0, 7.5), (-3, 0)];
            var (lower, upper) = bounds[random.Next(bounds.Length)];
            return sketch.Column(name, lower, upper, seed % 3 > 0 && random.Next(3) == 0 ? ColumnKind.Integer : ColumnKind.Continuous);
        }
    }
}
