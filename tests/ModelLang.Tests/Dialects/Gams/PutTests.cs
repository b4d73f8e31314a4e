namespace ModelLang.Tests.Dialects.Gams;

public class PutTests
{
    const string Start = "set i towns / Ghent 'a port', Basel /, big(i) / Basel /;"
        + "parameter p(i) 'people' / Ghent 1.5, Basel 20 /;\nfile f / '' /; put f;\n";

    [Theory]
    [InlineData("loop(i, put i.tl, p(i) /);", "Ghent               1.50\nBasel              20.00")]
    [InlineData("loop(i, put i.tl:3 p(i):<6:1 '|' i.te(i):>7 big(i):4 /);", "Ghe1.5   | a port  NO\nBas20.0  |  Basel YES")]
    [InlineData("f.nd = 0; f.nw = 3; f.lw = 0; loop(i, put i.tl (2*p(i)));", "Ghent  3Basel 40")]
    [InlineData("put p.ts ' 100%' @15 'x' / 'mid':<>7 '.';", "people 100%   x\n  mid  .")]
    [InlineData("loop(i, put i.te(i) @9 p(i):0:0 /);", "a port  2\nBasel   20")]
    [InlineData("f.pc = 5; put 'town', 'people' /; loop(i, put i.tl, p(i) /);", "\"town\",\"people\"\n\"Ghent\",1.50\n\"Basel\",20.00")]
    [InlineData("f.pc = 5; loop(i, put p(i)); put /; loop(i, put p(i):0:0);", "1.50,20.00\n2,20")]
    [InlineData("loop(i, put$big(i) i.tl:0); put ' ' card(i):(1 + 1):0;", "Basel  2")]
    [InlineData("$onPut\nit's as is\n$offPut", "it's as is")]
    public void Put_lays_its_items_out(string statements, string text) => Assert.Equal(text, Listings.Output(Start + statements));

    [Fact]
    public void Each_put_goes_to_the_file_that_is_current() => Assert.Equal(
        """
        printf "x\n" to "a.put";
        printf "y\n" to "out/b.txt" append;
        """,
        Listings.Port("files a, b / out/b.txt /; b.ap = 1; put a 'x' /; putclose b 'y';"));

    [Fact]
    public void A_file_that_depends_on_the_run_is_kept_in_a_scalar() => Assert.Contains(
        "if(putFile = 1,\n  printf \"x\" to \"a.put\";\nelseif putFile = 2,\n  printf \"x\" to \"b.put\";\n);",
        Listings.Port("files a, b; put a; if(uniform(0, 1) > 0.5, put b); put 'x';"));
}
