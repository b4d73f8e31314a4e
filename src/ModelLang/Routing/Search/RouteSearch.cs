namespace ModelLang.Routing.Search;

/// <summary>
/// Ruin and recreate, under simulated annealing: each step takes some customers out and puts them back, and a worse plan is kept less and
/// less readily. For a given seed and number of steps, the result is always the same.
/// </summary>
sealed class RouteSearch
{
    const int StepsBetweenLooks = 128;
    readonly Terrain terrain;
    readonly Random random;
    readonly Draft draft;
    readonly Ruin ruin;
    readonly Recreation recreation;

    /// <summary>How often each customer has been left over.</summary>
    readonly int[] absences;

    double score,
        bestScore;

    /// <summary>No route gets more than so many customers.</summary>
    public RouteSearch(Terrain terrain, int seed, int mostStops = int.MaxValue)
    {
        (this.terrain, random, draft) = (terrain, new(seed), new(terrain));
        (ruin, recreation) = (new(terrain, draft, random), new(terrain, draft, random, mostStops));
        absences = new int[terrain.Model.Nodes];
        recreation.Apply();
        score = bestScore = draft.Score();
        draft.Keep();
        Best = draft.ToProposal();
    }

    public Proposal Best { get; private set; }

    /// <summary>Cools from hot to cold once.</summary>
    /// <param name="progress">From the steps taken so far, how far along the cooling is. It ends at 1.</param>
    public void Anneal(Func<long, double> progress)
    {
        for (long steps = 0; ; steps += StepsBetweenLooks)
        {
            double share = progress(steps);
            if (share >= 1)
                return;
            double temperature =
                terrain.Unit * SearchTuning.Hot * Math.Pow(SearchTuning.Cold / SearchTuning.Hot, share);
            for (int step = 0; step < StepsBetweenLooks; step++)
                Step(temperature);
        }
    }

    void Step(double temperature)
    {
        var (unserved, neglect) = (draft.Unserved(), Neglect());
        ruin.Apply();
        recreation.Apply();
        double next = draft.Score();
        // Until all are served, cost does not count: a plan is kept if it leaves out fewer customers, or ones that have been
        // easier to place.
        bool isKept =
            unserved > 0 && draft.Unserved() > 0
                ? double.IsFinite(next) && (draft.Unserved() < unserved || Neglect() <= neglect)
                : next <= score - temperature * Math.Log(1 - random.NextDouble());
        if (!isKept)
            draft.Undo();
        else
        {
            score = next;
            draft.Keep();
        }
        if (unserved > 0)
            draft.Absent.ForEach(customer => absences[customer] += terrain.Model.IsOptional[customer] ? 0 : 1);
        if (score < bestScore - 1e-9 * Math.Abs(bestScore))
            (bestScore, Best) = (score, draft.ToProposal());
    }

    long Neglect()
    {
        long total = 0;
        foreach (int customer in draft.Absent)
            total += absences[customer];
        return total;
    }
}
