using System.Runtime.CompilerServices;

namespace ModelLang.Evaluation.Planning;

/// <summary>Counts the visits of one walk's loops, and every few thousand lets the run be cancelled or report its pace.</summary>
sealed class Meter(Store store)
{
    const int BetweenChecks = 0xFFF;

    public long Visits { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Tick()
    {
        if ((Visits++ & BetweenChecks) == 0)
            Pause();
    }

    void Pause()
    {
        store.Visits += BetweenChecks + 1;
        store.Pause();
    }
}
