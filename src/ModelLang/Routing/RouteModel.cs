using ModelLang.Problems;

namespace ModelLang.Routing;

/// <summary>
/// The routes in a problem, as far as they are understood. Node 0 is the depot. Costs are to be made small, whatever the problem's sense.
/// Only <see cref="Facts"/> is known to follow from the problem's rows; the rest serves to make proposals, which are then checked.
/// </summary>
sealed record RouteModel(int Nodes, Arc[] Arcs, Vehicle[] Vehicles, Interval Fleet)
{
    /// <summary>The variable that the arcs belong to.</summary>
    public required string Name { get; init; }

    /// <summary>The customers that a plan may leave out.</summary>
    public required bool[] IsOptional { get; init; }

    /// <summary>Rows over the arcs alone that fit no pattern.</summary>
    public required (LinearForm Form, Interval Sides)[] SideRows { get; init; }

    /// <summary>Arcs of other variables between the same nodes, which a plan says nothing about.</summary>
    public required Arc[] OtherArcs { get; init; }

    /// <summary>Whether every row and every cost is accounted for, so that the best plan is the best solution.</summary>
    public required bool IsComplete { get; init; }

    /// <summary>Whether every solution is a plan of the same cost. Rows that were not understood can then only reject plans.</summary>
    public required bool HasEverySolution { get; init; }

    /// <summary>
    /// Routes end at their last customer. The arcs from there to the depot are made up, and are not among <see cref="Arcs"/>.
    /// </summary>
    public bool AreOpen { get; init; }

    /// <summary>
    /// Reads the routes again with every penalty held at zero, so that a soft limit, as on lateness, is one that the search can keep.
    /// That reading serves only for proposals.
    /// </summary>
    public Func<RouteModel?>? ReadStrictly { get; init; }

    /// <summary>
    /// Where the objective is one column, such as the length of the longest route: reads the routes again with it held a share below its
    /// level in a solution, which makes it a limit that the search can keep. That reading too serves only for proposals.
    /// </summary>
    public Func<double[], double, RouteModel?>? ReadBelow { get; init; }

    /// <summary>Null where the rows do not imply enough for a bound.</summary>
    public required RouteFacts? Facts { get; init; }
}

/// <summary>One vehicle, or in a model with no index for vehicles all of them.</summary>
/// <param name="Kind">Vehicles that are alike share one.</param>
/// <param name="Columns">The column of the arc from i to j at <c>i × nodes + j</c>, or -1.</param>
/// <param name="Routes">How many routes it may drive.</param>
sealed record Vehicle(VehicleKind Kind, int[] Columns, Interval Routes);

/// <param name="Costs">The cost of the arc from i to j at <c>i × nodes + j</c>, which is infinite if it is missing.</param>
/// <param name="Demands">For each kind of load, the demand of each node.</param>
/// <param name="Capacities">The ways to fit out the vehicle, each a capacity for each kind of load. A route must fit one of them.</param>
/// <param name="Resources">What accumulates and is more than a load.</param>
sealed record VehicleKind(double[] Costs, double[][] Demands, double[][] Capacities, Resource[] Resources)
{
    public Hold[] Holds { get; init; } = [];

    public bool IsSameAs(VehicleKind other) =>
        AreSame(Capacities, other.Capacities)
        && AreSame(Demands, other.Demands)
        && Costs.SequenceEqual(other.Costs)
        && Holds.Length == other.Holds.Length
        && Holds.Zip(other.Holds).All(pair => pair.First.IsSameAs(pair.Second))
        && Resources.Length == other.Resources.Length
        && Resources.Zip(other.Resources).All(pair => pair.First.IsSameAs(pair.Second));

    static bool AreSame(double[][] one, double[][] other) =>
        one.Length == other.Length && one.Zip(other).All(pair => pair.First.SequenceEqual(pair.Second));
}

/// <summary>What holds in every solution of the problem: each customer is entered as often as it is left, and at most once.</summary>
/// <param name="Visits">How often each node is entered; for the depot, the number of routes.</param>
/// <param name="Arcs">The arcs that a solution may use, each with its cost.</param>
/// <param name="LeastOtherCost">The least that the objective adds to the arcs' costs, which may be minus infinity.</param>
/// <param name="Loads">Limits that every route keeps to. No cycle that misses the depot has any of their demand.</param>
sealed record RouteFacts(Interval[] Visits, (Arc Arc, double Cost)[] Arcs, double LeastOtherCost, Load[] Loads)
{
    /// <summary>The objective is that least and the arcs' costs, and nothing else.</summary>
    public bool HasOnlyArcCosts { get; init; }
}
