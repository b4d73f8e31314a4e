using ModelLang.Tests.Dialects.Porting;

namespace ModelLang.Tests.Dialects.Lingo;

public class LingoCalcTests
{
    const string Submodels = """
        SETS: s / 1..3 /: v; ENDSETS
        DATA: v = 1; room = 5; ENDDATA
        SUBMODEL plan: [gain] MAX = 3 * a + b; [limit] 2 * a + b <= room; ENDSUBMODEL
        SUBMODEL whole: @GIN(a); ENDSUBMODEL
        SUBMODEL thrift: [spend] MIN = 4 * c + 9 * b; [least] c + b >= 2; ENDSUBMODEL
        PROCEDURE show: @WRITE(gain, @NEWLINE(1)); ENDPROCEDURE

        """;

    [Theory]
    [InlineData("@FOR(s(i) | i #GT# 1: v(i) = v(i - 1) + v(i)); @WRITE(v(3));", "3")]
    [InlineData("t = 0; @FOR(s(i) | t #LT# 2: t = t + i); @WRITE(t);", "3")]
    [InlineData("t = 0; @WHILE(1: t = t + 1; @IFC(t #EQ# 4: @BREAK; @ELSE @WRITE(t););); @STOP(); @WRITE('late');", "123")]
    [InlineData("@WRITE(@FORMAT(1.5, '6.2f'), 2 * '-', '5%', @NEWLINE(1), @WRITEFOR(s(i) | i #EQ# 2: @NAME(v(i))));", "  1.50--5%\nv(2)")]
    [InlineData("@SET('TERSEO', 2); @SOLVE(plan); show; @SOLVE(plan, whole); show; @SOLVE(plan); show;", "7.5\n7\n7.5")]
    [InlineData("@FOR(s(i): room = 2 * i; @SOLVE(plan); show);", "3\n6\n9")]
    [InlineData("@SOLVE(plan); @WRITE(@DUAL(limit), ' ', limit, ' ', @DUAL(a), ' ', @STATUS());", "1.5 0 0 0")]
    [InlineData("@SOLVE(thrift); @WRITE(spend, ' ', @DUAL(least));", "8 -4")]
    [InlineData("a = 1; @SOLVE(plan); show; @RELEASE(a); @SOLVE(plan); show;", "6\n7.5")]
    [InlineData("@SOLVE(plan); a = @FLOOR(a); @SOLVE(plan); show;", "7")]
    public void A_calculation_runs_in_order(string steps, string output) =>
        Assert.Equal(output, Listing.Lingo.Output($"{Submodels} CALC: {steps} ENDCALC"));

    [Theory]
    [InlineData("DATA: @TEXT('log.txt', 'a') = @WRITE('b'); ENDDATA")]
    [InlineData("CALC: @DIVERT('log.txt', 'a'); @WRITE('b'); @DIVERT(); ENDCALC")]
    public void Output_can_be_appended_to_a_file(string text) =>
        Assert.Equal("printf \"b\" to \"log.txt\" append;\n", Listing.Lingo.Port(text));

    [Fact]
    public void A_submodel_fixes_a_scalar_only_for_the_solves_that_have_it() => Assert.Equal("2\n9", Listing.Lingo.Output("""
        SETS: s / 1..3 /: x; ENDSETS
        SUBMODEL plan: n = @SIZE(s); MAX = x(n); x(n) <= k; k <= 9; ENDSUBMODEL
        SUBMODEL tight: k = 2; ENDSUBMODEL
        CALC: @SOLVE(plan, tight); @WRITE(x(3), @NEWLINE(1)); @SOLVE(plan); @WRITE(x(3)); ENDCALC
        """));

    [Fact]
    public void TEXT_writes_after_the_solve() => Assert.Equal("p 2\nq 2\nin all 4", Listing.Lingo.Output("""
        SETS: s / p q /: x; ENDSETS
        DATA: @TEXT() = s, x; @TEXT() = @WRITE('in all ', @SUM(s: x)); ENDDATA
        MAX = @SUM(s: x); @FOR(s: x < 2);
        """));

    [Theory]
    [InlineData(11, "MAX 2x + 3 y\nST\nx + y < 4 y <= 3\nEND")]
    [InlineData(11, "! a plan\nMAXIMIZE gain) 2x + 3y\nSUBJECT TO\n2) x + y\n =< +4.\ncap) y < 3 ! at most\n")]
    [InlineData(8, "max 2e1 + 3e2 s.t. e1 < 1 e2 < 2 end")]
    [InlineData(20, "MAX 1e-1 x ST x < 2e2 END")]
    [InlineData(-2, "MIN x ST - x < 2 END FREE x")]
    [InlineData(3, "MAX x + y ST x < 2.5 y < 2.5 END GIN x INT y")]
    [InlineData(4.5, "MAX x + y + z ST z + y + x < 9 z < 2.5 END INT 2")]
    [InlineData(5, "MAX x - y ST x + y < 99 END SUB x 4 SLB y -1 SLB x 1")]
    [InlineData(3, "TITLE odd names\nMAX a.b + a_b ST a.b = 1 a_b < 2 END")]
    public void LINDO_format_is_read(double optimum, string text) => Listing.Lingo.AssertOptimum(optimum, text);

    [Fact]
    public void A_comment_that_starts_like_LINDO_is_still_LINGO() =>
        Listing.Lingo.AssertOptimum(1, "! Aim:\nMinimize the cost;\nMIN = a; a > 1;");

    [Theory]
    [InlineData("MAX x ST\nx < ‸y\nEND", "a number")]
    [InlineData("MAX x ST\nx < 2‸y\nEND", "right-hand side is one number")]
    [InlineData("MAX x ST\nx < 2 END GIN ‸y", "not a declared variable")]
    public void A_mistake_in_LINDO_format_has_a_place(string marked, string words) => Listing.Lingo.AssertError(marked, words);
}
