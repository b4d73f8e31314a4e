using ModelLang.Binding;
using ModelLang.Syntax;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// Finds the entries of a loop that can meet a <see cref="Cycle"/> of whole numbers. They are sorted by their keys' remainders and listed
/// twice, a period apart, so that a window which wraps round is still one stretch.
/// </summary>
sealed class CyclicWindow(Compiler compiler, Cycle cycle, IReadOnlySet<IndexVariable> pattern) : Window(compiler, cycle.KeyValues, pattern)
{
    readonly Func<long?> key = Addend.Whole(compiler, cycle.Key);
    readonly Func<long?> shift = Addend.Whole(compiler, cycle.Shift);
    readonly Func<long?> period = Addend.Whole(compiler, [new(cycle.Period, IsNegated: false)]);
    readonly Func<double>[] rests = Array.ConvertAll(cycle.Limits, limit => Addend.AtLeast(compiler, limit.Rest));

    protected override Finder? Rank(int[] entries, Scan scan)
    {
        if (period() is not (> 0 and long length))
            return null;
        long leastKey = long.MaxValue / 2;
        long[] places = new long[2 * entries.Length];
        for (int k = 0; k < entries.Length; k++)
        {
            scan.Revisit(entries[k]);
            scan.Tick();
            if (key() is not { } value)
                return null;
            leastKey = Math.Min(leastKey, value);
            places[k] = Wrapped(value, length);
            places[k + entries.Length] = places[k] + length;
        }
        int[] twice = [.. entries, .. entries];
        Array.Sort(places, twice);
        return () => Find(twice, places, length, leastKey);
    }

    static long Wrapped(long value, long length) => ((value % length) + length) % length;

    /// <summary>The number of places that are below a limit.</summary>
    static int CountBelow(long[] places, long limit)
    {
        int from = 0, to = places.Length;
        while (from < to)
        {
            int middle = from + ((to - from) / 2);
            (from, to) = places[middle] < limit ? (middle + 1, to) : (from, middle);
        }
        return from;
    }

    Stretch? Find(int[] twice, long[] places, long length, long leastKey)
    {
        if (shift() is not { } moved || AllowedRemainders(length) is not var (least, most))
            return null;
        // The mod of a negative number is negative, and so does not wrap round.
        if (cycle.Remainder.Function == Function.Mod && leastKey + moved < 0)
            return null;
        long first = Wrapped(least - moved, length);
        long last = first + most - least;
        return new Stretch(twice, CountBelow(places, first), CountBelow(places, last + 1), IsAscending: false);
    }

    /// <summary>Null if a limit is <c>na</c> or infinite.</summary>
    (long Least, long Most)? AllowedRemainders(long length)
    {
        double least = 0, most = length - 1;
        for (int k = 0; k < rests.Length; k++)
        {
            double rest = rests[k]();
            if (!double.IsFinite(rest))
                return null;
            if (cycle.Limits[k].Key[0].IsNegated)
                least = Math.Max(least, Math.Ceiling(rest));
            else
                most = Math.Min(most, Math.Floor(-rest));
        }
        return least > most ? (0, -1) : ((long)least, (long)most);
    }
}
