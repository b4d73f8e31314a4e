using ModelLang.Execution;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Generation;

/// <summary>Counts the tuples that loops visit, which unlike time is the same on every machine.</summary>
public class GrowthTests
{
    static readonly string Shapes = Repository.PathOf("tests/ModelLang.Benchmarks/Models/Shapes");

    public static TheoryData<string> Files() => [.. Directory.GetFiles(Shapes).Select(Path.GetFileName).Order()];

    [Theory]
    [MemberData(nameof(Files))]
    public void Four_times_the_size_takes_no_more_than_five_times_the_visits(string file) =>
        Assert.InRange(Visits(file, 1000), 1, 5 * Visits(file, 250));

    [Fact]
    public void A_kept_sum_follows_the_data_that_it_reads() =>
        Assert.Equal(
            100 + 101 + 103,
            Mdl.Value(
                "total",
                "set s = 1..100; parameter p(s); p(s) = 1; scalar total; loop(k in 1..3, total = total + sum(i in s, p(i)); p(k) = 1 + k;);"
            )
        );

    [Fact]
    public void A_window_follows_the_data_that_it_reads() =>
        Assert.Equal(
            50 * 3,
            Mdl.Value(
                "found",
                """
                set s = 1..100; parameter at(s); scalar found;
                at(i in s) = i;
                loop(k in 1..50, found = found + sum(i in s where abs(at(i) - 10 - k) <= 1, 1); if(k = 20, at(i in s) = 101 - i;););
                """
            )
        );

    [Fact]
    public void A_window_keeps_a_member_on_its_edge_whatever_the_rounding() =>
        Assert.Equal(
            Enumerable
                .Range(1, 200)
                .Sum(h => Enumerable.Range(1, 200).Count(s => s * 0.1 <= (h * 0.1) + 0.3 && (s * 0.1) + 0.2 >= h * 0.1)),
            Mdl.Value("sum(h in t, s in t where s * 0.1 <= h * 0.1 + 0.3 and s * 0.1 + 0.2 >= h * 0.1, 1)", "set t = 1..200;")
        );

    [Fact]
    public void A_sparse_dividend_does_not_hide_a_zero_divisor() =>
        Mdl.AssertErrors(
            """
            set s = 1..300;
            parameter need(s, s) / 1.1 1 /, size(s);
            size(i in s where i <> 200) = 2;
            display sum(j in s, i in s, need(j, i) / «size(i)»);
            """,
            "Division by zero. Here j = 1, i = 200."
        );

    [Fact]
    public void A_long_statement_is_named_while_it_runs()
    {
        using var stop = new CancellationTokenSource();
        var model = Model.Parse("set s = 1..100000;\nscalar odd = sum(i in s, j in s, mod(i * j, 2));\ndisplay odd;");
        var listener = new Listener(stop);
        Assert.Throws<OperationCanceledException>(() => model.Run(new() { StatementProgress = listener }, stop.Token));
        Assert.Equal(2, listener.Heard.Line);
        Assert.StartsWith("scalar odd", listener.Heard.Text);
        Assert.InRange(listener.Heard.Share.Value, 0, 0.9);
    }

    static long Visits(string file, int size)
    {
        using var folder = new ScratchFolder();
        string text = File.ReadAllText(Path.Join(Shapes, file)).Replace("2000", $"{size}");
        using var run = new Interpreter(Model.Load(folder.Write(file, text)).Job with { StopAtSolve = 1 }, new(), default);
        run.Run();
        Assert.False(run.Store.Diagnostics.HasErrors);
        return run.Store.Visits;
    }

    sealed class Listener(CancellationTokenSource stop) : IProgress<StatementProgress>
    {
        public StatementProgress Heard { get; private set; }

        public void Report(StatementProgress value)
        {
            Heard = value;
            stop.Cancel();
        }
    }
}
