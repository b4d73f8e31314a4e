using System.Collections.Immutable;
using ModelLang.Dialects.Core.InlineData;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>GAMS's one order for all labels: that of their first appearance in the listing.</summary>
sealed class LabelOrder
{
    readonly Dictionary<string, int> ranks = new(StringComparer.OrdinalIgnoreCase);

    public LabelOrder(Listing listing)
    {
        var quoted = new Queue<TextLiteral>(listing.Uses.Labels.OrderBy(label => label.Span.Start));
        foreach (var declaration in listing.Statements.OfType<Declaration>())
        {
            while (quoted.TryPeek(out var label) && label.Span.Start < declaration.Span.Start)
                Add(quoted.Dequeue().Value, label.Span.Start);

            // Data inside a domain can hold no new label.
            if (listing.DomainOf(declaration.Name.Text)?.Items.All(set =>
                set is Reference named && IsClosed(named.Name.Text, declaration, listing)) != true)
                Add(Listing.DataOf(declaration) ?? [], declaration, listing);
        }
        foreach (var label in quoted)
            Add(label.Value, label.Span.Start);
    }

    /// <summary>Every label, in order.</summary>
    public List<DataLabel> Labels { get; } = [];

    public int Compare(DataLabel[] a, DataLabel[] b)
    {
        for (int position = 0; position < a.Length && position < b.Length; position++)
        {
            if (Rank(a[position]).CompareTo(Rank(b[position])) is not 0 and var order)
                return order;
        }
        return a.Length.CompareTo(b.Length);
    }

    int Rank(DataLabel label) => ranks.GetValueOrDefault(label.Text, int.MaxValue);

    static bool IsClosed(string set, Declaration symbol, Listing listing) =>
        listing.Root(set) != "*" && !listing.IsSameSet(set, symbol.Name.Text);

    void Add(ImmutableArray<DataItem> data, Declaration symbol, Listing listing)
    {
        foreach (var item in data)
        {
            foreach (var label in item is DataFile ? new SetMembers(listing).Spell([item], symbol).SelectMany(entry => entry.Key) : [])
                Add(label.Text, label.Offset);
            if (item is DataProduct product)
                Add(product.Key);
            var labels = item is DataTable table ? table.ColumnLabels.AddRange(table.RowLabels) : (item as DataRows)?.Labels ?? [];
            foreach (var label in labels)
                Add(label.Text, label.Offset);
        }
    }

    void Add(ImmutableArray<KeyPart> key)
    {
        foreach (var part in key)
        {
            if (part is KeyGroup group)
                group.Choices.ToList().ForEach(Add);
            else if (part is KeyMatch match)
                Add([match.Left, match.Right]);
            else
                new KeyExpansion(SetMembers.MostEntries, _ => []).Of(part).ForEach(labels => Add(labels[0].Text, labels[0].Offset));
        }
    }

    void Add(string label, int offset)
    {
        if (ranks.TryAdd(label, ranks.Count))
            Labels.Add(new(label, offset));
    }
}
