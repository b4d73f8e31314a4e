using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>One back end's go at a problem: what its requests share, and the way from its replies to checked solutions.</summary>
sealed record Attempt(Plan Plan, Dispatcher Dispatcher, SolveClock Clock, Incumbents Incumbents)
{
    /// <summary>It looks only for something better than the incumbent, and takes no start, gap or option from the model.</summary>
    public bool IsSecondOpinion { get; init; }

    /// <summary>Called many times a second while the back end works.</summary>
    public Action? Meanwhile { get; init; }

    /// <summary>Whether the bounds that the back end reports as it goes hold for the whole problem.</summary>
    public bool BoundsAreTrue { get; init; } = true;

    /// <summary>What the back end may take for granted beside the problem's own rows.</summary>
    public Tightening? Tightening { get; init; }

    public Problem Problem => Plan.Problem;

    public Solver Solver => Plan.BackEnd.Name;

    public SolveSettings Settings => Clock.Settings;

    public double? Cutoff => IsSecondOpinion ? Incumbents.Cutoff : null;

    /// <summary>Levels of the problem's own columns to start from, or none.</summary>
    public double[] Start =>
        IsSecondOpinion
            ? []
            : Incumbents.Best?.ColumnLevels ?? (Settings.Start.Length == Problem.ColumnCount ? Settings.Start : []);

    /// <summary>Runs a request whose solutions are solutions of the problem, and offers each as an incumbent.</summary>
    public Reply Run(Request request)
    {
        var follower = new Follower(Hear, () => Cutoff);
        return Send(request with { Cutoff = Cutoff }, follower);
    }

    /// <summary>Runs a request that has another objective than the problem.</summary>
    public Reply RunAside(Request request) => Send(request, new((_, _) => Hear([], null), () => null));

    /// <summary>The back end's levels as a checked solution, or an error that says what they break.</summary>
    public Solution Check(double[] levels) => Answer.Checked(Problem, Solver, Plan.LevelsOf(levels));

    /// <summary>The end of a run that failed or was stopped, and has no solution.</summary>
    public Solution Unfinished(Reply reply) =>
        reply.Outcome == Outcome.Stopped
            ? new(SolveStatus.Limit, Solver) { Reason = Clock.StopReason, Bound = reply.Bound }
            : new(SolveStatus.Error, Solver)
            {
                Reason = SolveReasons.SolverFailed(Solver, reply.IsFailure ? reply.Failure : SolveReasons.NoValues),
            };

    Reply Send(Request request, Follower follower)
    {
        double gap = IsSecondOpinion ? SolveSettings.DefaultGap : Settings.Gap;
        var configured = request with
        {
            Gap = gap,
            AbsoluteGap = Math.Max(IsSecondOpinion ? 0 : Settings.AbsoluteGap, Math.Min(gap, SolveSettings.DefaultGap)),
            Threads = Settings.Threads,
            Seed = Settings.Seed,
            Options = IsSecondOpinion ? [] : SolverOptions.For(Solver, Settings),
        };
        var reply = Dispatcher.Run(Plan.BackEnd, configured, Clock, follower);
        // A broken installation is worth mending even when another solver could stand in.
        if (reply.Outcome == Outcome.Missing && !IsSecondOpinion)
            throw new DiagnosticException(SolverMessages.LibraryMissing(Settings.Span, Solver, reply.Failure));
        return reply;
    }

    void Hear(List<double[]> found, double? bound)
    {
        int newest = found.Count - 1;
        while (newest >= 0 && !Incumbents.Offer(Check(found[newest])))
            newest--;
        Incumbents.Report(BoundsAreTrue && !IsSecondOpinion ? bound : null);
        Meanwhile?.Invoke();
    }
}
