using ModelLang.Tests.Papers.Checkers;

namespace ModelLang.Tests.Papers;

public class FleetRoutingTests
{
    [Fact]
    public void The_papers_optimum_is_reached_and_spoiled_plans_are_rejected()
    {
        var checker = new FleetChecker();
        string plan = Paper.Prove("fleet-routing/fleet-routing", "", 66944, checker);
        Assert.Contains("running cost 524 + load cost 66420 = 66944", plan);

        checker.AssertRejects(plan, "-> DEPOT2", "-> DEPOT4", "routes connect");
        checker.AssertRejects(plan, " 750 ", " 790 ", "loads fit");
        checker.AssertRejects(plan, " 750 ", " 740 ", "demands are met");
        checker.AssertRejects(plan, " 450 ", " 200 ", "tankers only unload, and only at depots");
    }
}
