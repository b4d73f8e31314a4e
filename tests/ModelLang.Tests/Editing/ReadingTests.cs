using ModelLang.Binding;
using ModelLang.Dialects;
using ModelLang.Dialects.Mdl;
using ModelLang.LanguageServer;
using ModelLang.Syntax;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Editing;

/// <summary>What the front end and the binder do for an editor's sake.</summary>
public class ReadingTests
{
    [Fact]
    public void Binding_can_be_cancelled()
    {
        var program = FrontEnd.Parse([new("m.mdl", "scalar a = 1;")], Dialect.Mdl, new());
        Assert.Throws<OperationCanceledException>(() => ProgramBinder.Bind(program, new(), new(canceled: true)));
    }

    [Fact]
    public void Tokens_keep_their_comments_and_spellings()
    {
        var first = new MdlLexer(new("m.mdl", "/* a */ // b\n1.50 ≤ X"), new(new()), new()).TokenAt(0);
        Assert.Equal(["/* a */", "// b"], first.Comments.Select(comment => comment.Span.Text));
        Assert.Equal((1.5, "1.50"), (first.Number, first.Spelling));
        Assert.Equal(("<=", "≤"), (first.Next.Key, first.Next.Spelling));
        Assert.Equal(("x", "X"), (first.Next.Next.Key, first.Next.Next.Spelling));
    }

    [Theory]
    [InlineData("p(i) = a + ;", "p(i) = a + ?;", "")]
    [InlineData("p(i) = a / / b;", "p(i) = a / ? / b;", "")]
    [InlineData("variable x, y >= ;", "variables x, y >= ?;", "")]
    [InlineData("equation e.. sum(i in s, x(i) <= 5;", "equation e.. sum(i in s, x(i) <= 5);", "")]
    [InlineData("equation e.. sum(i in s where c(i)", "equation e.. sum(i in s where c(i), ?);", "")]
    [InlineData("p = a b + c;", "p = a;", "b c")]
    [InlineData("display p, x.;", "display p, x;", "")]
    [InlineData("parameter p(s) \"cost\" / a one /;", "parameter p(s) \"cost\";", "a one")]
    [InlineData("p(i) q;", "", "p i q")]
    public void A_statement_with_an_error_is_kept_and_gives_one_message(string text, string kept, string unread)
    {
        var context = new ParseContext();
        var program = FrontEnd.Parse([new("m.mdl", text)], Dialect.Mdl, context);
        ProgramBinder.Bind(program, context.Diagnostics, default);
        var bad = Assert.IsType<BadStatement>(Assert.Single(program.Statements));
        Assert.Single(context.Diagnostics.Items);
        Assert.Equal(kept, MdlPrinter.Print(new ProgramSyntax(bad.Kept)).Trim());
        Assert.Equal(unread, string.Join(' ', bad.Unread.Select(name => name.Text)));
    }

    [Theory]
    [InlineData("m.mdl", "set s / a /; parameter cost(s); variable x(s);\nequation e.. sum(i in s, cost(i) * x(i) + ;")]
    [InlineData("m.gms", "set s / a /; parameter cost(s); variable x(s); equation e;\ne.. sum(s, cost(s) * x(s) + ;")]
    public void The_names_in_a_statement_with_an_error_lead_to_their_declarations(string name, string text)
    {
        var reading = Read(name, text);
        var mention = reading.MentionAt(reading.Paths[0], text.LastIndexOf("cost", StringComparison.Ordinal));
        Assert.Equal(text.IndexOf("cost", StringComparison.Ordinal), reading.Uses(mention)[0].At.Start);
    }

    [Fact]
    public void A_declaration_with_an_error_still_gives_its_symbol()
    {
        var reading = Read("m.mdl", "set s / a /;\nvariable ship(s) \"tonnes\" <= ;\ndisplay ship.l;");
        Assert.Equal("variable over s: tonnes", Descriptions.Summary(reading.Find("ship")));
        Assert.Single(reading.Job.Known);
    }

    [Fact]
    public void Every_symbol_of_a_damaged_model_is_named_in_it() => Mutations.Check(
        [.. Directory.EnumerateFiles(Repository.PathOf("models"), "*.mdl", SearchOption.AllDirectories).Order().Select(File.ReadAllText)],
        quickRounds: 300,
        text => Assert.All(Read("m.mdl", text).Symbols.Values, symbol => Assert.InRange(symbol.Span.End, 0, text.Length)));

    [Fact]
    public void Only_what_an_error_has_not_touched_has_entries()
    {
        var facts = Facts.Of(Read("m.mdl", "scalar a / 1 /, b = a + oops, c = b + 1, d = a + 1, e; e = 5;"), default);
        Assert.Equal(["a", "d"], facts.Reading.Symbols.Keys.Where(name => facts.Entries(name) is not null).Order());
    }

    [Fact]
    public void Each_name_in_a_damaged_model_can_be_hovered_over() => Mutations.Check(
        [
            """
            set s / a, b /, t(s) = setof(i in s where ord(i) > 1, i), near(i in s) within s = s diff {i};
            alias (s, r);
            parameter p(s) "price" default 2 / a 1 /, q(i in t) = p(i) * sum(j in near(i), p(j)), w(s, r) >= 0;
            w(i in s, j in r) = p(i) + card(t);
            variable x(i in s) <= p(i); equation e(i in t).. x(i) >= q(i); maximize gain.. sum(i in s, x(i));
            solve;
            scalar best = x.l("a") + q("b");
            """,
        ],
        quickRounds: 300,
        text =>
        {
            var reading = Read("m.mdl", text);
            var facts = Facts.Of(reading, default);
            var declared = reading.Mentions.Where(mention => mention.Declares && reading.Find(mention.Name) is not null);
            Assert.All(declared, mention => Assert.NotNull(Descriptions.Hover(new(reading, facts, mention.At.Source, mention.At.Start))));
        });

    static Reading Read(string name, string text)
    {
        string path = Path.GetFullPath(name);
        return Reading.Of(Documents.None.With(new Uri(path).AbsoluteUri, text), [path], default);
    }
}
