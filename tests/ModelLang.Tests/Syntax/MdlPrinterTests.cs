using ModelLang.Syntax;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Syntax;

public class MdlPrinterTests
{
    [Theory]
    [InlineData(Samples.Declarations)]
    [InlineData(Samples.Script)]
    public void Every_form_prints_as_it_was_written(string text) => Assert.Equal(text, Trees.Reprint(text));

    [Theory]
    [InlineData("((a)) + (b * c)", "a + b * c")]
    [InlineData("(a + b) + c - (d - e)", "(a + b) + c - (d - e)")]
    [InlineData("(-a) ** 2 + (-b ** 2)", "(-a) ** 2 + (-b ** 2)")]
    [InlineData("(a < b) < c", "(a < b) < c")]
    [InlineData("not a = b", "not (a = b)")]
    [InlineData("sum(i, j where c(i, j), 1)", "sum((i, j)$c(i, j), 1)")]
    [InlineData("sum(i in s$c(i), 1)", "sum(i in s where c(i), 1)")]
    [InlineData("a =l= b[1]", "a <= b(1)")]
    public void Brackets_are_kept_where_they_shape_the_tree(string written, string printed) =>
        Assert.Equal(printed, MdlPrinter.Print(((Assignment)Trees.Parse($"p = {written};").Statements[0]).Value));

    [Fact]
    public void Long_statements_and_lists_are_wrapped()
    {
        var terms = Enumerable.Range(1, 60).ToList();
        var program = Trees.Parse($"""
            parameter p(*) / {string.Join(", ", terms.Select(n => $"label{n} {n}"))} /;
            equation e.. sum(i in s, {string.Join(" + ", terms.Select(n => $"cost(i, {n}) * x(i, {n})"))}) <= 4;
            """);
        Assert.All(MdlPrinter.Print(program).Split('\n'), line => Assert.InRange(line.Length, 0, 120));
        Trees.AssertRoundTrip(program);
    }

    [Fact]
    public void Comments_inside_a_statement_move_before_it()
    {
        const string Text = "set s / a, // first\n  b /; // all\n\n\n// next\nscalar n;";
        Assert.Equal("// first\nset s / a, b /;  // all\n\n// next\nscalar n;", Trees.Reprint(Text));
        Trees.AssertRoundTrip(Trees.Parse(Text));
    }

    [Fact]
    public void Data_in_several_forms_continues_in_data_statements()
    {
        var table = (ParameterDeclaration)Trees.Parse("table t(*, *) | | x |\n| a | 1 |;").Statements[0];
        var bare = new DataRows(2, [new("b", 0), new("y z", 0)], [], [], default);
        string printed = MdlPrinter.Print(new ProgramSyntax([table with { Data = table.Data.Value.Add(bare) }]));
        Assert.Equal("table t(*, *)\n  |   | x |\n  | a | 1 |;\ndata t / b.\"y z\" 1 /;\n", printed);
    }

    [Theory]
    [InlineData("from", "from")]
    [InlineData("No", "No_")]
    [InlineData("a.b", "a_b")]
    [InlineData("2nd", "_2nd")]
    [InlineData("taken", "taken_2")]
    public void A_fresh_name_stays_near_the_wanted_one(string wanted, string fresh) =>
        Assert.Equal(fresh, MdlWords.FreshName(wanted, name => name is "taken" or "taken_"));
}
