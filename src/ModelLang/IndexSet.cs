using System.Collections;
using ModelLang.Building;

namespace ModelLang;

/// <summary>
/// An ordered set for a model built in code. A member is a label (a string, number, date or enumeration) or a tuple of labels.
/// </summary>
/// <typeparam name="T">The type of the members.</typeparam>
public sealed class IndexSet<T> : IEnumerable<T>
{
    readonly IEnumerable<T> members;
    readonly Func<T, bool> contains;

    /// <summary>A set with a name and these members, in this order.</summary>
    /// <exception cref="ArgumentException">The name is not a word, or a member repeats.</exception>
    public IndexSet(string name, IEnumerable<T> members)
    {
        T[] listed = [.. members];
        HashSet<T> distinct = [];
        foreach (var member in listed.Where(member => !distinct.Add(member)))
            throw new ArgumentException($"Set {name} has the member {member} twice.", nameof(members));
        (this.members, contains, Factors) = (listed, distinct.Contains, [NamedSet.Of(name, listed)]);
    }

    IndexSet(IEnumerable<T> members, Func<T, bool> contains, NamedSet[] factors) =>
        (this.members, this.contains, Factors) = (members, contains, factors);

    /// <summary>The named sets whose product holds the members.</summary>
    internal NamedSet[] Factors { get; }

    /// <summary>Whether a value is a member.</summary>
    public bool Contains(T member) => contains(member);

    /// <summary>The members that pass a test.</summary>
    public IndexSet<T> Where(Func<T, bool> test) => new(members.Where(test), member => contains(member) && test(member), Factors);

    /// <summary>Every pair of a member of this set and one of another. The product is never stored.</summary>
    public IndexSet<(T, T2)> Cross<T2>(IndexSet<T2> second) =>
        new(
            members.SelectMany(_ => second, (a, b) => (a, b)),
            key => contains(key.Item1) && second.Contains(key.Item2),
            [.. Factors, .. second.Factors]
        );

    /// <summary>Every triple from three sets.</summary>
    public IndexSet<(T, T2, T3)> Cross<T2, T3>(IndexSet<T2> second, IndexSet<T3> third) =>
        Cross(second)
            .Cross(third)
            .As<(T, T2, T3)>(key => (key.Item1.Item1, key.Item1.Item2, key.Item2), key => ((key.Item1, key.Item2), key.Item3));

    /// <summary>Every quadruple from four sets.</summary>
    public IndexSet<(T, T2, T3, T4)> Cross<T2, T3, T4>(IndexSet<T2> second, IndexSet<T3> third, IndexSet<T4> fourth) =>
        Cross(second, third)
            .Cross(fourth)
            .As<(T, T2, T3, T4)>(
                key => (key.Item1.Item1, key.Item1.Item2, key.Item1.Item3, key.Item2),
                key => ((key.Item1, key.Item2, key.Item3), key.Item4)
            );

    /// <summary>The sum of a term for each member.</summary>
    public Linear Sum(Func<T, Linear> term) => Linear.Sum(members.Select(term));

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => members.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The same members as another type with the same labels.</summary>
    internal IndexSet<TOther> As<TOther>(Func<T, TOther> convert, Func<TOther, T> revert) =>
        new(members.Select(convert), member => contains(revert(member)), Factors);
}
