using ModelLang.Tests.Support;

namespace ModelLang.Tests.Reports;

public class DisplayTests
{
    [Fact]
    public void Two_indices_make_a_grid_in_the_order_of_the_sets_without_zeros() =>
        Assert.Equal(
            """
            p  "tonnes"
                    x         y  東京
              a        0.333333
              bb  1.5             -12
            """,
            Mdl.Output(
                """
                set r / a, bb, c /, s / x, y, z, 東京 /;
                parameter p(r, s) "tonnes" / bb.東京 -12, bb.x 1.5, c.z 0 /;
                p("a", "y") = 1 / 3;
                display p;
                """
            )
        );

    [Fact]
    public void A_grid_that_would_be_mostly_empty_is_a_list() =>
        Assert.StartsWith(
            "p\n  1   2   1\n  2   3   1\n",
            Mdl.Output("set s = 1..20; alias (s, t); parameter p(s, t); p(s, s++1) = 1; display p;")
        );

    [Fact]
    public void A_wide_grid_goes_on_below()
    {
        string[] lines = Mdl.Output("parameter p(i in 1..2, j in 1..40) = 1000 + j; display p;").Split('\n');
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 110));
        Assert.Equal(80, lines.Sum(line => line.Split(' ').Count(cell => cell.Length == 4)));
    }

    [Theory]
    [InlineData("display \"note\", 1 + 2, 1234567.891, 2 / 10000000;", "note\n1 + 2 = 3\n1234567.891 = 1234567.89\n2 / 10000000 = 2e-07")]
    [InlineData("set s / /; parameter p(s) / /; display s, p;", "s: empty\np: all zero")]
    [InlineData("scalar a / 2 /; option decimals = 2; display a;", "a = 2.00")]
    [InlineData("set s / a, b /; parameter p(s) default inf / a na /; display p;", "p\n  a   na\n  b  inf")]
    [InlineData("scalar n / 2 /; set s = 1..n; parameter p(s) / 1 5, 2 6 /; n = 1; display p;", "p\n  1  5")]
    [InlineData("each(k in 1..2) display k * k, -k;", "     k * k  -k\n  1      1  -1\n  2      4  -2")]
    [InlineData("variable x >= 2; minimize z.. 3 * x; solve; display x, z;", "x = 2, marginal 3\nz = 6")]
    public void Values_are_shown_plainly(string model, string expected) => Assert.Equal(expected, Mdl.Output(model));
}
