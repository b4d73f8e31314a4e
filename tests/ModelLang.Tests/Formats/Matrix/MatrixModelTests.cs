using System.Text;
using System.Text.Json;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Formats.Matrix;

public sealed class MatrixModelTests : IDisposable
{
    readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory, InlineData("t.lp"), InlineData("t.mps"), InlineData("t.lp.gz"), InlineData("t.mps.gz")]
    public void An_export_runs_as_the_model_that_wrote_it(string name)
    {
        var source = Model.Load(Repository.PathOf("models/examples/transport.mdl"));
        source.Generate().Save(folder.PathOf(name));
        var read = Model.Load(folder.PathOf(name));
        RunResult expected = source.Run(new() { Ranges = true }),
            run = read.Run(new() { Ranges = true });
        Assert.Equal(expected.Solves[0].ToString(), run.Solves[0].ToString());
        Assert.Equal(expected.Variable("ship")["Lyon", "Turin"].Level, run.Variable("ship")["Lyon", "Turin"].Level);
        Assert.True(MatrixDiff.Between(source.Generate(), read.Generate()).IsEmpty);
        Assert.Contains("Turin", run.Report(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_conflict_has_the_files_names_and_lines()
    {
        var solve = Run(
            "m.lp",
            "min\n x[1]\nst\n need.1: x[1] + y >= 5\n other: y - w <= 3\nbounds\n x[1] <= 1\n y <= 2\nend"
        ).Solves[0];
        Assert.Equal(
            [("need.1", 4), ("x[1].up", 2), ("y.up", 4)],
            solve.Conflict.Select(member => (member.Name, member.Line))
        );
    }

    [Fact]
    public void Names_that_differ_by_case_or_name_a_row_and_a_column_stay_apart()
    {
        var run = Run(
            "m.lp",
            "max\n x + 2 X + 4 v(a) + 8 v(A)\nst\n x: x <= 1\n c: X <= 2\n d: v(a) <= 3\n e: v(A) <= 4\nend"
        );
        using var json = new MemoryStream();
        run.WriteJson(json);
        var symbols = JsonDocument.Parse(Encoding.UTF8.GetString(json.ToArray())).RootElement.GetProperty("symbols");
        Assert.Equal(
            ["x", "X_2", "v", "v(A)", "x_3", "c", "d", "e", "objective"],
            symbols.EnumerateObject().Select(symbol => symbol.Name)
        );
        Assert.Equal((49, 49), (run.Objective, run.Variable("objective")[[]].Level));
    }

    [Theory]
    [InlineData(
        "m.lp",
        "max\n x + y + z - b\nst\n c: b = 0 -> x + y + z <= 1\nbounds\n x <= 2\n y <= 3\n z <= 4\nbin\n b\nsos\n s: S2:: x:1 z:3 y:2\nend"
    )]
    [InlineData(
        "m.mps",
        """
            NAME m
            OBJSENSE MAX
            ROWS
             N obj
             L c
            COLUMNS
             x obj 1 c 1
             y obj 1 c 1
             z obj 1 c 1
             b obj -1
            RHS
             rhs c 1
            BOUNDS
             UP bnd x 2
             UP bnd y 3
             UP bnd z 4
             BV bnd b
            SOS
             S2 SOS s 1
             s x 1
             s z 3
             s y 2
            INDICATORS
             IF c b 0
            ENDATA
            """
    )]
    public void Indicators_and_ordered_sets_are_read(string name, string text) =>
        Assert.Equal(6, Run(name, text).Objective);

    [Fact]
    public void A_matrix_stands_alone_and_cannot_be_ported()
    {
        string path = folder.Write("m.lp", "min\n x\nend");
        Assert.Equal("ML0908", Assert.Throws<ModelException>(() => Model.LoadAll([path, path])).Diagnostics[0].Code);
        Assert.Equal("ML0909", Assert.Throws<ModelException>(() => Model.Load(path).ToMdl()).Diagnostics[0].Code);
    }

    RunResult Run(string name, string text) => Model.Load(folder.Write(name, text)).Run();
}
