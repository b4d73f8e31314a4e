using ModelLang.Tests.Support;

namespace ModelLang.Tests.Binding;

/// <summary>Lines that a newcomer writes: each works, or draws a message with the line to write.</summary>
public class TrapTests
{
    const string Shares = "set I / a, b, c /; parameter p(I) / a 0.2, b 0.5, c 0.3 /;\n";
    const string Solved = Shares + "positive variable x(I) <= 5; maximize z.. sum(i in I, p(i) * x(i)); solve;\n";

    [Theory]
    [InlineData("max(i in I, p(i))", 0.5)]
    [InlineData("min(k in I where p(k) > 0.2, p(k))", 0.3)]
    [InlineData("max(I, p(I))", 0.5)]
    [InlineData("max(a in I, b in I, p(a) - p(b))", 0.3)]
    [InlineData("max(pi in {1}, 0.5)", 0.5)]
    public void With_an_unbound_index_max_and_min_range_over_it(string expression, double expected) =>
        Assert.Equal(expected, Mdl.Value(expression, Shares), 1e-12);

    [Fact]
    public void Max_ranges_over_variables_too() => Assert.Equal(2, Mdl.Optimum("""
        set jobs = 1..3; positive variable finish(jobs);
        equation work.. sum(j in jobs, finish(j)) = 6;
        minimize makespan.. max(j in jobs, finish(j));
        solve;
        """), 1e-9);

    [Theory]
    [InlineData(Shares + "parameter share(i in I) = p(i) / max(i in I, p(i)); display share;", "smax(k in I, p(k))")]
    [InlineData("set s = 1..3; parameter p(s) / 1 2 /, q(s); q(s) = p(s) / min(s, p(s) + 1);", "smin(k in s, p(k) + 1)")]
    [InlineData(Solved + "scalar baseline = z.l; p('a') = 2; solve; display z.l - baseline;", "'scalar baseline; baseline = z.l;'")]
    [InlineData(Solved + "parameter old(i in I) = x.l(i); p('a') = -2; solve; display old;",
        "'parameter old(i in I); old(i in I) = x.l(i);'")]
    [InlineData(Shares + "parameter base(i in I) = p(i); p(i in I) = 2 * base(i);", "'parameter base(i in I); base(i in I) = p(i);'")]
    [InlineData("printf \"done\" > \"out.txt\";", "to \"out.txt\";")]
    [InlineData("scalar n / 1 /; printf \"%s\", n > \"out.txt\";", "to \"out.txt\";")]
    [InlineData("scalar a, b / 2 /; a = b = 0;", "'a = 0; b = 0;'")]
    [InlineData("display sum(t in 1..5 where t = 1 or 2, t);", "t = 1 or t = 2")]
    [InlineData("variable x, y >= 0; equation e.. x = y; solve;", "'positive variable x, y;'")]
    public void A_line_that_means_something_else_draws_a_warning(string model, string line)
    {
        var warning = Assert.Single(Mdl.Run(model).Diagnostics);
        Assert.Contains(line, warning.Hint);
    }

    [Theory]
    [InlineData(Solved + "scalar best = z.l; equation keep.. z >= best; solve;")]
    [InlineData(Shares
        + "positive variable x <= 1; scalar twice = 2 * x.l; maximize z.. p('a') * x; solve; display twice; solve; display twice;")]
    [InlineData("scalar a, b / 2 /; a = (b = 0);")]
    [InlineData("variable z, x >= 0; equation e.. z = x; solve minimizing z;")]
    [InlineData("set s = 1..3; parameter p(s) / 1 2 /; parameter q(t in s) = max(t, p(t));")]
    public void A_line_that_means_what_it_says_draws_none(string model) => Assert.Empty(Mdl.Run(model).Diagnostics);

    [Theory]
    [InlineData("set m / jan, feb /; parameter s(m) / jan 1 /; display sum(t in m, s(t-1));", "prev(t)")]
    [InlineData("set m / jan, feb /; parameter s(m) / jan 1 /; display sum(t in m, s(t+2));", "next(t, m, 2)")]
    [InlineData("binary variable y; positive variable x <= 10*y;", "equation limit.. x <= 10 * y;")]
    [InlineData("set s = 1..2; binary variable y(s); variable x(i in s) <= y(i);", "equation limit(i in s).. x(i) <= y(i);")]
    [InlineData("set s = 1..2; variable y(s), x(s); x.lo(s) = y(s);", "equation limit(s).. x(s) >= y(s);")]
    [InlineData("set s / low /; parameter p(s) / low 1/3 /;", "a definition")]
    [InlineData("scalar third / 1/3 /;", "a definition")]
    [InlineData("set s = 1..2; set r = {(i, j) in s cross s where i < j};", "setof((i, j) in s cross s where i < j, (i, j))")]
    [InlineData("set s = 1..2; set r = {i in s : i > 1};", "setof(i in s where i > 1, i)")]
    [InlineData("binary variable y; positive variable x <= 9; equation e.. x > 0 implies y = 1; solve;", "y = 0 implies x <= 0")]
    [InlineData("integer variable a, b, c; equation e.. a <> b <> c; solve;", "allDifferent")]
    [InlineData("display 1; /* never closed", "*/")]
    public void An_error_gives_the_line_to_write(string model, string line)
    {
        var error = Assert.Single(Mdl.Diagnostics(model), diagnostic => diagnostic.Severity == Severity.Error);
        Assert.Contains(line, error.Hint);
    }

    [Fact]
    public void Block_comments_stand_wherever_blanks_can()
    {
        const string Text = """
            /* A first line,
               and a second; with // inside. */
            set s / a, /* b, */ c /;
            parameter p(s) / a 1 /* one */, c /* three */ 3 /;
            table t(s, s)
                 a  c   /* heads */
              a  1  2
              /* a row that
                 is gone */
              c  3  4;
            printf "/* %g */", sum(s, p(s)) /* twice */ * t('c', 'a');
            """;
        Assert.Equal("/* 12 */", Mdl.Output(Text));
        string ported = Model.Parse(Text).ToMdl();
        Assert.Contains("// and a second;", ported);
        Assert.Equal("/* 12 */", Mdl.Output(ported));
    }
}
