using ModelLang.Data;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// Tells some lists early how long they will get, from how fast they grow as the outermost walk goes on. They can then take their room in
/// one step, while there is little to copy and little is left behind.
/// </summary>
sealed class Forecast(Func<IEnumerable<(IGrowing List, bool IsLasting)>> lists)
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
        foreach (var (list, isLasting) in lists())
        {
            if (hasMoved)
                list.Expect(list.Count + ((list.Count - counts.GetValueOrDefault(list)) * (1 - share) / (share - shareBefore)), isLasting);
            counts[list] = list.Count;
        }
        shareBefore = share;
    }
}
