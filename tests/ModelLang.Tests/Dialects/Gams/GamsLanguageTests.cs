namespace ModelLang.Tests.Dialects.Gams;

public class GamsLanguageTests
{
    const string Weeks = "set t / t1*t4 /; parameter p(t) / t1 1, t2 2, t3 4, t4 8 /;\n";

    [Theory]
    [InlineData("", "2**3$0", "1")]
    [InlineData("", "-2**2 + 2**3**2", "60")]
    [InlineData("", "3 > 2 > 1", "0")]
    [InlineData("", "(1 imp 0) + 2*(0 -> 0) + 4*(0 eqv 0) + 8*(1 <=> 0)", "6")]
    [InlineData("", "[1 + {2}]*(3 ge 3)", "3")]
    [InlineData("", "5$eps + eps", "5")]
    [InlineData("", "div(7, 2) + rPower(2, 2) + eDist(3, 4) + poly(2, 1, 1, 1) + bool_and(1, 2) + rel_lt(2, 1)", "20.5")]
    [InlineData("", "mapVal(na) + 10*mapVal(inf) + 100*mapVal(eps) + mapVal(3)", "865")]
    [InlineData("", "1000*centropy(2, 1) + centropy(0, 3)", "1386.294")]
    [InlineData("", "jdate(1900, 1, 1) + jtime(6, 0, 0)", "1.25")]
    [InlineData("", "jdate(2023, 14, 30) - jdate(2024, 1, 1)", "60")]
    [InlineData("scalar d; d = jdate(2024, 2, 29);", "10000*gyear(d) + 100*gmonth(d) + gday(d) + gdow(d)/10 + gleap(d)/100", "20240229.41")]
    [InlineData("scalar d; d = 36000 + jtime(13, 5, 9);", "10000*ghour(d) + 100*gminute(d) + gsecond(d) + gleap(d)", "130509")]
    [InlineData("set a, h / k, l /; parameter p(a<, h) / x.k 1, x.l 4, y.k 2 /, q(a); option q < p;", "q('x')", "5")]
    [InlineData("set i / a /; parameter p(i, i), q(i, i);\nTable p, q;\nq(i, i) = 3;", "q('a', 'a')", "3")]
    [InlineData("set a; alias (*, u); parameter p(a<) / x 1, y 2 /, q(u); q(a) = p(a);", "sum(u, q(u))", "3")]
    [InlineData("", "floor(2**3)", "7")]
    [InlineData("scalar step / 0.1 /;", "floor(0.3/step) + 10*floor(0.7/0.1) + 100*floor(0.29/step)", "273")]
    [InlineData("", "mod(0.5, 0.1)", "0")]
    [InlineData("", "1000*uniform(0, 1)", "171.747")]
    [InlineData("scalar u; u = uniform(0, 1); execSeed = 3141;", "1000*uniform(0, 1)", "171.747")]
    [InlineData("set k / 1*2400 /; parameter u(k); u(k) = uniform(0, 1);", "normal(6000, 100)", "6012.223")]
    [InlineData("set y / 1990*1992 /;", "sum(y$y.first, y.val) + sum(y$y.last, y.pos + y.off + y.len)", "1999")]
    [InlineData("acronyms mon, tue; set k / a, b /; parameter day(k) / a mon, b tue /;", "sum(k$(day(k) = tue), ord(k))", "2")]
    [InlineData("scalar third / [1/4] /, less / - 2 /;", "third + less", "-1.75")]
    [InlineData("scalar each / 1 /, printf / 2 /, number / 4 /; set y / 8 /;", "each + printf + number + sum(y, y.val)", "15")]
    [InlineData("scalars free / 1 /\n binary / 2 /\n tables / 4 /\n in / 8 /;", "free + binary + tables + in", "15")]
    public void An_expression_has_the_value_that_it_has_in_gams(string before, string expression, string value) =>
        Assert.Equal(value, Listings.Value(before, expression));

