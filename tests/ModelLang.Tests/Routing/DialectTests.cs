using ModelLang.Tests.Support;

namespace ModelLang.Tests.Routing;

/// <summary>Five places on a line, at 0, 1, 3, 6 and 10, so that the shortest tour is 20.</summary>
public class DialectTests
{
    [Theory]
    [InlineData(Dialect.Gams, """
        Set i / a, b, c, d, e /; Alias (i, j);
        Parameter at(i) / b 1, c 3, d 6, e 10 /;
        Binary Variable x(i, j); Positive Variable u(i); Variable z;
        Equations cost, into(j), outOf(i), order(i, j);
        cost.. z =e= sum((i, j), (abs(at(i) - at(j)) + 1000$sameas(i, j)) * x(i, j));
        into(j).. sum(i, x(i, j)) =e= 1;
        outOf(i).. sum(j, x(i, j)) =e= 1;
        order(i, j)$(ord(i) > 1 and ord(j) > 1 and not sameas(i, j)).. u(i) - u(j) + card(i) * x(i, j) =l= card(i) - 1;
        Model tour / all /; Solve tour using mip minimizing z;
        """)]
    [InlineData(Dialect.Ampl, """
        set V := 1..5; set E := {i in V, j in V: i <> j};
        param at{i in V} := i * (i - 1) / 2;
        var x{E} binary; var y{E} >= 0;
        minimize z: sum{(i, j) in E} abs(at[i] - at[j]) * x[i, j];
        s.t. leave{i in V}: sum{(i, j) in E} x[i, j] = 1;
        s.t. enter{j in V}: sum{(i, j) in E} x[i, j] = 1;
        s.t. cap{(i, j) in E}: y[i, j] <= 4 * x[i, j];
        s.t. node{i in V}: sum{(j, i) in E} y[j, i] + (if i = 1 then 5) = sum{(i, j) in E} y[i, j] + 1;
        solve;
        """)]
    [InlineData(Dialect.Lingo, """
        SETS: CITY / 1..5 /: U, AT; LINK(CITY, CITY): X; ENDSETS
        DATA: AT = 0 1 3 6 10; ENDDATA
        MIN = @SUM(LINK(I, J): @ABS(AT(I) - AT(J)) * X(I, J));
        @FOR(CITY(K):
          @SUM(CITY(I) | I #NE# K: X(I, K)) = 1;
          @SUM(CITY(J) | J #NE# K: X(K, J)) = 1;
          @FOR(CITY(J) | J #GT# 1 #AND# J #NE# K: U(J) >= U(K) + X(K, J) - 3 * (1 - X(K, J)) + 2 * X(J, K)));
        @FOR(LINK: @BIN(X));
        """)]
    public void A_listings_tour_is_recognised(Dialect dialect, string text) => AssertTour(Mdl.Run(text, dialect));

    [Fact]
    public void A_flat_file_with_no_labels_is_recognised()
    {
        using var folder = new ScratchFolder();
        string lp = Model.Parse("""
            set i = 1..5; set legs = setof(a in i, b in i where a <> b, (a, b));
            binary variable x(legs); variable u(i) >= 1, <= 4;
            minimize z.. sum((a, b) in legs, abs(a * (a - 1) - b * (b - 1)) / 2 * x(a, b));
            equation into(b in i).. sum((a, b) in legs, x(a, b)) = 1;
            equation outOf(a in i).. sum((a, b) in legs, x(a, b)) = 1;
            equation order((a, b) in legs where a > 1 and b > 1).. u(a) - u(b) + 4 * x(a, b) <= 3;
            solve;
            """).ToLp();
        AssertTour(Model.Load(folder.Write("flat.lp", lp.Replace('(', '_').Replace(',', '_').Replace(")", ""))).Run());
    }

    static void AssertTour(RunResult run)
    {
        Assert.Equal((SolveStatus.Optimal, 20), (run.Status, Math.Round(run.Objective.Value, 6)));
        Assert.Contains("one tour of 5 stops", run.Solves[0].Routes, StringComparison.Ordinal);
    }
}
