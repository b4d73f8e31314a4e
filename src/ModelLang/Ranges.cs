namespace ModelLang;

/// <summary>How far a column's cost can move while the solution stays optimal. What a solve cannot tell is null.</summary>
/// <param name="Name">The column, such as <c>ship(Lyon,Basel)</c>.</param>
/// <param name="Level">Its value.</param>
/// <param name="Marginal">The objective's change for each unit of its bound.</param>
/// <param name="Cost">Its coefficient in the objective.</param>
/// <param name="Lowest">The least cost at which the basis holds.</param>
/// <param name="Highest">The greatest cost at which the basis holds.</param>
public sealed record ColumnRange(string Name, double Level, double? Marginal, double Cost, double? Lowest, double? Highest);

/// <summary>How far a row's right-hand side can move while its marginal holds. What a solve cannot tell is null.</summary>
/// <param name="Name">The row, such as <c>served(Basel)</c>.</param>
/// <param name="Level">The value of its variable terms.</param>
/// <param name="Slack">The distance from the level to the side.</param>
/// <param name="Marginal">The objective's change for each unit of the side.</param>
/// <param name="Side">The right-hand side that binds, or else the nearest.</param>
/// <param name="Lowest">The least side at which the basis holds.</param>
/// <param name="Highest">The greatest side at which the basis holds.</param>
public sealed record RowRange(string Name, double Level, double Slack, double? Marginal, double Side, double? Lowest, double? Highest);
