using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Tests.Formats.Matrix;
using ModelLang.Tests.Problems;
using static ModelLang.Tests.Problems.Sketch;

namespace ModelLang.Tests.Reformulation;

public class RewriteTests
{
    readonly Sketch sketch = new();

    [Fact]
    public void A_plain_problem_is_not_copied()
    {
        var problem = Samples.Transport().Problem;
        Assert.Same(problem, Linearization.Of(problem).Linear);
    }

    [Fact]
    public void A_big_M_comes_from_bounds_that_rows_imply()
    {
        LinearForm load = sketch.Real("load"), stock = sketch.Real("stock", 0, 20);
        sketch.AtMost("supply", load - 2 * stock, 5);
        sketch.AtMost("idle", load, 0);
        sketch.OnlyIf(sketch.Binary("used"));
        AssertRow("idle: + load - 45 used <= 0");
    }

    [Fact]
    public void A_bound_that_holds_for_either_value_of_a_binary_is_implied()
    {
        LinearForm load = sketch.Real("load"), used = sketch.Binary("used");
        sketch.AtMost("idle", load, 0);
        sketch.OnlyIf(used);
        sketch.AtMost("busy", 2 * load, 30);
        sketch.OnlyIf(used - 1);
        AssertRow("idle: + load - 15 used <= 0");
    }

    [Fact]
    public void A_bound_on_a_sum_gives_a_tighter_big_M_than_its_terms_do()
    {
        var total = sketch.Real("a") + sketch.Real("b") + sketch.Real("c");
        sketch.AtMost("capacity", total, 10);
        sketch.AtMost("idle", total, 0);
        sketch.OnlyIf(sketch.Binary("used"));
        AssertRow("idle: + a + b + c - 10 used <= 0");
    }

    [Fact]
    public void A_linear_expression_times_a_binary_set_to_zero_takes_two_rows_and_no_column()
    {
        LinearForm before = sketch.Real("before", 0, 10), after = sketch.Real("after", 0, 10);
        sketch.Equal("carry", sketch.Define(DefinitionKind.Product, after - before - 3, sketch.Binary("x")), 0);
        AssertRow("carry.ge: + after - before - 13 x >= -10");
        AssertRow("carry.le: + after - before + 7 x <= 10");
        Assert.DoesNotContain("product", Exported.Lp(sketch.Problem), StringComparison.Ordinal);
    }

    [Fact]
    public void Convex_uses_need_neither_binaries_nor_bounds()
    {
        LinearForm x = sketch.Real("x", -Inf), y = sketch.Real("y", -Inf);
        sketch.AtLeast("floor", sketch.Define(DefinitionKind.Min, x, y), 2);
        sketch.Minimize(sketch.Define(DefinitionKind.Max, sketch.Define(DefinitionKind.Abs, x + 1), y));
        Assert.False(Linearization.Of(sketch.Problem).Linear.HasIntegers);
        Assert.Equal(3, sketch.Solve().Objective);
    }

    [Fact]
    public void Continuous_operands_are_exact_too()
    {
        LinearForm x = sketch.Real("x", -2.5, 1.5), y = sketch.Binary("y");
        var lot = sketch.Column(sketch.Name("lot"), 2.25, Inf, ColumnKind.SemiContinuous);
        sketch.Row("some", lot + x, -2, 9);
        var solution = sketch.Maximize(sketch.Define(DefinitionKind.Abs, x) - sketch.Define(DefinitionKind.Product, y, x) - 0.1 * lot)
            .Solve();
        Assert.Equal([-2.5, 1, 2.25, 2.5, -2.5], solution.ColumnLevels);
    }

    [Fact]
    public void A_missing_bound_names_the_variable()
    {
        sketch.AtMost("idle(van)", sketch.Real("stock", 0, 9) - sketch.Real("debt(van)", -Inf), 0);
        sketch.OnlyIf(sketch.Binary("used"));
        AssertRefused("The condition in idle(van) needs a lower bound on debt(van), and none is declared or implied by the equations.");
    }

    [Fact]
    public void A_missing_bound_is_traced_through_helpers()
    {
        sketch.AtMost("idle", sketch.Define(DefinitionKind.Max, sketch.Real("x"), LinearForm.Number(1)), 3);
        sketch.OnlyIf(sketch.Binary("used"));
        AssertRefused("The condition in idle needs an upper bound on x, and none is declared or implied by the equations.");
    }

    [Fact]
    public void A_missing_bound_does_not_hide_infeasibility()
    {
        sketch.AtLeast("never", sketch.Real("small", 0, 1), 2);
        sketch.AtMost("idle", sketch.Real("load"), 0);
        sketch.OnlyIf(sketch.Binary("used"));
        Assert.Equal(SolveStatus.Infeasible, sketch.Solve().Status);
    }

    [Fact]
    public void A_product_with_no_binary_is_not_for_a_linear_solver()
    {
        sketch.Minimize(sketch.Define(DefinitionKind.Product, sketch.Real("price", 0, 9), sketch.Whole("amount", 0, 9)));
        AssertRefused("HiGHS cannot solve this problem, because amount needs a search among whole numbers or cases.");
    }

    [Fact]
    public void A_condition_must_be_whole()
    {
        sketch.AtMost("idle", sketch.Real("x", 0, 1), 0);
        sketch.OnlyIf(sketch.Real("level", 0, 1));
        AssertRefused("The condition of idle depends on level, which can be fractional.");
    }

    [Fact]
    public void An_arc_must_be_whole()
    {
        sketch.Circuit("tour", 2, [new(0, 1, sketch.Binary("a")), new(1, 0, sketch.Real("b", 0, 1))]);
        AssertRefused("In tour, the arc from '2' to '1' can be chosen by a fraction.");
    }

    [Fact]
    public void Subtour_cuts_separate_two_triangles()
    {
        var tour = Samples.Tour(6).Problem.Circuits[0];
        double[] triangles = [.. tour.Arcs.Select(arc => arc.Head == arc.Tail / 3 * 3 + (arc.Tail + 1) % 3 ? 1.0 : 0)];
        double[] ring = [.. tour.Arcs.Select(arc => arc.Head == (arc.Tail + 1) % 6 ? 1.0 : 0)];
        var cut = Assert.Single(SubtourCuts.Violated(tour, triangles));
        Assert.Equal((-1, 0), (cut.ValueAt(triangles), cut.ValueAt(ring)));
        Assert.Empty(SubtourCuts.Violated(tour, ring));
    }

    [Theory]
    [InlineData(4.0, 0.25, 1.5), InlineData(30.0, 1 / 3.0, 0.1), InlineData(10.0, 0.1 + 0.2, 100.1 - 100),
        InlineData(1e6, 123456.789001, 1)]
    [InlineData(null, Math.PI, 1), InlineData(null, 1e-11, 1), InlineData(null, 0.1, 1e15 + 1)]
    public void Only_decimals_and_simple_fractions_scale(double? expected, double first, double second) =>
        Assert.Equal(expected, ExactScale.Of([first, second], out _));

    void AssertRow(string row) => Assert.Contains($"\n {row}\n", Exported.Lp(sketch.Problem), StringComparison.Ordinal);

    void AssertRefused(string message) =>
        Assert.Equal(message, Assert.Throws<DiagnosticException>(() => sketch.Solve(Solver.Highs)).Message);
}
