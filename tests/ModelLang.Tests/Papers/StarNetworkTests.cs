using ModelLang.Tests.Papers.Checkers;

namespace ModelLang.Tests.Papers;

public class StarNetworkTests
{
    const double Optimum = 45181.1, BestLagrangianBound = 44170.65;

    [Fact]
    public void The_exact_form_finds_the_optimum_and_spoiled_plans_are_rejected()
    {
        var checker = new StarChecker();
        string plan = Paper.Prove("star-network/exact", "", Optimum, checker);
        Assert.Contains("trucks: 2 single, 17 double", plan);

        checker.AssertRejects(plan, @"^.*Texcoco.*\n", "", "demands are met");
        checker.AssertRejects(plan, @"(Texcoco +)2\.37", "${1}2.00", "windows hold");
        checker.AssertRejects(plan, @"^.*Texcoco.*\n", "$0$0", "a truck is back before it leaves again");
        Assert.Equal("the fleet suffices", Assert.Throws<BrokenRuleException>(() => new StarChecker(doubles: 16).Cost(plan)).Message);
    }

    [Fact]
    public void The_printed_model_and_the_exact_form_agree_on_a_small_instance()
    {
        const string Small = "clientCount=2 singles=2 doubles=3";

        // Three doubles take Reyes its 6 loads. Vallejo's one goes cheapest as a second trip: 3 x (1500 + 70 x 9.26) + 70 x 7.26.
        Paper.Prove("star-network/star-network", Small, 6952.8, new StarChecker(2, 2, 3));
        Paper.Prove("star-network/exact", Small, 6952.8, new StarChecker(2, 2, 3));
    }

    [Fact]
    public void The_subgradient_method_comes_within_one_percent_of_the_best_bound() =>
        Assert.InRange(Paper.Run("star-network/lagrangian").Scalar("bestBound"), 0.99 * BestLagrangianBound, BestLagrangianBound);

    [Fact]
    [Trait("Category", "Long")]
    public void The_printed_model_brackets_the_optimum_at_its_time_limit()
    {
        var solve = Assert.Single(Paper.Load("star-network/star-network").Run().Solves);
        Assert.True(solve.HasSolution);
        Assert.InRange(Optimum, solve.Bound.Value - Paper.Tolerance, solve.Objective.Value + Paper.Tolerance);
    }
}
