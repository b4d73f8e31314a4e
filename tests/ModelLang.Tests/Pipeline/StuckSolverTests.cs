using ModelLang.Diagnostics;
using ModelLang.Pipeline;
using ModelLang.Solvers;
using ModelLang.Tests.Problems;

namespace ModelLang.Tests.Pipeline;

/// <summary>
/// The back ends here never return while the test runs, so a test that ends shows that the pipeline did not wait for them.
/// </summary>
public sealed class StuckSolverTests : IDisposable
{
    readonly TaskCompletionSource released = new();

    public void Dispose() => released.SetResult();

    [Fact]
    public void The_time_limit_holds_for_a_linear_problem()
    {
        var solution = Impostor.Solve(
            Samples.Transport(),
            new() { TimeLimit = 0.1 },
            (_, _, _) => Hang(),
            Solver.Highs
        );
        Assert.Equal((SolveStatus.Limit, SolveReasons.TimeLimit), (solution.Status, solution.Reason));
    }

    [Fact]
    public void Cancelling_keeps_the_last_solution_and_bound_of_a_stuck_solver()
    {
        using var stop = new CancellationTokenSource();
        var settings = new SolveSettings { Cancellation = stop.Token, Confirm = Confirmation.Off };
        var solution = Impostor.Solve(
            Crates(),
            settings,
            (_, _, watcher) =>
            {
                watcher.Found([4]);
                watcher.Found([11]);
                watcher.Proved(9);
                stop.Cancel();
                return Hang();
            },
            Solver.Highs
        );
        Assert.Equal(
            (SolveStatus.Feasible, 4, 9, SolveReasons.Cancelled),
            (solution.Status, solution.Objective, solution.Bound, solution.Reason)
        );
    }

    [Fact]
    public void A_stuck_second_solver_leaves_the_result_unconfirmed()
    {
        var solution = Impostor.Solve(Crates(), new(), (_, _, _) => Hang(), Solver.Scip);
        Assert.Equal((SolveStatus.Optimal, 7, null), (solution.Status, solution.Objective, solution.ConfirmedBy));
    }

    [Fact]
    public void Our_own_work_before_the_solver_is_not_waited_for_either()
    {
        Assert.Null(Preparation.UntilOver(new SolveClock(new() { TimeLimit = 0.1 }), Hang));
        Assert.Equal("ready", Preparation.UntilOver(new SolveClock(new()), () => "ready"));
        Assert.Throws<FormatException>(() => Preparation.UntilOver<string>(new SolveClock(new()), () => throw new FormatException()));
    }

    [Fact]
    public void The_two_waits_after_a_limit_stay_within_two_seconds_or_a_tenth() =>
        Assert.InRange(2 * new SolveClock(new() { TimeLimit = 1 }).Grace, 0.5, 2);

    static Sketch Crates()
    {
        var sketch = new Sketch();
        var crates = sketch.Whole("crates", 0, 100);
        sketch.AtMost("room", 2 * crates, 15);
        return sketch.Maximize(crates);
    }

    Reply Hang()
    {
        released.Task.Wait();
        return new(Outcome.Stopped);
    }
}
