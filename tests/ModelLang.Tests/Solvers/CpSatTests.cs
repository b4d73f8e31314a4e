using ModelLang.Diagnostics;
using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Solvers;
using ModelLang.Tests.Pipeline;
using ModelLang.Tests.Problems;
using static ModelLang.Tests.Problems.Sketch;

namespace ModelLang.Tests.Solvers;

public class CpSatTests
{
    readonly Sketch sketch = new();

    [Fact]
    public void A_continuous_variable_is_refused_by_name()
    {
        LinearForm total = sketch.Real("plainTotal", -Inf), x = sketch.Real("load(van)", 0, 1.94);
        sketch.Equal("define", total - x, 0);
        Assert.Contains("load(van) is continuous", Refusal(sketch.Maximize(total)), StringComparison.Ordinal);
    }

    [Fact]
    public void Continuous_variables_that_equalities_define_are_substituted_with_their_bounds()
    {
        LinearForm total = sketch.Real("total", -Inf), third = sketch.Real("third", 0, 2.5), x = sketch.Whole("x", 0, 100);
        sketch.Equal("outer", total - 0.1 * third - sketch.Real("fixed", 0.5, 0.5), 0);
        sketch.Equal("inner", 3 * third - x, 0);
        var solution = sketch.Maximize(total).Solve(Solver.CpSat);
        Assert.Equal((SolveStatus.Optimal, 7), (solution.Status, solution.ColumnLevels[2]));
        Assert.Equal(0.5 + 0.7 / 3, solution.Objective.Value, 1e-12);
        Assert.Equal(1, solution.RowMarginals[0], 1e-9);
    }

    [Fact]
    public void Decimals_are_scaled_exactly()
    {
        LinearForm x = sketch.Whole("x", 0, 100), y = sketch.Whole("y", 0, 1);
        sketch.AtMost("room", 0.1 * x + (0.1 + 0.2) * y, 0.1 + 0.7);
        Assert.Equal([8, 0], sketch.Maximize(1.0001 * x + 3.0002 * y).Solve(Solver.CpSat).ColumnLevels);
    }

    [Fact]
    public void A_coefficient_that_does_not_scale_is_refused_by_name()
    {
        sketch.AtMost("reach(a)", sketch.Whole("y", 0, 9) + Math.Sqrt(2) * sketch.Whole("x", 0, 9), 5);
        Assert.Contains("the coefficient of x in reach(a), 1.4142135623730951,", Refusal(sketch), StringComparison.Ordinal);
    }

    [Fact]
    public void Sums_that_could_overflow_are_refused()
    {
        sketch.AtLeast("huge", 1e14 * sketch.Whole("x", 0, 1e8) + sketch.Whole("y", 0, 1e8), 5);
        Assert.Contains("huge can overflow", Refusal(sketch), StringComparison.Ordinal);
    }

    [Fact]
    public void It_is_the_default_only_for_a_circuit_that_it_takes_exactly()
    {
        Sketch exact = Samples.Tour(5), inexact = Samples.Tour(5), mixed = Samples.Tour(5);
        inexact.Problem.Cost[0] = Math.PI;
        mixed.Real("load", 0, 1);
        sketch.Binary("alone");
        Assert.Equal([Solver.CpSat, Solver.Highs, Solver.Highs, Solver.Highs],
            new[] { exact, inexact, mixed, sketch }.Select(each => each.Solve().Solver));
    }

    [Fact]
    public void An_invented_bound_that_the_objective_implies_gives_a_proof()
    {
        LinearForm first = sketch.Whole("start(a)"), second = sketch.Whole("start(b)"), end = sketch.Whole("end"),
            order = sketch.Binary("order");
        sketch.AtLeast("before", second - first, 3);
        sketch.OnlyIf(order - 1);
        sketch.AtLeast("after", first - second, 4);
        sketch.OnlyIf(order);
        sketch.AtLeast("done(a)", end - first, 3);
        sketch.AtLeast("done(b)", end - second, 4);
        var solution = sketch.Minimize(end).Solve(Solver.CpSat);
        Assert.Equal((SolveStatus.Optimal, 7), (solution.Status, solution.Objective));
    }

    [Fact]
    public void An_invented_bound_that_cuts_off_the_optimum_is_found_out()
    {
        // Within any bound below 4e9 the best is to leave the switch off, with x far from its bound.
        LinearForm x = sketch.Whole("x"), on = sketch.Binary("on");
        sketch.AtLeast("far", x - 4e9 * on, 0);
        var solution = sketch.Maximize(on).Solve(Solver.CpSat);
        Assert.Equal((SolveStatus.Optimal, 1, Solver.Scip), (solution.Status, solution.Objective, solution.Solver));
    }

    [Theory, InlineData(0, SolveStatus.Feasible), InlineData(1, SolveStatus.Limit)]
    public void What_nothing_can_confirm_is_neither_optimal_nor_infeasible(int least, SolveStatus expected)
    {
        LinearForm x = sketch.Whole("x", -Inf), on = sketch.Whole("on", least, 1), other = sketch.Binary("other");
        sketch.AtLeast("far", x, 4e9);
        sketch.OnlyIf(on - 1);
        sketch.AtMost("spare", x, 0);
        sketch.OnlyIf(other - 1);
        var solution = Impostor.Solve(sketch.Maximize(on), new() { Solver = Solver.CpSat }, (_, _, _) => new(Outcome.Failed), Solver.Scip);
        Assert.Equal((expected, null, SolveReasons.InventedBound("x")), (solution.Status, solution.Bound, solution.Reason));
    }

    [Theory]
    [InlineData("num_worker", "1", "Did you mean 'num_workers'?")]
    [InlineData("num_workers", "many", "It takes a whole number.")]
    [InlineData("num_workers", "-4", "num_workers")]
    [InlineData("search_branching", "best", "AUTOMATIC_SEARCH")]
    [InlineData("log_search_progress", "true", "cannot be set from a model")]
    public void A_bad_option_is_an_error(string name, string value, string expected) =>
        Assert.Contains(expected, Assert.Throws<DiagnosticException>(() =>
            SolverOptions.Validate(Option(name, value))).Diagnostic.FullMessage, StringComparison.Ordinal);

    [Fact]
    public void Options_of_every_type_reach_the_solver()
    {
        SolverOption[] options =
        [
            Option("stop_after_first_solution", "on"), Option("search_branching", "fixed_search"), Option("name", "a \"quoted\" é"),
            Option("ignore_subsolvers", "core, max_lp"), Option("max_number_of_conflicts", "1e18"), Option("max_deterministic_time", "inf"),
        ];
        Array.ForEach(options, SolverOptions.Validate);
        var solution = Samples.MarketSplit(withSlack: true).Solve(new SolveSettings { Solver = Solver.CpSat, Options = options });
        Assert.Equal((SolveStatus.Feasible, SolveReasons.OtherLimit), (solution.Status, solution.Reason));
    }

    static SolverOption Option(string name, string value) => new(Solver.CpSat, name, value, default);

    static string Refusal(Sketch refused) => Assert.Throws<DiagnosticException>(() => refused.Solve(Solver.CpSat)).Message;
}
