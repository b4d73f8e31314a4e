using ModelLang.Data.Host;

namespace ModelLang;

/// <summary>The members of a set, grouped by some part of them: all the arcs out of each node.</summary>
/// <typeparam name="TPart">What the members of one slice have in common.</typeparam>
/// <typeparam name="T">The type of the members.</typeparam>
public sealed class Slices<TPart, T>
{
    readonly IndexSet<T> whole;
    readonly Func<T, TPart> partOf;
    readonly ILookup<TPart, T> groups;

    internal Slices(IndexSet<T> whole, Func<T, TPart> partOf) =>
        (this.whole, this.partOf, groups) = (whole, partOf, whole.ToLookup(partOf, KeyComparer<TPart>.Instance));

    /// <summary>The members that have this part, in the set's order. There may be none.</summary>
    public IndexSet<T> this[TPart part] => whole.Part(groups[part], member => KeyComparer<TPart>.Instance.Equals(partOf(member), part));
}
