using ModelLang.Tests.Papers.Checkers;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Papers;

/// <summary>The inter-depot and fuel models, on files that share no name or size with the papers'.</summary>
public class OwnDataTests
{
    const string TwoFleets = "inter-depots/inter-depots", Exact = "fuel-delivery/exact", TwoPhase = "fuel-delivery/two-phase";

    const string Distances = """
        km,Main yard,Le Havre,Rouen,Saint-Lô
        Main yard,0,100,104,30
        Le Havre,100,0,5,110
        Rouen,104,5,0,112
        Saint-Lô,30,110,112,0
        """;

    const string Units = "town,demand\nLe Havre,20\nRouen,2.5\nSaint-Lô,4";
    const string Litres = "station,heating oil,petrol\nLe Havre,3000,0\nRouen,1000,500\nSaint-Lô,0,2000";
    const string Trucks = "truck,front,rear,cost\nBig Blue,4000,1000,90\nvan,2000,0,40";

    [Fact]
    public void Two_fleets_serve_named_towns()
    {
        using var folder = Files(Units);
        var run = Run(TwoFleets, folder);
        Assert.Equal((10 * 200) + (6 * (10 + 60)), run.Objective.Value, Paper.Tolerance);
        Assert.Equal(run.Objective.Value, new InterDepotChecker(10, 6, folder.Root).Cost(run.Output), Paper.Tolerance);
    }

    [Theory]
    [InlineData(Exact)]
    [InlineData(TwoPhase)]
    public void Fuels_and_compartments_come_from_the_headers(string model)
    {
        using var folder = Files(Litres);
        var run = Run(model, folder);
        Assert.Equal(209 + 60, run.Objective.Value, Paper.Tolerance);
        Assert.Equal(run.Objective.Value, new FuelChecker(3, folder.Root).Cost(run.Output), Paper.Tolerance);
    }

    [Theory]
    [InlineData(TwoFleets, "distance.csv", ",5,110", ",,110", "distance.csv lacks this distance")]
    [InlineData(TwoFleets, "distance.csv", ",5,110", ",-5,110", "must be a number from 0 up")]
    [InlineData(TwoFleets, "demand.csv", "Rouen,2.5\n", "", "needs a demand above zero")]
    [InlineData(TwoFleets, "demand.csv", "2.5", "51", "more than a large truck holds")]
    [InlineData(TwoFleets, "demand.csv", "Rouen", "Main yard", "The warehouse cannot have a demand")]
    [InlineData(TwoFleets, "demand.csv", "Rouen", "Ruen", "'Ruen' is not in")]
    [InlineData(Exact, "distance.csv", ",5,110", ",,110", "distance.csv lacks this distance")]
    [InlineData(Exact, "distance.csv", "5,0,112", "5,999,112", "from a place to itself")]
    [InlineData(Exact, "demand.csv", "Rouen", "Main yard", "The depot cannot order fuel")]
    [InlineData(Exact, "demand.csv", "500", "-500", "An order in demand.csv must be")]
    [InlineData(Exact, "vehicles.csv", "4000", "400", "more than all the trucks")]
    [InlineData(Exact, "vehicles.csv", "4000,1000,90", "2500,0,90\nspare,2500,0,90", "No truck holds this station's order")]
    [InlineData(TwoPhase, "vehicles.csv", ",40", ",0", "needs a cost above zero")]
    public void Bad_data_is_named(string model, string file, string good, string bad, string message)
    {
        using var folder = Files(model == TwoFleets ? Units : Litres);
        string text = File.ReadAllText(folder.PathOf(file));
        int at = text.LastIndexOf(good, StringComparison.Ordinal);
        folder.Write(file, text.Remove(at, good.Length).Insert(at, bad));
        Assert.Contains(message, Assert.Throws<ModelException>(() => Run(model, folder)).Message);
    }

    [Fact]
    public void The_first_generated_stations_get_a_checked_plan()
    {
        var run = Paper.Run(TwoPhase, "folder=generated stations=8");
        Assert.Equal(run.Objective.Value, new FuelChecker(8, "fuel-delivery/generated").Cost(run.Output), Paper.Tolerance);
    }

    static ScratchFolder Files(string demand)
    {
        var folder = new ScratchFolder();
        folder.Write("distance.csv", Distances);
        folder.Write("demand.csv", demand);
        folder.Write("vehicles.csv", Trucks);
        return folder;
    }

    static RunResult Run(string model, ScratchFolder folder) => Paper.LoadOn(model, folder).Run();
}
