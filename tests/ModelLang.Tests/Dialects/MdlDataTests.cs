using System.Globalization;
using ModelLang.Syntax;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Dialects;

public class MdlDataTests
{
    [Theory]
    [InlineData("/ 1.1 8, 2 . 1 .5 /", "/ 1.1 8, 2.1 0.5 /")]
    [InlineData("/ a .5 8 /", "/ a.5 8 /")]
    [InlineData("/ a = 1\n  b -2, // two\n /", "/ a 1, b -2 /")]
    [InlineData("/ a-1 +INF, 'x y' eps, c NA, d yes /", "/ a-1 inf, \"x y\" eps, c na, d 1 /")]
    [InlineData("/ t1 * t3 5, (a, b)\n  .c 1 /", "/ t1*t3 5, (a, b).c 1 /")]
    [InlineData("/ a.(x 1, y 2) /", "/ a.x 1, a.y 2 /")]
    [InlineData("default 1/4 / a 1 /", "default 1 / 4 / a 1 /")]
    [InlineData("/ /", "/ /")]
    public void A_list_reads_as(string written, string printed) =>
        Assert.EndsWith($"parameter p(i) {printed};", Trees.Reprint($"parameter p(i) {written};"));

    [Theory]
    [InlineData("      x   y\n  a   1\n  b       2;")]
    [InlineData("\tx\ty\na\t1\nb\t\t2\n;")]
    [InlineData("        x    y\n  a   1.0  // no y\n\n  b          2.;")]
    [InlineData("| from \\ to | x | y |\n|---|:-:|--:|\n| a | 1 | |\n| b | | 2 |;")]
    [InlineData("||x|y\n|a|1||\n|b||2;")]
    public void Aligned_and_pipe_tables_read_alike(string grid) =>
        Assert.EndsWith("table t(i, j)\n  |   | x | y |\n  | a | 1 |   |\n  | b |   | 2 |;", Trees.Reprint($"table t(i, j)\n{grid}"));

    [Theory]
    [InlineData("  x.p  x.q\n(a,b).1  1  2;", "|     | x.p | x.q |\n  | a.1 |   1 |   2 |\n  | b.1 |   1 |   2 |;")]
    [InlineData("    t1*t2  z\na     1;", "|   | t1 | t2 | z |\n  | a |  1 |  1 |   |;")]
    [InlineData("| | | x |\n| a | New York | 1 |;", "|              | x |\n  | a.\"New York\" | 1 |;")]
    [InlineData("       x  y\ntable  1  2\nset    3  4;", "|       | x | y |\n  | table | 1 | 2 |\n  | set   | 3 | 4 |;")]
    [InlineData("   x\na  1\n+  y\na  2;", "|   | x |\n  | a | 1 |\n  +\n  |   | y |\n  | a | 2 |;")]
    public void Heads_may_be_dotted_grouped_or_continued(string grid, string printed) =>
        Assert.Equal($"table t\n  {printed}", Trees.Reprint($"table t\n{grid}"));

    [Theory]
    [InlineData("t8", "t11", "t8 t9 t10 t11")]
    [InlineData("t08", "t10", "t08 t09 t10")]
    [InlineData("1999", "2001", "1999 2000 2001")]
    [InlineData("a3x", "A1X", "a3x a2x a1x")]
    [InlineData("p10", "p12", "p10 p11 p12")]
    [InlineData("line-a", "line-c", "line-a line-b line-c")]
    [InlineData("k1", "k1", "k1")]
    public void A_range_lists_its_labels(string first, string last, string labels)
    {
        var range = LabelRange.Between(first, last);
        Assert.Equal(labels, string.Join(' ', Enumerable.Range(0, (int)range.Count).Select(index => range[index])));
    }

    [Theory]
    [InlineData(Dialect.Mdl)]
    [InlineData(Dialect.Gams)]
    public void A_long_list_allocates_little_more_than_its_arrays(Dialect dialect)
    {
        const int Entries = 100_000;
        string text =
            $"parameter p(i, j) /\n{string.Join(", ", Enumerable.Range(0, Entries).Select(n => $"i{n / 300}.j{n % 300} 1.5"))}\n/;";
        long before = GC.GetAllocatedBytesForCurrentThread();
        Trees.Parse(text, dialect);
        Assert.InRange((GC.GetAllocatedBytesForCurrentThread() - before) / Entries, 40, dialect == Dialect.Mdl ? 160 : 260);
    }

    [Fact]
    public void Numbers_are_rounded_as_the_runtime_rounds_them()
    {
        var random = new Random(1);
        string[] written =
        [
            .. Enumerable
                .Range(0, 5000)
                .Select(n => (random.NextDouble() * Math.Pow(10, n % 9)).ToString($"F{n % 18}", CultureInfo.InvariantCulture)),
        ];
        var list = (ParameterDeclaration)
            Trees.Parse($"parameter p(i) / {string.Join('\n', written.Select(number => "a " + number))} /;").Statements[0];
        var rows = (DataRows)Assert.Single(list.Data.Value);
        Assert.Equal(written.Select(number => double.Parse(number, CultureInfo.InvariantCulture)), rows.Values);
        Assert.Same(rows.Labels[0].Text, rows.Labels[^1].Text);
    }
}
