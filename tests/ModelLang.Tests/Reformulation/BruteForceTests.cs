using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Tests.Problems;

namespace ModelLang.Tests.Reformulation;

public class BruteForceTests
{
    /// <summary>On problems this small, one heuristic of HiGHS takes most of the time.</summary>
    static readonly SolveSettings Quick = new() { Options = [new(Solver.Highs, "mip_heuristic_run_feasibility_jump", "off", default)] };

    public static TheoryData<Construct> Constructs => [.. Enum.GetValues<Construct>()];

    [Theory, MemberData(nameof(Constructs))]
    public void Each_solver_and_the_exported_form_agree_with_brute_force(Construct construct)
    {
        using var session = new SolverSession();
        int feasible = 0;
        foreach (int seed in Seeds.UpTo(40))
        {
            var problem = new RandomLogic(seed, construct).Sketch.Problem;
            double? expected = new BruteForce(problem).Optimum();
            feasible += expected is null ? 0 : 1;
            // The linear form is also solved alone, where no check against the logic and no added cut can cover for it.
            (Solver, Problem)[] ways =
                [(Solver.Highs, problem), (Solver.CpSat, problem), (Solver.Scip, problem), (Solver.Highs, Linearization.Of(problem).Linear)];
            foreach (var ((solver, solved), way) in ways.Select((each, way) => (each, way)))
            {
                var solution = session.Solve(solved, Quick with { Solver = solver, Confirm = Confirmation.Off });
                Assert.Equal(
                    (seed, way, expected is null ? SolveStatus.Infeasible : SolveStatus.Optimal, Rounded(expected)),
                    (seed, way, solution.Status, Rounded(solution.Objective)));
            }
        }
        Assert.True(feasible >= 10, "Too few of the problems have a solution to show anything.");
    }

    static double? Rounded(double? value) => value is { } number ? Math.Round(number, 5) : null;
}
