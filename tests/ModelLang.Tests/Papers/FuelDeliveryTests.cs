using ModelLang.Tests.Papers.Checkers;

namespace ModelLang.Tests.Papers;

public class FuelDeliveryTests
{
    const string TwoPhase = "fuel-delivery/two-phase", Exact = "fuel-delivery/exact";

    /// <summary>The solve is stopped at its first plan, which comes from the routes.</summary>
    [Fact]
    public void Sixty_stations_get_a_checked_plan()
    {
        var run = Paper.RunToFirstPlan("fuel-delivery/exact", "folder=generated");
        Assert.Equal(run.Objective.Value, new FuelChecker(60, "fuel-delivery/generated").Cost(run.Output), 0.1);
    }

    [Fact]
    public void The_heuristic_reproduces_each_step_of_the_paper_and_spoiled_plans_are_rejected()
    {
        var (run, checker) = (Paper.Run(TwoPhase), new FuelChecker(20));
        Assert.Equal([5055, 568.0, 667.7, 3283.7], run.Solves.Select(solve => Math.Round(solve.Objective.Value, 1)));
        Assert.Equal(3283.7, run.Scalar("totalKm"), Paper.Tolerance);
        Assert.Equal(3283.7, checker.Cost(run.Output), Paper.Tolerance);

        checker.AssertRejects(run.Output, " - D$", "", "each truck makes one round trip");
        checker.AssertRejects(run.Output, " - C18", "", "each station is visited once");
        checker.AssertRejects(run.Output, "^  m2", "  m1", "fuels are not mixed");
        checker.AssertRejects(run.Output, @"\d+ of", "9500 of", "loads fit");
        checker.AssertRejects(run.Output, "gas91", "gas95", "demands are met");
    }

    [Theory]
    [InlineData(5, 973.0)]
    [InlineData(10, 1835.6)]
    [InlineData(15, 2763.3)]
    public void The_heuristic_comes_close_on_smaller_instances(int stations, double optimum)
    {
        var run = Paper.Run(TwoPhase, FormattableString.Invariant($"stations={stations}"));
        Assert.Equal(run.Scalar("totalKm"), new FuelChecker(stations).Cost(run.Output), Paper.Tolerance);
        Assert.InRange(run.Scalar("totalKm"), optimum - Paper.Tolerance, 1.05 * optimum);
    }

    [Fact]
    public void Equation_28_gives_other_seeds_than_the_paper_prints()
    {
        string seeds = Paper.Run(TwoPhase, "seedFormula=1").Output.Split('\n').Single(line => line.Contains("The seeds are"));
        Assert.Equal(["C18", "C5", "C9"], seeds.Split(' ')[3..].Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData(5, 973.0)]
    [InlineData(10, 1835.6)]
    public void The_exact_model_proves_the_small_instances(int stations, double optimum) => Prove(stations, optimum);

    [Theory]
    [Trait("Category", "Long")]
    [InlineData(15, 2763.3)]
    [InlineData(20, 3275.7)]
    public void The_exact_model_proves_what_the_paper_could_not(int stations, double optimum) => Prove(stations, optimum);

    [Fact]
    public void Sharing_stations_shortens_the_routes() =>
        Assert.Equal(1826.9, Paper.Run(Exact, "stations=10 sharing=1").Objective.Value, Paper.Tolerance);

    [Fact]
    public void A_route_limit_below_the_only_tour_is_infeasible() =>
        Assert.Equal(SolveStatus.Infeasible, Paper.Load(Exact, "stations=5 longestRoute=972").Run().Status);

    static void Prove(int stations, double optimum) =>
        Paper.Prove(Exact, FormattableString.Invariant($"stations={stations}"), optimum, new FuelChecker(stations));
}
