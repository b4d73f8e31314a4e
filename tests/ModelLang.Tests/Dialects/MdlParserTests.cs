using ModelLang.Dialects;
using ModelLang.Syntax;
using ModelLang.Tests.Support;
using ModelLang.Text;

namespace ModelLang.Tests.Dialects;

public class MdlParserTests
{
    [Theory]
    [InlineData("-a ** 2 * b + c", "(-((a ** 2) * b)) + c")]
    [InlineData("a ** b$c", "a ** (b$c)")]
    [InlineData("a or b and not c = d", "a or (b and (not (c = d)))")]
    [InlineData("a = 0 implies b <= 1 or c", "(a = 0) implies ((b <= 1) or c)")]
    [InlineData("i in a union b inter c cross 1..n + 1", "i in (a union (b inter (c cross (1..(n + 1)))))")]
    [InlineData("a lt b and c ne d", "(a < b) and (c <> d)")]
    [InlineData("2 * -a", "2 * (-a)")]
    [InlineData("1.5e3 + .5 + 2.", "1500 + 0.5 + 2")]
    public void Operators_bind_as_the_brackets_show(string written, string bracketed) => AssertSame($"p = {bracketed};", $"p = {written};");

    [Theory]
    [InlineData("equation cap(i) \"t\".. x <= 1;", "equation cap \"t\" (i).. x <= 1;")]
    [InlineData("equation cap(i)$c \"t\".. x <= 1;", "equation cap(i) \"t\" $c.. x <= 1;")]
    [InlineData("equation cap(i) \"t\".. x <= 1;", "equation cap(i).. x <= 1 \"t\";")]
    [InlineData("parameter p(i) \"t\" >= 0 default 4 / a 1 /;", "parameter p(i) / a 1 / default 4 >= 0 \"t\";")]
    [InlineData("variable x >= 1, <= 2, y;", "variable x <= 2 >= 1, y;")]
    [InlineData("set s from \"f\" sheet \"a\" no header;", "set s from \"f\" no header sheet \"a\";")]
    [InlineData("solve m using rmip minimizing z;", "SOLVE m minimizing z USING RMIP;")]
    [InlineData("printf \"%d\", 1;", "printf(\"%d\", 1);")]
    [InlineData("repeat n = 1; until n;", "repeat(n = 1 until n);")]
    [InlineData("loop(i, a = 1; b = 2;);", "loop(i, a = 1; b = 2);")]
    public void Clauses_come_in_any_natural_order(string usual, string other) => AssertSame(usual, other);

    [Theory]
    [InlineData("open")]
    [InlineData("first")]
    [InlineData("from")]
    [InlineData("data")]
    [InlineData("limit")]
    [InlineData("table")]
    [InlineData("model")]
    [InlineData("set")]
    [InlineData("default")]
    [InlineData("option")]
    [InlineData("stop")]
    [InlineData("binary")]
    [InlineData("eq")]
    [InlineData("prod")]
    [InlineData("in")]
    [InlineData("to")]
    public void A_keyword_is_a_name_outside_its_place(string name)
    {
        static string Program(string p) =>
            $"parameter {p}(i) / a 1 /; data {p} / b 2 /; loop(i, {p}(i) = 2 * {p}(i);); {p}(i) = 1; display {p};";

        string shape = Trees.Shape(Trees.Parse(Program("placeholder"))).Replace("placeholder", name);
        Assert.Equal(shape, Trees.Shape(Trees.Parse(Program(name))));
    }

    [Fact]
    public void Text_pasted_from_a_pdf_reads_as_if_typed() => AssertSame(
        "parameter profit(s) \"a day\" / new-york -2, \"b c\" 1e-3 /; equation e.. -x <= 2 * y; p = a <> b and c >= d;",
        "parameter\u00A0pro\uFB01t(s)\t“a day” / new\u2010york \u22122, ‘b c’\u202F1e\u22123 /;\u200B"
            + "equation e.. \u2212x ≤ 2 × y; p = a ≠ b and c ≥ d;");

    [Fact]
    public void Accents_are_composed_in_names_labels_and_texts()
    {
        const string Composed = "set café / Liège, \"São Paulo\", 東京, दिल्ली /; p(\"é\") = 1;";
        AssertSame(Composed, Composed.Normalize(System.Text.NormalizationForm.FormD));
    }

