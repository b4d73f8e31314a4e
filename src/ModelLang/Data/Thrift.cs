namespace ModelLang.Data;

/// <summary>
/// When it pays to prepare something for a loop. No result depends on these, which the tests show by setting them to nothing.
/// </summary>
/// <param name="FewEntries">A loop with fewer entries is quicker to walk than to search, and a sum with fewer terms is not kept.</param>
/// <param name="RunsBeforeRanking">Ranking a loop's entries costs about this many runs of it.</param>
/// <param name="SievePatience">How many times its price a walk has to spend before a sieve is listed.</param>
/// <param name="FewVisits">Below this many visits, planning costs more than it can save.</param>
/// <param name="JoinOverhead">A joined tuple is also stored, sorted and replayed.</param>
sealed record Thrift(int FewEntries, int RunsBeforeRanking, double SievePatience, double FewVisits, double JoinOverhead)
{
    public static Thrift Usual { get; } = new(FewEntries: 24, RunsBeforeRanking: 5, SievePatience: 3, FewVisits: 48, JoinOverhead: 3);

    /// <summary>The visits and terms that one thread gets in a wave of rows.</summary>
    public double WorkInShare { get; init; } = 100_000;

    /// <summary>Rows with fewer visits and terms are not worth dealing out.</summary>
    public double WorkInRow { get; init; } = 6;
}
