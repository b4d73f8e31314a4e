using ModelLang.Problems;

namespace ModelLang.Solvers;

/// <summary>A solver, with whatever rewriting it needs to take a problem as written.</summary>
interface ISolver
{
    /// <summary>
    /// Values in the result have passed <see cref="SolutionCheck"/>. A problem that it cannot take faithfully is a diagnostic.
    /// </summary>
    Solution Solve(Problem problem, SolveClock clock);
}
