using static ModelLang.Solvers.Scip.ScipApi;

namespace ModelLang.Solvers.Scip;

/// <summary>SCIP, which takes rows, bounds, integers, switched rows, special ordered sets and expressions.</summary>
sealed class ScipSolver : ISolver
{
    ScipSearch? search;

    ScipSolver()
    {
        NativeLibraries.Require(
            NativeLibraries.Scip,
            NativeLibraries.ForThisSystem("libscip.dll", "libscip.10.0.dylib", "libscip.so.10.0")
        );
        SCIPmessageSetErrorPrinting(0, 0);
    }

    public static BackEnd BackEnd { get; } =
        new(
            Solver.Scip,
            Capability.Rows | Capability.Switches | Capability.OrderedSets | Capability.Expressions,
            "limits_time",
            () => new ScipSolver()
        );

    /// <summary>Making an instance takes longer than solving a small problem, so one is kept.</summary>
    ScipSearch Search => search ??= new();

    public Reply Solve(Request request, IWatcher watcher)
    {
        try
        {
            return request.IsLinear ? Soplex.Solve(request, watcher) : Search.Solve(request, watcher);
        }
        catch (ScipException failure)
        {
            // An error leaves the instance in no known state, and freeing it could crash.
            search = null;
            return failure.Reply;
        }
    }

    public OptionFault? Check(OptionValue option) => Search.Options.Pass(option);

    public void Dispose() => search?.Dispose();
}
