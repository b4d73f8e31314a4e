namespace ModelLang.Routing.Search;

/// <summary>How full a hold is along one route. Leg p is the one that leaves the stop at place p.</summary>
sealed class HoldProfile(Hold hold)
{
    const double Tolerance = 1e-7;

    /// <summary>The most that is on board up to each leg, and from each leg on.</summary>
    readonly double[] mostUntil = new double[hold.Delivered.Length], mostFrom = new double[hold.Delivered.Length];

    public bool Fits => mostFrom[0] <= hold.Capacity + Tolerance;

    /// <summary>A new stop's delivery rides all the legs before it, and what is collected there rides all those after it.</summary>
    public bool Admits(int customer, int leg) =>
        mostUntil[leg] + hold.Delivered[customer] <= hold.Capacity + Tolerance
        && mostFrom[leg] + hold.Collected[customer] <= hold.Capacity + Tolerance;

    public void Follow(ReadOnlySpan<int> customers)
    {
        double onBoard = 0;
        foreach (int customer in customers)
            onBoard += hold.Delivered[customer];
        mostUntil[0] = mostFrom[0] = onBoard;
        for (int leg = 1; leg <= customers.Length; leg++)
        {
            int customer = customers[leg - 1];
            onBoard += hold.Collected[customer] - hold.Delivered[customer];
            mostFrom[leg] = onBoard;
            mostUntil[leg] = Math.Max(mostUntil[leg - 1], onBoard);
        }
        for (int leg = customers.Length - 1; leg >= 0; leg--)
            mostFrom[leg] = Math.Max(mostFrom[leg], mostFrom[leg + 1]);
    }
}
