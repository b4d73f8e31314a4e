using System.Globalization;
using System.Text.RegularExpressions;

namespace ModelLang.Benchmarks;

/// <summary>A routing benchmark. Each node is east, north and demand, and with windows also opens, closes and service.</summary>
sealed partial record RouteInstance(string Name, double[][] Nodes, double Capacity, int Trucks)
{
    static readonly string[] Headings = ["east", "north", "demand", "opens", "closes", "service"];

    public bool HasWindows => Nodes[0].Length > 3;

    /// <summary>Reads a file in the format of CVRPLIB or of Solomon.</summary>
    public static RouteInstance Read(string path)
    {
        var (name, text) = (Path.GetFileNameWithoutExtension(path), File.ReadAllText(path));
        var sections = Sections().Match(text).Groups;
        if (!sections[0].Success)
        {
            var rows = Rows(text);
            return new(name, [.. rows.Skip(1).Select(row => row[1..])], rows[0][1], (int)rows[0][0]);
        }
        double[][] nodes =
        [
            .. Rows(sections[2].Value)
                .Zip(Rows(sections[3].Value), (place, demand) => new[] { place[1], place[2], demand[1] }),
        ];
        return new(name, nodes, double.Parse(sections[1].Value, CultureInfo.InvariantCulture), nodes.Length);
    }

    public static RouteInstance Generate(int customers, int seed)
    {
        var random = new Random(seed);
        var nodes = Enumerable
            .Range(0, customers + 1)
            .Select(node => new double[] { random.Next(1000), random.Next(1000), node == 0 ? 0 : random.Next(1, 30) });
        return new($"random-{customers}", [.. nodes], 120, customers);
    }

    /// <summary>In tenths, and rounded as the shipped models round it.</summary>
    public long Distance(int tail, int head)
    {
        double exact = double.Hypot(Nodes[tail][0] - Nodes[head][0], Nodes[tail][1] - Nodes[head][1]);
        return (long)(HasWindows ? Math.Floor(10 * exact) : 10 * Math.Floor(exact + 0.5));
    }

    public void WriteTo(string folder)
    {
        Directory.CreateDirectory(folder);
        var lines = Nodes.Select(
            (node, number) =>
                $"{number},{string.Join(',', node.Select(value => value.ToString(CultureInfo.InvariantCulture)))}"
        );
        File.WriteAllLines(
            Path.Combine(folder, "nodes.csv"),
            lines.Prepend($"node,{string.Join(',', Headings[..Nodes[0].Length])}")
        );
        File.WriteAllText(
            Path.Combine(folder, "fleet.csv"),
            FormattableString.Invariant($"capacity,trucks\n{Capacity},{Trucks}\n")
        );
    }

    static List<double[]> Rows(string text) =>
        [
            .. from line in text.Split('\n')
            let words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            where words.Length > 0 && words.All(word => double.TryParse(word, CultureInfo.InvariantCulture, out _))
            select Array.ConvertAll(words, word => double.Parse(word, CultureInfo.InvariantCulture)),
        ];

    [GeneratedRegex(
        @"CAPACITY\s*:\s*(\d+).*NODE_COORD_SECTION(.*)DEMAND_SECTION(.*)DEPOT_SECTION",
        RegexOptions.Singleline
    )]
    private static partial Regex Sections();
}
