using ModelLang.Pipeline;
using ModelLang.Problems;

namespace ModelLang;

/// <summary>
/// Where a run's last solve ended, for <see cref="RunOptions.Start"/>. It can change how long a solve takes, never what is optimal.
/// </summary>
public sealed class WarmStart
{
    readonly Problem solved;
    readonly double[] levels;

    internal WarmStart(Problem solved, double[] levels, LastBasis? basis) => (this.solved, this.levels, Basis) = (solved, levels, basis);

    internal LastBasis? Basis { get; }

    /// <summary>A level for each column, which is zero for a new one; or none at all.</summary>
    internal double[] LevelsFor(Problem next) => [.. new NameMatch(solved, next).Columns(levels, 0) ?? []];
}
