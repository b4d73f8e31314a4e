using ModelLang.Tests.Support;

namespace ModelLang.Tests.Reformulation;

public class PiecewiseTests
{
    const string Discount = """
        set points = 1..4;
        parameter at(points) / 1 0, 2 100, 3 100, 4 200 /, paid(points) / 1 0, 2 500, 3 400, 4 800 /;
        positive variable x;
        variable cost = piecewise(p in points, at(p), paid(p), x);

        """;

    [Theory]
    [InlineData(Solver.Highs)]
    [InlineData(Solver.CpSat)]
    [InlineData(Solver.Scip)]
    public void Random_curves_agree_with_brute_force(Solver solver)
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var (first, second) = (Curve(random), Curve(random));
            var (weight, most, total) = (random.Next(-2, 3), random.Next(-2, 6), random.Next(2, 9));
            var x = Linear.Variable("x", VariableKind.Whole, -3, 12);
            var (f, g) = (Linear.Piecewise(first, x), Linear.Piecewise(second, total - x));
            var goal = f + weight * g + x;
            var run = new ModelBuilder("curves").Equation("cap", g <= most).Minimize("z", goal).Build().Run(new() { Solver = solver });
            var values =
                from at in Enumerable.Range(-3, 16)
                from a in Values(first, at)
                from b in Values(second, total - at)
                where b <= most + 1e-9
                select (double?)(a + weight * b + at);
            Assert.Equal(values.Any() ? SolveStatus.Optimal : SolveStatus.Infeasible, run.Status);
            Assert.Equal(values.Min() ?? 0, run.Objective ?? 0, 1e-6);
        }
    }

    [Theory]
    [InlineData("minimize", "1 0, 2 1, 3 4, 4 9", false)]
    [InlineData("maximize", "1 0, 2 5, 3 8, 4 9", false)]
    [InlineData("maximize", "1 0, 2 1, 3 4, 4 9", true)]
    public void Only_a_curve_that_bends_the_wrong_way_takes_binaries(string sense, string heights, bool needed)
    {
        string text = $"set s = 1..4; parameter h(s) / {heights} /; variable x; {sense} z.. piecewise(p in s, p, h(p), x); solve;";
        string lp = Model.Parse(text).ToLp();
        Assert.Equal(needed, lp.Contains("Binar"));
    }

    [Theory]
    [InlineData("equation need.. x >= 90; minimize z.. cost;", "100 400")]
    [InlineData("equation room.. x <= 110; maximize z.. cost;", "100 500")]
    public void At_a_jump_the_level_is_the_side_that_was_taken(string rest, string printed) =>
        Assert.Equal(printed, Mdl.Output($"{Discount}{rest} solve; printf \"%g %g\", x.l, cost.l;"));

    [Fact]
    public void The_ends_of_a_curve_are_named_in_a_conflict() => Assert.Contains(
        "0 <= x <= 200, between the ends of piecewise",
        Mdl.Run($"{Discount}equation need.. x >= 250; minimize z.. cost; solve;").Solves[0].Explanation);

    [Fact]
    public void Of_a_number_it_interpolates() => Assert.Equal(6.5, Mdl.Value("piecewise(p in 1..4 where p > 1, p, sqr(p), 2.5)"));

    [Theory]
    [InlineData("«piecewise(p in 1..3, -p, p, 1)»", "The points of this piecewise go back from -1 to -2.")]
    [InlineData("«piecewise(p in 1..3, p, p, 4)»", "This piecewise runs from 1 to 3")]
    [InlineData("«piecewise(p in 1..0, p, p, 4)»", "This piecewise has no points.")]
    [InlineData("«piecewise(p in 1..3, p, 4)»", "piecewise takes indices")]
    public void Bad_points_are_errors(string expression, string message) => Mdl.AssertErrors($"display {expression};", message);

    static List<(double X, double Y)> Curve(Random random)
    {
        List<(double X, double Y)> points = [(random.Next(-2, 2), random.Next(-3, 6))];
        for (int count = random.Next(1, 5); count > 0; count--)
        {
            bool mayJump = points.Count < 2 || points[^2].X != points[^1].X;
            points.Add((points[^1].X + random.Next(mayJump ? 0 : 1, 4), random.Next(-3, 6)));
        }
        return points;
    }

    static IEnumerable<double> Values(List<(double X, double Y)> points, double x) =>
        points.Where(point => point.X == x).Select(point => point.Y).Concat(
            from piece in points.Zip(points.Skip(1))
            where piece.First.X < x && x < piece.Second.X
            select piece.First.Y + (piece.Second.Y - piece.First.Y) * (x - piece.First.X) / (piece.Second.X - piece.First.X));
}
