using ModelLang.Tests.Dialects.Porting;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Dialects.Lingo;

public class LingoModelTests
{
    const string Sets = """
        SETS: city / rome oslo bern /: size, x, p; slot / 1..3 /: w, y; leg(city, city): km, f; road(city, city) / bern rome, rome oslo /: toll, g; ENDSETS
        DATA: size = 5 7 9; w = 10 20 30; km = 0 1 2 3 0 4 5 6 0; toll = 8 2; ENDDATA

        """;

    [Theory]
    [InlineData("-3^2", "9")]
    [InlineData("2^3^2", "64")]
    [InlineData("0 - 3^2", "-9")]
    [InlineData("1 #OR# 1 #AND# 0", "0")]
    [InlineData("3 #GT# 2 #GT# 1", "0")]
    [InlineData("#NOT# 0 + 1", "2")]
    [InlineData("@WRAP(0, 3) + 10 * @WRAP(7, 3)", "13")]
    [InlineData("@FLOOR(-1.5) + @MOD(7, 4) + @SMAX(1, 2) + @IF(0, 5, @POW(2, 3))", "12")]
    [InlineData("km(2, 3) + 10 * toll(3, 1)", "84")]
    [InlineData("@SUM(city(i): i * size(i))", "46")]
    [InlineData("@SUM(city(i): w(i)) + @SUM(slot(k): size(k))", "81")]
    [InlineData("@SUM(city(i) | i #LT# 3: size(i + 1) - size)", "4")]
    [InlineData("@SUM(city(i): i * @SUM(road(i, j): toll))", "26")]
    [InlineData("@SUM(slot(i): @SUM(road(i, j): j))", "3")]
    [InlineData("@SUM(city(i): @SUM(city(i): size(i)))", "21")]
    [InlineData("@SUM(leg(i, i): 1) + @SUM(leg(i, j) | @IN(road, i, j): km)", "9")]
    [InlineData("size(@INDEX(city, oslo)) + @INDEX(bern) + @INDEX(road, rome, oslo) + @SIZE(leg)", "21")]
    [InlineData("@MAX(city: size) - @MIN(city: size) + @PROD(slot(k): k)", "10")]
    public void An_expression_has_the_value_that_LINGO_gives_it(string expression, string value) =>
        Assert.Equal(value, Listing.Lingo.Output($"{Sets} CALC: @WRITE({expression}); ENDCALC"));

    [Theory]
    [InlineData(0, "MIN = a; a >= -3;")]
    [InlineData(-3, "MIN = a; a > -3; @FREE(a);")]
    [InlineData(-3, "MIN = a; @BND(-3.5, a, 1); @GIN(a);")]
    [InlineData(4, "MODEL:\n1) MAX = a + b;\n2) a < 3; @BIN(b);\nEND\nGO")]
    [InlineData(21, "MAX = @SUM(city: x); @FOR(city: @BND(0, x, size));")]
    [InlineData(4.5, "MAX = @SUM(city: x); @FOR(city: x <= 1.5; );")]
    [InlineData(5.5, "MAX = @SUM(city: x); @FOR(city: x <= 2.5); @GIN(x(1)); @BIN(x(3));")]
    [InlineData(-2, "MIN = @SUM(city: x); @FOR(city: x >= -1); @FOR(city(i) | i #GT# 1: @FREE(x(i)));")]
    [InlineData(4, "MIN = a; a >= 1; @SEMIC(4, a, 9);")]
    [InlineData(9, "MAX = @SUM(city: x); @FOR(city: @BND(0, x, size); @SOS1('one', x));")]
    [InlineData(2, "MAX = a; n * a <= 12; n = 2 * m; m = @SIZE(city);")]
    [InlineData(42, "MAX = @SUM(city: p * x); @FOR(city: p = 2 * size; x <= 1);")]
    [InlineData(7, "MAX = @SUM(city: p * x); p(1) = 1; @FOR(city(i) | i #GT# 1: p(i) = 2 * p(i - 1)); @FOR(city: x <= 1);")]
    [InlineData(2, "MAX = a; a <= p(1); p(3) = 0; @FOR(city(i) | i #LT# 3: p(i) = @MIN(leg(i, j) | j #GT# i: km + p(j)));")]
    [InlineData(8, "MAX = @SUM(city: x); x(2) = 2; @FOR(city: x <= 3);")]
    [InlineData(4, "MIN = @MAX(city: x); @SUM(city: x) = 12;")]
    [InlineData(4, "MAX = @MIN(city: x); @SUM(city: x) = 12;")]
    [InlineData(3, "MIN = @ABS(a - 5) + @SMAX(a, 1) / 2; a <= 4;")]
    [InlineData(8, "DATA: x = , 2, ; ENDDATA MAX = @SUM(city: x); @FOR(city: x <= 3);")]
    [InlineData(8, "CALC: x(2) = 2; ENDCALC MAX = @SUM(city: x); @FOR(city: x <= 3);")]
    [InlineData(9, "INIT: x = 1 2 3; ENDINIT MAX = @SUM(city: x); @FOR(city: x <= 3);")]
    [InlineData(3, "[sum] MAX = loop + card; [loop] loop <= @SIZE(slot); [1st] card <= 0;")]
    public void A_model_has_the_optimum_that_LINGO_gives_it(double optimum, string text) =>
        Listing.Lingo.AssertOptimum(optimum, Sets + text);

    [Theory]
    [InlineData("MIN = a; a >= b; b = 2 - 5;")]
    [InlineData("MIN = a; a >= b; b = 2; b = 3;")]
    public void A_fixed_variable_can_still_make_a_model_infeasible(string text) =>
        Assert.Equal(SolveStatus.Infeasible, Mdl.Run(text, Dialect.Lingo).Status);

    [Fact]
    public void A_comment_runs_to_its_semicolon_and_says_so_if_it_takes_a_statement()
    {
        const string Text = "MAX = a; a <= 1.5;\n! whole numbers\n@GIN(a);";
        Listing.Lingo.AssertOptimum(1.5, Text);
        Listing.Lingo.AssertWarning(Text, "part of a comment");
    }

    [Theory]
    [InlineData("MAX = 3‸a;", "an operator or a ';' missing")]
    [InlineData("MAX = ‸size;", "needs subscripts")]
    [InlineData("MAX = ‸km(1);", "takes 2 subscripts")]
    [InlineData("MAX = @SUM(‸citty: x);", "Did you mean 'city'?")]
    [InlineData("MAX = a; ‸MIN = a;", "only one objective")]
    [InlineData("‸a + b;", "not a constraint")]
    [InlineData("DATA: p = ‸@ODBC('plan'); ENDDATA", "@ODBC")]
    [InlineData("DATA: ‸@ODBC() = x; ENDDATA", "@ODBC")]
    [InlineData("‸CALC: a = 1;", "ENDCALC")]
    public void A_mistake_has_a_place_and_a_cause(string marked, string words) => Listing.Lingo.AssertError(Sets + marked, words);
}
