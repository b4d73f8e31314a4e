namespace ModelLang.Tests.Papers.Checkers;

/// <summary>Tapia's tankers. Node 0 is the refinery.</summary>
sealed class FleetChecker : PlanChecker
{
    static readonly int[][] Km =
        [[0, 5, 11, 10, 8, 7], [5, 0, 6, 8, 8, 8], [11, 6, 0, 4, 7, 9], [10, 8, 4, 0, 6, 10], [8, 8, 7, 6, 0, 6], [7, 8, 9, 10, 6, 0]];

    static readonly int[][] Demand = [[0, 100, 200, 200, 300, 50], [0, 100, 100, 70, 30, 20]];

    static readonly Dictionary<string, (int Tons, int PerKm, int[] PerTonKm)> Tankers = new()
    {
        ["TYPE-1"] = (500, 10, [10, 6]),
        ["TYPE-2"] = (800, 6, [4, 8]),
    };

    public override double Cost(string printed)
    {
        double cost = 0;
        double[][] left = [new double[6], new double[6]];
        foreach (var route in Lines(printed, @"(?<tanker>TYPE-\d) .*(\n(?<from>\w+) +-> (?<to>\w+) +\d+ +(?<p0>\d+) +(?<p1>\d+))+"))
        {
            var (tons, perKm, perTonKm) = Tankers[Text(route, "tanker")];
            int[] from = [.. All(route, "from").Select(Node)], to = [.. All(route, "to").Select(Node)];
            double[][] loads = [[.. All(route, "p0").Select(Number)], [.. All(route, "p1").Select(Number)]];
            Require(from.SequenceEqual(to[..^1].Prepend(0)) && to[^1] == 0 && to.Distinct().Count() == to.Length, "routes connect");
            Require(loads.Sum(load => load[0]) <= tons, "loads fit");
            for (int leg = 0; leg < to.Length; leg++)
            {
                cost += Km[from[leg]][to[leg]] * (perKm + perTonKm[0] * loads[0][leg] + perTonKm[1] * loads[1][leg]);
                for (int product = 0; product < 2; product++)
                {
                    double unloaded = loads[product][leg] - loads[product].ElementAtOrDefault(leg + 1);
                    Require(to[leg] == 0 ? unloaded == 0 : unloaded >= 0, "tankers only unload, and only at depots");
                    left[product][to[leg]] += unloaded;
                }
            }
        }
        Require(left.Zip(Demand).All(product => product.First.Zip(product.Second).All(depot => depot.First >= depot.Second)),
            "demands are met");
        return cost;
    }

    static int Node(string name) => name == "REFINERY" ? 0 : name[^1] - '0';
}
