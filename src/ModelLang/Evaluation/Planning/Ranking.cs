namespace ModelLang.Evaluation.Planning;

/// <summary>Consecutive entries of one order, which hold all that can meet some limits.</summary>
readonly record struct Stretch(int[] Entries, int From, int To, bool IsAscending)
{
    public int Length => Math.Max(0, To - From);
}

/// <summary>
/// Some entries of a set, each with a few keys, arranged to find those whose keys are all within limits. It keeps the set's own order,
/// and one sorted by each key that does not already rise or fall along an order.
/// </summary>
sealed class Ranking
{
    const int MostOrders = 4;
    readonly List<Order> orders = [];

    /// <param name="entries">In ascending order.</param>
    /// <param name="keys">For each limit, the key of each entry.</param>
    public Ranking(int[] entries, double[][] keys)
    {
        orders.Add(new Order(entries, keys));
        for (int limit = 0; limit < keys.Length && orders.Count < MostOrders; limit++)
        {
            if (orders.Exists(order => order.IsMonotone[limit]))
                continue;
            int[] places = [.. Enumerable.Range(0, entries.Length)];
            Array.Sort((double[])keys[limit].Clone(), places);
            orders.Add(new Order(Arranged(entries, places), Array.ConvertAll(keys, key => Arranged(key, places))));
        }
    }

    /// <summary>The shortest stretch of any order that has every entry whose keys are at most these limits.</summary>
    public Stretch Within(ReadOnlySpan<double> limits)
    {
        var best = orders[0].Within(limits, isAscending: true);
        for (int k = 1; k < orders.Count; k++)
        {
            var sorted = orders[k].Within(limits, isAscending: false);
            best = sorted.Length < best.Length ? sorted : best;
        }
        return best;
    }

    static T[] Arranged<T>(T[] items, int[] places) => Array.ConvertAll(places, place => items[place]);

    /// <summary>
    /// No entry is wanted before the least key so far has come down to its limit, nor once the least key still to come is above it. Both
    /// minima are monotone whatever the keys do, so each end is a binary search.
    /// </summary>
    sealed class Order
    {
        readonly double[][] leastSoFar,
            leastToCome;

        public Order(int[] entries, double[][] keys)
        {
            Entries = entries;
            leastSoFar = Array.ConvertAll(keys, key => Minima(key, first: 0, step: 1));
            leastToCome = Array.ConvertAll(keys, key => Minima(key, first: key.Length - 1, step: -1));
            IsMonotone =
            [
                .. keys.Select((key, k) => key.AsSpan().SequenceEqual(leastSoFar[k]) || key.AsSpan().SequenceEqual(leastToCome[k])),
            ];
        }

        public int[] Entries { get; }

        public bool[] IsMonotone { get; }

        public Stretch Within(ReadOnlySpan<double> limits, bool isAscending)
        {
            int from = 0,
                to = Entries.Length;
            for (int k = 0; k < limits.Length; k++)
            {
                from = Turn(leastSoFar[k], from, to, limits[k], startsWithin: false);
                to = Turn(leastToCome[k], from, to, limits[k], startsWithin: true);
            }
            return new Stretch(Entries, from, to, isAscending);
        }

        static double[] Minima(double[] key, int first, int step)
        {
            var minima = new double[key.Length];
            double least = double.PositiveInfinity;
            for (int place = first; (uint)place < (uint)key.Length; place += step)
                minima[place] = least = Math.Min(least, key[place]);
            return minima;
        }

        /// <summary>The first place in a range at which the minima cross a limit, or the range's end.</summary>
        static int Turn(double[] minima, int from, int to, double limit, bool startsWithin)
        {
            if (from == to || minima[from] <= limit != startsWithin)
                return from;
            if (minima[to - 1] <= limit == startsWithin)
                return to;
            while (from < to)
            {
                int middle = from + ((to - from) / 2);
                (from, to) = minima[middle] <= limit == startsWithin ? (middle + 1, to) : (from, middle);
            }
            return from;
        }
    }
}
