using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Solvers;
using ModelLang.Tests.Problems;

namespace ModelLang.Tests.Pipeline;

/// <summary>Whatever one back end says, the answer is right.</summary>
public class LyingSolverTests
{
    static readonly SolveSettings Patient = new() { Confirm = Confirmation.Full };

    [
        Theory,
        InlineData(Solver.Highs, Solver.Scip),
        InlineData(Solver.Scip, Solver.Highs),
        InlineData(Solver.CpSat, Solver.Scip)
    ]
    public void A_false_infeasible_gives_way_to_a_solution(Solver liar, Solver finder)
    {
        var solution = Impostor.Solve(
            Knapsack(),
            Patient with
            {
                Solver = liar,
            },
            (_, _, _) => new(Outcome.Infeasible),
            liar
        );
        Assert.Equal((SolveStatus.Optimal, 23, finder), (solution.Status, solution.Objective, solution.Solver));
        Assert.Contains("called the model infeasible", solution.Reason, StringComparison.Ordinal);
        Assert.NotNull(solution.ConfirmedBy);
    }

    [Fact]
    public void A_false_optimum_gives_way_to_a_better_solution()
    {
        var solution = Impostor.Solve(Knapsack(), Patient, WithoutColumn(3), Solver.Highs);
        Assert.Equal((SolveStatus.Optimal, 23, "cpsat"), (solution.Status, solution.Objective, solution.ConfirmedBy));
        Assert.Equal("HiGHS called 13 optimal, and SCIP showed that to be wrong.", solution.Reason);
    }

    [Fact]
    public void Without_confirmation_the_lie_stands_and_is_not_called_confirmed()
    {
        var solution = Impostor.Solve(Knapsack(), new() { Confirm = Confirmation.Off }, WithoutColumn(3), Solver.Highs);
        Assert.Equal((SolveStatus.Optimal, 13, null), (solution.Status, solution.Objective, solution.ConfirmedBy));
    }

    [Fact]
    public void A_second_solver_cannot_overturn_a_result_with_values_that_fail_the_check()
    {
        var cheat = new Reply(Outcome.Optimal)
        {
            Levels = [1, 1, 1, 1, 1],
            Objective = 34,
            Bound = 34,
        };
        var solution = Impostor.Solve(Knapsack(), Patient, (_, _, _) => cheat, Solver.Scip);
        Assert.Equal(
            (SolveStatus.Optimal, 23, Solver.Highs, null),
            (solution.Status, solution.Objective, solution.Solver, solution.ConfirmedBy)
        );
    }

    [Fact]
    public void A_false_linear_optimum_fails_its_certificate()
    {
        var solution = Impostor.Solve(Samples.Transport(), Patient, WithoutColumn(2), Solver.Highs);
        Assert.Equal((Solver.Scip, Solution.Certificate), (solution.Solver, solution.ConfirmedBy));
        Assert.Equal(10295, solution.Objective.Value, 1e-9);
        Assert.Contains("SCIP showed that to be wrong", solution.Reason, StringComparison.Ordinal);
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_false_ray_proves_nothing(bool unbounded)
    {
        var lie = unbounded
            ? new Reply(Outcome.Unbounded) { Ray = [1, 0, 0, 0, 0, 0] }
            : new(Outcome.Infeasible) { Ray = [-1, -1, 1, 1, 1] };
        var solution = Impostor.Solve(Samples.Transport(), Patient, (_, _, _) => lie, Solver.Highs);
        Assert.Equal(10295, solution.Objective.Value, 1e-9);
    }

    [Fact]
    public void A_false_optimum_of_an_unbounded_problem_is_found_out()
    {
        var sketch = new Sketch();
        LinearForm x = sketch.Whole("x"),
            y = sketch.Whole("y");
        sketch.AtMost("near", x - y, 3);
        var lie = new Reply(Outcome.Optimal)
        {
            Levels = [3, 0],
            Objective = 3,
            Bound = 3,
        };
        var solution = Impostor.Solve(
            sketch.Maximize(x),
            Patient,
            (real, request, watcher) => request.IsLinear ? real.Solve(request, watcher) : lie,
            Solver.Highs
        );
        Assert.Equal((SolveStatus.Unbounded, Solution.Certificate), (solution.Status, solution.ConfirmedBy));
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_solver_that_fails_is_followed_by_another(bool integers)
    {
        var solution = Impostor.Solve(integers ? Knapsack() : Samples.Transport(), Patient, Fail, Solver.Highs);
        Assert.Equal((SolveStatus.Optimal, Solver.Scip), (solution.Status, solution.Solver));
        Assert.Equal("HiGHS failed: it is broken. Another solver took over.", solution.Reason);
    }

    [Theory, InlineData(false), InlineData(true)]
    public void Only_when_all_fail_is_it_an_error(bool integers)
    {
        var solution = Impostor.Solve(
            integers ? Knapsack() : Samples.Transport(),
            Patient,
            Fail,
            Solver.Highs,
            Solver.Scip,
            Solver.CpSat
        );
        Assert.Equal((SolveStatus.Error, "HiGHS failed: it is broken."), (solution.Status, solution.Reason));
    }

    [Fact]
    public void Where_two_solvers_agree_the_first_ones_solution_stays()
    {
        var sketch = new Sketch();
        var picks = Enumerable.Range(0, 12).Select(item => sketch.Binary($"pick({item})")).ToArray();
        sketch.AtMost("few", LinearForm.Sum(picks), 5.5);
        sketch.Maximize(LinearForm.Sum(picks));
        var confirmed = sketch.Solve(Patient);
        Assert.Equal("scip", confirmed.ConfirmedBy);
        Assert.Equal(
            sketch.Solve(new SolveSettings { Confirm = Confirmation.Off }).ColumnLevels,
            confirmed.ColumnLevels
        );
    }

    static Reply Fail(ISolver real, Request request, IWatcher watcher) =>
        throw new InvalidOperationException("it is broken");

    /// <summary>As a faulty presolve would, it holds a column at zero.</summary>
    static Func<ISolver, Request, IWatcher, Reply> WithoutColumn(int column) =>
        (real, request, watcher) => real.Solve(request.WithBounds([(column, default)]), watcher);

    /// <summary>The best is 23, and without the fourth item 13.</summary>
    static Sketch Knapsack()
    {
        var sketch = new Sketch();
        var take = Enumerable.Range(0, 5).Select(item => sketch.Binary($"take({item})")).ToArray();
        sketch.AtMost("room", 5 * take[0] + 4 * take[1] + 6 * take[2] + 3 * take[3] + 7 * take[4], 12);
        return sketch.Maximize(6 * take[0] + 5 * take[1] + 7 * take[2] + 12 * take[3] + 4 * take[4]);
    }
}
