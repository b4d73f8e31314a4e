using ModelLang.Tests.Support;

namespace ModelLang.Tests.Pipeline;

/// <summary>Small models on which one solver alone goes wrong. The first line of each says how its answer is known.</summary>
public class CaseTests
{
    [Theory]
    [InlineData("false-infeasible.mdl", -10.3)]
    [InlineData("presolve-cuts-off-zero.mdl", 0)]
    [InlineData("large-conditional-row.mdl", 23)]
    [InlineData("loose-bounds-on-cpsat.mdl", 2)]
    [InlineData("proved-but-called-feasible.mod", 3)]
    [InlineData("tiny-objective.mdl", 534e-8)]
    [InlineData("plan.lp", 13.5)]
    [InlineData("user-cuts.lp", 1)]
    [InlineData("fortran-exponent.mps", 1)]
    public void The_optimum_is_found_and_proved(string file, double expected)
    {
        var run = Load(file).Run(new() { Gap = 0, Confirm = Confirmation.Full });
        Assert.Equal((SolveStatus.Optimal, ""), (run.Status, run.Solves[^1].Explanation));
        Assert.Equal(expected, run.Objective.Value, 1e-9 * Math.Abs(expected));
    }

    [Theory, InlineData("unknown-on-first-solve.mdl"), InlineData("unknown-on-second-solve.mdl")]
    public void A_solver_that_cannot_tell_is_followed_by_another_method(string file)
    {
        var last = Load(file).Run(new() { Confirm = Confirmation.Full, ExplanationTime = TimeSpan.Zero }).Solves[^1];
        Assert.Equal((SolveStatus.Infeasible, "certificate"), (last.Status, last.ConfirmedBy));
    }

    [Fact]
    public void Free_integers_do_not_crash_a_solver_that_runs_in_this_process() =>
        Assert.Equal(-45, Load("free-integers.lp").Run(new() { Confirm = Confirmation.Off }).Objective);

    [Fact]
    public void Sudoku_goes_to_the_solver_for_logic()
    {
        var solve = Load("sudoku.mdl").Run().Solves[0];
        Assert.Equal((SolveStatus.Optimal, Solver.CpSat, "certificate"), (solve.Status, solve.Solver, solve.ConfirmedBy));
    }

    [Fact]
    public void Check_takes_what_run_solves()
    {
        var model = Load("check-refuses-what-runs.mdl");
        Assert.Equal((SolveStatus.Unsolved, 20), (model.Check().Status, model.Run().Objective));
    }

    [Fact]
    public void An_option_that_would_abort_the_process_is_refused() =>
        Assert.Contains("output_drat_proof cannot be set", Assert.Throws<ModelException>(() => Load("proof-file-option.mdl").Run()).Message,
            StringComparison.Ordinal);

    /// <summary>HiGHS overruns its limit on this one, and only the tool can kill it.</summary>
    [Fact]
    public void A_search_that_ignores_its_time_limit_is_ended()
    {
        var (code, output, _) = Tool.Run(Repository.Root, "run", PathOf("time-limit-overrun.mdl"), "--time-limit", "1");
        Assert.Equal(3, code);
        Assert.Matches("^(limit|infeasible): ", output);
    }

    [Theory, InlineData(Solver.Highs), InlineData(Solver.Scip), InlineData(Solver.CpSat)]
    public void A_tiny_objective_is_scaled_behind_an_objective_variable_too(Solver solver)
    {
        string text = File.ReadAllText(PathOf("tiny-objective.mdl"))
            .Replace("maximize z.. ", "variable z; equation worth.. z = 1e-7 + ", StringComparison.Ordinal)
            .Replace("solve;", "solve maximizing z;", StringComparison.Ordinal);
        var run = Mdl.Run(text, options: new() { Solver = solver });
        Assert.Equal(SolveStatus.Optimal, run.Status);
        Assert.Equal(544e-8, run.Objective.Value, 1e-15);
        Assert.Equal(1, run.Equation("worth")[[]].Marginal, 1e-9);
    }

    static string PathOf(string file) => Repository.PathOf($"tests/ModelLang.Tests/Pipeline/Cases/{file}");

    static Model Load(string file) => Model.Load(PathOf(file));
}
