using System.Text.RegularExpressions;

namespace ModelLang.Tests.Papers.Checkers;

/// <summary>Čičková's two fleets. The first node is the warehouse. A plan with no small trucks is one for plain routing.</summary>
sealed class InterDepotChecker(double costLarge, double costSmall, string folder = "inter-depots") : PlanChecker
{
    const string Stop = @"(?<stop>(?:(?! - | \().)+)";

    public override double Cost(string printed)
    {
        var km = Table(folder + "/distance.csv");
        var demand = Table(folder + "/demand.csv").ToDictionary(node => node.Key, node => node.Value["demand"]);
        string warehouse = km.Keys.First();
        var (large, small) = (Routes("large"), Routes("small"));
        var received = large.SelectMany(route => All(route, "served").Zip(All(route, "units").Select(Number))).ToList();
        var depots = received.Select(call => call.First).Append(warehouse).ToHashSet();

        Require(large.All(route => All(route, "stop")[0] == warehouse && All(route, "stop")[^1] == warehouse),
            "large trucks start and end at the warehouse");
        Require(small.All(route => depots.Contains(All(route, "stop")[0]) && depots.Contains(All(route, "stop")[^1])),
            "small trucks run between depots");
        Require(small.Select(route => All(route, "stop")[0]).Order().SequenceEqual(small.Select(route => All(route, "stop")[^1]).Order()),
            "each depot gets its small trucks back");
        Require(large.Concat(small).SelectMany(route => All(route, "served")).Append(warehouse).Order().SequenceEqual(km.Keys.Order()),
            "each customer is served once");
        Require(large.All(route => All(route, "units").Sum(Number) <= 50) && small.All(route => Load(route) <= 15), "loads fit");
        Require(received.All(call =>
            call.Second + Paper.Tolerance >= demand[call.First] + small.Where(route => All(route, "stop")[0] == call.First).Sum(Load)),
            "depots receive what they use and pass on");
        return costLarge * large.Sum(Km) + costSmall * small.Sum(Km);

        Match[] Routes(string size) =>
            Lines(printed, size + $@" truck: {Stop}( - ((?<served>{Stop}) \((?<units>[\d.]+)\)|{Stop}))+");
        double Load(Match route) => All(route, "served").Sum(customer => demand[customer]);
        double Km(Match route) => Legs(All(route, "stop")).Sum(leg => km[leg.From][leg.To]);
    }
}
