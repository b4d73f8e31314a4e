using System.Text.RegularExpressions;
using ModelLang.Tests.Docs;

namespace ModelLang.Tests.Execution;

/// <summary>
/// Swaps whole names and numbers in the manual's examples. Most results still parse, so they reach the binder, the planner and the solver.
/// </summary>
public class MutationTests
{
    static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("MODELLANG_FUZZ"), out int rounds) ? rounds : 600;

    static readonly string[] Strangers =
    [
        "0",
        "-1",
        "0.5",
        "inf",
        "na",
        "eps",
        "1e300",
        "\"\"",
        "\"x\"",
        "{}",
        "{1, 2}",
        "1..3",
        "yes",
        "(1, 2)",
        "ord",
        "card",
        "next",
        "first",
        "abs",
        "max",
        "smin",
        "prod",
        "setof",
        "exists",
        "unionof",
        "circuit",
        "ifThen",
        "describe",
        "binary",
        "symbolic",
        "singleton",
        "semicont",
        "sos2",
        "lo",
        "fx",
        "m",
    ];

    [Fact]
    public void A_model_that_parses_gives_a_result_or_a_diagnostic()
    {
        string[] models =
        [
            .. ExampleTests.Pages().SelectMany(ExampleTests.Blocks).Where(block => block.Language == "mdl").Select(block => block.Text),
        ];
        var options = new LoadOptions
        {
            ForbidFiles = true,
            Limits = new()
            {
                Elements = 20_000,
                Nonzeros = 100_000,
                Combinations = 1_000_000,
            },
        };
        List<string> faults = [];
        int ran = 0;
        for (int seed = 0; seed < Rounds && faults.Count < 5; seed++)
        {
            var random = new Random(seed);
            string text = models[random.Next(models.Length)];
            for (int changes = random.Next(1, 3); changes > 0; changes--)
                text = Swapped(text, random);
            using var patience = new CancellationTokenSource(TimeSpan.FromMilliseconds(500));
            try
            {
                var run = Model.Parse(text, options).Run(new() { Ranges = true }, patience.Token);
                run.WriteJson(Stream.Null);
                run.Report();
                ran++;
            }
            catch (Exception failure)
            {
                if (failure is not (ModelException or OperationCanceledException))
                    faults.Add($"Seed {seed}:\n{text}\n{failure}");
            }
        }
        Assert.True(faults.Count == 0, string.Join("\n\n", faults));
        Assert.InRange(ran, Rounds / 50, Rounds);
    }

    static string Swapped(string text, Random random)
    {
        var words = Regex.Matches(text, random.Next(3) == 0 ? @"\w+(\.\w+)?\([^()]*\)|\d[\d.]*" : @"\w+");
        var word = words[random.Next(words.Count)];
        string other = random.Next(3) == 0 ? Strangers[random.Next(Strangers.Length)] : words[random.Next(words.Count)].Value;
        return text[..word.Index] + other + text[(word.Index + word.Length)..];
    }
}
