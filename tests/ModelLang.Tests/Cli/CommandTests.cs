using System.Diagnostics;
using System.Text.Json;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    readonly ScratchFolder folder = new();

    public CommandTests() =>
        folder.Write(
            "plan.mdl",
            """
            scalar most / 4.5 /;
            set goods / "=1+1", Zoë /;
            positive variable make(goods) <= 3;
            equation room.. sum(goods, make(goods)) <= most;
            maximize gain.. sum(goods, ord(goods) * make(goods));
            solve;
            printf "gain %g\n", gain.l;
            """
        );

    public void Dispose() => folder.Dispose();

    (int Code, string Output, string Errors) Run(string arguments) =>
        Tool.Run(folder.Root, arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    [Fact]
    public void Run_prints_a_summary_and_the_models_own_output() =>
        Assert.Equal(
            (0, "optimal: gain = 6.5\n  1 row, 2 columns, 2 nonzeros; HiGHS, confirmed by certificate\n\ngain 6.5\n", ""),
            Run("run plan.mdl --set MOST=3.5 --gap 0.001 --threads 1")
        );

    [Fact]
    public void Json_is_one_object_with_the_keys_of_the_contract()
    {
        var (code, output, _) = Run("run plan.mdl --json");
        var json = JsonDocument.Parse(output).RootElement;
        var solve = json.GetProperty("solves")[0];
        Assert.Equal(0, code);
        Assert.Equal(
            ["plan", "highs", "optimal", "7.5", "7.5", "0", "1", "2", "2", "[]"],
            "model solver status objective bound gap rows columns nonzeros conflict"
                .Split(' ')
                .Select(key => solve.GetProperty(key).ToString())
        );
        Assert.Equal(["generate", "solve"], solve.GetProperty("seconds").EnumerateObject().Select(key => key.Name));
        Assert.Equal(
            """{"most":[{"index":[],"value":4.5}],"make":[{"index":["=1+1"],"level":1.5,"marginal":0},{"index":["Zoë"],"level":3,"marginal":1}],"room":[{"index":[],"level":4.5,"marginal":1}],"gain":[{"index":[],"level":7.5,"marginal":0}]}""",
            string.Concat(json.GetProperty("symbols").GetRawText().Where(c => !char.IsWhiteSpace(c)))
        );
        Assert.Equal("gain 7.5\n", json.GetProperty("output").GetString());
    }

    [Fact]
    public void An_error_goes_to_standard_error_with_its_line_and_into_the_json()
    {
        folder.Write("bad.mdl", "set markets / Basel, Ghent /;\nparameter demand(markets) / Gent 280 /;\n");
        var (code, output, errors) = Run("check bad.mdl --json");
        Assert.Equal(
            (
                1,
                """
                bad.mdl(2,29): error ML0204: 'Gent' is not in set markets.
                    2 | parameter demand(markets) / Gent 280 /;
                      |                             ^^^^ Did you mean 'Ghent'?

                """
            ),
            (code, errors)
        );
        Assert.Equal(
            ["error", "ML0204", "'Gent' is not in set markets. Did you mean 'Ghent'?", "bad.mdl", "2", "29"],
            JsonDocument.Parse(output).RootElement.GetProperty("diagnostics")[0].EnumerateObject().Select(key => key.Value.ToString())
        );
    }

    [Fact]
    public void Check_gives_sizes_and_no_symbols()
    {
        var json = JsonDocument.Parse(Run("check plan.mdl --json").Output).RootElement;
        Assert.Equal(
            ("unsolved", false),
            (json.GetProperty("solves")[0].GetProperty("status").GetString(), json.TryGetProperty("symbols", out _))
        );
        Assert.Matches(@"\d\.\d{3} +1 +2  plan.mdl\(4\) room\n", Run("check plan.mdl --profile").Output);
    }

    [Theory]
    [InlineData("run plan.mdl --set most=-1", 3, "")]
    [InlineData("run missing.mdl", 1, "There is no file 'missing.mdl'.")]
    [InlineData("run plan.mdl --set mots=1", 1, "Did you mean 'most'?")]
    [InlineData("run plan.mdl --set most=1,5", 1, "not a number")]
    [InlineData("run plan.mdl --limit nonzeros=1", 1, "--limit nonzeros")]
    [InlineData("run plan.mdl --out plan.mdl/results.xlsx", 1, "Cannot write")]
    [InlineData("port plan.mdl -o ./plan.mdl", 1, "is a file that the model is read from")]
    [InlineData("", 2, "--help")]
    [InlineData("run plan.mdl --solver cplex", 2, "one of highs, cpsat")]
    [InlineData("run plan.mdl --jsno", 2, "There is no option '--jsno'.")]
    [InlineData("run plan.mdl --set most", 2, "name=value")]
    [InlineData("export plan.mdl -o plan.txt", 2, ".lp")]
    public void The_exit_code_says_what_happened(string arguments, int expected, string message)
    {
        var (code, _, errors) = Run(arguments);
        Assert.Equal(expected, code);
        Assert.Contains(message, errors);
    }

    [Fact]
    public void Export_can_check_that_a_file_is_up_to_date()
    {
        Assert.Equal((0, "", ""), Run("export plan.mdl -o plan.lp"));
        string saved = File.ReadAllText(folder.PathOf("plan.lp")).Replace("\n", "\r\n");
        folder.Write("plan.lp", saved);
        Assert.Equal(0, Run("export plan.mdl -o plan.lp --check").Code);
        Assert.Equal(1, Run("export plan.mdl -o plan.lp --check --set most=5").Code);
        Assert.Equal(saved, File.ReadAllText(folder.PathOf("plan.lp")));
    }

    [Fact]
    public void Saved_results_can_be_read_back_as_data()
    {
        Assert.Equal(0, Run("run plan.mdl --out results").Code);
        string again = folder.Write(
            "again.mdl",
            """set goods / "=1+1", Zoë /; parameter made(goods) from "results/make.csv" column "level";"""
        );
        Assert.Equal([1.5, 3], Model.Load(again).Run().Parameter("made").Select(entry => entry.Value));
    }

    [Fact]
    public void Help_names_the_command_as_users_type_it() => Assert.Contains("modellang run <FILE>", Run("run --help").Output);

    [SkippableFact]
    public void Ctrl_C_ends_an_endless_loop_with_a_message()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no signal to send.");
        Skip.If(
            File.Exists("/proc/self/status")
                && File.ReadLines("/proc/self/status")
                    .Any(line => line.StartsWith("SigIgn:", StringComparison.Ordinal) && (Convert.ToInt32(line[^1..], 16) & 2) != 0),
            "The tests run in the background, where children ignore Ctrl-C."
        );
        folder.Write("endless.mdl", "printf \"started\\n\"; repeat until no;");
        var process = Tool.Start(folder.Root, "run", "endless.mdl");
        Assert.Equal("started", process.StandardOutput.ReadLine());
        Process.Start("sh", ["-c", $"kill -INT {process.Id}"]).WaitForExit();
        var (code, _, errors) = Tool.Finish(process);
        Assert.Equal(1, code);
        Assert.Contains("The run was interrupted.", errors);
    }
}
