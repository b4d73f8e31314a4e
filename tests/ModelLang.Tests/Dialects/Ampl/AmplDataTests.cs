using ModelLang.Tests.Dialects.Porting;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Dialects.Ampl;

public class AmplDataTests
{
    [Theory]
    [InlineData(1, "S := 27sep, a-b 'x y' 01 1e3 +2.50", "27sep a-b x y 1 1000 2.5")]
    [InlineData(1, "S a # not; this\n /* nor; this */ b", "a b")]
    [InlineData(1, "S := ", "")]
    [InlineData(2, "S := (a, b) (c,d) e f", "ab cd ef")]
    [InlineData(2, "S := (a, *) b c (*, d) e", "ab ac ed")]
    [InlineData(2, "S: x y := a + - b + +", "ax bx by")]
    [InlineData(2, "S (tr): x y := a + - b - +", "xa yb")]
    [InlineData(3, "S := (*, m, *): x y := a - + (b, *, *) n z", "amy bnz")]
    public void A_set_takes_every_form_of_data(int positions, string data, string members)
    {
        string[] indices = [.. "ijk".Take(positions).Select(letter => letter.ToString())];
        string print = $"printf {{({string.Join(',', indices)}) in S}} '%s ', {string.Join('&', indices)};";
        Assert.Equal(members, Listing.Ampl.Output($"set S dimen {positions}; data; set {data}; {print}").TrimEnd());
    }

    [Theory]
    [InlineData("p := a x 1 a y 2 b x 3 b y 4", "1 2 3 4")]
    [InlineData("p := [a, *] x 1 y 2 [*, x] b 3 [b, y] 4", "1 2 3 4")]
    [InlineData("p: x y := a 1 2 b 3 4", "1 2 3 4")]
    [InlineData("p (tr): a b := x 1 3 y 2 4", "1 2 3 4")]
    [InlineData("p: x := a 1 b 3 : y := a 2 b 4", "1 2 3 4")]
    [InlineData("p: a a b b : x y x y := 1 2 3 4", "1 2 3 4")]
    [InlineData("p default 9: x y := a . 2 b -Infinity .", "9 2 -inf 9")]
    [InlineData("default 7: p q := a x 1 . b y . 0", "1 7 7 7")]
    [InlineData(": q p := [a, *] x 0 1 y 0 2 [b, *] x 0 3 y 0 4", "1 2 3 4")]
    public void A_parameter_takes_every_form_of_data(string data, string values) =>
        Assert.Equal(
            values,
            Listing.Ampl.Output(
                $$"""
                set A := {'a', 'b'}; set B := {'x', 'y'}; param p {A, B}; param q {A, B};
                data; param {{data}};
                print p['a', 'x'], p['a', 'y'], p['b', 'x'], p['b', 'y'];
                """
            )
        );

    [Theory]
    [InlineData(
        "2",
        "param p {1..2, 1..2, 1..2} default 0; data; param p := [*,*,2]: 1 2 := 1 1 2 [*,*,1] (tr): 1 := 2 5; print p[1,2,2] * p[1,2,1] / 5;"
    )]
    [InlineData("2 0", "set S {1..2}; data; set S[1] := a b; set S[2] := ; print card(S[1]), card(S[2]);")]
    [InlineData("x y", "param s {1..2} symbolic; data; param s := 1 'x' 2 y; print s[1], s[2];")]
    [InlineData("6", "set S; param p {S}; data; param p := a 6; set S := a; print p['a'];")]
    [InlineData("6", "param n; param p {1..n}; data; param p := 1 5 2 6; let n := 2; print p[2];")]
    [InlineData("3", "var x {1..2}; data; var x := 1 3 2 4; print x[1];")]
    [InlineData("1\n2", "param p; data; param p := 1; print p; reset data p; data; param p := 2; print p;")]
    [InlineData("2\n1", "set S; data; set S := a b; print card(S); update data S; data; set S := c; print card(S);")]
    [InlineData("4", "param p; var x <= p; maximize z: x; solve; printf '%d', x; data; param p := 4; end; anything")]
    public void Data_may_come_in_any_order(string output, string text) => Assert.Equal(output, Listing.Ampl.Output(text));

    [Fact]
    public void A_script_reads_files_as_Windows_spells_them()
    {
        using var folder = new ScratchFolder();
        folder.Write("parts/plan.mod", "param n; param p {1..n}; var x <= sum {i in 1..n} p[i]; maximize z: x;");
        folder.Write("parts/my plan.txt", "param n := 2;\nparam p := include values.tab;");
        folder.Write("values.tab", "1 10\n2 20\n");
        folder.Write("go.inc", "solve;");
        string script = folder.Write("plan.run", "reset;\nmodel Parts\\PLAN.mod\ndata \"parts/my plan.txt\";\ninclude go.inc");

        Assert.Equal(30, Model.Load(script).Run().Objective);
    }

    [Fact]
    public void A_data_file_replaces_the_data_section_of_a_MathProg_model()
    {
        using var folder = new ScratchFolder();
        string model = folder.Write("m.mod", "param p; var x <= p; maximize z: x; solve; data; param p := 1; end;");

        Assert.Equal(2, Model.LoadAll([model, folder.Write("m.dat", "param p := 2; end;")]).Run().Objective);
    }

    [Fact]
    public void A_CSV_table_of_MathProg_is_read()
    {
        using var folder = new ScratchFolder();
        folder.Write("most.csv", "KIND,MOST\nrye,3\noat,4\n");
        string model = folder.Write(
            "m.mod",
            """
            set K; param most {K};
            table t IN "CSV" "most.csv": K <- [KIND], most ~ MOST;
            var x {k in K} <= most[k]; maximize z: sum {k in K} x[k];
            """
        );

        Assert.Equal(7, Model.Load(model).Run().Objective);
    }

    [Fact]
    public void A_file_that_includes_itself_is_an_error()
    {
        using var folder = new ScratchFolder();
        var refusal = Assert.Throws<ModelException>(() => Model.Load(folder.Write("a.run", "include a.run; include a.run;")));
        Assert.Contains("includes itself", refusal.Diagnostics[0].Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("set S; data; set S := ‸1..5;", "cannot hold a range")]
    [InlineData("param p {1..2}; data; param p := 1 2 2‸;", "a number for p[2]")]
    [InlineData("param p; data; param p := 1‸/3;", "no expressions")]
    [InlineData("param p := 1; data; param ‸p := 2;", "Write 'default'")]
    [InlineData("set S; data; set S := (‸a, b);", "needs 'dimen'")]
    [InlineData("param p; data; param p ‸: a := 1;", "does not fit")]
    [InlineData("set S; param p {S}; data; set S := a; param p := ‸b 1;", "not in set S")]
    public void Bad_data_has_a_place_and_a_cause(string marked, string words) => Listing.Ampl.AssertError(marked, words);
}
