using ModelLang.Tests.Papers.Checkers;

namespace ModelLang.Tests.Papers;

public class InterDepotTests
{
    const string TwoFleets = "inter-depots/inter-depots";

    [Fact]
    public void The_first_instance_is_reproduced_and_spoiled_plans_are_rejected()
    {
        var checker = new InterDepotChecker(10, 6);
        string plan = Paper.Prove(TwoFleets, "", 9103.8, checker);

        checker.AssertRejects(plan, "large truck: 1", "large truck: 3", "large trucks start and end at the warehouse");
        checker.AssertRejects(plan, "small truck: 1", "small truck: 4", "small trucks run between depots");
        checker.AssertRejects(plan, "small truck: 1", "small truck: 5", "each depot gets its small trucks back");
        checker.AssertRejects(plan, @" - 4 \(2\)", "", "each customer is served once");
        checker.AssertRejects(plan, @"5 \(20\)", "5 (49)", "loads fit");
        checker.AssertRejects(plan, @"9 \(19\)", "9 (18)", "depots receive what they use and pass on");
    }

    [Theory]
    [InlineData("costLarge=100 costSmall=1", 100, 1, 17757.5)]
    [InlineData("costLarge=1 costSmall=100", 1, 100, 1152.2)]
    public void The_extreme_instances_are_reproduced(string settings, double costLarge, double costSmall, double optimum) =>
        Paper.Prove(TwoFleets, settings, optimum, new InterDepotChecker(costLarge, costSmall));

    /// <summary>The solve is stopped at its first plan, which comes from the routes.</summary>
    [Fact]
    public void Sixty_customers_get_a_checked_plan()
    {
        var run = Paper.RunToFirstPlan(TwoFleets, "folder=generated");
        Assert.Equal(run.Objective.Value, new InterDepotChecker(10, 6, "inter-depots/generated").Cost(run.Output), 0.1);
    }

    [Fact]
    public void Plain_routing_costs_what_two_fleets_do_when_small_trucks_are_dear() =>
        Paper.Prove("inter-depots/cvrp", "", 1152.2, new InterDepotChecker(1, 100));
}
