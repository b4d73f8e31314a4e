using System.Text.Json;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Library;

public class ModelTests
{
    static readonly Model Transport = Model.Load(Repository.PathOf("models/examples/transport.mdl"));

    [Fact]
    public void One_model_runs_on_many_threads_with_different_data()
    {
        var costs = new double[16];
        Parallel.For(
            0,
            costs.Length,
            new() { MaxDegreeOfParallelism = 16 },
            k => costs[k] = Transport.With("demand", new Dictionary<string, decimal> { ["Turin"] = k }).Run().Objective.Value
        );
        Assert.Equal(Enumerable.Range(0, 16).Select(k => Math.Round(3.2 * k, 9)), costs.Select(cost => Math.Round(cost, 9)));
        Assert.Equal(10295, Transport.Run().Objective.Value, 1e-6);
    }

    [Fact]
    public void Sets_and_parameters_take_tuples_numbers_dates_and_enumerations()
    {
        var run = Model
            .Parse("set days, shifts(days, *); parameter pay(shifts); scalar total = sum(shifts, pay(shifts));")
            .WithSet("days", [new DateOnly(2026, 1, 31)])
            .WithSet("shifts", new[] { (new DateOnly(2026, 1, 31), DayOfWeek.Monday) })
            .With("pay", [(("2026-01-31", "monday"), 7.5f)])
            .Run();
        Assert.Equal(["2026-01-31", "Monday"], run.Set("shifts").Single());
        Assert.Equal(7.5, run.Parameter("total")[[]].Value);
        Assert.Empty(run.Diagnostics);
    }

    [Fact]
    public void Supplied_data_is_copied_and_checked()
    {
        List<(string, int)> orders = [("Gent", 1)];
        var model = Transport.With("demand", orders);
        orders.Clear();
        Assert.Contains("Did you mean 'Ghent'?", Assert.Throws<ModelException>(() => model.Run()).Message);
        Assert.Contains("Did you mean 'demand'?", Assert.Throws<ArgumentException>(() => Transport.With("demnd", orders)).Message);
        Assert.Contains("takes 2 labels", Assert.Throws<ArgumentException>(() => Transport.With("cost", [("Lyon", 1)])).Message);
    }

    [Fact]
    public void A_long_data_list_is_loaded_and_ported_whole()
    {
        string entries = string.Join(", ", Enumerable.Range(1, 70_000).Select(k => $"{k} 2"));
        var model = Model.Parse($"set s = 1..70000; parameter p(s) / {entries} /; scalar total = sum(s, p(s));");
        Assert.All([model, Model.Parse(model.ToMdl())], loaded => Assert.Equal(140_000, loaded.Run().Parameter("total")[[]].Value));
    }

    [Fact]
    public void A_mistyped_name_or_label_is_never_read_as_zero()
    {
        var run = Transport.Run();
        Assert.Equal(0, run.Variable("ship")[("Lyon", "Ghent")].Level);
        Assert.Contains("Did you mean 'Ghent'?", Assert.Throws<KeyNotFoundException>(() => run.Variable("ship")["Lyon", "Gent"]).Message);
        Assert.Throws<KeyNotFoundException>(() => run.Variable("ship")["Lyon"]);
        Assert.Throws<KeyNotFoundException>(() => run.Variable("shipp"));
    }

    [Fact]
    public void A_host_can_confine_files_to_a_folder()
    {
        using var folder = new ScratchFolder();
        folder.Write("outside.mdl", "scalar secret / 1 /;");
        string path = folder.Write("inner/model.mdl", "include \"../outside.mdl\";");
        Assert.Equal(1, Model.Load(path).Run().Parameter("secret")[[]].Value);
        Assert.Throws<ModelException>(() => Model.Load(path, new() { ConfineFilesTo = folder.PathOf("inner") }));
    }

    [Fact]
    public void Printing_to_a_file_replaces_it_or_appends()
    {
        using var folder = new ScratchFolder();
        folder.Write("log.txt", "old ");
        folder.Write("new.txt", "old ");
        Model
            .Parse(
                "loop(k in 1..2, printf \"%s\", k to \"log.txt\" append; printf \"%s\", k to \"new.txt\");",
                new() { ConfineFilesTo = folder.Root }
            )
            .Run();
        Assert.Equal(("old 12", "12"), (File.ReadAllText(folder.PathOf("log.txt")), File.ReadAllText(folder.PathOf("new.txt"))));
    }

    [Fact]
    public void An_infeasible_solve_is_explained_in_the_result_and_the_json()
    {
        var run = Transport.With("supply", [("Lyon", 420), ("Porto", 410)]).Run();
        using var json = new MemoryStream();
        run.WriteJson(json);
        var conflict = JsonDocument
            .Parse(json.ToArray())
            .RootElement.GetProperty("solves")[0]
            .GetProperty("conflict")
            .EnumerateArray()
            .ToList();

        Assert.Equal(
            ["capacity(Lyon)", "capacity(Porto)", "served(Basel)", "served(Ghent)", "served(Turin)"],
            conflict.Select(member => member.GetProperty("name").GetString()).Order()
        );
        Assert.Equal([15, 16], conflict.Select(member => member.GetProperty("line").GetInt32()).Distinct().Order());
        Assert.True(run.Solves[0].ConflictIsMinimal);
        Assert.Matches("940.*830", run.Solves[0].Explanation);
    }

    [Fact]
    public void In_a_loop_only_the_runs_last_solve_is_explained() =>
        Assert.Equal(
            [0, 0, 2],
            Mdl.Run("variable x <= 1; equation e.. x >= 2; loop(k in 1..3, solve);").Solves.Select(solve => solve.Conflict.Count)
        );

    [Fact]
    public void Ranges_come_on_request()
    {
        Assert.Empty(Transport.Run().Solves[0].RowRanges);
        var lyon = Transport.Run(new() { Ranges = true }).Solves[0].RowRanges.Single(row => row.Name == "capacity(Lyon)");
        Assert.Equal((420, 350, 660), (lyon.Side, Math.Round(lyon.Lowest.Value), Math.Round(lyon.Highest.Value)));
    }

    [Fact]
    public void Check_finds_a_bound_that_logic_lacks() =>
        Assert.Contains(
            "flow",
            Assert
                .Throws<ModelException>(() =>
                    Model
                        .Parse("binary variable y; positive variable flow; maximize z.. y * flow; solve;")
                        .Check()
                )
                .Message
        );

    [Fact]
    public void A_diff_names_what_changed()
    {
        Assert.True(MatrixDiff.Between(Transport.Generate(), Transport.Generate()).IsEmpty);
        Assert.Equal(
            ["capacity(Porto)"],
            MatrixDiff.Between(Transport.Generate(), Transport.With("supply", [("Lyon", 420), ("Porto", 1)]).Generate()).Names
        );
    }
}
