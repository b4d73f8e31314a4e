using ModelLang.Tests.Support;

namespace ModelLang.Tests.Execution;

public class SolveTests
{
    const string Small = """
        positive variable x, y;
        equation room.. x + y <= 4;
        equation pace.. x <= 3;
        maximize gain.. 2 * x + y + 10;

        """;

    [Fact]
    public void The_transport_example_has_its_levels_and_marginals()
    {
        var run = Model.Load(Repository.PathOf("models/examples/transport.mdl")).Run();
        Assert.Equal(10295, run.Objective.Value, 1e-6);
        Assert.Equal((70, 350), (run.Variable("ship")["Lyon", "Basel"].Level, run.Variable("ship")["lyon", "turin"].Level));
        Assert.Equal([17.9, 16.4, 17], run.Equation("served").Select(row => Math.Round(row.Marginal, 9)));
        Assert.Equal(-13.8, run.Equation("capacity")["Lyon"].Marginal, 1e-9);
        Assert.Empty(run.Diagnostics);
    }

    [Fact]
    public void The_lot_sizing_example_solves_three_times() =>
        Assert.Equal(
            [780, 1231.5, 1951.5],
            Model
                .Load(Repository.PathOf("models/examples/lot-sizing.mdl"))
                .Run()
                .Solves.Select(solve => Math.Round(solve.Objective.Value, 6))
        );

    [Theory]
    [InlineData(Solver.Highs)]
    [InlineData(Solver.CpSat)]
    public void The_tour_example_is_proved_on_each_solver(Solver solver)
    {
        var solve = Model.Load(Repository.PathOf("models/examples/tour.mdl")).Run(new() { Solver = solver }).Solves.Single();
        Assert.Equal((solver, SolveStatus.Optimal, 1336.4), (solve.Solver, solve.Status, Math.Round(solve.Objective.Value, 6)));
    }

    [Theory]
    [InlineData("pmedian", 40, 1641, 1640, 4840, 4526)]
    [InlineData("network", 100, 15600, 54600, 156100, 30096)]
    [InlineData("join", 200, 200, 13480, 13480, -1800)]
    public void The_benchmark_models_have_their_sizes_and_optima(string name, int n, int rows, int columns, int nonzeros, double optimum)
    {
        var solve = Model.Load(Repository.PathOf($"tests/ModelLang.Benchmarks/Models/{name}.mdl")).With("n", n).Run().Solves.Single();
        Assert.Equal((rows, columns, nonzeros, optimum), (solve.Rows, solve.Columns, solve.Nonzeros, Math.Round(solve.Objective.Value, 6)));
    }

    [Theory]
    [InlineData("solve;", "gain.l, room.m, pace.m, room.l, room.up, y.slack", "17 1 1 4 4 1")]
    [InlineData("solve;", "solve.status, solve.solved, solve.objective, solve.bound, solve.rows, solve.modelstat", "optimal 1 17 17 2 1")]
    [InlineData("model m / all - pace /; solve m;", "m.objective, m.columns, x.l, y.m, pace.l, m.gap", "18 2 4 -1 0 0")]
    [InlineData("x.fx = 1; solve;", "gain.l, x.lo, x.up, x.m, y.l, y.up", "15 1 1 1 3 inf")]
    [InlineData("x.l = 2; x.held = yes; solve; x.held = no;", "gain.l, x.l, x.lo, x.up, y.l, x.held", "16 2 0 inf 2 0")]
    [InlineData("pace.dropped = yes; solve;", "gain.l, x.l, y.l, solve.rows, pace.dropped, room.dropped", "18 4 0 1 1 0")]
    [InlineData("solve maximizing y;", "y.l, gain.l, solve.objective, x.l, room.m, pace.slack", "4 14 4 0 1 3")]
    public void Results_can_be_read_after_a_solve(string script, string values, string expected) =>
        Assert.Equal(expected, Mdl.Output($"{Small}{script} printf \"%s %s %s %s %s %s\", {values};"));

    [Fact]
    public void An_objectives_level_outlasts_a_change_of_data() =>
        Assert.Equal("6", Mdl.Output("scalar c / 2 /; variable x >= 3; minimize cost.. c * x; solve; c = 9; printf \"%g\", cost.l;"));

    [Fact]
    public void A_variable_that_no_row_uses_lies_within_its_bounds() =>
        Assert.Equal(
            "2 3",
            Mdl.Output("set s = 1..2; variable x(k in s) >= k + 1; minimize cost.. x(1); solve; printf \"%g %g\", x.l(1), x.l(2);")
        );

    [Fact]
    public void A_relaxed_solve_drops_integrality() =>
        Assert.Equal(
            [1.5, 1],
            Mdl.Run("integer variable n; equation e.. 2 * n <= 3; maximize z.. n; solve using rmip; solve;")
                .Solves.Select(solve => solve.Objective.Value)
        );

