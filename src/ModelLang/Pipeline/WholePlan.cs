using Google.OrTools.Sat;
using Google.Protobuf;
using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Reformulation.WholeNumbers;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>A plan for a back end that computes in whole numbers, and takes conditions, extremes and circuits as they are.</summary>
sealed class WholePlan : Plan
{
    readonly Problem restated;
    readonly Translation translation;

    public WholePlan(BackEnd backEnd, Problem problem)
        : base(backEnd, problem)
    {
        restated = SwitchedRows.AsImplications(Lowering.Of(problem, forIntegerSolver: true).Problem);
        translation = Translation.Of(restated);
    }

    public override bool InventsBounds => translation.Domains.Invented.Count > 0;

    /// <summary>Whether every continuous column follows from the integers. It is quicker to ask than to make a plan.</summary>
    public static bool MayTake(Problem problem) =>
        Substitution.IsComplete(Lowering.Of(problem, forIntegerSolver: true).Problem);

    public override double[] LevelsOf(double[] levels) => translation.Levels(levels);

    public override Solution Solve(Attempt attempt)
    {
        if (!InventsBounds)
            return Search(attempt, translation.Proto);
        // Within invented bounds, an endless objective would only be walked to the edge of the box.
        if (translation.Proto.Objective is not null && EndlessDirection(attempt) is { } ray)
            return SeekAnySolution(attempt, ray);
        var found = Search(attempt with { BoundsAreTrue = false }, translation.Proto);
        bool stands =
            found.Objective is { } objective
            && (translation.Proto.Objective is null || translation.Domains.HoldAllAsGoodAs(restated, objective));
        return stands || found.Status == SolveStatus.Error ? found : InDoubt(found);
    }

    Solution InDoubt(Solution found) =>
        found with
        {
            InventedBoundOf = restated.DescribeColumn(translation.Domains.Invented[0]),
        };

    /// <summary>Null too where the logic would need the very bound that is missing.</summary>
    double[]? EndlessDirection(Attempt attempt) =>
        Plans.InRowsAlone(Problem) is { } form
            ? Rays.Improving(attempt.Dispatcher, Requests.Relaxation(form.Linear), attempt.Clock)
            : null;

    Solution SeekAnySolution(Attempt attempt, double[] ray)
    {
        var model = translation.Proto.Clone();
        model.Objective = null;
        var reply = attempt.RunAside(new() { WholeModel = model.ToByteArray() });
        if (reply.Outcome == Outcome.Infeasible)
            return InDoubt(new(SolveStatus.Infeasible, BackEnd.Name));
        if (!reply.HasSolution)
            return attempt.Unfinished(reply);
        var point = attempt.Check(reply.Levels);
        return point.HasValues ? Answer.Unbounded(Problem, BackEnd.Name, ray) : point;
    }

    CpModelProto Narrowed(CpModelProto model, double? cutoff, Tightening? tightening)
    {
        var copy =
            cutoff is { } worst ? translation.NoWorseThan(worst)
            : tightening is null ? model
            : model.Clone();
        if (tightening is not null)
            translation.Tighten(copy, tightening.Cuts, tightening.Zeros);
        return copy;
    }

    Solution Search(Attempt attempt, CpModelProto model)
    {
        double? cutoff = model.Objective is null ? null : attempt.Cutoff;
        double[] start = attempt.Start;
        int[] hinted =
        [
            .. Enumerable.Range(0, start.Length).Where(column => translation.MayTake(column, start[column])),
        ];
        var request = new Request
        {
            Maximize = Problem.Maximize,
            WholeModel = Narrowed(model, cutoff, attempt.Tightening).ToByteArray(),
            StartColumns = hinted,
            StartLevels = Array.ConvertAll(hinted, column => start[column]),
        };
        var reply = attempt.Run(request);
        if (reply.Outcome == Outcome.Infeasible)
            return Answer.NothingAsGoodAs(cutoff, BackEnd.Name);
        if (!reply.HasSolution)
            return attempt.Unfinished(reply);
        var solution = attempt.Check(reply.Levels);
        string? stopped = reply.Outcome == Outcome.Optimal ? null : attempt.Clock.StopReason;
        return solution.WithBound(Problem, model.Objective is null ? solution.Objective : reply.Bound, stopped);
    }
}
