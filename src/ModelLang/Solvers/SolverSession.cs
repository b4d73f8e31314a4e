using ModelLang.Problems;
using ModelLang.Solvers.Highs;

namespace ModelLang.Solvers;

/// <summary>Solves the problems of one run, one at a time, keeping what makes the next solve quicker. Sessions share nothing.</summary>
sealed class SolverSession : IDisposable
{
    readonly HighsSolver highs = new();

    /// <summary>Throws a diagnostic for an option that its solver does not have, or a value that the option does not take.</summary>
    public static void Validate(SolverOption option) => HighsOptions.Validate(option);

    public Solution Solve(Problem problem, SolveSettings settings)
    {
        var clock = new SolveClock(HighsOptions.WithTimeLimit(settings));
        if (Contradiction.Find(problem) is { } reason)
            return new(SolveStatus.Infeasible, settings.Solver ?? Solver.Highs) { Reason = reason };
        return highs.Solve(problem, clock);
    }

    public void Dispose() => highs.Dispose();
}
