namespace ModelLang.Routing;

/// <summary>The demands of the customers on one route add up to at most the capacity. The depot's demand is zero.</summary>
sealed record Load(double[] Demands, double Capacity)
{
    /// <summary>Whether every customer has a demand, so that any cycle must pass the depot.</summary>
    public bool RulesOutSubtours => Demands.Skip(1).All(demand => demand > 1e-4);

    /// <summary>The fewest routes that can carry so much, allowing for the tolerance on rows.</summary>
    public int RoutesFor(double demand) => (int)Math.Ceiling(demand / (Capacity + 1e-5) - 1e-7);
}
