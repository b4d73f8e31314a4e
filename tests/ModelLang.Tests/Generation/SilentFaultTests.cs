using ModelLang.Tests.Support;

namespace ModelLang.Tests.Generation;

/// <summary>Results that must not depend on the plan, on sharing, or on whether a script is run or exported.</summary>
public class SilentFaultTests
{
    [Theory]
    [InlineData("sum(i, qty(i) * price(i))", "10")]
    [InlineData("sum(i, price(i) * qty(i))", "10")]
    [InlineData("sum(i$(price(i) > 1), qty(i))", "2")]
    [InlineData("sum(i$(price(i) > 1 and qty(i)), 7)", "7")]
    [InlineData("sum(i, qty(i)$(price(i) > 1))", "2")]
    [InlineData("sum(i, qty(i) * log2(qty(i)))", "2")]
    [InlineData("sum(i, qty(i) * (1 / qty(i)))", "1")]
    [InlineData("sum(i, price(i) * sum(k in i where k = i, qty(k)))", "10")]
    [InlineData("sum(i, qty(i) * unknown(i))", "6")]
    [InlineData("sum(i, (1 - qty(i)) * price(i))", "ML0301")]
    [InlineData("sum(i, none(i) / sum(k in 1..1, none(k)))", "ML0302")]
    [InlineData("sum(i, none(i) / na)", "na")]
    public void The_size_of_a_set_does_not_decide_what_is_an_error(string expression, string expected) =>
        Assert.All([3, 40, 60, 500], size =>
        {
            string model = $"""
                set i = 1..{size};
                parameter qty(i) / 1 2 /, none(i) / /, price(i) required / 1 5 /, unknown(i) default na / 1 3 /;
                printf "%g", {expression};
                """;
            Assert.Equal(expected, Mdl.Diagnostics(model) is [var error] ? error.Code : Mdl.Output(model));
        });

    [Fact]
    public void A_range_contains_what_it_lists() => Assert.Equal("3 1 1 6 3 1", Mdl.Output("""
        scalar n; n = 0.3 / 0.1;
        set s = 1..n;
        parameter p(i in 1..n) = i;
        printf "%g %g %g %g %g ", card(s), 3 in s, 3 in 1..n, sum(i in 1..n, p(i)), sum(i in 1..5 where i in 1..n, 1);
        printf "%g", forall(a in 0.1..3 by 0.1, b in 1..40, forall(k in a * 3..b / 0.1 / 10, k in a * 3..b / 0.1 / 10));
        """));

    [Theory]
    [InlineData("abs(x - uniform(0, 10))")]
    [InlineData("max(x, x + uniform(0, 10))")]
    [InlineData("abs(noise)")]
    public void Each_row_gets_a_draw_of_its_own(string helper)
    {
        var run = Mdl.Run($"""
            set i = 1..3;
            variable x >= 0, <= 0;
            variable y(i), noise = x + uniform(0, 10);
            equation e(i).. y(i) >= {helper};
            minimize z.. sum(i, y(i));
            solve;
            """);
        Assert.Equal(3, run.Variable("y").Select(entry => entry.Level).Distinct().Count());
    }

    [Fact]
    public void A_random_default_or_bound_is_drawn_once() => Assert.Equal("1 1 1", Mdl.Output("""
        set i = 1..3; scalar top / 1 /;
        parameter d(i) default uniform(0, top); variable x <= uniform(0, 1);
        printf "%g %g ", d(1) = d(1) and d(1) <> d(2), x.up = x.up;
        top = 0;
        printf "%g", d(1) = 0;
        """));

    [Fact]
    public void An_export_follows_a_definition_that_reads_a_skipped_solve() => Assert.Contains("x <= 20", Model.Parse("""
        positive variable x;
        parameter cap = x.l + 10;
        equation c.. x <= cap;
        maximize z.. x;
        solve;
        solve;
        """).Generate(2).ToText(ExportFormat.Lp));

    [Fact]
    public void Every_solve_of_a_random_script_exports_what_the_run_solved()
    {
        string[] readings =
        [
            "x.l(i)", "c.m(i)", "c.up(i)", "c.slack(i)", "z.l / 9", "solve.solved", "follows(i)", "card(full)", "drawn(i)", "fallback(i)",
            "uniform(0, 2)", "(i in full)", "x.up(i) / 9", "y.l(i)", "1", "2", "3",
        ];
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            string Reading() => readings[random.Next(readings.Length)];
            string Sometimes(string draw) => seed % 3 == 0 ? draw : "1";
            string Step() => random.Next(7) switch
            {
                0 => $"p(i in s) = 1 + abs({Reading()});",
                1 => $"each(i in s) display {Reading()};",
                2 => $"loop(i in s, printf \"%g\", {Reading()});",
                3 => $"x.up(i in s) = 5 + abs({Reading()});",
                4 => "x.held(1) = not x.held(1);",
                5 => "y.l(2) = 4;",
                _ => "",
            };
            string head = $"""
                set s = 1..3; parameter p(s) default 1;
                positive variable x(s) <= 50, y(s) <= 2 * {Sometimes("uniform(1, 2)")};
                parameter follows(i in s) = x.l(i) + 1, drawn(i in s) = p(i) * {Sometimes("uniform(0, 1)")};
                parameter fallback(i in s) default {Sometimes("uniform(0, 1)")};
                set full = setof(i in s where x.l(i) > 1, i);
                maximize z.. sum(i in s, i * x(i) + y(i));
                equation c(s);
                c(i in s).. x(i) <= p(i) + abs({Reading().Replace("c.up(i)", "min(9, c.up(i))").Replace("c.slack(i)", "1")});

                """;
            string script = head;
            List<string> solved = [];
            string[] steps = [.. Enumerable.Range(0, 3).Select(k => (k == 0 ? "" : Step() + Step()) + "solve;\n")];
            foreach (string step in steps)
                solved.Add(new Matrix(Mdl.Run(script += step).Last.Problem, []).ToText(ExportFormat.Lp));
            var model = Model.Parse(script);
            for (int solve = 1; solve <= solved.Count; solve++)
                Assert.True(solved[solve - 1] == model.Generate(solve).ToText(ExportFormat.Lp), $"Solve {solve} of\n{script}");
        }
    }

    [Fact]
    public void Saved_results_hold_the_parameters_that_the_script_worked_out()
    {
        using var folder = new ScratchFolder();
        Mdl.Run("""
            set cases = 1..2; scalar cap; parameter given(cases) / 1 3, 2 4 /, found(cases);
            positive variable x <= cap; maximize z.. x;
            loop(c in cases, cap = given(c); solve; found(c) = z.l);
            """).Save(folder.Root);
        Assert.Equal(["1,3", "2,4"], File.ReadAllLines(Path.Combine(folder.Root, "found.csv")).Skip(1));
        Assert.False(File.Exists(Path.Combine(folder.Root, "given.csv")));
    }

    [Theory]
    [InlineData("break$(not solve.solved);", false)]
    [InlineData("", true)]
    public void Only_a_loop_that_does_not_test_its_solves_is_sent_a_conflict(string test, bool explained) =>
        Assert.Equal(explained, Mdl.Run($"""
            scalar least; positive variable x <= 2; equation e.. x >= least;
            loop(k in 1..3, least = k; solve; {test});
            """).Solves[^1].Conflict.Count > 0);
}
