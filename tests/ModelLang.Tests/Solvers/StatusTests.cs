using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Tests.Problems;
using static ModelLang.Tests.Problems.Sketch;

namespace ModelLang.Tests.Solvers;

public class StatusTests
{
    [Theory, InlineData(false), InlineData(true)]
    public void An_objective_never_makes_a_problem_infeasible_and_only_an_endless_one_is_unbounded(bool integers)
    {
        using var session = new SolverSession();
        List<string> wrong = [];
        // The presolve of HiGHS 1.12 calls the linear problem of seed 640 infeasible.
        foreach (int seed in Seeds.UpTo(40).Append(640))
        {
            Solution open = Solve(Inf), near = Solve(1000), far = Solve(10_000);
            var expected = !far.HasValues ? SolveStatus.Infeasible
                : far.Objective < near.Objective - 1 ? SolveStatus.Unbounded : SolveStatus.Optimal;
            if (open.Status != expected && open.Status != SolveStatus.Limit)
                wrong.Add($"{seed}: {open.Status}, not {expected}");

            Solution Solve(double reach) => session.Solve(Random(seed, integers, reach), new() { TimeLimit = 20, Gap = 0 });
        }
        Assert.True(wrong.Count == 0, $"{wrong.Count} wrong: {string.Join("; ", wrong.Take(9))}");
    }

    static Problem Random(int seed, bool integers, double reach)
    {
        var (sketch, random) = (new Sketch(), new Random(seed));
        var columns = Enumerable.Range(0, 5).Select(column => sketch.Column(
            sketch.Name($"x({column})"), random.Next(3) == 0 ? -reach : 0, random.Next(4) == 0 ? 5 : reach,
            integers && column % 2 == 0 ? ColumnKind.Integer : ColumnKind.Continuous)).ToArray();
        for (int row = random.Next(2, 6); row > 0; row--)
        {
            int side = random.Next(-3, 8), sense = random.Next(7);
            sketch.Row($"r({row})", Form(3), sense < 3 ? -Inf : side, sense > 3 ? Inf : side + sense % 2);
        }
        return sketch.Minimize(Form(4)).Problem;

        LinearForm Form(int terms) =>
            LinearForm.Sum(columns.OrderBy(_ => random.Next()).Take(terms).Select(column => random.Next(-2, 3) * column));
    }
}
