using ModelLang.Dialects;
using ModelLang.Syntax;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Dialects.Gams;

public class DollarControlTests
{
    [Theory]
    [InlineData("$set a 2\nn = %a%%A%;", "22")]
    [InlineData("$set a \"1 + 2\"\n$eval b (%a%) * 2^2\nn = %b%;", "12")]
    [InlineData("set i / 3*7 /; scalar k / 2 /;\n$eval b card(i) * k + i.lastVal\nn = %b%;", "17")]
    [InlineData("$if not set a $set a 5\n$if not set a $set a 6\nn = %a%;", "5")]
    [InlineData("$if a == A n = 1;\n$ifI 'a'==\"A\" n = 2;", "2")]
    [InlineData("$if a == b\nn = 1;\n$ifE (1 + 1)=2\nn = 2;", "2")]
    [InlineData("$if declared n $if not declared m $if parType n $if not defined n n = 1;", "1")]
    [InlineData(
        "$ifThen set a\nn = 1;\n$elseIfE 2>1\n$ ifThen.in exist nothing\nn = 2;\n$ else.in\nn = 3;\n$ endIf.in\n$else\nn = 4;\n$endIf",
        "3")]
    [InlineData("$set k 0\n$label again\n$eval k %k%+1\n$ifE %k%<4 $goto again\nn = %k%;", "4")]
    [InlineData("$ifThen a == a\n$goto out\n$endIf\nn = 1;\n$label out\nn = 2;", "2")]
    [InlineData("$macro twice(x) 2*(x)\n$macro one 1\nn = twice(twice(one +\n max(1, 2)));", "2 * (2 * (1 + max(1, 2)))")]
    [InlineData("$macro join(a, b) a&b + \\\n &&b\nn = join(1, 2);", "12 + 2")]
    [InlineData("$inlineCom { }\nn = {one\n two} 3;", "3")]
    [InlineData("$onInline\n$onNestCom\nn = /* a /* b */ c */ 3;", "3")]
    [InlineData("$eolCom !\n$set a 4 ! four\nn = %a% + card('!'); ! n = 9;", "4 + 1")]
    [InlineData("$comment #\n# n = 1;\nn = 2\n* 3;", "2 * 3")]
    [InlineData("$maxCol 6\nn = 12345\n;", "12")]
    [InlineData("$offSymXRef offSymList, offListing\n  $$set a 1\nn = %a%;\n$exit\nn = 2;", "1")]
    [InlineData("n = %solveStat.Normal Completion% + %modelStat.integerSolution%;", "1 + 8")]
    [InlineData("$onEchoV > sum.inc\n$set inner %1\nn = %inner% + %2;\n$offEcho\n$batInclude sum.inc 1 \"2 * 3\"\n$if set inner n = 0;",
        "1 + 2 * 3")]
    public void Dollar_control_leaves_one_assignment(string listing, string value) => Assert.Equal(value,
        MdlPrinter.Print(Assert.Single(Trees.Parse("scalar n;\n" + listing, Dialect.Gams).Statements.OfType<Assignment>()).Value));

    [Theory]
    [InlineData("$if not set n $set n 5")]
    [InlineData("$set n 5")]
    [InlineData("")]
    public void A_setting_from_outside_gives_a_variable_its_value(string start)
    {
        var context = new ParseContext { Settings = new Dictionary<string, string> { ["N"] = "7", ["other"] = "1" } };
        var program = FrontEnd.Parse([new("m.gms", start + "\nset i / 1*%n% /;")], Dialect.Gams, context);
        Assert.Equal("set i / 1*7 /;\n", MdlPrinter.Print(program));
        Assert.Equal(["N"], context.UsedSettings);
    }

    [Fact]
    public void Includes_are_found_beside_the_main_file_and_errors_point_into_them()
    {
        using var folder = new ScratchFolder();
        folder.Write("parts/my sets.gms", "$include parts\\last.inc\n$exit\nnot read");
        folder.Write("parts/last.inc", "$set wide 1000000\n\nscalar n; n = %wide% + ;");
        var context = new ParseContext();
        FrontEnd.Parse([FrontEnd.Read(folder.Write("main.gms", "$include \"parts/my sets\";"))], Dialect.Gams, context);
        var error = Assert.Single(context.Diagnostics.Items);
        Assert.Equal(("last.inc", 3, 24), (Path.GetFileName(error.File), error.Line, error.Column));
    }

    [Theory]
    [InlineData("$onEcho > me.inc\n$include me.inc\n$offEcho\n$include me.inc", "the include limit is 40 levels")]
    [InlineData("$macro f(x) f(x)\nscalar n; n = f(1);", "the macro limit is 40 levels")]
    [InlineData("$label top\n$goto top", "more than the limit of 100 times")]
    [InlineData("$maxGoto 99\n$set a x\n$label top\n$set a %a%%a%\n$goto top", "past the limit of 50,000,000 characters")]
    [InlineData("set s / 1*1000000000000 /;", "more than the limit")]
    public void Endless_expansion_is_refused(string listing, string words) =>
        Assert.Contains(words, Assert.Single(Trees.DiagnosticsOf(listing, Dialect.Gams)).Message);
}