    [Fact]
    public void A_backslash_in_a_path_is_not_an_escape() =>
        Assert.Equal(@"data\new\t.csv",
            ((DataFile)((SetDeclaration)Trees.Parse(@"set s from ""data\new\t.csv"";").Statements[0]).Data.Value[0]).Path);

    [Fact]
    public void A_sum_of_200000_terms_is_one_flat_chain()
    {
        var sum = (Assignment)Trees.Parse($"p = {string.Join(" + ", Enumerable.Repeat("2 * x", 200_000))};").Statements[0];
        Assert.Equal(200_000, ((Chain)sum.Value).Operands.Length);
        Assert.Equal(200_000 * 8 - 3, MdlPrinter.Print(sum.Value).Length);
    }

    [Theory]
    [InlineData("p = ", "(")]
    [InlineData("p = ", "- ")]
    [InlineData("p = ", "sum(i, ")]
    [InlineData("p = a", " in b")]
    [InlineData("", "loop(i, ")]
    [InlineData("", "repeat ")]
    [InlineData("set s / ", "(")]
    public void Endless_nesting_is_one_error_that_names_the_limit(string start, string opener)
    {
        var error = Assert.Single(Trees.DiagnosticsOf(start + string.Concat(Enumerable.Repeat(opener, 100_000))));
        Assert.Contains("the nesting limit is 200 levels", error.Message);
    }

    [Fact]
    public void An_included_file_is_read_beside_the_file_that_names_it()
    {
        using var folder = new ScratchFolder();
        folder.Write("parts/sets.mdl", "set s; include \"more.mdl\";");
        folder.Write("parts/more.mdl", "data s / 1, 2 /;");
        var program = FrontEnd.Parse([FrontEnd.Read(folder.Write("main.mdl", "include \"parts/sets.mdl\";"))], Dialect.Mdl, new());
        var inner = (IncludeStatement)((IncludeStatement)program.Statements[0]).Body[1];
        Assert.Equal("data s / 1, 2 /;\n", MdlPrinter.Print(new ProgramSyntax(inner.Body)));
    }

    [Fact]
    public void A_file_that_includes_itself_is_one_error()
    {
        using var folder = new ScratchFolder();
        var context = new ParseContext();
        FrontEnd.Parse([FrontEnd.Read(folder.Write("self.mdl", "include \"self.mdl\";"))], Dialect.Mdl, context);
        Assert.Equal("'self.mdl' includes itself.", Assert.Single(context.Diagnostics.Items).Message);
    }

    [Theory]
    [InlineData(Dialect.Mdl)]
    [InlineData(Dialect.Gams)]
    public void Cancellation_stops_the_reading(Dialect dialect) => Assert.Throws<OperationCanceledException>(
        () => FrontEnd.Parse([new SourceText("m", "scalar n;")], dialect, new() { Cancellation = new(canceled: true) }));

    [Theory]
    [InlineData("a.GMS", "", Dialect.Gams)]
    [InlineData("a.txt", "", Dialect.Mdl)]
    [InlineData("a.txt", "variable x;\nequation e.. x =l= 1;\nsolve;", Dialect.Mdl)]
    [InlineData("a.txt", "variable x;\nequation e;\ne.. x =l= 1;\nmodel m /all/;\nsolve m using lp max x;", Dialect.Gams)]
    [InlineData("a.txt", "var x >= 0;\nmaximize z: x;", Dialect.Ampl)]
    [InlineData("a.txt", "MAX = 2 * X;\nX <= 3;", Dialect.Lingo)]
    [InlineData("a.txt", "MAX 2 X\nST\nX < 3\nEND", Dialect.Lingo)]
    public void The_dialect_comes_from_the_extension_or_else_the_content(string path, string text, Dialect dialect) =>
        Assert.Equal(dialect, FrontEnd.Detect(new(path, text)));

    static void AssertSame(string expected, string actual) =>
        Assert.Equal(Trees.Shape(Trees.Parse(expected)), Trees.Shape(Trees.Parse(actual)));
}