    [Theory]
    [InlineData("p(t)$(ord(t) > 2) = 0;", "3")]
    [InlineData("p(t) = 1$(ord(t) > 2);", "2")]
    [InlineData("p(t) = p(t-1);", "7")]
    [InlineData("p(t+1) = p(t);", "8")]
    [InlineData("loop(t, p(t+1) = p(t));", "4")]
    [InlineData("p(t) = p(t++1)$t.last;", "1")]
    [InlineData("p(t) $= 10$t.first;", "24")]
    [InlineData("p('t1  ') := p(\"t4 \");", "22")]
    [InlineData("set s(t) / t2, t4 /; loop(s(t+1), p(t) = 0);", "10")]
    [InlineData("set s(t) / t2, t4 /; p(s(t+1)) = 0;", "5")]
    [InlineData("alias (t, u); p(t) = sum(sameAs(t, u), 2*p(u));", "30")]
    [InlineData("set a(t) / t1*t3 /, b(t) / t2 /, c(t); c(t) = a(t) - b(t) + (not a(t)); p(c) = 0;", "2")]
    [InlineData("singleton set s(t) / t3 /; p(s) = 0;", "11")]
    [InlineData("option clear = p;", "0")]
    [InlineData("set k / a, b /, tk(t, k) / t1.a, t1.b, t3.b /; option p < tk;", "3")]
    [InlineData("set tt(t, t) / t1.t2, t1.t3 /, s(t); option s <= tt; p(s) = 0;", "14")]
    [InlineData("set tt(t, t) / t1.t2, t1.t3 /, s(t); option s < tt; p(s) = 0;", "9")]
    [InlineData("scalar n; for(n = 3 downto 1, p('t1') = p('t1') + n);", "21")]
    [InlineData("repeat(p('t1') = 2*p('t1'); until p('t1') > 5);", "22")]
    [InlineData("loop(t, continue$t.first; break$(ord(t) = 4); p(t) = 0);", "9")]
    [InlineData("$onEnd\nloop t do if t.first then p(t) = 0; elseif t.last then p(t) = 1; else p(t) = 2; endif; endloop;", "5")]
    [InlineData("p(t) = 2*p(t);\n$onMulti\nparameter p / t1 5 /;\nset t / t5, t1 /;\nparameter p / t5 1 /;", "40")]
    [InlineData("$onMultiR\nparameter p / t2 3 /;", "3")]
    [InlineData("variable x(t) / t1.l 3, t2.up 4 /; p(t) = x.l(t) + x.up(t)$(x.up(t) < inf);", "7")]
    [InlineData("variable table x(t)\n    lo  up\nt1   1   4\n; p(t) = x.range(t)$t.first;", "3")]
    [InlineData("variable x; x.l = 2;\n$onDotL\np(t) = x;", "8")]
    public void A_statement_leaves_the_total_that_it_leaves_in_gams(string statements, string total) =>
        Assert.Equal(total, Listings.Value(Weeks + statements, "sum(t, p(t))"));

    [Theory]
    [InlineData("set a / x, y, z /, s / z, w, x /;", "x z w")]
    [InlineData("set a / 1*9 /, s / 0*5 /;", "1 2 3 4 5 0")]
    [InlineData("parameter q(*); q('late') = 1; set s / early, late /;", "late early")]
    [InlineData("table q(*, *)\n   c\nr  1;\nset s / r, c /;", "c r")]
    [InlineData("set a / x, y /; parameter q / w 1 /; alias (s, *);", "x y w")]
    [InlineData("set s; parameter q(s<) / b 1, a 2 /;", "b a")]
    [InlineData("set s; parameter q(s); set s / b, a /;", "b a")]
    [InlineData("set a / x, y /, s / set.a, z /;", "x y z")]
    [InlineData("set s(s) some / a  the first, b 'the, second'\n c /;", "a b c")]
    public void Members_come_in_the_order_of_their_first_appearance(string declarations, string members) =>
        Assert.Equal(members, Listings.Output(declarations + "\nfile f / '' /; loop(s, put f s.tl:0 ' ');").Trim());

