using ModelLang.Tests.Dialects.Porting;

namespace ModelLang.Tests.Dialects.Ampl;

public class AmplExpressionTests
{
    const string Sets = """
        set W ordered := {'mon', 'tue', 'wed'}; set C circular := {'n', 'e', 's', 'w'};
        set A := {(1, 2), (1, 3), (2, 3)}; set R ordered by reversed W := {'mon', 'wed'}; set O ordered by W := {'wed', 'tue'};
        """;

    [Theory]
    [InlineData("sum {i in 1..3} i + 1", "7")]
    [InlineData("sum {i in 1..3} i * 2", "12")]
    [InlineData("12 / sum {i in 1..2} i * 2", "2")]
    [InlineData("if 0 then 1 else 2 + 3", "5")]
    [InlineData("1 + if 0 then 2 + 3", "1")]
    [InlineData("-2^2", "-4")]
    [InlineData("(-2)^2", "4")]
    [InlineData("2^3^2", "512")]
    [InlineData("2 ** -1", "0.5")]
    [InlineData("2 * 7 div 4 * 3", "9")]
    [InlineData("-7 mod 3", "-1")]
    [InlineData("3 less 5 + 1", "1")]
    [InlineData("1d2 + .5", "100.5")]
    [InlineData("prod {i in 1..4} i", "24")]
    [InlineData("max {i in 1..3} i - min({i in 2..3} i, 9)", "1")]
    [InlineData("round(2.567, 2) + trunc(1.29, 1)", "3.77")]
    [InlineData("'a' & 1 + 1 & \"it's\" & 'it''s'", "a2it'sit's")]
    [InlineData("substr(sprintf('%03d', 7), 2) & length('abc')", "073")]
    [InlineData("if not 1 = 2 and (1, 2) in A || 0 then 'yes'", "yes")]
    [InlineData("if forall {(i, j) in A} i < j and exists {w in W} w = 'tue' then 1", "1")]
    [InlineData("if 4 not in 1..3 && {1} within 1..2 and 2.5 in interval (2, 3] then 1", "1")]
    [InlineData("card(1..9 by 2 diff {3} union {4} inter {4, 6})", "5")]
    [InlineData("card {W, C} + card({1, 2} symdiff {2, 3})", "14")]
    [InlineData("card(setof {(i, j) in A} j) + card(union {i in 1..2} {i, i + 1})", "5")]
    [InlineData("sum {i in 1..1} sum {(i, j) in A} j", "5")]
    [InlineData("sum {(i, 3) in A} i", "3")]
    [InlineData("sum {i in 1..2, (i + 1, j) in A} j", "3")]
    [InlineData("sum {W, W} 1", "9")]
    [InlineData("sum {w in W: w <> first(W)} ord(prev(w))", "3")]
    [InlineData("next('w', C) & prevw('mon', W) & next('mon', W, 2) & member(2, C)", "nwedwede")]
    [InlineData("sum {c in C: next(c, 2) = 'n'} ord(c) + ord0('x', C)", "3")]
    [InlineData("first(R) & first(O)", "wedtue")]
    [InlineData("sum {a in C, b in C: a < b} ord(a)", "11")]
    [InlineData("<<1, 3; 1, 2, 5>> 4", "10")]
    [InlineData("<<1; {k in 1..2} -k>> 3", "-5")]
    [InlineData("<<-1; 3, 1>> (-2)", "-4")]
    [InlineData("<<1; 1, 2>> (3, 2)", "2")]
    [InlineData("<<{k in 1..2} 2 * k; 0, {c in C: ord(c) < 3} ord(c)>> 5", "4")]
    public void An_expression_has_the_value_that_AMPL_gives_it(string expression, string value) =>
        Assert.Equal(value, Listing.Ampl.Output($"{Sets} print {expression};"));

    [Fact]
    public void MathProg_has_its_own_remainder_and_rounding() =>
        Assert.Equal("2 -2", Listing.Ampl.Output("printf '%d %d', -7 mod 3, round(-2.5); end;"));

    [Fact]
    public void Names_that_differ_in_case_or_clash_with_the_language_stay_apart() =>
        Assert.Equal(
            "21 3 6 2",
            Listing.Ampl.Output(
                """
                param n := 1; param N := 20; param T := 2; param length := length('abc'); set I := 1..3; param prod := prod {i in I} i; param no := 2;
                print n + N, sum {t in 1..T} t, prod * length / 3, max {i in I} card(I diff {i}) * no / 2;
                """
            )
        );

    [Theory]
    [InlineData("set S; param p {S}; data; param: S: p := a 1 A 2; model; print p['a'], p['A'], card(S);")]
    [InlineData("set S; param p {S}; data; param: S: p := '1' 1 1 2; model; print p['1'], p[1], card(S);")]
    public void Labels_that_differ_in_case_or_quotes_stay_apart(string text)
    {
        Assert.Equal("1 2 2", Listing.Ampl.Output(text));
        Listing.Ampl.AssertWarning(text, "to keep it apart");
    }

    [Fact]
    public void Words_from_data_compare_alphabetically() =>
        Assert.Equal("1", Listing.Ampl.Output("set S; param n := card {i in S, j in S: i < j}; data; set S := pear fig; print n;"));

    [Fact]
    public void MathProg_lets_members_follow_sets_in_an_indexing() =>
        Assert.Equal("6", Listing.Ampl.Output("printf '%d', card({1..3, 7, 8}); end;"));

    [Fact]
    public void Random_draws_are_flagged() => Listing.Ampl.AssertWarning("param p := Uniform(1, 2); display p;", "other random numbers");

    [Theory]
    [InlineData("param p := 1 +‸;", "an expression after '+'")]
    [InlineData("param cost := 1;\nparam q := ‸cots;", "Did you mean 'cost'?")]
    [InlineData("param p {1..2}; param q := ‸p;", "takes 1 subscript")]
    [InlineData("set S; param q := sum {i in S, ‸i in S} 1;", "already in use")]
    [InlineData("set S dimen 2; param q := sum {‸i in S} 1;", "2 positions")]
    [InlineData("param p; var ‸p;", "already declared")]
    [InlineData("param p := ‸<<1; 1>> 2;", "one more slope")]
    [InlineData("param p := ‸gsl_cdf(1);", "the function gsl_cdf")]
    [InlineData("param p := ‸'open;", "never closed")]
    [InlineData("var x; s.t. c: x >= 0 ‸complements x <= 1;", "complementarity")]
    public void A_mistake_has_a_place_and_a_cause(string marked, string words) => Listing.Ampl.AssertError(marked, words);
}
