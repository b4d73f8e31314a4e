namespace ModelLang.Tests.Papers.Checkers;

/// <summary>Infante and Litvinchev's round trips, held to the time window as a hard rule.</summary>
sealed class StarChecker(int clientCount = 13, int singles = 30, int doubles = 20) : PlanChecker
{
    /// <summary>Hours are printed to two decimals.</summary>
    const double Rounding = 0.011;

    public override double Cost(string printed)
    {
        var clients = Table("star-network/clients.csv").Take(clientCount).ToDictionary();
        var wanting = clients.ToDictionary(client => client.Key, client => client.Value["demand"]);
        var trucks = Lines(printed, @" *(?<truck>\d+  (?<type>single|double))  (?<client>\D+?) +(?<leaves>-?[\d.]+) .*")
            .GroupBy(trip => Text(trip, "truck")).ToList();
        int doublesUsed = trucks.Count(truck => Text(truck.First(), "type") == "double");
        Require(doublesUsed <= doubles && trucks.Count - doublesUsed <= singles
            && trucks.All(truck => truck.Count() <= 3), "the fleet suffices");

        double cost = 0;
        foreach (var truck in trucks)
        {
            var (capacity, fixedCost, hourly) = Text(truck.First(), "type") == "single" ? (1, 1000, 50) : (2, 1500, 70);
            double back = 0;
            cost += fixedCost;
            foreach (var trip in truck)
            {
                double leaves = Number(trip, "leaves"), hours = clients[Text(trip, "client")]["round_trip_hours"];
                Require(leaves >= back - Rounding, "a truck is back before it leaves again");
                Require(leaves + hours / 2 is >= 8 - Rounding and <= 17 + Rounding, "windows hold");
                back = leaves + hours;
                wanting[Text(trip, "client")] -= capacity;
                cost += hourly * hours;
            }
        }
        Require(wanting.Values.All(loads => loads <= 0), "demands are met");
        return cost;
    }
}
