using ModelLang.Diagnostics;
using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Tests.Problems;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Solvers;

public class ScipTests
{
    [Theory, InlineData(1), InlineData(-1)]
    public void A_linear_problem_has_certified_marginals_for_either_sense(int sign)
    {
        var sketch = new Sketch();
        LinearForm x = sketch.Real("x", 0, 3), y = sketch.Real("y");
        sketch.AtMost("room", x + y, 10);
        var solution = (sign > 0 ? sketch.Maximize(5 * x + 2 * y) : sketch.Minimize(-5 * x - 2 * y)).Solve(Solver.Scip);
        Assert.Equal((Solver.Scip, Solution.Certificate), (solution.Solver, solution.ConfirmedBy));
        Assert.Equal([2 * sign, 3 * sign, 0], [.. solution.RowMarginals, .. solution.ColumnMarginals]);
    }

    [Fact]
    public void Its_basis_gives_the_same_ranges()
    {
        var model = Model.Load(Repository.PathOf("models/examples/transport.mdl"));
        Assert.Equal(
            model.Run(new() { Ranges = true }).Solves[0].Explanation,
            model.Run(new() { Ranges = true, Solver = Solver.Scip }).Solves[0].Explanation);
    }

    [Fact]
    public void It_is_chosen_for_logic_that_has_no_bound_for_a_big_M()
    {
        var run = Mdl.Run("""
            binary variable first; positive variable a, b, end;
            equation ahead.. first = 1 implies b >= a + 3.5;
            equation behind.. first = 0 implies a >= b + 4;
            equation aDone.. end >= a + 3.5;
            equation bDone.. end >= b + 5;
            minimize span.. end;
            solve;
            """);
        Assert.Equal((SolveStatus.Optimal, 7.5, Solver.Scip), (run.Status, run.Objective, run.Solves[0].Solver));
        Assert.Equal(1, run.Equation("behind")[[]].Marginal, 1e-9);
    }

    [Theory, InlineData("load <= 9", SolveStatus.Optimal), InlineData("load >= 9", SolveStatus.Unbounded)]
    public void An_unbounded_relaxation_of_logic_is_not_taken_for_the_answer(string whenUsed, SolveStatus expected) =>
        Assert.Equal(expected, Mdl.Run($"""
            binary variable used; positive variable load;
            equation idle.. used = 0 implies load <= 0;
            equation busy.. used = 1 implies {whenUsed};
            maximize gain.. load - 2 * used;
            solve;
            """).Status);

    [Theory]
    [InlineData("limits_node", "1", "Did you mean 'limits_nodes'?")]
    [InlineData("limits_gap", "-1", "It takes a number from 0 to")]
    [InlineData("presolving_maxrounds", "1.5", "It takes a whole number from -1 to")]
    [InlineData("lp_pricing", "z", "one of the letters")]
    [InlineData("visual_vbcfilename", "tree.vbc", "cannot be set from a model")]
    [InlineData("display_verblevel", "5", "cannot be set from a model")]
    [InlineData("constraints_countsols_active", "true", "cannot be set from a model")]
    public void A_bad_option_is_an_error(string name, string value, string expected) =>
        Assert.Contains(expected, Assert.Throws<DiagnosticException>(() =>
            SolverOptions.Validate(Option(name, value))).Diagnostic.FullMessage, StringComparison.Ordinal);

    [Fact]
    public void Options_of_every_type_reach_the_solver()
    {
        SolverOption[] options =
        [
            Option("limits/solutions", "1"), Option("Limits_Nodes", "1e12"), Option("lp.pricing", "s"), Option("conflict_enable", "off"),
            Option("numerics_feastol", "1e-7"),
        ];
        Array.ForEach(options, SolverOptions.Validate);
        var solution = Samples.MarketSplit(withSlack: true).Solve(new SolveSettings { Options = options });
        Assert.Equal((Solver.Scip, SolveStatus.Feasible, SolveReasons.OtherLimit), (solution.Solver, solution.Status, solution.Reason));
    }

    static SolverOption Option(string name, string value) => new(Solver.Scip, name, value, default);
}
