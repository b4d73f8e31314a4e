using ModelLang.Problems;

namespace ModelLang.Tests.Problems;

/// <summary>Problems that several tests share.</summary>
static class Samples
{
    /// <summary>Two plants and three markets. With the usual capacities the optimum is 10295.</summary>
    public static Sketch Transport(double lyon = 420, double porto = 610, params string[] markets)
    {
        markets = markets.Length > 0 ? markets : ["Basel", "Ghent", "Turin"];
        var sketch = new Sketch();
        string[] plants = ["Lyon", "Porto"];
        double[] demand = [310, 280, 350, 40];
        double[][] cost = [[4.1, 7.3, 3.2, 5], [17.9, 16.4, 18.2, 6]];
        var ship = plants.Select(plant => markets.Select(market => sketch.Real($"ship({plant},{market})")).ToArray()).ToArray();
        sketch.AtMost("capacity(Lyon)", LinearForm.Sum(ship[0]), lyon);
        sketch.AtMost("capacity(Porto)", LinearForm.Sum(ship[1]), porto);
        for (int market = 0; market < markets.Length; market++)
            sketch.AtLeast($"served({markets[market]})", ship[0][market] + ship[1][market], demand[market]);
        return sketch.Minimize(
            LinearForm.Sum(ship.SelectMany((row, plant) => row.Select((amount, market) => cost[plant][market] * amount))));
    }

    /// <summary>
    /// Splits random weights in half, several ways at once. Solutions with slack are easy to find, and none is easy to prove best.
    /// </summary>
    public static Sketch MarketSplit(bool withSlack)
    {
        var (sketch, random) = (new Sketch(), new Random(1));
        var picks = Enumerable.Range(0, 60).Select(item => sketch.Binary($"pick({item})")).ToArray();
        List<LinearForm> misses = [];
        for (int way = 0; way < 7; way++)
        {
            var total = LinearForm.Sum(picks.Select(pick => random.Next(1, 100) * pick));
            misses.Add(withSlack ? sketch.Whole($"miss({way})", 0, 10_000) : LinearForm.Number(0));
            sketch.Equal($"half({way})", total + misses[^1], Math.Floor(total.Values.Sum() / 2));
        }
        return sketch.Minimize(LinearForm.Sum(misses));
    }

    /// <summary>The shortest tour of random points, with distances to one decimal.</summary>
    public static Sketch Tour(int stops, int seed = 1)
    {
        var (sketch, random) = (new Sketch(), new Random(seed));
        var places = Enumerable.Range(0, stops).Select(_ => (X: random.Next(100), Y: random.Next(100))).ToArray();
        CircuitArc[] arcs =
        [
            .. from tail in Enumerable.Range(0, stops)
               from head in Enumerable.Range(0, stops)
               where tail != head
               select new CircuitArc(tail, head, sketch.Binary($"drive({tail + 1},{head + 1})")),
        ];
        sketch.Circuit("tour", stops, arcs);
        return sketch.Minimize(LinearForm.Sum(arcs.Select(arc =>
            Math.Round(double.Hypot(places[arc.Tail].X - places[arc.Head].X, places[arc.Tail].Y - places[arc.Head].Y), 1) * arc.Chosen)));
    }
}
