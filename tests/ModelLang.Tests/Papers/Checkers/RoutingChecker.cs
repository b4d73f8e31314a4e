using System.Text.RegularExpressions;

namespace ModelLang.Tests.Papers.Checkers;

/// <summary>The textbook problems: trucks of one size from node 0, with or without time windows.</summary>
sealed class RoutingChecker(bool hasWindows, string folder = "routing") : PlanChecker
{
    const string Depot = "0";

    readonly Dictionary<string, Dictionary<string, double>> nodes = Table(folder + "/nodes.csv");

    public override double Cost(string printed)
    {
        // The capacity is the first cell of the only row, which the table takes for its label.
        var (capacity, fleet) = Table(folder + "/fleet.csv").Single();
        var routes = Lines(printed, @"truck: (?<stop>\w+)( - (?<stop>\w+)( \([\d.]+( at (?<minute>[\d.]+))?\))?)+");

        Require(routes.All(route => All(route, "stop") is [Depot, .., Depot]), "trucks start and end at the depot");
        Require(routes.SelectMany(Customers).Append(Depot).Order().SequenceEqual(nodes.Keys.Order()), "each customer is served once");
        Require(routes.All(route => Customers(route).Sum(stop => nodes[stop]["demand"]) <= Number(capacity)), "loads fit");
        if (hasWindows)
        {
            Require(routes.Length <= fleet["trucks"], "the trucks suffice");
            Array.ForEach(routes, CheckTimes);
        }
        return routes.Sum(route => Legs(All(route, "stop")).Sum(leg => Km(leg.From, leg.To)));
    }

    static string[] Customers(Match route) => All(route, "stop")[1..^1];

    void CheckTimes(Match route)
    {
        var (here, free) = (Depot, 0.0);
        foreach (var (stop, minute) in Customers(route).Zip(All(route, "minute").Select(Number)))
        {
            Require(minute >= free + Km(here, stop) - Paper.Tolerance, "legs take their time");
            Require(minute >= nodes[stop]["opens"] && minute <= nodes[stop]["closes"], "windows hold");
            (here, free) = (stop, minute + nodes[stop]["service"]);
        }
        Require(All(route, "minute").Length == Customers(route).Length, "each stop has a time");
        Require(free + Km(here, Depot) <= nodes[Depot]["closes"] + Paper.Tolerance, "windows hold");
    }

    double Km(string from, string to)
    {
        double exact = double.Hypot(nodes[from]["east"] - nodes[to]["east"], nodes[from]["north"] - nodes[to]["north"]);
        return hasWindows ? Math.Floor(10 * exact) / 10 : Math.Round(exact);
    }
}
