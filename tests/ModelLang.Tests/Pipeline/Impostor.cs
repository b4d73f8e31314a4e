using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Solvers;
using ModelLang.Tests.Problems;

namespace ModelLang.Tests.Pipeline;

/// <summary>A back end that stands in for a real one, and does with each request whatever a test wants.</summary>
sealed class Impostor(ISolver real, Func<ISolver, Request, IWatcher, Reply> act) : ISolver
{
    /// <summary>Solves with these back ends replaced, and the others as they are.</summary>
    public static Solution Solve(
        Sketch sketch,
        SolveSettings settings,
        Func<ISolver, Request, IWatcher, Reply> act,
        params Solver[] replaced
    )
    {
        var backEnds = Dispatcher.Installed.Select(backEnd =>
            replaced.Contains(backEnd.Name)
                ? backEnd with
                {
                    Create = () => new Impostor(backEnd.Create(), act),
                }
                : backEnd
        );
        using var session = new SolverSession(null, [.. backEnds]);
        return session.Solve(sketch.Problem, settings);
    }

    public Reply Solve(Request request, IWatcher watcher) => act(real, request, watcher);

    public OptionFault Check(OptionValue option) => real.Check(option);

    public void Dispose() => real.Dispose();
}
