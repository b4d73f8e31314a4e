using ModelLang.Tests.Support;

namespace ModelLang.Tests.Formats.Gdx;

public sealed class GdxTests : IDisposable
{
    const string Plan = """
        set i / Lyon, "Köln am Rhein", 7 /;
        set j = 1..300;
        set open(i, j) / Lyon.2, 7.300 /;
        parameter cost(i, j) "freight";
        cost(i, j) = ord(i) + j / 7;
        parameter odd(i) / Lyon inf, "Köln am Rhein" -inf, 7 -1 /;
        scalar most = 2.5;
        positive variable x(i) <= most;
        equation total.. sum(i, x(i)) <= 6;
        maximize gain.. sum(i, ord(i) * x(i));
        solve;
        save i, j, open, cost, odd, most, x, total to "plan.gdx";
        """;

    const string Reader = """
        set i from "plan.gdx"; set j from "plan.gdx"; set open(i, j) from "plan.gdx";
        parameter cost(i, j) from "plan.gdx"; parameter odd(i) from "plan.gdx"; scalar most from "plan.gdx";
        variable x(i); data x from "plan.gdx";

        """;

    readonly Project project = new();

    public GdxTests() => project.Run(".mdl", Plan);

    public void Dispose() => project.Dispose();

    [Theory]
    [InlineData("""each(i) printf "%s;", i;""", "Lyon;Köln am Rhein;7;")]
    [InlineData("""printf "%g %g %g", card(j), card(open), most;""", "300 2 2.5")]
    [InlineData("""printf "%g", sum((i, j), cost(i, j) = ord(i) + j / 7);""", "900")]
    [InlineData("""printf "%g %g", odd("Lyon") = inf, odd("Köln am Rhein") = -inf;""", "1 1")]
    [InlineData("""each(i) printf "%g %g %g;", x.l(i), x.m(i), x.up(i);""", "1 0 2.5;2.5 1 2.5;2.5 2 2.5;")]
    public void What_is_saved_reads_back(string statement, string output) =>
        Assert.Equal(output, project.Output(".mdl", Reader + statement));

    [Theory]
    [InlineData("Set i, j; Parameter c(i, j);\n$gdxIn plan\n$load i j c=cost\n$gdxIn\nScalar n; n = card(c); display n;", "n = 900")]
    [InlineData("Set i /Lyon/, j /1*3/; Parameter cost(i, j);\n$gdxIn plan\n$load cost\nScalar n; n = card(cost); display n;", "n = 3")]
    [InlineData("Set k;\n$gdxIn plan\n$load k<open.dim2\nScalar n; n = sum(k, k.val); display n;", "n = 302")]
    [InlineData("Scalar most /1/; display most; execute_load 'plan.gdx', most; display most;", "most = 1 most = 2.5")]
    [InlineData("Scalar n /4/, m; execute_unload 'n.gdx', n; execute_load 'n.gdx', m = n; display m;", "m = 4")]
    public void GAMS_loads_it(string listing, string output) => Assert.Equal(output, project.Output(".gms", listing));

    [Theory]
    [InlineData(".gms", "Set i /Lyon/, j /1*3/; Parameter cost(i, j);\n$gdxIn plan\n$loadDC cost\ndisplay cost;", "not in")]
    [InlineData(".mdl", """scalar moost from "plan.gdx";""", "most")]
    [InlineData(".mdl", """scalar cost from "plan.gdx";""", "cost")]
    public void A_symbol_that_does_not_fit_is_refused(string extension, string text, string words) =>
        Assert.Contains(words, project.Error(extension, text), StringComparison.Ordinal);

    [Fact]
    public void A_damaged_file_gives_entries_or_a_diagnostic()
    {
        project.Run(".mdl", Plan.Replace("300", "3", StringComparison.Ordinal));
        byte[] sound = File.ReadAllBytes(project.PathOf("plan.gdx"));
        for (int seed = 0; seed < Mutations.Rounds(quick: 600); seed++)
        {
            var random = new Random(seed);
            byte[] bytes = random.Next(8) == 0 ? sound[..random.Next(sound.Length)] : [.. sound];
            for (int edits = random.Next(1, 4); edits > 0 && bytes.Length > 0; edits--)
                bytes[random.Next(bytes.Length)] = random.GetItems<byte>([0, 1, 127, 128, 255, (byte)random.Next(256)], 1)[0];
            var failure = Record.Exception(() => project.With("plan.gdx", bytes).Run(".mdl", Reader));
            Assert.True(failure is null or ModelException, $"Seed {seed}: {failure}");
        }
    }
}
