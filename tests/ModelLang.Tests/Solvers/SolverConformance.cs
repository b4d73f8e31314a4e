using ModelLang.Diagnostics;
using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Tests.Problems;
using static ModelLang.Tests.Problems.Sketch;

namespace ModelLang.Tests.Solvers;

/// <summary>What every solver must do.</summary>
public abstract class SolverConformance(Solver solver)
{
    readonly Sketch sketch = new();

    SolveSettings Settings => new() { Solver = solver };

    [Fact]
    public void A_minimum_comes_with_levels_bound_and_gap()
    {
        LinearForm x = sketch.Whole("x", 0, 10), y = sketch.Whole("y", 0, 10);
        sketch.AtLeast("need", 2 * x + 3 * y, 7);
        var solution = AssertOptimal(8.25, sketch.Minimize(2.5 * x + 3.25 * y));
        Assert.Equal([2, 1], solution.ColumnLevels);
        Assert.Equal([7], solution.RowLevels);
        Assert.Equal((solver, 8.25, 0), (solution.Solver, solution.Bound, solution.Gap));
        Assert.True(solution.SolverTime > TimeSpan.Zero);
    }

    [Fact]
    public void A_maximum_keeps_its_sense_and_constant()
    {
        LinearForm x = sketch.Whole("x"), y = sketch.Whole("y");
        sketch.AtMost("wood", 6 * x + 4 * y, 24);
        sketch.AtMost("time", x + 2 * y, 6);
        AssertOptimal(120, sketch.Maximize(5 * x + 4 * y + 100));
    }

    [Fact]
    public void Integrality_alone_can_make_a_problem_infeasible()
    {
        sketch.Equal("odd", 2 * sketch.Whole("x", 0, 9) + 4 * sketch.Whole("y", 0, 9), 7);
        Assert.Equal(SolveStatus.Infeasible, sketch.Solve(solver).Status);
    }

    [Fact]
    public void An_endless_objective_is_unbounded()
    {
        LinearForm x = sketch.Whole("x"), y = sketch.Whole("y");
        sketch.AtMost("near", x - y, 3);
        Assert.Equal(SolveStatus.Unbounded, sketch.Maximize(x).Solve(solver).Status);
    }

    [Fact]
    public void An_endless_objective_with_no_solution_is_infeasible()
    {
        sketch.Equal("odd", 3 * sketch.Whole("y", 0, 9) + 5 * sketch.Whole("z", 0, 9), 7);
        Assert.Equal(SolveStatus.Infeasible, sketch.Maximize(sketch.Whole("x")).Solve(solver).Status);
    }

    [Fact]
    public void An_empty_problem_is_optimal() => AssertOptimal(0, sketch);

    [Fact]
    public void A_constant_objective_is_its_own_value()
    {
        sketch.AtLeast("some", sketch.Whole("x", 0, 5), 2);
        AssertOptimal(-7.5, sketch.Maximize(LinearForm.Number(-7.5)));
    }

    [Fact]
    public void Bounds_may_be_negative_fractional_or_missing()
    {
        LinearForm x = sketch.Whole("x", -7.5, -2), y = sketch.Whole("y", -Inf), z = sketch.Whole("z", -Inf, 4);
        sketch.AtLeast("above", y - x, -3);
        Assert.Equal([-7, -10, 4], AssertOptimal(-21, sketch.Minimize(x + y - z)).ColumnLevels);
    }

    [Fact]
    public void A_false_empty_row_is_named()
    {
        sketch.AtLeast("served(Oslo)", LinearForm.Number(0), 5);
        AssertInfeasible("served(Oslo) has no variables in it, and reads 0 >= 5.");
    }

    [Fact]
    public void Crossed_bounds_are_named()
    {
        sketch.Whole("trips(van)", 3, 2);
        AssertInfeasible("trips(van) has the lower bound 3 and the upper bound 2, which no value meets.");
    }

    [Fact]
    public void A_node_with_no_way_in_is_named()
    {
        sketch.Circuit("tour", 3, [new(0, 1, sketch.Binary("a")), new(1, 0, sketch.Binary("b")), new(2, 0, sketch.Binary("c"))]);
        AssertInfeasible("tour must visit '3', but no arc enters it.");
    }

