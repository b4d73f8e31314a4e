using System.Text.RegularExpressions;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Docs;

/// <summary>
/// The C# examples of the docs, run. Each fenced C# block must stand, line for line, in a file of this folder.
/// </summary>
public class CodeExamples
{
    static readonly string Transport = Repository.PathOf("models/examples/transport.mdl");

    [Fact]
    public void Every_block_of_code_in_the_docs_is_run()
    {
        static string Bare(string code) => Regex.Replace(code, @"^\s+", "", RegexOptions.Multiline);
        string[] files = Directory.GetFiles(Repository.PathOf("tests/ModelLang.Tests/Docs"), "*.cs");
        string run = Bare(string.Concat(files.Select(File.ReadAllText)));
        var blocks = ExampleTests.Pages().SelectMany(ExampleTests.Blocks).Where(block => block.Language == "csharp").ToList();
        Assert.NotEmpty(blocks);
        Assert.All(blocks, block => Assert.Contains(Bare(block.Text), run));
    }

    [Fact]
    public async Task A_file_is_run_with_the_hosts_data()
    {
        var (path, cancellation) = (Transport, CancellationToken.None);
        (string Market, int Cases)[] orders = [("Basel", 300), ("Ghent", 280)];

        var model = Model.Load(path).With("demand", orders.Select(order => (order.Market, order.Cases)));
        var run = await model.RunAsync(new() { TimeLimit = TimeSpan.FromSeconds(10) }, cancellation);

        double cases = run.Variable("ship")["Lyon", "Basel"].Level;
        var prices = run.Equation("served").ToDictionary(row => row.Index[0], row => row.Marginal);

        Assert.Equal((300, 16.4), (cases, Math.Round(prices["Ghent"], 9)));
    }

    [Fact]
    public void Errors_are_data()
    {
        const string text = "include \"prices.mdl\";";
        using var log = new StringWriter();

        try
        {
            Model.Parse(text, new() { ForbidFiles = true }).Run();
        }
        catch (ModelException error)
        {
            foreach (var diagnostic in error.Diagnostics)
                log.WriteLine($"line {diagnostic.Line}: {diagnostic.Message}");
        }

        Assert.StartsWith("line 1: ", log.ToString());
    }

    [Fact]
    public void A_model_is_built_in_code()
    {
        var weeks = new IndexSet<int>("weeks", Enumerable.Range(1, 4));
        double[] orders = [0, 30, 10, 45, 20];
        var make = new Variable<int>("make", weeks, VariableKind.Positive, upper: _ => 60);
        var running = new Variable<int>("running", weeks, VariableKind.Binary);
        Linear Stock(int week) => weeks.Where(t => t <= week).Sum(t => make[t] - orders[t]);

        var run = new ModelBuilder("lots")
            .Equation("delivered", weeks, t => Stock(t) >= 0)
            .Equation("idle", weeks, t => (running[t] == 0).Implies(make[t] == 0))
            .Minimize("spend", weeks.Sum(t => 100 * running[t] + 1.5 * Stock(t)))
            .Build()
            .Run();
        double firstLot = run.Level(make[1]);

        Assert.Equal((260, 45), (Math.Round(run.Objective.Value, 6), Math.Round(firstLot, 6)));
    }

    [Fact]
    public Task The_transport_model_is_unchanged() => Verify(Model.Load(Transport).ToLp(), "lp");

    [Fact]
    public void A_snapshot_needs_its_extension_registered()
    {
        EmptyFiles.FileExtensions.AddTextExtension("lp");
        Assert.True(EmptyFiles.FileExtensions.IsTextExtension("lp"));
    }
}
