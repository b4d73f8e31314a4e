using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Solvers.CpSat;
using ModelLang.Solvers.Highs;

namespace ModelLang.Solvers;

/// <summary>Solves the problems of one run, one at a time, keeping what makes the next solve quicker. Sessions share nothing.</summary>
sealed class SolverSession : IDisposable
{
    readonly HighsSolver highs = new();

    /// <summary>Throws a diagnostic for an option that its solver does not have, or a value that the option does not take.</summary>
    public static void Validate(SolverOption option)
    {
        if (option.Solver == Solver.Highs)
            HighsOptions.Validate(option);
        else
            CpSatOptions.Validate(option);
    }

    public Solution Solve(Problem problem, SolveSettings settings)
    {
        if (Contradiction.Find(problem) is { Reason: var reason })
            return new(SolveStatus.Infeasible, settings.Solver ?? Solver.Highs) { Reason = reason };
        if (settings.Solver == Solver.CpSat)
            return WithCpSat(problem, settings);
        return (settings.Solver is null && problem.Circuits.Count > 0 ? TryCpSat(problem, settings) : null)
            ?? highs.Solve(problem, new(settings.WithTimeLimitOption(Solver.Highs, "time_limit")));
    }

    public void Dispose() => highs.Dispose();

    Solution WithCpSat(Problem problem, SolveSettings settings) =>
        new CpSatSolver(highs).Solve(problem, new(settings.WithTimeLimitOption(Solver.CpSat, "max_time_in_seconds")));

    /// <summary>CP-SAT is the better solver of tours, if it takes the problem exactly. If it does not, HiGHS has the last word.</summary>
    Solution? TryCpSat(Problem problem, SolveSettings settings)
    {
        try
        {
            return Substitution.IsComplete(problem) ? WithCpSat(problem, settings) : null;
        }
        catch (DiagnosticException)
        {
            return null;
        }
    }
}
