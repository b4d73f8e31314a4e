using System.Runtime.InteropServices;
using ModelLang.Solvers;
using ModelLang.Solvers.Highs;
using ModelLang.Solvers.Scip;
using ModelLang.Tests.Reformulation;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Nonlinear;

public class NonlinearExportTests
{
    const string Quadratic = """
        set s / a, "New York" /; variable x(s) >= -3, <= 3, y >= 0, <= 4;
        maximize z.. 7 - sum(i in s, sqr(x(i) - ord(i))) - (x("a") + y) * (x("a") + y - 1);

        """;

    const string QuadraticRows = "equation ring.. 1 <= sqr(x('a')) + x('New York') * y <= 2; equation only.. y * y <= 0.5;\n";

    const string General = """
        variable x >= 0.5, <= 3, y >= -1, <= 2; integer variable n >= 1, <= 4; binary variable on; positive variable rest <= 9;
        variable shared = exp(x - y); x.l = 2;
        equation curved.. shared + log(x) / n + rest <= 4 + on;
        equation flat.. x + y + n >= 4.5;
        minimize z.. sqrt(shared) + abs(sin(y) - 0.5) + x ** 1.5 + n + on - rest / 4 + 3;

        """;

    delegate int ReadScip(nint scip, string path, nint extension);

    delegate int ReadHighs(nint highs, string path);

    [Theory]
    [InlineData(Quadratic, "lp")]
    [InlineData(Quadratic, "mps")]
    [InlineData(Quadratic + QuadraticRows, "lp")]
    [InlineData(Quadratic + QuadraticRows, "mps")]
    [InlineData(General, "mdl")]
    public void An_export_has_the_same_optimum_for_every_reader(string text, string ending)
    {
        using var folder = new ScratchFolder();
        string source = folder.Write("model.mdl", text + "solve;"), path = folder.PathOf($"out.{ending}");
        double optimum = Mdl.Optimum(text + "solve;"), written = ending == "mps" ? -optimum : optimum;
        Model.Load(source).Generate().Save(path);
        Assert.Equal(optimum, Model.Load(path).Run().Objective.Value, 1e-5);
        if (ending != "mdl")
            Assert.Equal(written, ByScip(path), 1e-4);
        if (text == Quadratic)
            Assert.Equal(written, ByHighs(path), 1e-5);
        if (ending is "lp" or "mps")
            Assert.True(MatrixDiff.BetweenFiles([source], [path]).IsEmpty);
    }

    [Fact]
    public void A_diff_names_the_product_that_changed()
    {
        Matrix With(int factor) => Model.Parse($"variable x, y; minimize z.. sqr(x) + {factor} * x * y; solve;").Generate();
        Assert.Contains("x * y: 2 becomes 3", MatrixDiff.Between(With(2), With(3)).ToString());
    }

    [Fact]
    public void Fixed_variables_leave_a_linear_export() => Assert.Contains(
        "z: + 3 y + 9 constant.one\n",
        Model.Parse("variable x, y >= 1; x.fx = 3; minimize z.. x * y + sqr(x); solve;").ToLp());

    [Fact]
    public void An_LP_file_refuses_a_function_and_names_the_other_formats() =>
        Assert.Contains(".nl", Assert.Throws<ModelException>(() => Model.Parse(General + "solve;").ToLp()).Diagnostics[0].Hint);

    [Fact]
    public void A_flat_export_never_replaces_a_model()
    {
        using var folder = new ScratchFolder();
        string source = folder.Write("model.mdl", General + "solve;");
        Assert.Throws<ModelException>(() => Model.Load(source).Generate().Save(source));
        Assert.Equal(General + "solve;", File.ReadAllText(source));
    }

    [Fact]
    public void A_flat_export_keeps_the_meaning_of_logic()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new RandomClaims(seed);
            string flat = Model.Parse(random.Text(inOrder: false)).Generate().ToText(ExportFormat.Mdl);
            var options = new RunOptions { Solver = Solver.Highs, Confirm = Confirmation.Off, ExplanationTime = TimeSpan.Zero };
            Assert.True(random.Best()?.Gain == Mdl.Run(flat, options: options).Objective, flat);
        }
    }

    [Fact]
    public Task A_flat_export_is_stable() => Verify(Model.Parse(General + """
        equation either.. n = 1 implies x >= 2 or piecewise(p in 1..3, p, sqr(p), x) <= 3;
        solve;
        """).Generate().ToText(ExportFormat.Mdl));

    [Fact]
    public Task An_nl_export_is_stable() => Verify(Model.Parse(General + "solve;").Generate().ToText(ExportFormat.Nl));

    static T Function<T>(string library, string name) =>
        Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(NativeLibraries.Require(library), name));

    static double ByScip(string path)
    {
        ScipSolver.BackEnd.Create().Dispose();
        ScipApi.Must(ScipApi.SCIPcreate(out nint scip));
        ScipApi.Must(ScipApi.SCIPincludeDefaultPlugins(scip));
        ScipApi.SCIPsetMessagehdlrQuiet(scip, 1);
        ScipApi.Must(Function<ReadScip>(NativeLibraries.Scip, "SCIPreadProb")(scip, path, 0));
        ScipApi.Must(ScipApi.SCIPsolve(scip));
        double optimum = ScipApi.SCIPgetDualbound(scip);
        ScipApi.Must(ScipApi.SCIPfree(ref scip));
        return optimum;
    }

    static double ByHighs(string path)
    {
        using var model = new HighsModel();
        Assert.NotEqual(HighsApi.Error, Function<ReadHighs>(NativeLibraries.Highs, "Highs_readModel")(model.Handle, path));
        Assert.Equal(HighsStatus.Optimal, model.Run());
        return model.Objective;
    }
}
