using ModelLang.Tests.Support;

namespace ModelLang.Tests.Execution;

public class ObjectiveOrderTests
{
    const string Mill = """
        positive variable boards, beams, chips <= 5;
        equation logs.. boards + beams <= 100;
        maximize profit.. 30 * boards + 28 * beams;
        minimize waste.. 5 * boards + beams;

        """;

    [Theory]
    [InlineData("", 500)]
    [InlineData("within 100", 300)]
    [InlineData("within 2 + 3 %", 200)]
    public void A_tolerance_is_what_the_objective_before_may_give_up(string tolerance, double waste)
    {
        var run = Mdl.Run($"{Mill}solve maximizing profit {tolerance} then minimizing waste then maximizing chips;");
        Assert.Equal([3000, waste, 5], run.Solves.Select(solve => Math.Round(solve.Objective.Value, 6)));
        Assert.Equal(waste, run.Variable("waste")[[]].Level, 1e-6);
    }

    [Fact]
    public void Each_objective_is_a_solve_that_can_be_exported_and_ported()
    {
        var model = Model.Parse($"{Mill}solve maximizing profit within 5% then minimizing waste; solve;");
        Assert.Contains("profit.kept: + 30 boards + 28 beams >= 2850", model.Generate(2).ToText(ExportFormat.Lp));
        Assert.DoesNotContain("kept", model.Generate(3).ToText(ExportFormat.Lp));
        Assert.Contains("solve maximizing profit within 5% then minimizing waste;", model.ToMdl());
    }

    [Fact]
    public void All_objectives_see_the_same_draws_and_levels() => Assert.Equal("1", Mdl.Output("""
        positive variable x, y;
        equation e.. x + y <= uniform(1, 2) + x.l;
        solve maximizing x then maximizing y;
        printf "%g", y.l = 0;
        """));

    [Fact]
    public void With_no_solution_the_later_objectives_are_not_tried() =>
        Assert.Single(Mdl.Run($"{Mill}equation e.. beams >= 200; solve maximizing profit then minimizing waste;").Solves);

    [Fact]
    public void A_negative_tolerance_is_an_error() =>
        Mdl.AssertErrors($"{Mill}solve maximizing profit within «-1» then minimizing waste;", "An objective's tolerance cannot be -1.");
}
