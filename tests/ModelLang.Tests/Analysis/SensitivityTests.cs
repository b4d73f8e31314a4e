using System.Text.RegularExpressions;
using ModelLang.Analysis;
using ModelLang.Formats.Matrix;
using ModelLang.Problems;
using ModelLang.Tests.Formats.Matrix;
using ModelLang.Tests.Problems;
using ModelLang.Tests.Support;
using static ModelLang.Tests.Problems.Sketch;

namespace ModelLang.Tests.Analysis;

public class SensitivityTests
{
    const string Tables = """
        variable  level  marginal  cost  from   to
        x             3         1     3     2  inf
        y             1         0     2     1    3
        z             0        -1     1  -inf    2

        equation  level  slack  marginal  right side  from   to
        a             4      0         2           4     3    5
        b             6      3         0           9     6  inf

        """;

    readonly Sketch sketch = new();

    [Theory, InlineData(false), InlineData(true)]
    public void Ranges_are_the_same_with_an_objective_variable(bool throughVariable)
    {
        LinearForm x = sketch.Real("x", 0, 3), y = sketch.Real("y"), z = sketch.Real("z"), profit = 3 * x + 2 * y + z;
        sketch.AtMost("a", x + y + z, 4);
        sketch.AtMost("b", x + 3 * y, 9);
        var objective = throughVariable ? sketch.Real("total", -Inf) : profit;
        if (throughVariable)
            sketch.Equal("define", 2 * profit - 2 * objective, 0);
        Assert.Equal(Tables, Of(sketch.Maximize(objective)).Text);
    }

    [Fact]
    public void With_integers_there_are_labelled_marginals_and_no_ranges()
    {
        LinearForm make = sketch.Real("make"), open = sketch.Binary("open");
        sketch.AtLeast("demand", make + 10 * open, 30);
        var sensitivity = Of(sketch.Minimize(2 * make + open));
        Assert.Equal(new RowSensitivity(0, "demand", 30, 0, 2, 30, null), Assert.Single(sensitivity.Rows));
        Assert.StartsWith("Marginals are those of the linear problem with the integers fixed.", sensitivity.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_problem_with_no_rows_has_ranges() =>
        Assert.Equal(Interval.AtLeast(0), Assert.Single(Of(sketch.Minimize(2 * sketch.Real("x", 1))).Columns).CostRange);

    [SkippableTheory, InlineData(false), InlineData(true)]
    public void Marginals_and_ranges_agree_with_glpsol(bool maximize)
    {
        OtherSolvers.Require("glpsol", "glpk-utils");
        using var folder = new ScratchFolder();
        foreach (var random in Seeds.UpTo(15).Select(seed => NonDegenerate(seed, maximize)))
        {
            MatrixExport.WriteFile(random.Problem, folder.PathOf("random.lp"), default);
            OtherSolvers.Run("glpsol", "--lp", folder.PathOf("random.lp"), "--ranges", folder.PathOf("ranges.txt"));
            string report = File.ReadAllText(folder.PathOf("ranges.txt"));
            var ours = Of(random);
            foreach (var column in ours.Columns)
            {
                var theirs = Entry(report, column.Name);
                AssertClose([theirs.Marginal, .. theirs.Costs],
                    [column.Marginal.Value, column.CostRange.Value.Lower, column.CostRange.Value.Upper]);
            }
            foreach (var row in ours.Rows)
            {
                // For a row that does not bind, glpsol ranges something else than its side.
                var theirs = Entry(report, row.Name);
                AssertClose([theirs.Marginal, .. row.Slack > 0 ? [] : theirs.Levels],
                    [row.Marginal.Value, row.SideRange.Value.Lower, row.SideRange.Value.Upper]);
            }
        }
    }

    static Sensitivity Of(Sketch solvable) =>
        Sketch.WithSolvers((session, clock) => Sensitivity.Of(solvable.Problem, solvable.Solve(), session.Dispatcher, clock));

    static void AssertClose(double[] theirs, double[] ours) =>
        Assert.All(theirs.Zip(ours), pair =>
            Assert.True(pair.First == pair.Second || Math.Abs(pair.First - pair.Second) < 1e-4 * (1 + Math.Abs(pair.Second)), $"{pair}"));

    /// <summary>An entry takes two lines. The second has the marginal, the upper bound, and the upper ends of the two ranges.</summary>
    static (double Marginal, double[] Levels, double[] Costs) Entry(string report, string name)
    {
        var match = Regex.Match(report, $@"\d {Regex.Escape(name)} +\w\w +(.*)\n +(.*)");
        double[] first = Numbers(match.Groups[1].Value, 5), second = Numbers(match.Groups[2].Value, 4);
        return (second[0], [first[3], second[2]], [first[4], second[3]]);

        static double[] Numbers(string line, int count) => [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Take(count)
            .Select(word => word switch { "." => 0, "+Inf" => Inf, "-Inf" => -Inf, _ => OtherSolvers.Number(word) })];
    }

    static Sketch NonDegenerate(int seed, bool maximize)
    {
        var (lp, random) = (new Sketch(), new Random(seed));
        var columns = Enumerable.Range(0, 6).Select(column => lp.Real($"x({column})", 0, 2 + 6 * random.NextDouble())).ToArray();
        for (int row = 0; row < 5; row++)
        {
            var form = Dense();
            double level = form.Values.Sum(), slack = row == 0 ? 0 : 1 + random.NextDouble();
            lp.Row($"r({row})", form, row % 2 == 1 ? -Inf : level - slack, row is 2 or 4 ? Inf : level + slack);
        }
        return maximize ? lp.Maximize(Dense()) : lp.Minimize(Dense());

        LinearForm Dense() => LinearForm.Sum(columns.Select(column => (6 * random.NextDouble() - 2) * column));
    }
}
