using ModelLang.Diagnostics;
using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Tests.Problems;

namespace ModelLang.Tests.Solvers;

public class HighsTests
{
    readonly Sketch sketch = new();

    [Fact]
    public void A_linear_problem_has_marginals()
    {
        var solution = Samples.Transport().Solve();
        Assert.Equal(10295, solution.Objective.Value, 1e-9);
        Assert.Equal([-13.8, 0, 17.9, 16.4, 17], solution.RowMarginals.Select(marginal => Math.Round(marginal, 9)));
        Assert.False(solution.IntegersFixed);
    }

    [Theory, InlineData(1), InlineData(-1)]
    public void A_marginal_is_the_change_in_the_objective_for_either_sense(int sign)
    {
        LinearForm x = sketch.Real("x", 0, 3), y = sketch.Real("y");
        sketch.AtMost("room", x + y, 10);
        var solution = (sign > 0 ? sketch.Maximize(5 * x + 2 * y) : sketch.Minimize(-5 * x - 2 * y)).Solve();
        Assert.Equal([2 * sign], solution.RowMarginals);
        Assert.Equal([3 * sign, 0], solution.ColumnMarginals);
    }

    [Fact]
    public void With_integers_the_marginals_are_those_with_the_integers_fixed()
    {
        LinearForm open = sketch.Binary("open"), make = sketch.Real("make", 0, 100);
        sketch.AtLeast("demand", make, 30);
        sketch.AtMost("link", make - 100 * open, 0);
        var solution = sketch.Minimize(50 * open + 2 * make).Solve();
        Assert.True(solution.IntegersFixed);
        Assert.Equal([2, 0], solution.RowMarginals);
    }

    [Fact]
    public void A_conditional_row_keeps_its_marginal()
    {
        LinearForm open = sketch.Whole("open", 1, 1), make = sketch.Real("make", 0, 100);
        sketch.Row("demand", make, 30, 40);
        sketch.OnlyIf(open - 1);
        Assert.Equal([2], sketch.Minimize(2 * make).Solve().RowMarginals);
    }

    [Fact]
    public void Linear_problems_can_be_infeasible_or_unbounded()
    {
        Assert.Equal(SolveStatus.Infeasible, Samples.Transport(porto: 410).Solve().Status);
        LinearForm x = sketch.Real("x"), y = sketch.Real("y");
        sketch.AtMost("near", x - y, 1);
        Assert.Equal(SolveStatus.Unbounded, sketch.Maximize(x).Solve().Status);
    }

    [Theory, InlineData(1e7, "off"), InlineData(1e9, "off"), InlineData(1e9, "on")]
    public void Nothing_flows_through_a_closed_switch(double big, string presolve)
    {
        // Lot sizing: a setup costs 100 and holding costs 9, so the best plan makes in periods 0, 2 and 4.
        double[] demand = [6, 5, 8, 4, 9, 3];
        LinearForm stock = LinearForm.Number(0), cost = stock;
        for (int period = 0; period < demand.Length; period++)
        {
            LinearForm make = sketch.Real($"make({period})"), setup = sketch.Binary($"setup({period})"),
                left = sketch.Real($"stock({period})");
            sketch.Equal($"balance({period})", stock + make - left, demand[period]);
            sketch.AtMost($"link({period})", make - big * setup, 0);
            (stock, cost) = (left, cost + 100 * setup + 9 * left);
        }
        var solution = sketch.Minimize(cost).Solve(new SolveSettings { Options = [Option("presolve", presolve)] });
        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.Equal(408, solution.Objective.Value, 1e-6);
    }

    [Fact]
    public void The_last_basis_starts_the_next_solve_even_with_more_rows_and_columns()
    {
        using var session = new SolverSession();
        int cold = session.Solve(Covering(60, 40).Problem, new()).Iterations;
        Assert.Equal(0, session.Solve(Covering(60, 40).Problem, new()).Iterations);
        var grown = session.Solve(Covering(61, 41).Problem, new());
        Assert.InRange(grown.Iterations, 0, cold / 2 - 1);
        Assert.Equal(Covering(61, 41).Solve().Objective.Value, grown.Objective.Value, 1e-7);
    }

    [Fact]
    public void The_number_of_threads_can_change_between_solves()
    {
        using var session = new SolverSession();
        Assert.All([1, 3, 2],
            threads => Assert.Equal(SolveStatus.Optimal, session.Solve(Samples.Transport().Problem, new() { Threads = threads }).Status));
    }

    [Theory]
    [InlineData("presolv", "off", "HiGHS has no option 'presolv'. Did you mean 'presolve'?")]
    [InlineData("presolve", "maybe", "'maybe' is not a value of the HiGHS option presolve.")]
    [InlineData("mip_rel_gap", "-1", "It takes a number from 0 to inf.")]
    [InlineData("simplex_strategy", "1.5", "It takes a whole number from 0 to 4.")]
    [InlineData("log_file", "x.log", "cannot be set from a model")]
    public void A_bad_option_is_an_error(string name, string value, string expected) =>
        Assert.Contains(expected, Assert.Throws<DiagnosticException>(() =>
            SolverOptions.Validate(Option(name, value))).Diagnostic.FullMessage, StringComparison.Ordinal);

    [Fact]
    public void An_option_reaches_the_solver()
    {
        var solution = Covering(60, 40).Solve(new SolveSettings { Options = [Option("Simplex_Iteration_Limit", "1")] });
        Assert.Equal((SolveStatus.Limit, SolveReasons.OtherLimit), (solution.Status, solution.Reason));
    }

    [Fact]
    public void A_coefficient_too_large_for_the_solver_is_named()
    {
        sketch.AtMost("link(a)", sketch.Real("x") - 1e18 * sketch.Binary("y"), 0);
        Assert.Equal("y has the coefficient -1e+18 in link(a), which is too large for HiGHS.",
            Assert.Throws<DiagnosticException>(() => sketch.Solve()).Message);
    }

    static SolverOption Option(string name, string value) => new(Solver.Highs, name, value, default);

    static Sketch Covering(int columns, int rows)
    {
        var covering = new Sketch();
        var buy = Enumerable.Range(0, columns).Reverse().Select(item => (item, Form: covering.Real($"buy({item})"))).ToArray();
        for (int row = 0; row < rows; row++)
            covering.AtLeast($"need({row})",
                LinearForm.Sum(buy.Select(each => Math.Max(0, Math.Sin(Math.Pow(row + 3.3 * each.item, 3))) * each.Form)), 10);
        return covering.Minimize(LinearForm.Sum(buy.Select(each => (20 + each.item % 3) * each.Form)));
    }
}
