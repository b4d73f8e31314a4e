using ModelLang.Tests.Dialects.Porting;

namespace ModelLang.Tests.Dialects.Ampl;

public class AmplModelTests
{
    [Theory]
    [InlineData(-3, "var x; minimize z: x; c: x >= -3;")]
    [InlineData(-3, "var x integer; minimize z: x; s.t. c: x >= -3.5;")]
    [InlineData(2, "var x >= -3, <= 3; minimize z: if x <= 0 then 2 - x else 5 + x;")]
    [InlineData(16, "var x >= 0, <= 9; var y >= 0; minimize z: (if x > 0 then 10 + x) + 3 * y; c: x + y >= 6;")]
    [InlineData(3, "param diff := 4 - 1; param div := 6; var x <= 2 * diff / div + card({1, 2, 3} diff {3}); maximize z: x;")]
    [InlineData(4, "param weekday := time2str(0, '%w'); var x <= weekday; maximize z: x;")]
    [InlineData(9, "var x := 5, <= 9; maximize z: x;")]
    [InlineData(5, "var x = 5; maximize z: x;")]
    [InlineData(7, "var x <= 3; var y = 2 * x + 1; maximize z: y;")]
    [InlineData(2, "var x <= 3; var y <= 5, = 2 * x + 1; maximize z: x;")]
    [InlineData(2, "var x >= 1, >= 2; minimize z: x;")]
    [InlineData(4, "var x {1..1} in {1, 4, 9}; maximize z: x[1]; subj to c: x[1] <= 8;")]
    [InlineData(5, "var x in 1..9; maximize z: x; c: 2 * x <= 11;")]
    [InlineData(4, "var x in {0} union interval [4, 9]; minimize z: x; c: x >= 1;")]
    [InlineData(1, "var x >= 1, <= 2; minimize low: x; maximize high: x;")]
    [InlineData(2, "var x >= 1, <= 2; maximize z {k in 1..3}: k * x;")]
    [InlineData(6, "var x; var y; maximize z: x - y; subject to a: 1 <= x <= 4; subject to b: 3 >= y >= -2;")]
    [InlineData(4, "var x; maximize z: x; s.t. c: x, <= 4; end;")]
    [InlineData(9, "param on := 0; var x <= 9; maximize z: x; c {if on}: x <= 1;")]
    [InlineData(2, "var x >= 0, <= 9; var b binary; maximize z: x - 8 * b; c: b = 0 ==> x <= 2 else x <= 8;")]
    [InlineData(7, "var x >= 0, <= 9; minimize z: x; c: x <= 1 or x >= 7 and x <= 8; d: x >= 2;")]
    [InlineData(8, "param f {n in 0..6} := if n < 2 then n else f[n - 1] + f[n - 2]; var x <= f[6]; maximize z: x;")]
    [InlineData(5, "set S {k in 1..2} := k..3; var x {k in 1..2, S[k]} binary; maximize z: sum {k in 1..2, j in S[k]} x[k, j];")]
    [InlineData(7, "var x >= 0; minimize z: <<2; 1, 5>> x; c: x >= 3;")]
    [InlineData(11, "var x >= 0, <= 9; minimize z: <<2; 5, 1>> x; c: x >= 3;")]
    public void A_model_has_the_optimum_that_AMPL_gives_it(double optimum, string text) => Listing.Ampl.AssertOptimum(optimum, text);

    [Fact]
    public void Arcs_feed_their_nodes_and_may_lose_flow() => Listing.Ampl.AssertOptimum(24, """
        set N := 1..3; set L := {(1, 2), (2, 3), (1, 3)};
        minimize cost;
        node at {i in N}: net_in = if i = 3 then 4;
        arc buy >= 0, to at[1];
        arc go {(i, j) in L} >= 0, from at[i], to at[j] (if i = 2 then 0.5 else 1), obj cost (if j - i = 2 then 7 else 1.5);
        """);

    [Fact]
    public void Columns_can_be_declared_with_their_coefficients() => Listing.Ampl.AssertOptimum(13, """
        set R := {'a', 'b'};
        maximize gain: to_come + 1;
        subject to use {r in R}: to_come <= if r = 'a' then 4 else 12;
        var x {k in 1..2} >= 0, obj gain 2 * k - 1, coeff {r in R} use[r] (if r = 'a' then 1 else k);
        """);

    [Fact]
    public void A_port_keeps_comments_indices_and_descriptions() => Assert.Equal("""
        // The days
        set I "working days" / mon, tue /;  // no weekend
        positive variable x(I);

        // Two lines
        // of comment
        minimize z.. sum(i in I, x(i));

        solve;

        """, Listing.Ampl.Port("""
        # The days
        set I 'working days';  # no weekend
        var x {I} >= 0;

        /* Two lines
           of comment */
        minimize z: sum {i in I} x[i];
        data; set I := mon tue;
        """));

    [Theory]
    [InlineData("param p {1..2}; var x >= ‸p[2]; minimize z: x; data; param p := 1 5;", "p(2) has no value")]
    [InlineData("param p ‸dimen 2;", "cannot stand here")]
    [InlineData("param p := 1; check: ‸p > 1;", "p > 1")]
    public void A_fault_in_the_model_is_an_error(string marked, string words) => Listing.Ampl.AssertError(marked, words);
}
