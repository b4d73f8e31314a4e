using ModelLang.Tests.Support;

namespace ModelLang.Tests.Reformulation;

/// <summary>Logic between rows, counting and <c>allDifferent</c>.</summary>
public class ClaimTests
{
    const string TwoJobs = """
        set jobs / short, long /;
        parameter takes(jobs) / short 3, long 5 /;
        positive variable start(jobs) <= 20;
        equation apart.. start("short") + takes("short") <= start("long") or start("long") + takes("long") <= start("short");
        minimize waiting.. sum(j in jobs, start(j) + takes(j));

        """;

    static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("MODELLANG_FUZZ"), out int rounds) ? rounds : 80;

    [Theory]
    [InlineData(Solver.Highs)]
    [InlineData(Solver.CpSat)]
    [InlineData(Solver.Scip)]
    public void Random_logic_agrees_with_brute_force_in_text_and_in_code(Solver solver)
    {
        for (int seed = 0; seed < Rounds; seed++)
        {
            var random = new RandomClaims(seed);
            string text = random.Text(inOrder: false);
            var options = new RunOptions { Solver = solver, ExplanationTime = TimeSpan.Zero };
            var (written, built) = (Mdl.Run(text, options: options), random.InCode().Run(options));
            var best = random.Best();
            foreach (var run in new[] { written, built })
            {
                var expected = best is null ? SolveStatus.Infeasible : SolveStatus.Optimal;
                Assert.True(run.Status == expected && run.Objective == best?.Gain, $"{text}\n{run.Solves[0]}\nExpected {best}");
            }
            if (best is null || seed % 3 > 0)
                continue;
            Assert.Equal(best.Value.Gain, built.Level(random.Gain));
            Assert.Equal(best.Value.Loss, Mdl.Optimum(random.Text(inOrder: true), options: options));
        }
    }

    [Theory]
    [InlineData(11, TwoJobs)]
    [InlineData(8, """
        set i = 1..3; integer variable x(i) <= 4;
        equation twice.. sum(k in i, x(k) = 2) >= 2;
        maximize total.. sum(k in i, x(k));
        """)]
    [InlineData(50, """
        binary variable on; positive variable output;
        equation range.. 20 * on <= output <= 80 * on;
        equation need.. output >= 5;
        minimize cost.. 10 * on + 2 * output;
        """)]
    [InlineData(12.5, """
        set s = 1..4; positive variable x(k in s) <= 1.5 * k + 1;
        equation few.. sum(k in s, x(k) > 0) <= 2;
        maximize total.. sum(k in s, x(k));
        """)]
    [InlineData(9567, """
        integer variable s >= 1, <= 9, e <= 9, n <= 9, d <= 9, m >= 1, <= 9, o <= 9, r <= 9, y <= 9;
        equation letters.. allDifferent(s, e, n, d, m, o, r, y);
        maximize send.. 1000 * s + 100 * e + 10 * n + d;
        equation adds.. send + 1000 * m + 100 * o + 10 * r + e = 10000 * m + 1000 * o + 100 * n + 10 * e + y;
        """)]
    [InlineData(5, """
        set s = 1..6; integer variable q(s) >= 1, <= 6;
        equation files.. allDifferent(s, q(s));
        equation rising.. allDifferent(i in s, q(i) + i);
        equation falling.. allDifferent(i in s where i > 0, q(i) - i);
        maximize corner.. q(1);
        """)]
    [InlineData(2997, """
        integer variable a <= 1000, b <= 1000, c <= 1000;
        equation apart.. allDifferent(a, b, c);
        maximize total.. a + b + c;
        """)]
    [InlineData(1, """
        set t = 1..3; binary variable y(t);
        equation some.. exists(k in t, y(k)) and not (y(1) or y(2));
        equation guarded(k in t).. k = 1 or y(k - 1) <= y(k);
        minimize used.. sum(k in t, y(k));
        """)]
    public void A_construct_reaches_its_optimum(double expected, string model) =>
        Assert.Equal(expected, Mdl.Optimum($"{model}\nsolve;"), 1e-6);

    [Theory]
    [InlineData(Solver.Highs)]
    [InlineData(Solver.CpSat)]
    [InlineData(Solver.Scip)]
    public void A_schedule_needs_no_bounds_and_no_integers(Solver solver) =>
        Assert.Equal(11, Mdl.Optimum(TwoJobs.Replace(" <= 20", "") + "solve;", options: new() { Solver = solver }), 1e-9);

    /// <summary>Some pairs may overlap and some need a pause, so only some groups are machines.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Machines_cut_off_no_schedule(int seed)
    {
        string text = $"""
            set jobs = 1..6;
            parameter takes(j in jobs) = 1 + mod({seed} * j * j, 7);
            positive variable start(jobs);
            equation apart(j in jobs, k in jobs where j < k and mod(j + k * {seed}, 5) > 0)..
              start(j) + takes(j) + (mod(j * k, 4) = {seed}) <= start(k) or start(k) + takes(k) <= start(j);
            minimize makespan.. max(j in jobs, start(j) + takes(j));
            solve;
            """;
        double By(Solver solver) => Mdl.Optimum(text, options: new() { Solver = solver, Confirm = Confirmation.Off });
        Assert.Equal(By(Solver.Highs), By(Solver.CpSat), 1e-6);
    }

    [Fact]
    public void A_horizon_does_not_hide_an_endless_objective() =>
        Assert.Equal(SolveStatus.Unbounded, Mdl.Run(TwoJobs.Replace(" <= 20", "").Replace("minimize", "maximize") + "solve;").Status);

    [Fact]
    public void Two_alternatives_take_one_binary() =>
        Assert.Single(Model.Parse(TwoJobs + "solve;").ToLp().Split("Binar")[1].Split('\n'), line => line.Contains("apart.pick"));

    [Fact]
    public void A_row_between_variables_stays_linear_and_has_a_marginal()
    {
        var model = Model.Parse("""
            positive variable a >= 2, b, c <= 9;
            equation order.. a + 1 <= b <= c;
            minimize z.. 3 * b;
            solve;
            """);
        Assert.DoesNotContain("Binar", model.ToLp());
        Assert.Equal(3, model.Run().Equation("order")[[]].Marginal, 1e-9);
    }

    [Fact]
    public void A_conflict_shows_logic_as_written()
    {
        var solve = Mdl.Run("""
            integer variable a <= 5, b <= 5, c <= 5;
            equation far.. a >= 4 or (b >= 4 and c <= 1);
            equation low.. (a >= 3) + (b >= 3) <= 0;
            equation idle.. allDifferent(a, c);
            solve;
            """).Solves[0];
        Assert.Contains("a >= 4 or (b >= 4 and c <= 1)", solve.Explanation);
        Assert.Contains("(a >= 3) + (b >= 3) <= 0", solve.Explanation);
        Assert.DoesNotContain(solve.Conflict, member => member.Name == "idle");
    }

    [Fact]
    public void A_count_has_its_level_after_the_solve() => Assert.Equal("2", Mdl.Output("""
        set s = 1..3; positive variable x(k in s) <= k / 3;
        variable reached = sum(k in s, x(k) >= 2 / 3);
        maximize z.. reached;
        solve;
        printf "%g", reached.l;
        """));

    [Fact]
    public void A_strict_comparison_of_continuous_values_is_refused() => Mdl.AssertErrors("""
        positive variable x <= 9, y <= 9;
        equation apart.. «x < y or y + 1 <= x»;
        solve;
        """, "The logic in apart needs a strict '<' to hold");

    [Fact]
    public void The_new_words_remain_free_as_names() => Assert.Equal(9, Mdl.Value(
        "allDifferent(1) + piecewise(2) + then",
        "set s = 1..2; parameter allDifferent(s) / 1 2 /, piecewise(s) / 2 3 /; scalar then / 4 /;"));
}
