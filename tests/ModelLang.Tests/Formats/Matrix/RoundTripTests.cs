using ModelLang.Formats.Matrix;
using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Tests.Problems;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Formats.Matrix;

public class RoundTripTests
{
    [SkippableTheory, InlineData("lp"), InlineData("mps")]
    public void Glpsol_reaches_the_same_optimum(string extension)
    {
        OtherSolvers.Require("glpsol", "glpk-utils");
        AssertSameOptima(extension, OtherSolvers.Glpsol);
    }

    [SkippableTheory, InlineData("lp"), InlineData("mps")]
    public void Cbc_reaches_the_same_optimum(string extension)
    {
        OtherSolvers.Require("cbc", "coinor-cbc");
        AssertSameOptima(extension, OtherSolvers.Cbc);
    }

    [Theory, InlineData("lp"), InlineData("mps")]
    public void Highs_reaches_the_same_optimum(string extension) => AssertSameOptima(extension, OtherSolvers.Highs);

    static void AssertSameOptima(string extension, Func<string, double?> solveFile)
    {
        using var folder = new ScratchFolder();
        using var session = new SolverSession();
        var onlyBounds = new Sketch();
        Problem[] problems =
        [
            new Sketch().Problem, onlyBounds.Maximize(onlyBounds.Real("x", 0, 3)).Problem, Samples.Tour(6).Problem,
            .. Seeds.UpTo(26).Select(AwkwardProblems.Make), .. Seeds.UpTo(8)
            .Select(seed => new RandomLogic(seed, Construct.Everything).Sketch.Problem),
        ];
        foreach (var (number, problem) in problems.Index())
        {
            string path = folder.PathOf($"problem{number}.{extension}");
            MatrixExport.WriteFile(problem, path, default);
            double? expected = session.Solve(problem, new() { Solver = Solver.Highs }).Objective * (extension == "mps" ? problem.Sense : 1);
            double? found = solveFile(path);
            Assert.True(found == expected
                || Math.Abs(found - expected ?? 1) < 1e-3, $"Problem {number} gives {found}, not {expected}:\n{File.ReadAllText(path)}");
        }
    }
}
