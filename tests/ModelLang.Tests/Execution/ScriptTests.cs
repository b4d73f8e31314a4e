using ModelLang.Tests.Support;

namespace ModelLang.Tests.Execution;

public class ScriptTests
{
    [Theory]
    [InlineData("p(s) = p(s-1) + 1;", "1 2 2 ")]
    [InlineData("loop(s, p(s) = p(s-1) + 1);", "1 2 3 ")]
    [InlineData("p(s+1) = 5 * ord(s);", "1 5 10 ")]
    [InlineData("p(s)$(ord(s) = 2) = 7;", "1 7 1 ")]
    [InlineData("p(s) = 7$(ord(s) = 2);", "0 7 0 ")]
    [InlineData("p(i in s where i <> \"a\") = sum(s, p(s));", "1 3 3 ")]
    [InlineData("each(k in 1..2) p(member(k, s)) = k + 1;", "2 3 1 ")]
    [InlineData("loop(s$p(s), p(s+1) = 0);", "1 0 1 ")]
    [InlineData("clear p; data p / b 4 /;", "0 4 0 ")]
    public void Assignment_is_parallel_and_a_loop_sequential(string statement, string expected) =>
        Assert.Equal(
            expected,
            Mdl.Output($"set s / a, b, c /; parameter p(s) / (a, b, c) 1 /; {statement} loop(s, printf \"%g \", p(s));")
        );

    [Theory]
    [InlineData("for(k = 1 to 2 by 0.5, printf \"%g \", k);", "1 1.5 2 ")]
    [InlineData("for(k = 3 downto 1, printf \"%g \", k);", "3 2 1 ")]
    [InlineData("while(k < 2, k = k + 1; printf \"%g \", k);", "1 2 ")]
    [InlineData("repeat k = k + 1; printf \"%g \", k; until k >= 0;", "1 ")]
    [InlineData("loop(i in 1..5, continue$(i = 2); break$(i = 4); printf \"%s \", i);", "1 3 ")]
    [InlineData("loop(i in 1..2, loop(j in 1..3, break$(j = 2) 2; printf \"%s%s \", i, j)); printf \"end\";", "11 end")]
    [InlineData("loop(i in 1..3, if(i = 1, printf \"a\" elseif i = 2, printf \"b\" else printf \"c\"));", "abc")]
    [InlineData("printf \"a\"; loop(i in 1..3, stop); printf \"b\";", "a")]
    public void Control_flows_as_written(string script, string expected) => Assert.Equal(expected, Mdl.Output($"scalar k / 0 /; {script}"));

    [Theory]
    [InlineData("d(\"c\") = yes; d(\"a\") = yes;", "a c ")]
    [InlineData("d(s) = ab(s) - bc(s);", "a ")]
    [InlineData("d(s) = bc(s) - ab(s) + (not bc(s));", "a c ")]
    [InlineData("d(s) = ab(s) * bc(s);", "b ")]
    [InlineData("d(s) = yes; d(ab) = no;", "c ")]
    [InlineData("d = {\"c\"} union ab;", "c a b ")]
    [InlineData("d(s) = yes; loop(d, d(s) = no; printf \"%s\", d);", "abc")]
    public void A_set_can_be_assigned(string statements, string expected) =>
        Assert.Equal(
            expected,
            Mdl.Output($"set s / a, b, c /, ab(s) / a, b /, bc(s) / b, c /, d(s); {statements} loop(d, printf \"%s \", d);")
        );

    [Fact]
    public void A_singleton_is_a_subscript() =>
        Assert.Equal(
            "2 1",
            Mdl.Output(
                "set s / a, b /; singleton set now(s) / a /; parameter p(s) / a 1, b 2 /; now(\"b\") = yes; printf \"%g %g\", p(now), p(now-1);"
            )
        );

