using System.Collections.Immutable;
using ModelLang.Dialects.Core.InlineData;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>
/// Lists each set's members in GAMS's order of labels, since a set of <c>.mdl</c> keeps its written order. Data that is already in order
/// stays as written, as do tuples whose order nothing can observe. It also spells out the data that <c>.mdl</c> has no form for.
/// </summary>
sealed class SetOrder(Listing listing)
{
    readonly SetMembers members = new(listing);

    LabelOrder Order => field ??= new(listing);

    public List<Statement> Apply(List<Statement> statements) => TreeWalk.Replace(statements, statement => statement switch
    {
        SetDeclaration set when (set.Data is not null || !HasData(set.Name.Text)) && FromFiles(set.Name) is [var first, .. var rest] =>
            [set with { Data = first }, .. rest.Select(run => new DataStatement(set.Name, run, set.Span))],
        DataStatement data when listing.IsSet(data.Symbol.Text) && FromFiles(data.Symbol) is [_, ..] runs =>
            [.. runs.Select(run => data with { Data = run })],
        SetDeclaration set when set.Data is not null || (members.IsImplied(set.Name.Text) && !HasData(set.Name.Text)) =>
            [set with { Data = Ordered(set.Name, set.Data ?? []) }],
        DataStatement data => [data with { Data = listing.IsSet(data.Symbol.Text) ? Ordered(data.Symbol, data.Data) : Paired(data.Data) }],
        ParameterDeclaration { Data: { } data } parameter => [parameter with { Data = Paired(data) }],
        AliasDeclaration alias when alias.Names.Any(name => name.Text == "*") => Universe(alias),
        _ => [statement],
    });

    bool HasData(string set) => listing.DeclarationsOf(set).Exists(declaration => Listing.DataOf(declaration) is not null);

    /// <summary>
    /// The data of a set that files give members to, in runs that are read one after another; none for any other set. The files stay
    /// files. Only the members that they lack, or that GAMS would put earlier than they do, are listed ahead of them.
    /// </summary>
    List<ImmutableArray<DataItem>> FromFiles(Name set)
    {
        var (files, hasOtherData) = members.FilesOf(set.Text);
        List<ImmutableArray<DataItem>> runs = [.. files.Select(file => ImmutableArray.Create<DataItem>(file))];
        bool observed = listing.DomainOf(set.Text) is not { Items.Length: > 1 } || listing.Uses.DrawsAtRandom
            || listing.Uses.Looped.Contains(set.Text);
        if (files.Count == 0 || !(hasOtherData || observed))
            return runs;

        static string Spelt(DataEntry entry) => string.Join('\n', entry.Key.Select(label => label.Text));
        Dictionary<string, int> places = new(StringComparer.OrdinalIgnoreCase);
        foreach (var entry in members.Spell([.. files], listing.Find(set.Text)))
            places.TryAdd(Spelt(entry), places.Count);
        var wanted = members.EntriesOf(set.Text).OrderBy(entry => entry.Key, Comparer<DataLabel[]>.Create(Order.Compare)).ToList();
        int listed = wanted.Count;
        for (int after = int.MaxValue; listed > 0 && places.TryGetValue(Spelt(wanted[listed - 1]), out int place)
            && place < after; listed--)
            after = place;
        if (listed > 0)
            runs.Insert(0, SetMembers.Gather([.. wanted.Take(listed).Select(entry => entry with { Value = null })], set.Span));
        return runs;
    }

    ImmutableArray<DataItem> Ordered(Name set, ImmutableArray<DataItem> written)
    {
        bool respell = members.IsImplied(set.Text) || written.Any(HasMatch)
            || listing.DeclarationsOf(set.Text).Count(declaration => Listing.DataOf(declaration) is not null) > 1;
        bool observed = listing.Uses.DrawsAtRandom || listing.Uses.Looped.Contains(set.Text)
            || (listing.DomainOf(set.Text) is not { Items.Length: > 1 }
                && written is not [DataRows { Arity: > 1 } or DataProduct { Key.Length: > 1 }, ..]);
        if (!respell && !observed)
            return written;

        var entries = members.EntriesOf(set.Text);
        var comparer = Comparer<DataLabel[]>.Create(Order.Compare);
        if (!respell && entries.Zip(entries.Skip(1)).All(pair => comparer.Compare(pair.First.Key, pair.Second.Key) <= 0))
            return written;
        return SetMembers.Gather([.. entries.OrderBy(entry => entry.Key, comparer).Select(entry => entry with { Value = null })],
            SpanOf(written, set.Span));
    }

    ImmutableArray<DataItem> Paired(ImmutableArray<DataItem> data) =>
        data.Any(HasMatch)
            ? [.. data.SelectMany(item =>
                HasMatch(item) ? SetMembers.Gather([.. members.Spell([item])], item.Span) : [item])]
            : data;

    /// <summary><c>alias (u, *)</c> makes a set of every label.</summary>
    List<Statement> Universe(AliasDeclaration alias)
    {
        if (alias.Names.RemoveAll(name => name.Text == "*") is not [var first, ..] names)
            return [];
        var all = SetMembers.Gather(Order.Labels.ConvertAll(label => new DataEntry([label], null, null, alias.Span)), alias.Span);
        var set = new SetDeclaration(first, alias.Span) { Description = "every label", Data = all };
        return names.Length > 1 ? [set, new AliasDeclaration(names, alias.Span)] : [set];
    }

    static Span SpanOf(ImmutableArray<DataItem> data, Span otherwise) => data.IsEmpty ? otherwise : data[0].Span.To(data[^1].Span);

    static bool HasMatch(DataItem item) => item is DataProduct product && HasMatch(product.Key);

    static bool HasMatch(ImmutableArray<KeyPart> key) =>
        key.Any(part => part is KeyMatch || (part is KeyGroup group && group.Choices.Any(HasMatch)));
}
