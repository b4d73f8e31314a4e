using ModelLang.Data;

namespace ModelLang.Tests.Generation;

/// <summary>Rows that are dealt out to several threads must give the problem, and the errors, that one thread gives.</summary>
public class ThreadTests
{
    const string Sets = "set s = 1..300, t = 1..20; positive variable x(s, t), y(t) <= 5, unused(s);\n";

    static readonly LoadOptions Eager = new() { Limits = new() { Thrift = Thrift.Usual with { WorkInShare = 200, WorkInRow = 0 } } };

    [Theory]
    // New columns in every row, some of which cancel, and rows that turn out empty.
    [InlineData(
        "equation e(i in s).. sum(k in t where mod(i, 7) > 0, x(i, k) + y(k) - x(i, k)$(k > i / 20)) + unused(i) - unused(i) <= i;"
    )]
    // Columns that the objective has made, or that the share before has just made.
    [InlineData(
        "minimize z.. sum(k in t, y(k)); equation e(i in s).. sum(k in t, y(k) + 0.1 * x(1 + floor(i / 50), k) + 0.2 * x(i, k)) >= 1;"
    )]
    // A definition, a default and a label that are first needed by a late row.
    [InlineData(
        "parameter p(i in s) = i * i, d(i in s) default i; equation e(i in s).. sum(k in t, x(i, k)) <= p(i)$(i > 100) + d(i)$(i > 200);"
    )]
    [InlineData("parameter w(*) / a 1 /; equation e(i in s).. sum(k in t, x(i, k)) <= w(i / 4)$(i > 100);")]
    // An error in a row, in a bound, and in the domain after one in a row.
    [InlineData("equation e(i in s).. sum(k in t, x(i, k) / (i + k - 250)) <= 1;")]
    [InlineData("equation e(i in s).. sum(k in t, x(i, k)) <= 1 / (i - 300);")]
    [InlineData("x.lo(200, 3) = inf; equation e(i in s).. sum(k in t, x(i, k)) <= 1;")]
    [InlineData("equation e(i in s where 1 / (i - 201) <> 0).. sum(k in t, x(i, k)) <= 1 / (i - 200);")]
    [InlineData("equation e(i in s).. sum(k in t, x(i + 1, k)) <= 1;")]
    public void Four_threads_write_what_one_does(string equation)
    {
        var model = Model.Parse($"{Sets}{equation}\nsolve;", Eager);
        Assert.Equal(Outcome(model, threads: 1), Outcome(model, threads: 4));
    }

    [Fact]
    public void Results_are_recorded_for_rows_and_columns_that_other_threads_wrote()
    {
        const string Rows =
            "equation e(i in s).. sum(k in t, k * x(i, k)) >= i; minimize z.. sum(i in s, x(i, 20) + 9 * sum(k in t, x(i, k)));";
        var run = Model.Parse($"{Sets}{Rows} solve; solve;", Eager).Run(new() { Threads = 2 });
        Assert.Equal(251.0 / 19, run.Variable("x")[251, 19].Level, 1e-9);
        Assert.Equal(9.0 / 19, run.Equation("e")[251].Marginal, 1e-9);
    }

    static string Outcome(Model model, int threads)
    {
        try
        {
            return model.Generate(options: new() { Threads = threads }).ToText(ExportFormat.Mps);
        }
        catch (ModelException error)
        {
            return error.Message;
        }
    }
}
