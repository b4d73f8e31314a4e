namespace ModelLang.Routing.Search;

/// <summary>
/// Every number that steers the routing search and the work around it. Those of the ruin and the recreation are the ones that Christiaens
/// and Vanden Berghe give for slack induction by string removals (Transportation Science 54, 2020).
/// </summary>
static class SearchTuning
{
    public const int MeanRemoved = 10,
        LongestString = 10;

    /// <summary>The chance that a string keeps a run in its middle, and that such a run ends after each customer.</summary>
    public const double SplitChance = 0.5,
        SplitEndChance = 0.01;

    /// <summary>The chance that a place for a customer is overlooked.</summary>
    public const double BlinkChance = 0.01;

    /// <summary>The chances that a step first exchanges two vehicles, or turns part of a long route round.</summary>
    public const double ExchangeChance = 0.03,
        ReverseChance = 0.1;

    /// <summary>A route with more stops may lose several strings in a step.</summary>
    public const int LongRoute = 25;

    /// <summary>The chance that a step takes in optional customers at any cost, so that a far group of them is found to pay.</summary>
    public const double VentureChance = 0.1;

    /// <summary>
    /// The first and last temperatures, in units of the gap between the costs to a customer's nearest and tenth neighbours.
    /// </summary>
    public const double Hot = 0.8,
        Cold = 0.008;

    /// <summary>The first search, which the exact solver waits for, takes so many steps for each pair of nodes, up to a limit.</summary>
    public const int OpeningStepsPerPair = 25,
        MostOpeningSteps = 150_000;

    /// <summary>Each later search is so many times longer. They end after so many in a row have gained nothing.</summary>
    public const int Growth = 5,
        MostIdleSearches = 3;

    /// <summary>The most of a time limit that goes into the first search, its repair, and the bound.</summary>
    public const double OpeningShare = 0.1,
        RepairShare = 0.4,
        BoundShare = 0.3;

    /// <summary>The share of a time limit, and the most seconds, that go into plans which pay no penalty.</summary>
    public const double StrictShare = 0.4,
        MostStrictSeconds = 20;

    /// <summary>The largest and the smallest share by which a search is asked to shorten the longest route.</summary>
    public const double FirstSqueeze = 0.25,
        LastSqueeze = 0.001;

    /// <summary>The bound starts from so many of each node's nearest arcs, and gets no more than these seconds.</summary>
    public const int NearestArcs = 6,
        MostBoundSeconds = 20;

    /// <summary>If the model has nothing but capacities, the bound gets this share of the time instead, and no other limit.</summary>
    public const double WholeBoundShare = 0.8;

    /// <summary>The cuts that the exact solver gets have about so many terms at most, and two more for each arc.</summary>
    public const int CutTerms = 300_000;

    /// <summary>Within this gap, the bound is raised further by branching.</summary>
    public const double WidestGapToBranch = 0.05;

    /// <summary>A small solve begins by freeing so many customers, and has so many seconds.</summary>
    public const int FreedCustomers = 5,
        SmallSolveSeconds = 1;
}
