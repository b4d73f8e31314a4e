using System.Collections;
using System.Collections.Concurrent;
using ModelLang.Building;
using ModelLang.Data.Host;

namespace ModelLang;

/// <summary>
/// An ordered set for a model built in code. A member is a string, number, date, enumeration, record or union, or a tuple of these.
/// </summary>
/// <typeparam name="T">The type of the members.</typeparam>
public sealed class IndexSet<T> : IEnumerable<T>
{
    readonly IEnumerable<T> members;
    readonly Locator locate;
    ConcurrentDictionary<int, object>? slices;

    /// <summary>A set with a name and these members, in this order. A record or union is labelled by its <c>ToString</c>.</summary>
    /// <exception cref="ArgumentException">The name is not a word, or a member repeats.</exception>
    public IndexSet(string name, IEnumerable<T> members)
        : this(name, members, LabelStyle.Printed, null, isAnonymous: false) { }

    /// <summary>
    /// A set whose members are labelled by a function, in results and exports. It may give a label, a tuple, or a record or union, which
    /// is labelled by its content.
    /// </summary>
    /// <exception cref="ArgumentException">The name is not a word, or a member repeats.</exception>
    public IndexSet(string name, IEnumerable<T> members, Func<T, object?> label)
        : this(name, members, LabelStyle.Plain, label, isAnonymous: false) { }

    IndexSet(string name, IEnumerable<T> members, LabelStyle style, Func<T, object?>? label, bool isAnonymous)
    {
        T[] listed = [.. members];
        var index = new MemberIndex<T>(name, listed);
        this.members = listed.AsEnumerable();
        Factors = [new NamedSet(name, () => NamedSet.Label(name, listed, style, label)) { IsAnonymous = isAnonymous }];
        locate = (member, positions, _) => (positions[0] = index.PositionOf(member)) >= 0;
    }

    IndexSet(IEnumerable<T> members, Locator locate, NamedSet[] factors) =>
        (this.members, this.locate, Factors) = (members, locate, factors);

    /// <summary>
    /// Finds a value's position in each factor, and tells whether it is a member. A known member need not pass the tests.
    /// </summary>
    delegate bool Locator(T member, Span<int> positions, bool isKnown);

    /// <summary>The named sets whose product holds the members.</summary>
    internal NamedSet[] Factors { get; }

    /// <summary>Whether a value is a member.</summary>
    public bool Contains(T member) => locate(member, stackalloc int[Factors.Length], isKnown: false);

    /// <summary>The members that pass a test.</summary>
    public IndexSet<T> Where(Func<T, bool> test) => Part(members.Where(test), test);

    /// <summary>Groups the members by some part of them, once, so that each group can be had at the cost of its own size.</summary>
    public Slices<TPart, T> SliceBy<TPart>(Func<T, TPart> part) => new(this, part);

    /// <summary>Every pair of a member of this set and one of another. The product is never stored.</summary>
    public IndexSet<(T, T2)> Cross<T2>(IndexSet<T2> second) =>
        new(
            members.SelectMany(_ => second, (a, b) => (a, b)),
            (key, positions, isKnown) =>
                locate(key.Item1, positions, isKnown) && second.locate(key.Item2, positions[Factors.Length..], isKnown),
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
        new(members.Select(convert), (member, positions, isKnown) => locate(revert(member), positions, isKnown), Factors);

    /// <summary>A sequence as a set with plain labels, unless it is a set already.</summary>
    internal static IndexSet<T> From(string owner, IEnumerable<T> members) =>
        members as IndexSet<T> ?? new($"{owner}_keys", members, LabelStyle.Plain, null, isAnonymous: true);

    /// <summary>A set whose records and unions are labelled by their content.</summary>
    internal static IndexSet<T> Plain(string name, IEnumerable<T> members) =>
        new(name, members, LabelStyle.Plain, null, isAnonymous: false);

    /// <summary>Some of the members, with the test that tells them from the rest.</summary>
    internal IndexSet<T> Part(IEnumerable<T> some, Func<T, bool> test) =>
        new(some, (member, positions, isKnown) => locate(member, positions, isKnown) && (isKnown || test(member)), Factors);

    /// <summary>As <see cref="SliceBy"/>, keeping the groups for the next call with the same number.</summary>
    internal Slices<TPart, T> KeptSlices<TPart>(int number, Func<T, TPart> part) =>
        (Slices<TPart, T>)LazyInitializer.EnsureInitialized(ref slices).GetOrAdd(number, _ => SliceBy(part));

    /// <summary>Writes a member's position in each factor.</summary>
    internal void Place(T member, Span<int> positions)
    {
        if (!locate(member, positions, isKnown: true))
            throw new InvalidOperationException($"The key {member} has changed since its set was made, or does not equal itself.");
    }

    /// <summary>Null if the value is no member.</summary>
    internal int[]? PositionsOf(T member)
    {
        var positions = new int[Factors.Length];
        return locate(member, positions, isKnown: false) ? positions : null;
    }

    /// <summary>Null if the value is no member.</summary>
    internal string[]? LabelsOf(T member) => PositionsOf(member) is { } positions ? NamedSet.Texts(Factors, positions) : null;
}
