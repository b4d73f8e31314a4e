using System.Diagnostics;

namespace ModelLang.Evaluation.Planning;

/// <summary>Tells the host which statement is taking long, and how far it has come.</summary>
sealed class Pace(IProgress<StatementProgress> listener)
{
    static readonly TimeSpan Patience = TimeSpan.FromSeconds(1),
        Interval = TimeSpan.FromMilliseconds(200);

    /// <summary>The outermost loop of the script that is under way, and the outermost walk of a statement or equation.</summary>
    (Walk? Walk, long Start) loop,
        statement;
    long reportedAt;

    public bool Wants(Walk walk) => (walk.IsLiteral ? loop : statement).Walk is null && walk.Span.Source is not null;

    public bool Follow(Walk walk, Func<bool> run)
    {
        ref var followed = ref walk.IsLiteral ? ref loop : ref statement;
        followed = (walk, Stopwatch.GetTimestamp());
        try
        {
            return run();
        }
        finally
        {
            followed = default;
        }
    }

    /// <summary>A loop is named only while nothing in it is slow by itself.</summary>
    public void Report()
    {
        var (walk, start) = statement.Walk is not null && Stopwatch.GetElapsedTime(statement.Start) >= Patience ? statement : loop;
        if (walk is null || Stopwatch.GetElapsedTime(start) < Patience || Stopwatch.GetElapsedTime(reportedAt) < Interval)
            return;
        reportedAt = Stopwatch.GetTimestamp();
        var place = Diagnostics.Message.At(new Diagnostic(Severity.Warning, "", ""), walk.Span);
        listener.Report(
            new StatementProgress(Stopwatch.GetElapsedTime(start), walk.Share, place.File, place.Line, place.SourceLine.Trim())
        );
    }
}
