using ModelLang.Problems;

namespace ModelLang.Solvers.Highs;

/// <summary>HiGHS, which takes rows and bounds, with integers or with a convex quadratic objective.</summary>
sealed class HighsSolver : ISolver
{
    readonly HighsModel model = new();

    public static BackEnd BackEnd { get; } =
        new(Solver.Highs, Capability.Rows | Capability.Ranges | Capability.InteriorPoint | Capability.ConvexQuadratic, "time_limit",
            () => new HighsSolver());

    public Reply Solve(Request request, IWatcher watcher)
    {
        HighsOptions.Apply(model, request);
        if (!model.Load(request))
            return new(Outcome.Failed) { Failure = "it did not take the problem" };
        if (request.Cutoff is { } cutoff)
            AddCutoff(request, cutoff);
        if (request.Basis is { } basis)
            model.SetBasis(basis);
        if (request.StartColumns.Length > 0)
            model.Suggest(request.StartColumns, request.StartLevels);
        using var monitor = new HighsMonitor(model.Handle, request, watcher);
        var status = model.Run();
        var reply = new Reply(OutcomeOf(status));
        if (reply.IsFailure)
            return reply with { Failure = status == HighsStatus.MemoryLimit ? "it ran out of memory" : $"its status is {status}" };
        if (model.HasSolution || (request.IsLinear && status == HighsStatus.Optimal))
            reply = reply with { Levels = model.Levels(), Objective = model.Objective };
        return request.IsLinear ? WithDuals(reply, request) : WithBound(reply, request);
    }

    public OptionFault? Check(OptionValue option) => HighsOptions.Pass(model, option);

    public void Dispose() => model.Dispose();

    Outcome OutcomeOf(HighsStatus status) => status switch
    {
        HighsStatus.Optimal => Outcome.Optimal,
        // With the user's own cutoff, HiGHS calls a problem infeasible that only has nothing good enough.
        HighsStatus.Infeasible => double.IsFinite(model.Get("objective_bound")) ? Outcome.Stopped : Outcome.Infeasible,
        HighsStatus.UnboundedOrInfeasible => Outcome.UnboundedOrInfeasible,
        HighsStatus.Unbounded => Outcome.Unbounded,
        HighsStatus.MemoryLimit => Outcome.Crashed,
        < HighsStatus.Optimal or HighsStatus.Unknown => Outcome.Failed,
        _ => Outcome.Stopped,
    };

    /// <summary>A row says it for either sense, which the option <c>objective_bound</c> does not.</summary>
    void AddCutoff(Request request, double cutoff)
    {
        double[] cost = request.Cost.ToArray();
        int[] columns = [.. Enumerable.Range(0, cost.Length).Where(column => cost[column] != 0)];
        var sides = request.Maximize ? Interval.AtLeast(cutoff) : Interval.AtMost(cutoff);
        model.AddRow(columns, Array.ConvertAll(columns, column => cost[column]), sides - request.Constant);
    }

    Reply WithDuals(Reply reply, Request request)
    {
        if (reply.Outcome == Outcome.Infeasible)
            return reply with { Ray = model.DualRay() };
        if (reply.Outcome == Outcome.Unbounded)
            return reply with { Ray = model.PrimalRay() };
        if (reply.Outcome != Outcome.Optimal)
            return reply;
        var (columns, rows) = model.Duals();
        reply = reply with { ColumnDuals = columns, RowDuals = rows, Basis = model.GetBasis(), Iterations = model.SimplexIterations };
        if (!request.WantsRanges)
            return reply;
        var (costs, sides) = model.Ranging();
        return reply with { CostRanges = costs, SideRanges = sides };
    }

    /// <summary>
    /// Where whole objective values end the search, HiGHS leaves its bound behind. The gap that it kept to is then nearer.
    /// </summary>
    Reply WithBound(Reply reply, Request request)
    {
        double bound = request.Sense * model.MipBound;
        if (reply is { Outcome: Outcome.Optimal, Objective: { } objective })
        {
            double gap = Math.Max(model.Get("mip_abs_gap"), model.Get("mip_rel_gap") * Math.Abs(objective));
            bound = double.MaxNumber(bound, request.Sense * objective - gap);
        }
        bool isProved = double.IsFinite(bound) && reply.Outcome is Outcome.Optimal or Outcome.Stopped;
        return isProved ? reply with { Bound = request.Sense * bound } : reply;
    }
}
