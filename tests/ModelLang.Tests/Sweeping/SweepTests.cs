using ModelLang.Tests.Support;

namespace ModelLang.Tests.Sweeping;

public sealed class SweepTests : IDisposable
{
    const string Supply = """
        set markets / Basel, Ghent /;
        scalar growth / 1 /;
        symbolic parameter note / "none" /;
        parameter demand(markets) from "demand.csv";
        include "prices.mdl";
        positive variable ship(markets) <= 1000;
        equation served(m in markets).. ship(m) >= growth * demand(m);
        minimize cost.. sum(m in markets, price * ship(m));
        assert growth >= 0;
        solve;
        printf "%s", note to "notes/ship.txt";
        printf "mine" to "ship.csv";
        """;

    readonly ScratchFolder folder = new();

    public SweepTests()
    {
        folder.Write("supply.mdl", Supply);
        folder.Write("prices.mdl", "scalar price / 2 /;");
        folder.Write("dear.mdl", "scalar price / 3 /;");
        folder.Write("demand.csv", "market,demand\nBasel,100\nGhent,200\n");
        folder.Write("high.csv", "market,demand\nBasel,400\nGhent,500\n");
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Cases_set_scalars_and_pick_files_and_one_failure_stops_no_other()
    {
        var cases = Run(
            "scenario,growth,demand,prices.mdl\nbase,,,\nup,1.5,,\nhigh,,high.csv,dear.mdl\nhuge,9,,\nwrong,-1,,\n"
        ).Cases;

        Assert.Equal([600, 900, 2700, null, null], cases.Select(each => each.Objective));
        Assert.Equal([SolveStatus.Infeasible, SolveStatus.Error], cases.Skip(3).Select(each => each.Status));
        Assert.Contains("supply.mdl(9,8): error ML0370", cases[4].Reason);
        string[] summary = File.ReadAllLines(folder.PathOf("out/summary.csv"));
        Assert.Equal("scenario,growth,demand,prices.mdl,status,objective,bound,gap,seconds", summary[0]);
        Assert.StartsWith("high,,high.csv,dear.mdl,optimal,2700,2700,0,", summary[3]);
    }

    [Fact]
    public void What_a_model_writes_goes_to_the_folder_of_its_case()
    {
        Run("scenario,note\na,007\nb,other\n");
        Assert.Equal(
            ("007", "other", "mine"),
            (Text("out/a/notes/ship.txt"), Text("out/b/notes/ship.txt"), Text("out/a/ship.csv"))
        );
        Assert.Contains("Basel,100", Text("out/a/ship.results.csv"));
    }

    [Fact]
    public void A_finished_case_runs_again_only_if_its_model_data_or_settings_changed()
    {
        string cases = "scenario,growth,demand.csv\na,1,\nb,1,high.csv\nc,-1,\n";
        string Rerun(RunOptions options = null) =>
            string.Concat(Run(cases, options).Cases.Where(each => !each.WasKept).Select(each => each.Scenario.Name));

        Assert.Equal("abc", Rerun());
        folder.Write("out/b/my notes.txt", "keep");
        folder.Write("demand.csv", Text("demand.csv"));
        Assert.Equal("", Rerun(new() { Threads = 1 }));
        folder.Write("high.csv", "market,demand\nBasel,401\nGhent,500\n");
        Assert.Equal("b", Rerun());
        cases = cases.Replace("a,1", "a,2") + "d,3,\n";
        Assert.Equal("ad", Rerun());
        File.Delete(folder.PathOf("out/d/served.csv"));
        Assert.Equal("d", Rerun());
        folder.Write("prices.mdl", "scalar price / 4 /;");
        Assert.Equal("abcd", Rerun());
        Assert.Equal("abcd", Rerun(new() { Gap = 0.1 }));
        Assert.Equal("keep", Text("out/b/my notes.txt"));
    }

    [Theory]
    [InlineData("scenario,grwth\na,1\n", "cases.csv(1,10): error ML1016", "'growth'")]
    [InlineData("scenario,demnd.csv\na,high.csv\n", "cases.csv(1,10): error ML1016", "'demand.csv'")]
    [InlineData("scenario,growth\na,1\nb,much\n", "cases.csv(3,3): error ML1017", "much")]
    [InlineData("scenario;growth\na;1,500\n", "cases.csv(2,3): error ML1017", "1,500")]
    [InlineData("scenario,demand\na,hihg.csv\n", "cases.csv(2,3): error ML1018", "'high.csv'")]
    [InlineData("scenario,growth\na,1\nA,2\n", "cases.csv(3,1): error ML1015", "'A'")]
    [InlineData("scenario,growth\n,1\n", "cases.csv(2,1): error ML1014", "no name")]
    [InlineData("scenario,growth,Growth\na,1,2\n", "cases.csv(1,17): error ML1012", "twice")]
    [InlineData("scenario,growth\na,1,5\n", "cases.csv(2,5): error ML1013", "no heading")]
    [InlineData("senario,growth\na,1\n", "error ML1010", "'senario'")]
    [InlineData("scenario,growth\n", "error ML1011", "no cases")]
    public void A_mistake_in_the_cases_is_found_before_anything_runs(string cases, string place, string detail)
    {
        string message = Assert.Throws<ModelException>(() => Run(cases)).Message;
        Assert.Contains(place, message);
        Assert.Contains(detail, message);
        Assert.False(Directory.Exists(folder.PathOf("out")));
    }

    [Fact]
    public void Cases_come_from_a_workbook_or_a_file_with_decimal_commas()
    {
        Assert.Equal(
            [900, 300],
            Run("Plan for 2030;\nscenario;growth\na;1,5\nb;50%\n").Cases.Select(each => each.Objective)
        );
        MiniExcelLibs.MiniExcel.SaveAs(folder.PathOf("cases.xlsx"), new[] { new { Scenario = 2030, growth = 1.25 } });
        var only = Assert.Single(Sweep(Scenario.Read(folder.PathOf("cases.xlsx"))).Run(folder.PathOf("out")).Cases);
        Assert.Equal(("2030", 750), (only.Scenario.Name, only.Objective));
    }

    [Fact]
    public void A_name_is_never_trusted_as_a_path_and_stays_text()
    {
        string[] names =
        [
            "../up",
            "..",
            ".sweep",
            "summary.csv",
            "a/b",
            "a_b",
            @"C:\x",
            "NUL",
            "=1+1",
            "<img src=x>",
            new string('n', 300),
        ];
        var result = Sweep(names.Select(name => new Scenario(name, new Dictionary<string, string> { ["note"] = name })))
            .Run(folder.PathOf("out"));
        result.SaveReport(folder.PathOf("page.html"));

        Assert.All(
            result.Cases,
            each =>
                Assert.Equal(
                    (SolveStatus.Optimal, folder.PathOf("out")),
                    (each.Status, Path.GetDirectoryName(each.Folder))
                )
        );
        Assert.Equal(names.Length + 1, Directory.GetDirectories(folder.PathOf("out")).Length);
        Assert.Contains("\n'=1+1,'=1+1,", Text("out/summary.csv"));
        Assert.DoesNotContain("<img", Text("page.html"));
    }

    [Theory]
    [InlineData("out/a/thesis.txt", "ML1024")]
    [InlineData("out/summary.csv", "ML1025")]
    public void What_no_sweep_wrote_is_not_replaced(string file, string code)
    {
        folder.Write(file, "mine");
        Assert.Contains(code, Assert.Throws<ModelException>(() => Run("scenario,growth\na,1\n")).Message);
        Assert.Equal("mine", Text(file));
    }

    [Fact]
    public void A_GAMS_listing_is_read_again_for_each_value_of_a_name()
    {
        string listing = folder.Write(
            "n.gms",
            "set i / 1*%n% /; scalar c / 1 /; variable z; equation e; e.. z =e= c * card(i); model m / all /; solve m using lp minimizing z;"
        );
        var result = new Sweep([listing], Scenario.Grid([("n", ["2", "3"]), ("c", ["1", "10"])])).Run(
            folder.PathOf("out")
        );
        Assert.Equal([2, 20, 3, 30], result.Cases.Select(each => each.Objective));
        Assert.Equal("n=3,c=10", result.Cases[3].Scenario.Name);
    }

    [Fact]
    public void The_command_makes_a_grid_and_a_page_with_a_chart_for_each_input()
    {
        string[] grid = ["--vary", "growth=0.1..0.3:0.1,9", "--vary", "price=1,2"];
        var (code, output, _) = Tool.Run(
            folder.Root,
            ["sweep", "supply.mdl", .. grid, "--out", "out", "--report", "out/page.html"]
        );
        Assert.Equal(3, code);
        Assert.EndsWith("8 cases: 6 optimal, 2 infeasible\n", output);
        Assert.Contains("\"growth=0.3,price=2\",0.3,2,optimal,180,", Text("out/summary.csv"));
        Assert.Equal(
            (2, 12),
            (Text("out/page.html").AsSpan().Count("<svg"), Text("out/page.html").AsSpan().Count("<circle"))
        );
        Assert.Equal(2, Tool.Run(folder.Root, "sweep", "supply.mdl", "--out", "out").Code);
    }

    [Fact]
    public void A_sweep_that_is_killed_midway_loses_nothing()
    {
        string[] Command(string into) => ["sweep", "supply.mdl", "--vary", "growth=0.01..3:0.01", "--out", into];
        string[] Records() =>
            Directory.Exists(folder.PathOf("out"))
                ? [.. Directory.GetDirectories(folder.PathOf("out"), "growth*")]
                : [];
        IEnumerable<string> Summary(string into) =>
            File.ReadLines(folder.PathOf($"{into}/summary.csv")).Select(line => line[..line.LastIndexOf(',')]);

        using (var killed = Tool.Start(folder.Root, Command("out")))
        {
            while (Records().Length < 20 && !killed.HasExited)
                Thread.Sleep(2);
            killed.Kill();
            killed.WaitForExit();
        }
        var finished = Records()
            .ToDictionary(path => path, path => File.GetLastWriteTimeUtc(Path.Join(path, "case.json")));
        Assert.InRange(finished.Count, 20, 299);

        Assert.Contains(
            $"300 optimal; {finished.Count} were already finished",
            Tool.Run(folder.Root, Command("out")).Output
        );
        Assert.All(
            finished,
            each => Assert.Equal(each.Value, File.GetLastWriteTimeUtc(Path.Join(each.Key, "case.json")))
        );
        Tool.Run(folder.Root, Command("whole"));
        Assert.Equal(Summary("whole"), Summary("out"));
    }

    [Fact]
    public void A_cancelled_sweep_leaves_cases_pending_and_keeps_a_second_out()
    {
        using var stop = new CancellationTokenSource();
        var sweep = Sweep(Scenario.Grid([("growth", ["1", "2", "3"])]));
        var watcher = new Watcher(progress =>
        {
            Assert.Contains("ML1023", Assert.Throws<ModelException>(() => sweep.Run(folder.PathOf("out"))).Message);
            if (progress.Ended == 1)
                stop.Cancel();
        });
        var result = sweep.Run(folder.PathOf("out"), new() { Jobs = 1, Progress = watcher }, stop.Token);
        Assert.Equal([false, true, true], result.Cases.Select(each => each.IsPending));
    }

    Sweep Sweep(IEnumerable<Scenario> cases) => new([folder.PathOf("supply.mdl")], cases);

    SweepResult Run(string cases, RunOptions options = null) =>
        Sweep(Scenario.Read(folder.Write("cases.csv", cases)))
            .Run(folder.PathOf("out"), new() { Run = options ?? new() });

    string Text(string file) => File.ReadAllText(folder.PathOf(file));

    sealed class Watcher(Action<SweepProgress> report) : IProgress<SweepProgress>
    {
        public void Report(SweepProgress value) => report(value);
    }
}
