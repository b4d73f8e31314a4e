using ModelLang.Tests.Papers.Checkers;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Papers;

public class TextbookRoutingTests
{
    // Two customers to the east and two to the north. A truck holds either pair.
    const string Nodes = "node,east,north,demand\n0,0,0,0\nAsh,10,0,4\nBirch,20,0,6\nCedar,0,10,5\nDale,0,30,5";

    [Fact]
    public void Own_customers_get_the_shortest_routes_and_spoiled_plans_are_rejected()
    {
        using var folder = Files(Nodes);
        var (run, checker) = (Run(folder), new RoutingChecker(hasWindows: false, folder.Root));
        Assert.Equal(40 + 60, run.Objective.Value);
        Assert.Equal(40 + 60, checker.Cost(run.Output));

        checker.AssertRejects(run.Output, " - 0$", "", "trucks start and end at the depot");
        checker.AssertRejects(run.Output, @" - Ash \(4\)", "", "each customer is served once");
        checker.AssertRejects(run.Output, " - 0\ntruck: 0", "", "loads fit");
    }

    [Fact]
    public void The_generated_customers_get_a_checked_plan()
    {
        var run = Paper.Load("routing/cvrp").Run(new() { Gap = 0.6 });
        Assert.Empty(run.Diagnostics);
        Assert.Equal(run.Objective.Value, new RoutingChecker(hasWindows: false).Cost(run.Output));
    }

    [Fact]
    public void The_generated_windows_are_kept_and_spoiled_plans_are_rejected()
    {
        var checker = new RoutingChecker(hasWindows: true);
        string plan = Paper.Prove("routing/vrptw", "", 668.2, checker);

        checker.AssertRejects(plan, @"at [\d.]+", "at 1.0", "legs take their time");
        checker.AssertRejects(plan, @"at [\d.]+", "at 470.0", "windows hold");
        Assert.Equal("the trucks suffice", Assert.Throws<BrokenRuleException>(() =>
            checker.Cost(plan.Replace(") - ", ") - 0\ntruck: 0 - ").Replace("truck: 0 - 0\n", ""))).Message);
    }

    [Theory]
    [InlineData("Ash,10,0,4", "Ash,10,0,0", "a demand above zero")]
    [InlineData("Ash,10,0,4", "Ash,10,0,11", "fits in one truck")]
    [InlineData("0,0,0,0\n", "", "a row for the depot")]
    public void Bad_data_is_named(string good, string bad, string message)
    {
        using var folder = Files(Nodes.Replace(good, bad));
        Assert.Contains(message, Assert.Throws<ModelException>(() => Run(folder)).Message);
    }

    static ScratchFolder Files(string nodes)
    {
        var folder = new ScratchFolder();
        folder.Write("nodes.csv", nodes);
        folder.Write("fleet.csv", "capacity\n10");
        return folder;
    }

    static RunResult Run(ScratchFolder folder) => Paper.LoadOn("routing/cvrp", folder).Run();
}