    [Fact]
    public void Reading_levels_after_a_failed_solve_draws_a_warning() =>
        Mdl.AssertWarnings(
            $"{Small}solve; x.lo = 5; solve; display «x.l»;",
            "The solve on line 5 found no solution, so x still has its earlier values."
        );

    [Fact]
    public void Equations_over_a_growing_set_give_cuts() =>
        Assert.Equal(
            2.0,
            Mdl.Value(
                "low.l",
                """
                scalar count / 0 /;
                set cuts = 1..count;
                parameter at(cuts);
                variable x >= -4, <= 4, height >= -99;
                equation tangent(c in cuts).. height >= sqr(at(c) - 1) + 2 + 2 * (at(c) - 1) * (x - at(c));
                minimize low.. height;
                repeat
                  solve;
                  count = count + 1;
                  at(count) = x.l;
                until sqr(x.l - 1) + 2 - height.l < 1e-5;
                """
            ),
            1e-4
        );

    [Fact]
    public void Variables_over_a_growing_set_give_columns() =>
        Assert.Equal(
            452.25,
            Mdl.Value(
                "rolls.l",
                """
                set widths / 45, 36, 31, 14 /;
                parameter wanted(widths) / 45 97, 36 610, 31 395, 14 211 /;
                scalar count / 4 /;
                set patterns = 1..count;
                parameter pieces(widths, patterns);
                pieces(w in widths, ord(w)) = floor(100 / w);
                positive variable cut(patterns);
                integer variable take(widths);
                equation fill(w in widths).. sum(p in patterns, pieces(w, p) * cut(p)) >= wanted(w);
                equation fits.. sum(w in widths, w * take(w)) <= 100;
                minimize rolls.. sum(p in patterns, cut(p));
                maximize worth.. sum(w in widths, fill.m(w) * take(w));
                model master / fill, rolls /, pricing / fits, worth /;
                repeat
                  solve master;
                  solve pricing;
                  break$(worth.l < 1 + 1e-6);
                  count = count + 1;
                  pieces(w in widths, count) = take.l(w);
                until no;
                """
            ),
            1e-6
        );

    [Theory]
    [InlineData("sos1", 3)]
    [InlineData("sos2", 5)]
    public void Special_ordered_sets_run_over_the_last_index(string type, double each) =>
        Assert.Equal(
            2 * each,
            Mdl.Optimum(
                $"""
                set g = 1..2, k = 1..4;
                parameter worth(k) / 1 3, 2 1, 3 2, 4 3 /;
                {type} variable w(g, k) <= 1;
                maximize z.. sum((g, k), worth(k) * w(g, k));
                solve;
                """
            ),
            1e-6
        );

    [Theory]
    [InlineData("y implies x <= 2", 12)]
    [InlineData("not y implies x <= 2", 19)]
    [InlineData("y = 1 and n >= 2 implies x = 0", 17)]
    [InlineData("1 > 2 implies x = 0", 19)]
    [InlineData("n > 0 implies not y", 16)]
    [InlineData("n <> 3", 18)]
    [InlineData("(x - 1) * y = 0", 12)]
    [InlineData("smax(k in 1..2, k * x) + abs(n - 5) <= 6", 12)]
    public void Logic_is_written_as_it_reads(string body, double optimum) =>
        Assert.Equal(
            optimum,
            Mdl.Optimum(
                $"""
                binary variable y; integer variable n <= 3; positive variable x <= 9;
                equation rule.. {body};
                maximize z.. 7 * y + n + x;
                solve;
                """
            ),
            1e-6
        );

    [Fact]
    public void A_later_solve_is_exported_without_solving_unless_results_are_read()
    {
        // CP-SAT would refuse the continuous problem, so reaching the second solve shows that the first was skipped.
        var refusing = new RunOptions { Solver = Solver.CpSat };
        Assert.Contains(
            "x <= 1",
            Model.Parse($"{Small}solve; display x.l; x.up = 1; solve;").Generate(2, refusing).ToText(ExportFormat.Lp)
        );
        Assert.Contains("x <= 2", Model.Parse($"{Small}solve; x.up = x.l - 1; solve;").Generate(2).ToText(ExportFormat.Lp));
        Assert.Contains("There is no solve 2", Assert.Throws<ModelException>(() => Model.Parse(Small + "solve;").Generate(2)).Message);
    }

    [Fact]
    public void Cancelling_a_solve_keeps_its_best_solution_and_lets_the_script_report_it()
    {
        using var cancellation = new CancellationTokenSource();
        var run = Model
            .Load(Repository.PathOf("tests/ModelLang.Tests/Execution/hard.mdl"))
            .Run(new() { Progress = new CancelOnSolution(cancellation) }, cancellation.Token);
        Assert.Equal((true, SolveStatus.Feasible), (run.Cancelled, run.Solves.Single().Status));
        Assert.Equal(FormattableString.Invariant($"missed by {Math.Round(run.Objective.Value)}\n"), run.Output);
    }

    sealed class CancelOnSolution(CancellationTokenSource cancellation) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            if (value.Best is not null)
                cancellation.Cancel();
        }
    }
}
