using ModelLang.Tests.Support;

namespace ModelLang.Tests.Reformulation;

/// <summary>Each construct as a user writes it, on both solvers.</summary>
public class WrittenLogicTests
{
    [Theory]
    [InlineData(17, """
        binary variable used; integer variable load <= 9;
        equation idle.. used = 0 implies load <= 2;
        maximize gain.. 3 * load - 10 * used;
        """)]
    [InlineData(9, """
        integer variable a <= 5, b <= 5;
        equation apart.. a <> b;
        equation steep.. a + b >= 7 implies a >= b;
        maximize gain.. a + b;
        """)]
    [InlineData(8, """
        set stops = 1..3;
        binary variable drive(stops); integer variable load(s in stops) <= 10;
        equation carry(s in stops where s > 1).. (load(s) - load(s - 1) - 4) * drive(s) = 0;
        equation all(s in stops).. drive(s) = 1;
        minimize final.. load('3');
        """)]
    [InlineData(13, """
        binary variable on; integer variable x >= -3, <= 4;
        maximize gain.. on * (2 * x + 1) + abs(x);
        """)]
    [InlineData(2, """
        set jobs = 1..3; integer variable share(jobs) <= 9;
        equation whole.. sum(j in jobs, share(j)) = 8;
        minimize spread.. smax(j in jobs, share(j)) - min(share('1'), share('2'), 1);
        """)]
    [InlineData(5, """
        semiint variable lot >= 5, <= 9;
        equation some.. lot >= 1;
        minimize size.. lot;
        """)]
    [InlineData(3, """
        set points = 1..3; sos1 variable weight(points); integer variable whole(points);
        equation link(p in points).. weight(p) = whole(p);
        equation little.. sum(p in points, weight(p)) <= 2;
        equation single(p in points).. whole(p) <= 1;
        maximize gain.. sum(p in points, p * weight(p));
        """)]
    [InlineData(7, """
        set towns = 1..5;
        set legs = setof(i in towns, j in towns, (i, j));
        binary variable drive(legs);
        equation tour.. circuit((i, j) in legs, drive(i, j));
        maximize prize.. sum((i, j) in legs where i <> j, (5$(mod(j, 2) = 1) - 2$(mod(j, 2) = 0) - abs(i - j)) * drive(i, j));
        """)]
    public void The_optimum_is_the_same_on_both_solvers(double expected, string model) =>
        Assert.All([Solver.Highs, Solver.CpSat, Solver.Scip],
            solver => Assert.Equal(expected, Mdl.Optimum($"{model}\nsolve;", options: new() { Solver = solver }), 1e-9));

    [Fact]
    public void A_missing_bound_points_at_the_logic() => Mdl.AssertErrors("""
        binary variable used; positive variable load;
        equation idle.. used = 0 implies «load <= 2»;
        minimize cost.. load + used;
        option solver = highs;
        solve;
        """, "The condition in idle needs an upper bound on load");
}
