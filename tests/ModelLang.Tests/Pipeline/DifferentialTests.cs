using ModelLang.Pipeline;
using ModelLang.Tests.Problems;
using Xunit.Abstractions;

namespace ModelLang.Tests.Pipeline;

public class DifferentialTests(ITestOutputHelper output)
{
    public static TheoryData<Stress> Kinds => [.. Enum.GetValues<Stress>()];

    /// <summary>The seeds take turns at leaving the choice open and at naming each solver that takes the kind.</summary>
    [Theory, MemberData(nameof(Kinds))]
    public void The_answer_is_that_of_brute_force_or_exact_arithmetic(Stress kind)
    {
        Solver?[] firsts = kind is Stress.TightIntegers or Stress.BadlyScaled
            ? [null, null, Solver.Scip]
            : [null, Solver.Highs, Solver.Scip, Solver.CpSat];
        using var workers = new SolverSession();
        List<string> wrong = [];
        List<(SolveStatus Status, bool Confirmed, bool Corrected)> outcomes = [];
        foreach (int seed in Seeds.UpTo(40))
        {
            var (model, status, objective) = StressModels.Make(kind, seed);
            var settings = new SolveSettings
            {
                Solver = firsts[seed % firsts.Length],
                Confirm = Confirmation.Full,
                TimeLimit = 60,
            };
            var solution = workers.Aside().Solve(model.Problem, settings);
            if (
                solution.Status != status
                || Math.Abs(solution.Objective - objective ?? 0) > 1e-5 * Math.Max(1, Math.Abs(objective ?? 0))
            )
                wrong.Add(
                    $"{seed}: {solution.Status} {solution.Objective} by {solution.Solver}/{solution.ConfirmedBy}, not {status} {objective}. {solution.Reason}"
                );
            outcomes.Add(
                (solution.Status, solution.ConfirmedBy is not null, solution.HasValues && solution.Reason.Length > 0)
            );
        }
        output.WriteLine(
            $"{kind}: {string.Join(", ", outcomes.CountBy(outcome => outcome).Select(count => $"{count.Value} {count.Key}"))}"
        );
        Assert.True(wrong.Count == 0, $"{wrong.Count} wrong:\n{string.Join('\n', wrong.Take(20))}");
        Assert.True(
            outcomes.Count(outcome => outcome.Status == SolveStatus.Optimal) >= 5,
            "Too few have an optimum to show anything."
        );
    }
}
