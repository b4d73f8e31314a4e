using ModelLang.Problems;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>A back end, and a problem restated so that it takes it. A plan does not change, so two threads may share one.</summary>
abstract class Plan(BackEnd backEnd, Problem problem)
{
    public BackEnd BackEnd { get; } = backEnd;

    /// <summary>The problem as written.</summary>
    public Problem Problem { get; } = problem;

    /// <summary>Whether some integer has a bound that was made up, so that a result may prove nothing by itself.</summary>
    public virtual bool InventsBounds => false;

    /// <summary>A new array that begins with the levels of the problem's own columns, from the back end's levels.</summary>
    public abstract double[] LevelsOf(double[] levels);

    /// <summary>
    /// What the back end makes of the problem. Values have passed the check; the status and the bound rest on its word alone.
    /// Under a cutoff, a search that finds nothing better ends as a limit whose bound is the cutoff.
    /// </summary>
    public abstract Solution Solve(Attempt attempt);
}
