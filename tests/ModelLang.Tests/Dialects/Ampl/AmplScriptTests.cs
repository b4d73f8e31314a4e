using ModelLang.Tests.Dialects.Porting;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Dialects.Ampl;

public class AmplScriptTests
{
    const string Plan = """
        param most default 5.5; var x {1..2} integer >= 0; var y >= 0, <= 2;
        maximize gain: 2 * x[1] + x[2] + y; minimize effort: x[1] + x[2] + y;
        s.t. room: x[1] + x[2] <= most; s.t. least {k in 1..2}: x[k] >= 1;

        """;

    [Theory]
    [InlineData("solve; print gain, x[1], solve_result, solve_result_num;", "11 4 solved 0")]
    [InlineData("objective effort; solve; print effort, gain;", "2 3")]
    [InlineData("drop gain; solve; print effort;", "2")]
    [InlineData("for {1..2} { solve; print gain; objective effort; }", "11\n3")]
    [InlineData("if most > 1 then option relax_integrality 1; solve; print gain;", "12")]
    [InlineData("if most < 1 then option relax_integrality 1; solve; print gain;", "11")]
    [InlineData("fix y := 0; problem a: x, y, gain, room, least; solve; print gain; problem Initial; let y := 0; solve; print gain;",
        "11\n9")]
    [InlineData("option relax_integrality 1; solve; print gain, room, room.dual, least[2].dual;", "12 2 2 -1")]
    [InlineData("let x[1].relax := 1; solve; print gain;", "12")]
    [InlineData("solve; print room.body, room.slack, room.ub, y.lb, y.uslack;", "5 0.5 5.5 0 0")]
    [InlineData("fix x[1] := 2; solve; print gain; unfix x; solve; print gain;", "9\n11")]
    [InlineData("let y := 1; fix y; solve; print gain;", "10")]
    [InlineData("drop least; solve; print gain; restore least[2]; solve; print gain;", "12\n11")]
    [InlineData("delete least; solve; print gain;", "12")]
    [InlineData("redeclare s.t. room: x[1] + x[2] <= 3; solve; print gain;", "7")]
    [InlineData("for {m in 2..3} { let most := m; solve; print gain }", "5\n7")]
    [InlineData("let most := 1; solve; if solve_result = 'infeasible' then print 'none'; else print 'some';", "none")]
    [InlineData("let y := 1; problem part: x, gain, room; solve part; print gain; problem Initial; let y := 0; solve; print gain;",
        "11\n11")]
    [InlineData("problem a: x, y, gain, room; restore least; solve; print gain;", "11")]
    [InlineData("problem a: x, y, gain, room; option relax_integrality 1;"
        + "problem b: x, y, gain, room; option relax_integrality 0; solve a; print gain; solve b; print gain;", "13\n12")]
    [InlineData("problem one {k in 1..2}: x[k], effort, least[k]; solve one[2]; print x[1], x[2];", "0 1")]
    [InlineData("solve; reset; var x <= 1; maximize gain: x; solve; print gain;", "1")]
    [InlineData("solve; reset; var x >= 3, <= 3; s.t. c: x >= 0; solve; print x;", "3")]
    [InlineData("option solver cplex, cplex_options 'mipgap=0 timelim=60'; solve; print gain; quit; print 0;", "11")]
    public void Commands_steer_the_solve(string script, string output) => Assert.Equal(output, Listing.Ampl.Output(Plan + script));

    [Theory]
    [InlineData("param n default 1; param twice := 2 * n; let n := 4; print twice;", "8")]
    [InlineData("param p {i in 1..2} default i; let {i in 1..2} p[i] := p[3 - i]; print {i in 1..2} p[i];", "2 1 ")]
    [InlineData("set S default {}; for {i in 1..3: i <> 2} let S := S union {i}; print card(S);", "2")]
    [InlineData("param n default 0; repeat { let n := n + 1; } until n >= 3; repeat while n < 5 { let n := n + 2 }; print n;", "5")]
    [InlineData("for a {i in 1..3} for {j in 1..3} { if j = 1 then continue; if i = 2 then break a; printf '%d%d ', i, j; }", "12 13 ")]
    [InlineData("printf '%5.2f|%-3s|%i%%\\t.', 1.5, 'a', 7;", " 1.50|a  |7%\t.")]
    [InlineData("printf '%d-%d ', 1, 2, 3, 4; printf '%d;', {i in 5..6} i;", "1-2 3-4 5;6;")]
    [InlineData("printf '%s%s', 'o', 'O'; printf 'x' > /dev/null;", "oO")]
    public void A_script_runs_in_order(string script, string output) => Assert.Equal(output, Listing.Ampl.Output(script));

    [Fact]
    public void Display_shows_whole_symbols_and_indexed_expressions()
    {
        string output = Listing.Ampl.Output(Plan + "solve; display _varname, _var, {k in 1..2} 111 * x[k];");
        Assert.Contains("444", output, StringComparison.Ordinal);
        Assert.Contains("y.l", output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_redirection_keeps_its_mode() => Assert.Equal(
        "printf \"a\" to \"new.txt\";\nprintf \"b\" to \"log.txt\" append;\n",
            Listing.Ampl.Port("printf 'a' > new.txt; printf 'b' >> 'log.txt';"));

    [Fact]
    public void Display_leaves_out_only_the_item_that_it_cannot_show() =>
        Assert.Equal("most = 5.5", Listing.Ampl.Output(Plan + "solve; display y.defeqn, most;"));

    [Fact]
    public void A_CSV_table_is_written_with_its_labels_in_quotes() => Assert.Contains(
        """printf "%v,%v\n", k, x.l(k) to "out.csv";""",
        Listing.Ampl.Port(Plan + "solve; table t {k in 1..2} OUT 'CSV' 'out.csv': k ~ K, x[k] ~ X;"), StringComparison.Ordinal);

    [Fact]
    public void A_check_follows_the_data_that_a_script_changes() => Assert.Contains(
        Mdl.Diagnostics(Plan + "check: most < 9; solve; let most := 9; solve;", Dialect.Ampl), found => found.Severity == Severity.Error);

    [Theory]
    [InlineData("solve; display x.defeqn;")]
    [InlineData("expand room;")]
    public void Output_that_cannot_be_made_is_left_out_with_a_warning(string script) =>
        Listing.Ampl.AssertWarning(Plan + script, "left out");

    [Theory]
    [InlineData("‸shell 'ls';", "never runs other programs")]
    [InlineData("‸table t IN 'ODBC' 'plan.mdb': [k], most; read table t;", "table")]
    [InlineData("suffix sosno IN; let ‸y.sosno := 1;", "the suffix .sosno")]
    [InlineData("‸break;", "not inside a loop")]
    public void What_cannot_be_done_faithfully_is_refused_by_name(string script, string words) =>
        Listing.Ampl.AssertError(Plan + script, words);
}
