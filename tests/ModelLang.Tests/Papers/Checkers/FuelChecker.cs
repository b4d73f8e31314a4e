namespace ModelLang.Tests.Papers.Checkers;

/// <summary>Chowmali and Sukto's tank trucks, with one truck for each station. The first place is the depot.</summary>
sealed class FuelChecker(int stations, string folder = "fuel-delivery") : PlanChecker
{
    public override double Cost(string printed)
    {
        var km = Table(folder + "/distance.csv");
        var volumes = Table(folder + "/vehicles.csv");
        var demand = Table(folder + "/demand.csv").Take(stations).ToDictionary();
        string depot = km.Keys.First();
        var trucks = Lines(
            printed, @"(?<truck>.+), [\d.]+ km: (?<stop>.+?)( - (?<stop>.+?))+(\n  (?<tank>.+?)  (?<fuel>.+?) +(?<litres>[\d.]+) of.*)*");
        Require(trucks.All(truck => All(truck, "stop")[0] == depot && All(truck, "stop")[^1] == depot)
            && trucks.DistinctBy(truck => Text(truck, "truck")).Count() == trucks.Length,
            "each truck makes one round trip");
        Require(trucks.SelectMany(truck => All(truck, "stop")[1..^1]).Order().SequenceEqual(demand.Keys.Order()),
            "each station is visited once");

        foreach (var truck in trucks)
        {
            var tanks = All(truck, "tank").Zip(All(truck, "fuel"), All(truck, "litres").Select(Number)).ToList();
            Require(tanks.DistinctBy(tank => tank.First).Count() == tanks.Count, "fuels are not mixed");
            Require(tanks.All(tank => tank.Third <= volumes[Text(truck, "truck")][tank.First]), "loads fit");
            foreach (string fuel in demand.Values.First().Keys)
            {
                double ordered = All(truck, "stop")[1..^1].Sum(station => demand[station][fuel]);
                Require(tanks.Where(tank => tank.Second == fuel).Sum(tank => tank.Third) == ordered, "demands are met");
            }
        }
        return trucks.Sum(truck => Legs(All(truck, "stop")).Sum(leg => km[leg.From][leg.To]));
    }
}
