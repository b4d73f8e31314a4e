namespace ModelLang.Routing.Recognition;

/// <summary>Numbers in groups that can be joined.</summary>
sealed class Partition(int count)
{
    readonly int[] parents = [.. Enumerable.Range(0, count)];

    /// <summary>The member that stands for the group.</summary>
    public int Find(int member)
    {
        while (parents[member] != member)
        {
            parents[member] = parents[parents[member]];
            member = parents[member];
        }
        return member;
    }

    public void Join(int one, int other) => parents[Find(one)] = Find(other);
}
