using ModelLang.Problems;

namespace ModelLang.Pipeline;

/// <summary>What holds in every solution that is at least as good as the incumbent, and that a solver would not see for itself.</summary>
/// <param name="Cuts">Forms over the problem's own integer columns that are never negative.</param>
/// <param name="Zeros">Integer columns that are zero.</param>
sealed record Tightening(IReadOnlyList<LinearForm> Cuts, IReadOnlyList<int> Zeros);
