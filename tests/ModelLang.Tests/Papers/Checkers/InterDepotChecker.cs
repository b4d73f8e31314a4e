using System.Text.RegularExpressions;

namespace ModelLang.Tests.Papers.Checkers;

/// <summary>Čičková's two fleets. A plan with no small trucks is one for the plain routing problem.</summary>
sealed class InterDepotChecker(double costLarge, double costSmall) : PlanChecker
{
    public override double Cost(string printed)
    {
        var km = Table("inter-depots/distance.csv");
        var demand = Table("inter-depots/demand.csv").ToDictionary(node => node.Key, node => node.Value["demand"]);
        var (large, small) = (Routes("large"), Routes("small"));
        var received = large.SelectMany(route => All(route, "stop")[1..^1].Zip(All(route, "units").Select(Number))).ToList();
        var depots = received.Select(call => call.First).Append("1").ToHashSet();

        Require(large.All(route => All(route, "stop") is ["1", .., "1"]), "large trucks start and end at the warehouse");
        Require(small.All(route => depots.Contains(All(route, "stop")[0]) && depots.Contains(All(route, "stop")[^1])),
            "small trucks run between depots");
        Require(small.Select(route => All(route, "stop")[0]).Order().SequenceEqual(small.Select(route => All(route, "stop")[^1]).Order()),
            "each depot gets its small trucks back");
        Require(large.Concat(small).SelectMany(route => All(route, "stop")[1..^1]).Append("1").Order().SequenceEqual(demand.Keys.Order()),
            "each customer is visited once");
        Require(large.All(route => All(route, "units").Sum(Number) <= 50) && small.All(route => Load(route) <= 15), "loads fit");
        Require(received.All(call =>
            call.Second >= demand[call.First] + small.Where(route => All(route, "stop")[0] == call.First).Sum(Load)),
            "depots receive what they use and pass on");
        return costLarge * large.Sum(Km) + costSmall * small.Sum(Km);

        Match[] Routes(string size) => Lines(printed, size + @" truck: (?<stop>\d+)( - (?<stop>\d+)( \((?<units>\d+)\))?)+");
        double Load(Match route) => All(route, "stop")[1..^1].Sum(customer => demand[customer]);
        double Km(Match route) => Legs(All(route, "stop")).Sum(leg => km[leg.From][leg.To]);
    }
}
