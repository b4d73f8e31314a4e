using System.Runtime.InteropServices;

namespace ModelLang.Routing.Search;

/// <summary>Takes strings of customers out of routes that pass near one place, which leaves room where it can be used.</summary>
sealed class Ruin(Terrain terrain, Draft draft, Random random)
{
    readonly List<int> kept = [];
    readonly List<Route> ruined = [];

    public void Apply()
    {
        // Where a customer is left over, room is best made beside it.
        bool seeksRoom = draft.Absent.Count > 0 && random.Next(2) == 0;
        int seed = seeksRoom ? draft.Absent[random.Next(draft.Absent.Count)] : random.Next(1, terrain.Model.Nodes);
        if (terrain.Model.Vehicles.Length > 1 && random.NextDouble() < SearchTuning.ExchangeChance)
            ExchangeVehicles(seed);
        else if (
            draft.RouteOf[seed] is { Count: > SearchTuning.LongRoute } route
            && random.NextDouble() < SearchTuning.ReverseChance
        )
            Reverse(route, seed);
        RemoveStrings(seed);
    }

    void RemoveStrings(int seed)
    {
        int served = terrain.Model.Nodes - 1 - draft.Absent.Count;
        double longest = Math.Clamp(served / Math.Max(1.0, draft.Driven), 1, SearchTuning.LongestString);
        int strings = (int)(random.NextDouble() * (4.0 * SearchTuning.MeanRemoved / (1 + longest) - 1)) + 1;
        ruined.Clear();
        foreach (int customer in terrain.Nearest[seed])
        {
            if (
                draft.RouteOf[customer] is not { } route
                || (route.Count <= SearchTuning.LongRoute && ruined.Contains(route))
            )
                continue;
            RemoveString(route, customer, (int)(random.NextDouble() * Math.Min(route.Count, longest)) + 1);
            ruined.Add(route);
            if (ruined.Count == strings)
                break;
        }
    }

    /// <summary>Removes so many customers in a row around one of them, except that a run among them may stay.</summary>
    void RemoveString(Route route, int around, int length)
    {
        int staying = length > 1 && length < route.Count && random.NextDouble() < SearchTuning.SplitChance ? 1 : 0;
        while (staying > 0 && length + staying < route.Count && random.NextDouble() >= SearchTuning.SplitEndChance)
            staying++;
        int width = length + staying,
            place = route.Customers.IndexOf(around);
        int start = random.Next(Math.Max(0, place - width + 1), Math.Min(place, route.Count - width) + 1);
        int stayFrom = staying == 0 ? start : start + random.Next(1, length);
        kept.Clear();
        kept.AddRange(route.Customers[..start]);
        kept.AddRange(route.Customers.Slice(stayFrom, staying));
        kept.AddRange(route.Customers[(start + width)..]);
        draft.Set(route, CollectionsMarshal.AsSpan(kept));
    }

    /// <summary>
    /// Gives a route to another vehicle, and that one's route to this. Each drops customers until it is within its limits.
    /// </summary>
    void ExchangeVehicles(int seed)
    {
        var other = draft.Routes[random.Next(draft.Routes.Count)];
        if (
            draft.RouteOf[seed] is not { } route
            || other.VehicleNumber == route.VehicleNumber
            || (other.Count == 0 && other.Vehicle.Routes.Upper != 1)
        )
            return;
        int[] mine = [.. route.Customers],
            theirs = [.. other.Customers];
        draft.Set(route, theirs);
        draft.Set(other, mine);
        draft.Absent.RemoveAll(mine.Contains);
        foreach (var each in (ReadOnlySpan<Route>)[route, other])
        {
            while (!each.IsWithinLimits)
                RemoveString(each, each.Customers[random.Next(each.Count)], 1);
        }
    }

    /// <summary>Turns round the part of a route between a customer and a neighbour, which no removal of short strings can do.</summary>
    void Reverse(Route route, int seed)
    {
        int neighbour = terrain.Nearest[seed][random.Next(1, 10)];
        if (draft.RouteOf[neighbour] != route)
            return;
        int one = route.Customers.IndexOf(seed),
            other = route.Customers.IndexOf(neighbour);
        int[] customers = [.. route.Customers];
        customers.AsSpan(Math.Min(one, other) + 1, Math.Abs(one - other)).Reverse();
        draft.Set(route, customers);
    }
}