    [Theory]
    [InlineData("table q(i, j)\n\tx\ty\na\t\t2\nb\t3;", "0 2 3 0")]
    [InlineData("table q(i, j) cost, in $/t\n      x    y\n* a remark\n(a,b)      - 1\ndisplay i;", "0 -1 0 -1")]
    [InlineData("table q(i, j)\n     x     y\na  10\nb           .5;", "10 0 0 0.5")]
    [InlineData("parameter q(i, j) / a.x 1 a.y 2, b . (x 3, y 4) /;", "1 2 3 4")]
    [InlineData("parameter q(i, j) / (#i):(#j) 7 /;", "7 0 0 7")]
    [InlineData("table q(i, j) 'to be assigned';\nq('a', j) = 1;", "1 1 0 0")]
    [InlineData("table r(*, *)\n   table chair\nput  1     2\n; parameter q; q(i, j) = r('put', 'chair');", "2 2 2 2")]
    [InlineData("parameter q(i, j) / b.x /;", "0 0 1 0")]
    [InlineData("table q(i, j)\n$onDelim\n,x,y\na,,2\n\"b\",3,\n$offDelim\n;", "0 2 3 0")]
    [InlineData("table q(i, j)\n$onDelim\ndummy,y,x\na,1,2\n$offDelim\n;", "2 1 0 0")]
    [InlineData("parameter q(i, j) /\n$onDelim\na,y,5\nb x 6\n$offDelim\n/;", "0 5 6 0")]
    public void Data_lands_under_the_right_keys(string data, string values) => Assert.EndsWith(values,
        Listings.Output($"set i / a, b /, j / x, y /;\n{data}\nfile f / '' /; loop((i, j), put f ' ' q(i, j):0:1);").Replace(".0", ""));

    [Fact]
    public void Under_onEps_a_zero_in_data_is_true() => Assert.Equal("1", Listings.Value("$onEps\nscalar z / 0 /;", "1$z"));

    [Theory]
    [InlineData("model m / all /; solve m using lp maximizing z;", 2.5)]
    [InlineData("integer variable x; model m / all /; solve m max z us mip;", 2)]
    [InlineData("integer variable x; model m / all /; solve m using rmip maximazing z;", 2.5)]
    [InlineData("integer variable x; x.prior = inf; model m / all /; solve m using mip maximizing z;", 2.5)]
    [InlineData("integer variable x; model a / all /, m / a - low /; solve m usuing mip maximizing z;", 150)]
    [InlineData("model a / goal /, m / a + high /; m.reslim = 9; m.limrow = 0; x.scale = 10; solve m using lp maximizing z;", 150.5)]
    [InlineData("negative variable x; model m / all /; solve m using nlp maximizing z;", 0)]
    public void Types_model_lists_and_solves_have_their_meaning(string rest, double optimum) => Assert.Equal(optimum, Listings.Optimum($"""
        variables x, z
        equations goal, low, high, idle
        goal.. z =e= x; low.. x =l= 2.5; high.. x =L= 150.5; idle.. x =n= 1;
        {rest}
        """), 6);

    [Fact]
    public void A_model_of_all_takes_only_the_equations_declared_before_it() => Assert.Equal(5, Listings.Optimum("""
        set i / a, b /; variable z; equation first; model m / all /; equation second;
        first(i).. z =l= 4 + ord(i); second.. z =l= 1;
        solve m using lp maximizing z;
        """), 6);

    [Fact]
    public void A_models_attributes_report_the_solve() => Assert.Equal("1113", Listings.Value(
        "variable z; equation e; e.. z =l= 3; model m / e /; solve m using lp maximizing z;",
        "1000*m.modelStat + 100*m.solveStat + 10*m.numEqu + m.objVal + m.numInfes").Split('\n')[^1]);

    [Fact]
    public void A_whole_listing_reaches_its_optimum() => Assert.Equal(657, Listings.Optimum(Listings.Bakery), 6);

    [Fact]
    public void A_quiet_abort_ends_the_run_without_an_error() =>
        Assert.Equal("enough", Listings.Output("abort.noError$1 'enough'; display 'more';"));
}
