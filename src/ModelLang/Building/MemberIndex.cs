using ModelLang.Data.Host;

namespace ModelLang.Building;

/// <summary>Finds a member's position in a list. Unlike a dictionary it takes null, which is F#'s <c>None</c>.</summary>
sealed class MemberIndex<T>
{
    readonly IEqualityComparer<T> comparer = KeyComparer<T>.Instance;
    readonly T[] members;

    /// <summary>The last member with each hash, and the one before each member. Both hold a position plus one, or zero.</summary>
    readonly int[] lasts, earlier;

    /// <exception cref="ArgumentException">A member repeats.</exception>
    public MemberIndex(string name, T[] members)
    {
        this.members = members;
        (lasts, earlier) = (new int[PrimeFrom(members.Length)], new int[members.Length]);
        for (int position = 0; position < members.Length; position++)
        {
            ref int last = ref lasts[HomeOf(members[position])];
            if (Search(members[position], last) >= 0)
                throw new ArgumentException($"Set {name} has the member {members[position]} twice.", nameof(members));
            (earlier[position], last) = (last, position + 1);
        }
    }

    /// <summary>-1 if the value is no member.</summary>
    public int PositionOf(T member) => Search(member, lasts[HomeOf(member)]);

    static int PrimeFrom(int least)
    {
        int prime = Math.Max(3, least | 1);
        while (Enumerable.Range(2, (int)Math.Sqrt(prime) - 1).Any(divisor => prime % divisor == 0))
            prime += 2;
        return prime;
    }

    uint HomeOf(T member) => member is null ? 0 : (uint)comparer.GetHashCode(member) % (uint)lasts.Length;

    int Search(T member, int link)
    {
        while (link > 0 && !comparer.Equals(members[link - 1], member))
            link = earlier[link - 1];
        return link - 1;
    }
}
