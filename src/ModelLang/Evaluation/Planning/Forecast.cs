using ModelLang.Data;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// Tells some lists early how long they will get, from how fast they grow as the outermost walk goes on. They can then take their room in
/// one step, while there is little to copy and little is left behind.
/// </summary>
sealed class Forecast(Func<IEnumerable<(IGrowing List, bool IsLasting)>> lists, bool hasIdleCore)
{
    const int FirstLook = 4;
    readonly Dictionary<IGrowing, int> counts = [];
    Walk? walk;
    double shareBefore;
    long pauses;

    public bool IsIdle => walk is null;

    public bool Follow(Walk outermost, Func<bool> run)
    {
        (walk, pauses) = (outermost, 0);
        try
        {
            return run();
        }
        finally
        {
            walk = null;
        }
    }

    /// <summary>Looks at ever longer intervals.</summary>
    public void Pause()
    {
        if (walk is null || ++pauses < FirstLook || !long.IsPow2(pauses) || walk.Share is not { } share)
            return;
        bool hasMoved = pauses > FirstLook && share > shareBefore;
        if (pauses > FirstLook && !hasMoved)
            return;
        List<FreshPages> coming = [];
        foreach (var (list, isLasting) in lists())
        {
            if (hasMoved)
                Prepare(list, isLasting, (1 - share) / (share - shareBefore), coming);
            counts[list] = list.Count;
        }
        if (hasIdleCore)
            FreshPages.FetchInBackground(coming);
        shareBefore = share;
    }

    /// <summary>The work ahead is so many times that since the last look.</summary>
    void Prepare(IGrowing list, bool isLasting, double times, List<FreshPages> coming)
    {
        double grown = list.Count - counts.GetValueOrDefault(list);
        list.Expect(list.Count + (grown * times), isLasting);
        // Pages that are fetched take memory, so none are taken beyond the next look, which comes after twice the work.
        if (list.PagesUntil(list.Count + (grown * Math.Min(0.95 * times, 2))) is { } pages)
            coming.Add(pages);
    }
}
