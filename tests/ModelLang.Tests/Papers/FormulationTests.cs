namespace ModelLang.Tests.Papers;

/// <summary>Each formulation as an LP file, at a size that a person can review.</summary>
public class FormulationTests
{
    const string Moves = "continuous-move/continuous-move";
    const string SmallDay = "nodes=4 vehicles=4 orders=4 mostTrips=2 workload=30 seed=3";

    [Theory]
    [InlineData("fleet-routing", "fleet-routing/fleet-routing", "", 1)]
    [InlineData("star-printed", "star-network/star-network", "clientCount=2 singles=1 doubles=1", 1)]
    [InlineData("star-lagrangian", "star-network/lagrangian", "clientCount=2", 1)]
    [InlineData("star-exact", "star-network/exact", "clientCount=3", 1)]
    [InlineData("fuel-fleet", "fuel-delivery/two-phase", "stations=2", 1)]
    [InlineData("fuel-clusters", "fuel-delivery/two-phase", "stations=5", 2)]
    [InlineData("fuel-tours", "fuel-delivery/two-phase", "stations=5", 4)]
    [InlineData("fuel-exact", "fuel-delivery/exact", "stations=5", 1)]
    [InlineData("cvrp", "inter-depots/cvrp", "nodeCount=4", 1)]
    [InlineData("inter-depots", "inter-depots/inter-depots", "nodeCount=3", 1)]
    [InlineData("moves-trips", Moves, SmallDay, 1)]
    public Task The_rows_are_as_reviewed(string name, string file, string settings, int solve) =>
        Snapshot(name, Lp(file, settings, solve));

    [Fact]
    public Task The_fuel_assignment_adds_only_an_objective() =>
        Snapshot("fuel-assignment", Lp("fuel-delivery/two-phase", "stations=5", 3).Split("Subject To")[0]);

    [Fact]
    public Task The_last_schedule_of_moves_has_dock_cuts()
    {
        string lp = Lp(Moves, SmallDay, Paper.Run(Moves, SmallDay).Solves.Count);
        Assert.Contains("dockCut", lp);
        return Snapshot("moves-with-cuts", lp);
    }

    static string Lp(string file, string settings, int solve) => Paper.Load(file, settings).Generate(solve).ToText(ExportFormat.Lp);

    static Task Snapshot(string name, string lp) => Verify(lp, "lp").UseDirectory("Snapshots").UseFileName(name);
}