    [Fact]
    public void Abort_shows_its_items_and_fails()
    {
        var error = Assert.Throws<ModelException>(() =>
            Mdl.Run("scalar a / 2 /; abort$(a < 1) \"no\"; abort$(a > 1) \"a is too large\", a; printf \"later\";")
        );
        Assert.Equal(("The run was aborted: a is too large", "a = 2\n"), (error.Diagnostics.Single().Message, error.Result.Output));
    }

    [Fact]
    public void An_assertion_gives_the_index_values() =>
        Mdl.AssertErrors("set s = 1..3; each(k in s) assert «k * k < 5»;", "The assertion does not hold: k * k < 5. Here k = 3.");

    [Fact]
    public void The_seed_decides_the_draws_and_the_hosts_beats_the_scripts()
    {
        const string Script = "option seed = 7; printf \"%f %d %f\", uniform(0, 1), uniformInt(1, 1000), normal(0, 1);";
        Assert.Equal(Mdl.Output(Script), Mdl.Output(Script));
        Assert.NotEqual(Mdl.Output(Script), Mdl.Run(Script, options: new() { Seed = 8 }).Output);
        Assert.Equal(Mdl.Output(Script.Replace('7', '8')), Mdl.Run(Script, options: new() { Seed = 8 }).Output);
    }

    [Fact]
    public void Label_ranges_and_products_expand() =>
        Assert.Equal(
            "s\n  t08, t09, t10, x, y\n\nr\n  a.1, a.2, b.1, b.2",
            Mdl.Output("set s / t08*t10, x*y /, r / (a, b).1*2 /; display s, r;")
        );

    [Fact]
    public void Labels_ignore_case_and_print_as_first_written() =>
        Assert.Equal("P\n  Zürich  1", Mdl.Output("set s / Zürich /; parameter P(S) / ZÜRICH 1 /; display p;"));

    [Theory]
    [InlineData("set s = «1..1000000000000»;", "This would have 1,000,000,000,000 members, and the limit is 50,000,000.")]
    [InlineData("set s / «t1*t1000000000000» /;", "This would have 1,000,000,000,000 members")]
    [InlineData("set s = 1..1000000; variable x; equation «e»(i in s, j in s).. x <= i; solve;", "This would have 1,000,000,000,000 rows")]
    [InlineData("set s = 1..1000000; parameter «p»(i in s, j in s) = 1;", "This would have 1,000,000,000,000 entries")]
    [InlineData(
        "set s = 1..1000000; display sum(«i in s, j in s», i * j);",
        "This would walk through about 1,000,001,000,000 combinations"
    )]
    [InlineData(
        "set s = 1..1000000; variable x(s, s); equation «e»(i in s).. sum(j in s, x(i, j)) <= 1; solve;",
        "The problem has more than the limit"
    )]
    [InlineData(
        "set s = 1..1000000; variable x(s, s); minimize «z».. sum(i in s, sum(j in s, 2 * x(i, j))); solve;",
        "The problem has more than the limit"
    )]
    public void A_runaway_size_is_refused_before_it_is_tried(string model, string message) => Mdl.AssertErrors(model, message);

    [Fact]
    public void The_limit_on_nonzeros_can_be_changed() =>
        Assert.StartsWith(
            "The problem has more than the limit of 5 nonzeros.",
            Mdl.Diagnostics("set s = 1..9; variable x(s); equation e.. sum(s, x(s)) <= 1; solve;", limits: new() { Nonzeros = 5 })
                .Single()
                .Message
        );

    [Theory]
    [InlineData("scalar k / 0 /; while(yes, k = k + 1);")]
    [InlineData("repeat until no;")]
    [InlineData("set s = 1..100000; display sum(i in s, sum(j in s, sum(k in s, i * j * k)));")]
    [InlineData("set s = 1..100000; variable x; equation e.. sum(i in s, sum(j in s, sum(k in s, x))) <= 1; solve;")]
    public void Cancellation_stops_endless_work(string endless)
    {
        var model = Model.Parse(endless);
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        Assert.Throws<OperationCanceledException>(() => model.Run(null, cancellation.Token));
    }
}
