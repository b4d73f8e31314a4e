using ModelLang.Dialects;
using ModelLang.Syntax;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Dialects;

public class SyntaxErrorTests
{
    /// <summary>The mistake is at the mark », and a sound statement follows it to show that nothing else is reported.</summary>
    [Theory]
    [InlineData("set s / a /»\nscalar n;", "no ';'")]
    [InlineData("a = 1»\nb = 2;", "no ';'")]
    [InlineData("a = 2»x;", "2 * x")]
    [InlineData("a = (1 + 2»;", "The '(' at line 1, column 5 is still open")]
    [InlineData("a = 1 + 2»);", "closes nothing")]
    [InlineData("a = x[1»);", "Expected ']'")]
    [InlineData("a = 1 + »;", "Expected a number, a name or '('")]
    [InlineData("a = 1 +\n»parameter q;", "Expected a number, a name or '('")]
    [InlineData("a = b »^ 2;", "a ** b")]
    [InlineData("a = »1e999;", "too large")]
    [InlineData("a = »sum(i);", "sum(i in s, body)")]
    [InlineData("a = sum(i in s, x(i) »where c);", "'where' belongs after an index")]
    [InlineData("a = x(i)».l;", "x.l(...)")]
    [InlineData("x(i)».up = 1;", "x.up(...)")]
    [InlineData("display »\"open;", "no closing quote")]
    [InlineData("»paramter p(i) / a 1 /;", "Did you mean 'parameter'?")]
    [InlineData("»var x;", "Write 'variable'")]
    [InlineData("positive »x;", "Expected 'variable'")]
    [InlineData("»# a note", "Comments start with //")]
    [InlineData("»* a note", "Comments start with //")]
    [InlineData("parameter p(i) »cases a week;", "Put a description in quotes")]
    [InlineData("scalar »inf;", "reserved word")]
    [InlineData("variable x »> 0;", "Write >= or <=")]
    [InlineData("variable x >= 0, »>= 1;", "already has a lower bound")]
    [InlineData("parameter p / 1 / »= 2;", "already has data or a definition")]
    [InlineData("minimize »3 * x;", "minimize total.. expression")]
    [InlineData("minimize cost»: x;", "minimize total.. expression")]
    [InlineData("equation e»: x <= 1;", "equation name(indices).. body")]
    [InlineData("x »+ y <= 1;", "equation name.. body")]
    [InlineData("solve m using »mcp minimizing z;", "lp, mip or rmip")]
    [InlineData("solve m »minimzing z;", "Did you mean 'minimizing'?")]
    [InlineData("model m»;", "/ all /")]
    [InlineData("loop(i, a = »; b = 1;);", "Expected a number")]
    [InlineData("loop(i, a = 1 + »);", "Expected a number")]
    [InlineData("loop(i in », a = 1; b = 2;);", "Expected a number")]
    [InlineData("for(i »in s, a = 1;);", "loop(i in s, statements)")]
    [InlineData("set s »/ a, b;", "not closed")]
    [InlineData("set s / New »York /;", "needs quotes")]
    [InlineData("set s / 1»..9 /;", "/ 1*10 /")]
    [InlineData("set s / »a1*b9 /;", "not a range")]
    [InlineData("parameter p(i) / a 1,»5 /;", "decimal point")]
    [InlineData("parameter p(i) / a »two /;", "Expected a number, but found 'two'")]
    [InlineData("scalar n / 1»,5 /;", "decimal point")]
    [InlineData("table t\n  x      y      z\na     »1;", "not under any column")]
    [InlineData("table t\n   x  y  z\na  »1000;", "under both 'x' and 'y'")]
    [InlineData("table t\n   x  y\na  »1,5  2;", "found '1,5'")]
    [InlineData("table t\n| | x | y |\n»| a | 1 |;", "This row has 2 cells, but the header has 3 cells")]
    [InlineData("table t\n| | x |\n| a | »1 000 |;", "found '1 000'")]
    [InlineData("table t\n| | x |\n| a | 1 |\n| »St.Paul | 1 |;", "put a label that holds one in quotes")]
    public void One_mistake_gives_one_message_at_its_place(string marked, string words)
    {
        var error = Assert.Single(Trees.DiagnosticsOf(marked.Replace("»", "") + "\nscalar last;"));
        string[] before = marked[..marked.IndexOf('»')].Split('\n');
        Assert.Contains(words, error.FullMessage);
        Assert.Equal((before.Length, before[^1].Length + 1), (error.Line, error.Column));
    }

    [Fact]
    public void Independent_mistakes_are_all_reported_and_their_names_are_kept()
    {
        var context = new ParseContext();
        var program = FrontEnd.Parse([new("m", "parameter p(i / a 1 /\nset s / a /;\nvariable x, y >= ;\nsolve;")], Dialect.Mdl, context);
        Assert.Equal([1, 3], context.Diagnostics.Items.Select(error => error.Line));
        Assert.Equal(["BadStatement", "SetDeclaration", "BadStatement", "SolveStatement"],
            program.Statements.Select(statement => statement.GetType().Name));
        Assert.Superset(new HashSet<string> { "p", "x", "y" },
            program.Statements.OfType<BadStatement>().SelectMany(bad => bad.Names).ToHashSet());
    }

    [Fact]
    public void A_hopeless_file_is_given_up() =>
        Assert.Equal(100, Trees.DiagnosticsOf(string.Concat(Enumerable.Repeat("?;\n", 100_000))).Count);
}
