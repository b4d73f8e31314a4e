namespace ModelLang.Benchmarks;

/// <summary>Start-up, bulk data and flat listings, each as a whole process.</summary>
static class Loading
{
    const int Side = 1000,
        Equations = 100_000;

    public static void Run(Workbench bench)
    {
        var start = bench.Best(20, [bench.Tool, "run", Workbench.Source("../../models/examples/transport.mdl")], [bench.EmptyProgram]);
        bench.Report(
            $"run on the transport example, {start[0].Seconds:F3} s, to an empty program",
            start[0].Seconds / start[1].Seconds,
            atMost: 4
        );

        var (random, sides) = (new Random(1), Enumerable.Range(1, Side).ToArray());
        string Number() => $"{random.Next(100_000) / 100.0:F2}";
        IEnumerable<string> Entries(Func<int, int, string> entry) => sides.SelectMany(_ => sides, entry);
        string sets = $"set plants / plant1*plant{Side} /, shops / shop1*shop{Side} /;\n";
        File.WriteAllLines(bench.Scratch("cost.csv"), Entries((i, j) => $"plant{i},shop{j},{Number()}").Prepend("plants,shops,cost"));
        Rate(bench, "a million-row CSV file", sets, "parameter cost(plants, shops) from \"cost.csv\";", "cost.csv");
        Rate(
            bench,
            "a million-entry data list",
            sets,
            $"parameter cost(plants, shops) /\n{string.Join(",\n", Entries((i, j) => $"plant{i}.shop{j} {Number()}"))} /;",
            "data.mdl"
        );
        var rows = sides
            .Select(i => $"{$"plant{i}",-10}{string.Concat(sides.Select(_ => $"{Number(),9}"))}")
            .Prepend($"{"",10}{string.Concat(sides.Select(j => $"{$"shop{j}",9}"))}");
        Rate(bench, "a 1000 by 1000 table", sets, $"table cost(plants, shops)\n{string.Join('\n', rows)};", "data.mdl");

        string[] names = [.. Enumerable.Range(1, Equations).Select(k => $"x{k}")];
        string[] bodies =
        [
            .. names.Select(name =>
                $"{Number()} * {name} + {string.Join(" - ", Enumerable.Range(0, 3).Select(_ => $"{Number()} * {names[random.Next(Equations)]}"))} >= 1;"
            ),
        ];
        File.WriteAllLines(
            bench.Scratch("flat.mdl"),
            [
                .. names.Select(name => $"positive variable {name};"),
                .. bodies.Select((body, k) => $"equation e{k}.. {body}"),
                "minimize z.. x1; solve;",
            ]
        );
        File.WriteAllLines(
            bench.Scratch("flat.mod"),
            [.. names.Select(name => $"var {name} >= 0;"), .. bodies.Select((body, k) => $"s.t. e{k}: {body}"), "minimize z: x1; end;"]
        );
        File.WriteAllLines(
            bench.Scratch("flat.gms"),
            [
                $"Variables z, {string.Join(",\n", names)};",
                $"Positive Variables {string.Join(",\n", names)};",
                $"Equations goal, {string.Join(",\n", names.Select((_, k) => $"e{k}"))};",
                .. bodies.Select((body, k) => $"e{k}.. {body.Replace(">=", "=G=", StringComparison.Ordinal)}"),
                "goal.. z =E= x1;",
                "Model m / all /;",
                "Solve m using LP minimizing z;",
            ]
        );
        string[] spellings = ["mdl", "gms", "mod"];
        var flat = bench.Best(
            2,
            [
                ["glpsol", "--check", "-m", bench.Scratch("flat.mod")],
                .. spellings.Select(spelling => new[] { bench.Tool, "check", bench.Scratch($"flat.{spelling}") }),
            ]
        );
        foreach (var (spelling, cost) in spellings.Zip(flat[1..]))
            bench.Report(
                $"100,000 scalar equations as .{spelling}, {cost.Seconds:F2} s, to glpsol",
                cost.Seconds / flat[0].Seconds,
                atMost: 3
            );
    }

    /// <summary>The time is that of <c>check</c>, less that of the same model without the data.</summary>
    static void Rate(Workbench bench, string what, string sets, string declaration, string dataFile)
    {
        File.WriteAllText(bench.Scratch("data.mdl"), sets + declaration);
        File.WriteAllText(bench.Scratch("bare.mdl"), sets);
        var costs = bench.Best(5, [bench.Tool, "check", bench.Scratch("data.mdl")], [bench.Tool, "check", bench.Scratch("bare.mdl")]);
        bench.Report(
            what,
            new FileInfo(bench.Scratch(dataFile)).Length / 1e6 / (costs[0].Seconds - costs[1].Seconds),
            atLeast: 30,
            unit: "MB/s"
        );
    }
}
