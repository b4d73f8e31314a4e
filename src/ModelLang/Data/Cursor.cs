using System.Runtime.CompilerServices;

namespace ModelLang.Data;

/// <summary>
/// Guesses the entry that one place in a model will look up next: a steady step on from its last, or from what it found at the same
/// turn of the previous round. A round is a row, and neighbouring rows mostly differ by one step in their last index.
/// </summary>
struct Cursor
{
    const int Remembered = 16;
    Trend overall;
    Turns turns;
    int turn;
    int round;

    public readonly int AfterLast => overall.Next;

    public readonly int AfterLastRound => turns[turn].Next;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void InRound(int current)
    {
        if (round != current)
            (round, turn) = (current, 0);
    }

    /// <summary>Notes what a look-up found, which is -1 for nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Found(int entry)
    {
        if (entry >= 0)
        {
            overall.Follow(entry);
            turns[turn].Follow(entry);
        }
        turn = (turn + 1) & (Remembered - 1);
    }

    /// <summary>The step changes only when a new one comes twice, so that a single jump costs a single miss.</summary>
    struct Trend
    {
        int last, step, lastStep;

        public readonly int Next => last + step;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Follow(int entry)
        {
            step = entry - last == lastStep ? lastStep : step;
            (last, lastStep) = (entry, entry - last);
        }
    }

    [InlineArray(Remembered)]
    struct Turns
    {
        Trend first;
    }
}
