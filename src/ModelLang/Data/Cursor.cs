using System.Runtime.CompilerServices;

namespace ModelLang.Data;

/// <summary>
/// Guesses the entry that one place in a model will look up next: the one after its last, or the one after that which it found at the
/// same turn of the previous round. A round is a row, and neighbouring rows mostly differ by one step in their last index.
/// </summary>
struct Cursor
{
    const int Remembered = 32;
    Turns turns;
    int turn;
    int round;

    public int Following { get; private set; }

    public readonly int FollowingLastRound => turns[turn];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void InRound(int current)
    {
        if (round != current)
            (round, turn) = (current, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Found(int entry)
    {
        turns[turn] = Following = entry + 1;
        turn = (turn + 1) & (Remembered - 1);
    }

    [InlineArray(Remembered)]
    struct Turns
    {
        int first;
    }
}