    [Fact]
    public void A_time_limit_with_no_solution_is_a_limit()
    {
        var solution = Samples.MarketSplit(withSlack: false).Solve(Settings with { TimeLimit = 0.2 });
        Assert.Equal((SolveStatus.Limit, SolveReasons.TimeLimit, 0), (solution.Status, solution.Reason, solution.ColumnLevels.Length));
    }

    [Fact]
    public void Cancelling_keeps_the_incumbent()
    {
        using var stop = new CancellationTokenSource();
        double? reported = null;
        var solution = Samples.MarketSplit(withSlack: true).Solve(Settings with
        {
            Cancellation = stop.Token,
            Progress = progress =>
            {
                if ((reported = progress.Best) is not null)
                    stop.Cancel();
            },
        });
        Assert.Equal((SolveStatus.Feasible, SolveReasons.Cancelled), (solution.Status, solution.Reason));
        Assert.InRange(solution.Objective.Value, 1, reported.Value + 1e-6);
        Assert.Equal(67, solution.ColumnLevels.Length);
    }

    [Fact]
    public void A_solve_cancelled_beforehand_is_a_limit() =>
        Assert.Equal(
            SolveStatus.Limit, Samples.MarketSplit(withSlack: true).Solve(Settings with { Cancellation = new(canceled: true) }).Status);

    [Fact]
    public void A_stop_at_a_wide_gap_is_only_feasible()
    {
        var solution = Samples.MarketSplit(withSlack: true).Solve(Settings with { AbsoluteGap = 2000 });
        Assert.Equal((SolveStatus.Feasible, SolveReasons.GapReached), (solution.Status, solution.Reason));
        Assert.InRange(solution.Bound.Value, 0, solution.Objective.Value - 1);
    }

    [Fact]
    public void A_start_is_used()
    {
        var hard = Samples.MarketSplit(withSlack: false);
        double[] start = [.. Enumerable.Range(0, 60).Select(item => (double)(item * item % 7 % 2))];
        for (int row = 0; row < hard.Problem.RowCount; row++)
            hard.Problem.RowLower[row] = hard.Problem.RowUpper[row] = hard.Problem.FormOf(row).ValueAt(start);
        Assert.Equal(start, hard.Solve(Settings with { Start = start, TimeLimit = 60 }).ColumnLevels);
    }

    [Fact]
    public void A_listener_that_throws_stops_the_solve_and_not_the_process() =>
        Assert.Throws<FormatException>(() => Samples.MarketSplit(withSlack: true)
            .Solve(Settings with { Progress = _ => throw new FormatException() }));

    [Fact]
    public void A_tour_of_twenty_one_stops_is_proved() =>
        AssertOptimal(Samples.Tour(21).Solve(Solver.CpSat).Objective.Value, Samples.Tour(21));

    [Fact]
    public void Sixteen_threads_each_get_their_own_answer()
    {
        double?[] answers = new double?[16];
        using var start = new Barrier(answers.Length);
        var threads = Enumerable.Range(0, answers.Length).Select(number => new Thread(() =>
        {
            var own = new Sketch();
            LinearForm x = own.Whole("x", 0, 100), y = own.Whole("y", 0, 100);
            own.AtMost("room", 3 * x + 5 * y, 15 * number + 4);
            own.Maximize(4 * x + 7 * y);
            start.SignalAndWait();
            for (int round = 0; round < 3; round++)
                answers[number] = own.Solve(Settings with { Threads = 1 + (number + round) % 3 }).Objective;
        })).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        Assert.Equal(Enumerable.Range(0, 16).Select(number => (double?)(number == 0 ? 4 : 21 * number + 5)), answers);
    }

    Solution AssertOptimal(double expected, Sketch problem)
    {
        var solution = problem.Solve(solver);
        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.Equal(expected, solution.Objective.Value, 1e-9);
        return solution;
    }

    void AssertInfeasible(string reason) =>
        Assert.Equal((SolveStatus.Infeasible, reason), (sketch.Solve(solver).Status, sketch.Solve(solver).Reason));
}

public sealed class HighsConformance() : SolverConformance(Solver.Highs);

public sealed class CpSatConformance() : SolverConformance(Solver.CpSat);

public sealed class ScipConformance() : SolverConformance(Solver.Scip);
