using System.Globalization;

namespace ModelLang.Tests.Papers.Checkers;

/// <summary>
/// López's rigs. The instance is generated, so its data comes from the run: a parameter's entries, by comma-separated key.
/// </summary>
sealed class ContinuousMoveChecker(
    Func<string, Dictionary<string, double>> parameter, int arcsPerVehicle = 30, int vehiclesPerArc = 40, int mostTrips = 9) : PlanChecker
{
    readonly Dictionary<string, Dictionary<string, double>> data = [];

    public override double Cost(string printed)
    {
        List<Trip> trips = [];
        HashSet<string> hooked = [];
        string pattern = @" *\d+ +(?<trailer>\d+) (?<size>small|large)( \+ +(?<trailer>\d+) (?<size>small|large))? +(?<home>\d+)"
            + @"( \| +(?<stop>\d+) (?<time>\d\d:\d\d) +(?<load>\d+))+";
        foreach (var vehicle in Lines(printed, pattern))
        {
            string home = Text(vehicle, "home");
            string[] trailers = All(vehicle, "trailer"), sizes = All(vehicle, "size");
            Require(trailers.All(hooked.Add), "a trailer is in one rig");
            Require(trailers.Zip(sizes).All(trailer => Data("base", trailer.First) == Number(home)
                && Data("isLarge", trailer.First) == 1 == (trailer.Second == "large")),
                "trailers are where and what they are said to be");
            Require(All(vehicle, "stop")[^1] == home, "vehicles come home");
            Require(All(vehicle, "stop").Length <= mostTrips, "a day has few enough trips");

            var (from, minute) = (home, 60 * sizes.Max(size => Data("shiftStart", home, size)));
            foreach (var (to, time, load) in All(vehicle, "stop").Zip(All(vehicle, "time"), All(vehicle, "load")))
            {
                var trip = new Trip(trailers[0], sizes, from, to, TimeSpan.Parse(time, CultureInfo.InvariantCulture), Number(load));
                Check(trip, minute, 60 * sizes.Min(size => Data("shiftEnd", home, size)));
                trips.Add(trip);
                (from, minute) = (to, trip.Arrival.TotalMinutes);
            }
        }

        Require(trips.CountBy(trip => (trip.To, Hour: trip.Arrival.Hours.ToString(CultureInfo.InvariantCulture)))
            .All(hour => hour.Value <= Data("docks", hour.Key.To, hour.Key.Hour)), "docks suffice");
        CheckLimits([.. trips.Where(trip => trip.Load > 0)]);
        CheckGoods(printed, trips);
        return trips.Sum(trip => Data("km", trip.From, trip.To) * (trip.Sizes.Length == 1 ? 10 : 14));
    }

    void Check(Trip trip, double free, double shiftEnd)
    {
        bool isDouble = trip.Sizes.Length == 2;
        double driving = 60 * Data("km", trip.From, trip.To) / (isDouble ? 55 : 60), hour = trip.Arrival.TotalHours;
        Require(!(trip.Sizes.Contains("large") && Data("tightYard", trip.To) == 1)
            && !(isDouble && Data("narrowRoad", trip.From, trip.To) + Data("narrowRoad", trip.To, trip.From) > 0),
                "rigs fit the yards and roads");
        Require(trip.Load <= trip.Sizes.Sum(size => Data("room", size)), "loads fit");
        Require(trip.Arrival.TotalMinutes >= free + 60 * trip.Sizes.Length + driving - 0.5, "trips take their time");
        Require(hour >= Data("opens", trip.To) && hour < Data("closes", trip.To) && hour * 60 <= shiftEnd + 1e-9, "windows hold");
    }

    void CheckLimits(List<Trip> loaded)
    {
        var uses = loaded.Select(trip => (trip.Vehicle, Lane: (trip.From, trip.To))).Distinct().ToList();
        Require(uses.CountBy(use => use.Vehicle).All(vehicle => vehicle.Value <= arcsPerVehicle)
            && uses.CountBy(use => use.Lane).All(lane => lane.Value <= vehiclesPerArc), "the limits on arcs and vehicles hold");
    }

    /// <summary>Goods balance over the day, as in the paper: a node may pass them on from its stock before they arrive.</summary>
    void CheckGoods(string printed, List<Trip> trips)
    {
        var orders = parameter("demand").Select(order => (Key: order.Key.Split(','), Cases: order.Value)).ToList();
        Require(orders.Count == Data("orders"), "all orders are there");
        var ordered = orders.ToLookup(order => (From: order.Key[0], To: order.Key[1]),
            order => order.Cases / Data("casesPerCubicMetre", order.Key[2]));

        List<Goods> goods = [];
        foreach (var line in Lines(printed, @" *(?<from>\d+) > +(?<to>\d+)( \| +(?<volume>[\d.]+) from +(?<origin>\d+))+"))
        {
            goods.AddRange(All(line, "origin").Zip(All(line, "volume"),
                (origin, volume) => new Goods(origin, Text(line, "from"), Text(line, "to"), Number(volume))));
        }

        foreach (var lane in goods.GroupBy(part => (part.From, part.To)))
        {
            Require(ordered.Contains(lane.Key), "goods ride the lanes of orders");
            double carried = trips.Where(trip => (trip.From, trip.To) == lane.Key).Sum(trip => trip.Load);
            Require(lane.Sum(part => part.Volume) <= carried + Paper.Tolerance, "trips carry the goods");
        }

        var ends = goods.SelectMany(part => new[] { (part.Origin, Node: part.From), (part.Origin, Node: part.To) });
        foreach (var (origin, node) in ends.Union(ordered.Select(lane => lane.Key)).Where(pair => pair.Item1 != pair.Item2))
        {
            double brought = goods.Where(part => part.Origin == origin && part.To == node).Sum(part => part.Volume);
            double passedOn = goods.Where(part => part.Origin == origin && part.From == node).Sum(part => part.Volume);
            Require(passedOn <= brought + Paper.Tolerance, "a node passes on only what it gets");
            Require(Math.Abs(brought - passedOn - ordered[(origin, node)].Sum()) <= Paper.Tolerance, "demands are met");
        }
    }

    double Data(string name, params string[] key) =>
        (data.TryGetValue(name, out var entries) ? entries : data[name] = parameter(name)).GetValueOrDefault(string.Join(',', key));

    sealed record Goods(string Origin, string From, string To, double Volume);

    sealed record Trip(string Vehicle, string[] Sizes, string From, string To, TimeSpan Arrival, double Load);
}
