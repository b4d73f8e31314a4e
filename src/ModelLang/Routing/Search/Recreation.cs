using System.Runtime.InteropServices;

namespace ModelLang.Routing.Search;

/// <summary>Puts the absent customers back one by one, each where it adds least, overlooking a place now and then.</summary>
sealed class Recreation(Terrain terrain, Draft draft, Random random, int mostStops)
{
    readonly double[] sizes = Sizes(terrain.Model),
        keys = new double[terrain.Model.Nodes];
    readonly bool[] triedEmpty = new bool[terrain.Kinds];
    readonly List<int> waiting = [];

    public void Apply()
    {
        waiting.Clear();
        waiting.AddRange(draft.Absent);
        draft.Absent.Clear();
        Sort();
        bool ventures = random.NextDouble() < SearchTuning.VentureChance;
        foreach (int customer in waiting)
        {
            double most =
                !terrain.Model.IsOptional[customer] ? double.PositiveInfinity
                : ventures && random.Next(waiting.Count) < SearchTuning.MeanRemoved ? terrain.Penalty / 2
                : 0;
            if (!Insert(customer, most))
                draft.Absent.Add(customer);
        }
    }

    static double[] Sizes(RouteModel model) =>
        [
            .. Enumerable
                .Range(0, model.Nodes)
                .Select(node => model.Vehicles[0].Kind.Demands.Sum(demands => demands[node])),
        ];

    /// <summary>At random, the largest first, the farthest first or the nearest first, in the proportions 4, 4, 2 and 1.</summary>
    void Sort()
    {
        int order = random.Next(11);
        for (int place = 0; place < waiting.Count; place++)
        {
            int customer = waiting[place];
            keys[place] =
                1e-6 * random.NextDouble()
                + order switch
                {
                    < 4 => 0,
                    < 8 => -sizes[customer],
                    < 10 => -terrain.Distance(0, customer),
                    _ => terrain.Distance(0, customer),
                };
        }
        keys.AsSpan(0, waiting.Count).Sort(CollectionsMarshal.AsSpan(waiting));
    }

    bool Insert(int customer, double toBeat)
    {
        Array.Clear(triedEmpty);
        (Route? best, int after) = (null, -1);
        foreach (var route in CollectionsMarshal.AsSpan(draft.Routes))
        {
            double bonus = 0;
            if (route.Count == 0)
            {
                bonus = draft.MustOpen(route) ? terrain.Penalty : 0;
                if (!draft.MayOpen(route) || (triedEmpty[route.Prices.Number] && bonus == 0))
                    continue;
                triedEmpty[route.Prices.Number] = true;
            }
            if (route.Count >= mostStops || !route.HasRoomFor(customer))
                continue;
            double added = toBeat + bonus;
            int place = route.CheapestPlace(customer, ref added, random);
            if (place >= 0)
                (best, after, toBeat) = (route, place, added - bonus);
        }
        if (best is not null)
            draft.Insert(best, customer, after);
        return best is not null;
    }
}
