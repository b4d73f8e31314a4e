using System.Runtime.CompilerServices;

namespace ModelLang.Data;

/// <summary>
/// Numbers that nearly always have one usual value. They take no memory until one differs or someone asks for the list, which any number of
/// threads may do at once.
/// </summary>
sealed class DeferredList(double usual) : IGrowing
{
    readonly FlatList<double> list = new();
    volatile bool isListed;
    int deferred;

    public int Count => isListed ? list.Count : deferred;

    /// <summary>Null once they have been listed.</summary>
    public double? Uniform => isListed ? null : usual;

    public FlatList<double> List => isListed ? list : MakeList();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value)
    {
        if (!isListed && value == usual)
            deferred++;
        else
            List.Add(value);
    }

    public void Expect(double count, bool isLasting) => list.Expect(count, isLasting);

    public FreshPages? PagesUntil(double count) => isListed ? list.PagesUntil(count) : null;

    public void Reserve(int count) => list.Reserve(count);

    public void Truncate(int count)
    {
        if (isListed)
            list.Truncate(count);
        else
            deferred = count;
    }

    FlatList<double> MakeList()
    {
        lock (list)
        {
            if (!isListed)
                list.PadTo(deferred, usual);
            isListed = true;
            return list;
        }
    }
}
